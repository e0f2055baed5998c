"""Build a dataset's areas from its tables, and replace each area label with an id."""

import re
from collections.abc import Iterator

import pandas as pd

from censal.readers.areas.hierarchy import ROOT_ID, Area, Hierarchy, is_whole
from censal.readers.areas.later_changes import add_later_areas
from censal.readers.areas.nesting import nest_areas
from censal.readers.cells.labels import is_unstated, known_places, place_key, standard_name, words
from censal.readers.cells.numbers import NOT_AVAILABLE
from censal.readers.reading import Problem, Reading
from censal.readers.tables import AREA_COLUMNS, TABLES

_ABROAD = re.compile(r"abroad(:.*)?|international|other countries|outside( the)? country|overseas")
_NO_PARENT = re.compile(f"{NOT_AVAILABLE}|-")
_STATES_OF_A_WHOLE_COUNTRY = 35


def resolve_areas(readings: list[Reading]) -> pd.DataFrame:
    """Add the `_id` columns to every table, in place, and return the areas."""
    tree = Hierarchy(aliases_of(readings))
    _add_declared(tree, readings)
    if tree.areas:
        _add_former_areas(tree, readings)
        root = tree.close() if len(tree.areas) > 1 else next(iter(tree.areas.values()))
    else:
        is_nested = _add_mentioned(tree, readings)
        root = tree.close() if is_nested else tree.add_root()
    add_later_areas(tree, readings)
    for _, groups in tables_named(readings, "groups"):
        tree.group_keys.update(map(place_key, groups["group"].dropna()))
    levels = tree.levels()
    _report_loops(tree, levels, readings)
    references = tree.reference_names(root)
    if root.id == ROOT_ID and (country := tree.country_of_children(root)):
        tree.also_call(root.id, country)
    _name_partial_country(tree, root, readings)
    for reading in readings:
        for name in set(reading.tables) - {"areas", "aliases"}:
            for column in set(AREA_COLUMNS) & set(reading.tables[name]):
                _resolve_column(tree, root, reading, name, column)
    mark_used_aliases(readings, tree)
    return pd.DataFrame(
        [
            (
                a.id,
                a.name,
                a.parent,
                levels[a.id],
                a.level_name,
                *references.get(a.id, (None, None)),
            )
            for a in tree.areas.values()
            if a.id in levels
        ],
        columns=[
            *("area_id", "area_name", "parent_id", "area_level", "level_name"),
            *("reference_country", "reference_name"),
        ],
    )


def aliases_of(readings: list[Reading]) -> dict[str, str]:
    tables = (rows[["alias", "area"]].dropna() for _, rows in tables_named(readings, "aliases"))
    return {alias: area for rows in tables for alias, area in rows.to_numpy()}


def mark_used_aliases(readings: list[Reading], tree: Hierarchy) -> None:
    """Of rows that give one alias different areas, the last serves."""
    meanings = {place_key(alias): area for alias, area in aliases_of(readings).items()}
    for _, rows in tables_named(readings, "aliases"):
        keys = rows["alias"].astype("str").map(place_key, na_action="ignore")
        is_used = keys.isin(tree.aliases_used) & (keys.map(meanings) == rows["area"].astype("str"))
        rows["is_used"] = is_used | rows.get("is_used", False)


def report_unused_aliases(readings: list[Reading]) -> None:
    for reading, rows in tables_named(readings, "aliases"):
        unused = rows[~rows["is_used"]].dropna(subset="alias")
        for row in unused.head(1).itertuples():
            others = f", nor are {len(unused) - 1} more" * (len(unused) > 1)
            cause = "No table or map has that name, or a later row gives it another area."
            reading.assume(f"The alias '{row.alias}' is not used{others}. {cause}", row.source_row)


def tables_named(readings: list[Reading], *names: str) -> Iterator[tuple[Reading, pd.DataFrame]]:
    for name in names:
        yield from ((r, r.tables[name]) for r in readings if name in r.tables)


def _text(value: object) -> str | None:
    return value if isinstance(value, str) else None


def _add_declared(tree: Hierarchy, readings: list[Reading]) -> None:
    rows = [
        (reading, row)
        for reading, table in tables_named(readings, "areas")
        for row in table.dropna(subset="area").itertuples()
    ]
    for _, row in rows:
        if not tree.with_id(row.area):
            tree.add(Area(row.area, _text(row.name) or row.area, None, _text(row.level)))
    for reading, row in rows:
        area, label = tree.with_id(row.area), _text(row.parent)
        if area is None or label is None:
            continue
        if _NO_PARENT.fullmatch(label) and not (tree.matches(label) or _is_used(label, readings)):
            continue
        found = [area_id for area_id in tree.matches(label) if area_id != area.id]
        if tree.with_id(label) is area:
            continue  # some lists make the root its own parent
        parent = found[0] if found else tree.add(Area(label, label, None)).id
        if len(found) > 1:
            reading.problems.append(
                Problem("unknown_area", tree.explain_unknown(label), row.source_row)
            )
        elif area.parent not in (None, parent):
            message = (
                f"'{area.id}' is in both '{area.parent}' and '{parent}'. If they are two places, "
                "give each its own code in area and put the name in the name column. To add areas "
                "up to regions of your own, list those in groups.csv (group, area) instead."
            )
            reading.problems.append(Problem("unreadable", message, row.source_row))
        else:
            area.parent = parent


def _is_used(label: str, readings: list[Reading]) -> bool:
    """Whether a table gives figures for an area of that name, as it may for Namibia's NA."""
    tables = (rows for _, rows in tables_named(readings, *TABLES) if "area" in rows)
    return any((rows["area"] == label).any() for rows in tables)


def _add_former_areas(tree: Hierarchy, readings: list[Reading]) -> None:
    """An area that is gone need not be listed: it lay where its successor does."""
    for _, changes in tables_named(readings, "boundary_changes"):
        for row in changes.dropna(subset=["area", "former_area"]).itertuples():
            successor = tree.matches(row.area)
            if len(successor) == 1 and not tree.matches(row.former_area):
                tree.add(Area(row.former_area, row.former_area, tree.areas[successor[0]].parent))


def _add_mentioned(tree: Hierarchy, readings: list[Reading]) -> bool:
    """With no list of areas, the population table names them; with neither, every table does."""
    has_population = any(tables_named(readings, "population"))
    names = (
        ["population"] if has_population else [n for n in TABLES if n not in ("aliases", "waivers")]
    )
    is_nested = _add_known(tree, [reading for reading, _ in tables_named(readings, *names)])
    for _, rows in tables_named(readings, *names):
        for column in (column for column in AREA_COLUMNS if column in rows):
            for label in rows[column].dropna().unique():
                if _place_kind(label, column) == "area" and not tree.matches(label):
                    name = tree.spelled(label)
                    tree.add(Area(name, name, None))
    if not is_nested:
        _nest_under_country(tree)
    nest_areas(tree, readings)
    return is_nested or any(area.parent for area in tree.areas.values())


def _add_known(tree: Hierarchy, readings: list[Reading]) -> bool:
    """The areas that files give names or parents. Returns whether any has a parent."""
    listed = [area for reading in readings for area in reading.known_areas]
    listed = [area for area in listed if area.label and _place_kind(area.label, "area") == "area"]
    for area in listed:
        label = tree.spelled(area.label)
        if not (tree.with_id(label) or (area.label == area.name and tree.matches(label))):
            tree.add(Area(label, label if area.name == area.label else area.name, None))
        if area.code and not tree.matches(area.code):
            tree.also_call(tree.matches(label)[0], area.code)
    is_nested = False
    for label, _, stated, within, _ in listed:
        parent = stated or next(filter(tree.with_id, within), None)
        if parent and parent != label and _place_kind(parent, "area") == "area":
            above = tree.with_id(tree.spelled(parent)) or tree.add(Area(parent, parent, None))
            tree.areas[tree.matches(label)[0]].parent = above.id
            is_nested = True
    return is_nested


def _nest_under_country(tree: Hierarchy) -> None:
    """A country listed beside its own states is their parent, not their sibling."""
    names = {standard_name(area.name): area for area in tree.areas.values()}
    for country in {place["country"] for place in known_places()} & set(names):
        states = {place["area"] for place in known_places() if place["country"] == country}
        if len(names) > 1 and set(names) <= states:
            for area in tree.areas.values():
                area.parent = None if area is names[country] else names[country].id


def _place_kind(label: str, column: str) -> str:
    text = words(label)
    if is_whole(label):
        return "all"
    if column in ("origin", "destination"):
        if _ABROAD.fullmatch(text):
            return "abroad"
        if is_unstated(text):
            return "unknown"
    return "area"


def _report_loops(tree: Hierarchy, levels: dict[str, int], readings: list[Reading]) -> None:
    looped = set(tree.areas) - set(levels)
    for reading, rows in tables_named(readings, "areas"):
        rows = rows[rows["area"].isin(looped)].set_index("source_row")
        reading.report("The parents of '" + rows["area"].astype("str") + "' go round in a circle.")


def _name_partial_country(tree: Hierarchy, root: Area, readings: list[Reading]) -> None:
    """A few state workbooks add up to those states, which must not pass for the country."""
    official = [
        rows for reading, rows in tables_named(readings, "areas") if reading.kind != "areas"
    ]
    states = sum(area.parent == root.id for area in tree.areas.values())
    has_own_rows = any((rows["area"] == root.id).any() for rows in official)
    if official and not has_own_rows and states < _STATES_OF_A_WHOLE_COUNTRY:
        root.name = f"{root.name} ({states} of its states)"


def _resolve_column(tree: Hierarchy, root: Area, reading: Reading, table: str, column: str) -> None:
    rows = reading.tables[table]
    is_place = column in ("origin", "destination")
    written = rows[column].astype("category")
    ids: dict[str, str | None] = {}
    kinds: dict[str, str] = {}
    unknown = []
    for label in written.cat.categories:
        found = tree.matches(label)
        kinds[label] = "area" if found else _place_kind(label, column)
        ids[label] = found[0] if len(found) == 1 else root.id if kinds[label] == "all" else None
        if is_place and ids[label] == root.id and len(tree.areas) > 1:
            kinds[label] = "all"
        if kinds[label] == "area" and ids[label] is None:
            unknown.append(label)
    rows[f"{column}_id"] = written.map(ids)
    if is_place:
        rows[f"{column}_kind"] = written.map(kinds)
        rows[f"{column}_label"] = written.map(
            {label: re.sub(r"(?i)^abroad: *", "", label) for label in kinds}
        )
    is_unknown = written.isin(unknown)
    if not is_unknown.any():
        return
    first_rows = rows[is_unknown].drop_duplicates(column).set_index("source_row")[column]
    if reading.may_name_other_areas:
        reading.assume(
            f"The tables of {len(first_rows)} areas ({', '.join(first_rows.head(3))}, ...) match "
            "no area of the dataset and are left out. Name them in aliases to use them.",
            int(first_rows.index[0]),
        )
    else:
        shown = first_rows.astype("str")
        shown.iloc[:25] = [f"{column} {tree.explain_unknown(label)}" for label in shown.iloc[:25]]
        reading.report(shown, "unknown_area")
    reading.tables[table] = rows[~is_unknown]
