"""Give each area its shape from the dataset's maps: its own, or its parts' merged."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd
import shapely

from censal.readers.areas.hierarchy import Area, Hierarchy
from censal.readers.areas.resolve import aliases_of, mark_used_aliases, tables_named
from censal.readers.areas.shape_names import match_shapes
from censal.readers.formats.shapes import Shape
from censal.readers.reading import Reading

_MOST_POINTS = 200_000
_NAMES_SHOWN = 8


def add_boundaries(readings: list[Reading], areas: pd.DataFrame, codes: Mapping[str, str]) -> None:
    """Adds the table `boundaries`. A shape of no area is kept too, so the map stays whole."""
    maps = [reading for reading in readings if reading.shapes]
    tree = Hierarchy(aliases_of(readings))
    for area in areas.itertuples():
        tree.add(Area(area.area_id, area.area_name, area.parent_id if area.area_level else None))
    present = _counted_last(readings, tree)
    successors = _sole_successors(readings, present)
    parts = defaultdict(list)
    unmatched = []
    for reading in maps:
        for shape, area_id in _matched(reading, tree, codes):
            if area_id:
                parts[successors.get(area_id, area_id)].append(shape.geometry)
            else:
                unmatched.append(shape.geometry)
        reading.shapes = []
    mark_used_aliases(readings, tree)
    own = {area_id: shapely.union_all(pieces) for area_id, pieces in parts.items()}
    merged = _merge_parents(own, tree)
    if missing := _without_shapes(own | merged, present, tree):
        maps[0].assume(f"These areas have no shape, and are not on the map: {_listed(missing)}.")
    geometries = _simplified([*own.values(), *merged.values(), *unmatched])
    rows = pd.DataFrame(
        {
            "geometry": shapely.to_geojson(geometries),
            "area_id": [*own, *merged, *[None] * len(unmatched)],
        }
    )
    maps[0].tables["boundaries"] = rows.assign(
        is_merged=rows["area_id"].isin(merged), source_row=rows.index + 1
    )
    for reading in maps[1:]:
        reading.tables["boundaries"] = maps[0].tables["boundaries"].head(0)


def _matched(
    reading: Reading, tree: Hierarchy, codes: Mapping[str, str]
) -> Iterable[tuple[Shape, str | None]]:
    """Each shape with its area. Whatever is doubtful becomes a warning."""
    shapes = [shape for shape in reading.shapes if not shape.geometry.is_empty]
    if empty := [str(s.number) for s in reading.shapes if s.geometry.is_empty]:
        reading.assume(f"These shapes have no polygon, and are left out: {_listed(empty)}.")
    found, keys, rivals = match_shapes([shape.properties for shape in shapes], tree, codes)
    reading.notes.append(f"Shapes are matched by {' and '.join(keys) or 'nothing'}.")
    if rivals:
        reading.assume(
            f"Shapes are matched by {keys[0]}, but {rivals[0]} matches as many areas to other "
            "shapes. If that is the right one, give the areas the names that the map has."
        )
    sizes = Counter(filter(None, found))
    shared = [f"{area_id} ({size})" for area_id, size in sizes.items() if size > 1]
    if shared and 2 * len(shared) <= len(sizes):
        reading.assume(
            f"These areas match several shapes, which are merged: {_listed(shared)}. If one is "
            "another place of that name, take it out of the map."
        )
    if strays := [shape for shape, area_id in zip(shapes, found, strict=True) if not area_id]:
        names = (f"{shape.number} ({_label(shape, keys)})" for shape in strays)
        reading.assume(
            f"{len(strays)} of {len(shapes)} shapes match no area, or several, and are drawn with "
            f"no figure: {_listed(names)}. If one is an area, add its name or code to aliases."
        )
    return zip(shapes, found, strict=True)


def _label(shape: Shape, keys: list[str]) -> str:
    """First what it was to be matched by."""
    values = (shape.properties.get(key) for key in (*keys, *shape.properties))
    return ", ".join(list(dict.fromkeys(filter(None, values)))[:3])[:60]


def _listed(names: Iterable[str]) -> str:
    names = list(names)
    more = len(names) - _NAMES_SHOWN
    return "; ".join(names[:_NAMES_SHOWN]) + f" and {more} more" * (more > 0)


def _counted_last(readings: list[Reading], tree: Hierarchy) -> set[str]:
    """The areas of the last census. With no census, all are."""
    counted = [
        rows[["area_id", "census_date"]].drop_duplicates()
        for _, rows in tables_named(readings, "population")
    ]
    if not counted:
        return set(tree.areas)
    rows = pd.concat(counted)
    return set(rows.loc[rows["census_date"] == rows["census_date"].max(), "area_id"])


def _sole_successors(readings: list[Reading], present: set[str]) -> dict[str, str]:
    """An area that went wholly into another is drawn as part of it."""
    taken_by = defaultdict(set)
    for _, rows in tables_named(readings, "boundary_changes"):
        for former, area in rows[["former_area_id", "area_id"]].dropna().to_numpy():
            taken_by[former].add(area)
    return {old: min(new) for old, new in taken_by.items() if len(new) == 1 and old not in present}


def _merge_parents(own: Mapping[str, Any], tree: Hierarchy) -> dict[str, Any]:
    levels = tree.levels()
    parts: dict[str, list[Any]] = defaultdict(list)
    merged = {}
    for area_id in sorted(levels, key=lambda area_id: -levels[area_id]):
        if area_id not in own and parts[area_id]:
            merged[area_id] = _without_slivers(shapely.union_all(parts[area_id]))
        if (shape := own.get(area_id) or merged.get(area_id)) and (
            parent := tree.areas[area_id].parent
        ):
            parts[parent].append(shape)
    return merged


def _without_slivers(geometry: Any) -> Any:
    """Neighbours that were simplified apart leave thin gaps."""
    return shapely.MultiPolygon(
        [
            (
                part.exterior,
                [ring for ring in part.interiors if shapely.Polygon(ring).area > 1e-4 * part.area],
            )
            for part in shapely.get_parts(geometry)
        ]
    )


def _without_shapes(shapes: Mapping[str, Any], present: set[str], tree: Hierarchy) -> list[str]:
    """Of the levels that the map has."""
    levels = tree.levels()
    drawn = {levels[area_id] for area_id in shapes}
    return sorted(
        area for area in present & set(levels) if levels[area] in drawn and area not in shapes
    )


def _simplified(geometries: list[Any]) -> list[Any]:
    """Each keeps the detail that shows when it fills a good part of a screen."""
    is_heavy = shapely.get_num_coordinates(geometries).sum() > _MOST_POINTS
    lighter = []
    for geometry in geometries:
        west, south, east, north = geometry.bounds
        size = max(east - west, north - south)
        tolerance = size / max(20_000 / len(geometries) ** 0.7, 40) * is_heavy
        places = 4 - int(f"{size:e}".partition("e")[2])
        lighter.append(
            shapely.transform(geometry.simplify(tolerance), lambda xy, n=places: xy.round(n))
        )
    return lighter
