"""Which area each shape of a map is, by the property that has the areas' codes or names."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from censal.readers.areas.hierarchy import Hierarchy
from censal.readers.cells.vocabulary import without_accents

Found = list[str | None]


class Matches(NamedTuple):
    """Each shape's area, the properties that told, and any that would match as many otherwise."""

    areas: Found
    keys: list[str]
    rivals: list[str]


# Row numbers and measures, which may equal an area's code by chance.
_NOT_A_CODE = re.compile(
    r"(?i)(object|ogc_f|f|cartodb_)_?id(_\d)?|gid|index|shape_.*|area|perimeter"
)


def _may_name(shapes: Sequence[Mapping[str, str]], key: str, tree: Hierarchy) -> bool:
    """`area` is a measure in most maps, but Censal's own word for a place. It is one if it is text,
    or if nearly every shape's number is an area's."""
    labels = [shape[key] for shape in shapes if shape.get(key)]
    is_text = not all(re.fullmatch(r"[\d.eE+-]+", label) for label in labels)
    return is_text or (
        key.lower() == "area" and sum(map(bool, map(tree.matches, labels))) >= 0.9 * len(labels)
    )


def match_shapes(
    shapes: Sequence[Mapping[str, str]], tree: Hierarchy, codes: Mapping[str, str]
) -> Matches:
    """`codes` are further codes of areas."""
    plain = Hierarchy({})
    for area in tree.areas.values():
        plain.also_call(area.id, _plain(area.name))
    keys = [
        key
        for key in dict.fromkeys(k for shape in shapes for k in shape)
        if not _NOT_A_CODE.fullmatch(key)
        or (key.lower() in ("area", "gid") and _may_name(shapes, key, tree))
    ]

    def areas_called(label: str) -> list[str]:
        by_code = [codes[label]] if label in codes else []
        return tree.matches(label) or plain.matches(_plain(label)) or by_code

    labels = {shape[key] for shape in shapes for key in keys if shape.get(key)}
    named = {label: areas_called(label) for label in labels}

    def above(area_id: str | None) -> set[str]:
        return {area_id} | above(tree.areas[area_id].parent) if area_id else set()

    def area_of(shape: Mapping[str, str], key: str) -> str | None:
        """A name that repeats is told by another property, which names an area that it lies in."""
        areas = named.get(shape.get(key, ""), [])
        if len(areas) > 1:
            others = {
                a
                for k in keys
                if k != key and shape.get(k) != shape[key]
                for a in named.get(shape.get(k, ""), [])
            }
            told = {area: len(above(tree.areas[area].parent) & others) for area in areas}
            areas = [area for area in areas if told[area] == max(told.values())]
        return areas[0] if len(areas) == 1 else None

    def contradict(one: Found, other: Found) -> bool:
        both = [(a, b) for a, b in zip(one, other, strict=True) if a and b]
        return 2 * sum(a not in above(b) and b not in above(a) for a, b in both) > len(both)

    found = {key: [area_of(shape, key) for shape in shapes] for key in keys}
    of_names = [key for key in keys if not all(s.get(key, "0").isdecimal() for s in shapes)]
    sizes = {key: len(set(found[key]) - {None}) for key in keys}
    # Numbers match areas' codes by chance far more often than words match their names.
    trusted = [
        key
        for key in keys
        if sizes[key]
        and (
            key in of_names
            or not any(sizes[name] > 1 and contradict(found[key], found[name]) for name in of_names)
        )
    ]
    # A code as it is written, leading zeros and all, is no row number.
    exact = {key: sum(shape.get(key) in tree.areas for shape in shapes) for key in keys}
    ranks = {key: (sizes[key], key in of_names, exact[key]) for key in trusted}
    matched: Found = [None] * len(shapes)
    used: list[str] = []
    for key in sorted(trusted, key=lambda key: ranks[key], reverse=True):
        both = [a == b for a, b in zip(matched, found[key], strict=True) if a and b]
        if not used or (both and all(both)):
            filled = [a or b for a, b in zip(matched, found[key], strict=True)]
            used += [key] * (filled != matched)
            matched = filled
    rivals = [k for k in trusted if ranks[k] == ranks[used[0]] and contradict(found[k], matched)]
    return Matches(matched, used, rivals)


def _plain(name: str) -> str:
    """GADM's GeoJSON writes names with no spaces."""
    return re.sub(r"[\W_]", "", without_accents(name)) if re.search(r"[^\W\d_]", name) else name
