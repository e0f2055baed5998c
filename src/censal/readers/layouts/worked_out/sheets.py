"""A workbook often gives the same people on several sheets, of which only one set may be read."""

import pandas as pd

from censal.readers.layouts.plain import table_named
from censal.readers.reading import Problem, Reading
from censal.readers.tables import TABLES

_DETAILS = ("age", "sex", "area", "residence")


def choose_sheets(readings: list[Reading]) -> None:
    """The sheet with most detail is read, with those akin to it. Another is read only for other
    tables or dates."""
    unasked = [
        r
        for r in readings
        if r.is_worked_out and not (r.is_described or table_named(r.sheet or ""))
    ]
    if known := [r for r in readings if r.tables and not any(r is one for one in unasked)]:
        for reading in unasked:
            reading.pass_over(
                f"Not read, since the sheet {known[0].sheet} is. layout.yml may name both.",
            )
    taken: list[Reading] = []
    for reading in sorted((r for r in unasked if r.layouts and r.tables), key=_worth, reverse=True):
        rivals = [one for one in taken if _dates(one) & _dates(reading)]
        if all(_is_akin(one, reading) for one in rivals):
            taken.append(reading)
        else:
            why = f"Not read, since the sheet {rivals[0].sheet} counts the same people."
            reading.pass_over(f"{why} Name it in layout.yml to read it instead.")
    if taken:
        _tell_twins_apart([one for one in taken if _plan(one) == _plan(taken[0])])


def _worth(reading: Reading) -> tuple[bool, int, int]:
    is_sound = all(problem.kind == "assumed" for problem in reading.problems)
    details = sum(role in reading.layouts[0].columns for role in _DETAILS)
    return is_sound, details, sum(map(len, reading.tables.values()))


def _plan(reading: Reading) -> tuple[object, ...]:
    found = reading.layouts[0]
    return found.table, "age" in found.columns, found.columns.get("area")


def _is_akin(one: Reading, other: Reading) -> bool:
    """Laid out alike, and for other cells, unless the sheets themselves may be the areas."""
    if _plan(one) != _plan(other):
        return False
    ours, theirs = one.layouts[0], other.layouts[0]
    are_twins = not _plan(one)[-1] and (ours.figures, ours.columns) == (
        theirs.figures,
        theirs.columns,
    )
    return are_twins or not _overlap([one, other])


def _overlap(readings: list[Reading]) -> bool:
    table = readings[0].layouts[0].table
    rows = pd.concat(reading.tables[table] for reading in readings)
    keys = rows.columns.difference(["source_row", *TABLES[table].numbers])
    return bool(rows.duplicated(keys).any())


def _dates(reading: Reading) -> set[tuple[str, str]]:
    return {
        (name, str(date)[:4])
        for name, rows in reading.tables.items()
        for date in rows["date" if "date" in rows else "first_year"].unique()
    }


def _tell_twins_apart(family: list[Reading]) -> None:
    """Sheets with the same cells and no areas are each of the area that they are named for."""
    found = family[0].layouts[0]
    if len(family) < 2 or "area" in found.columns or not _overlap(family):
        return
    if len(family) < 4 and family[0].tables[found.table]["sex"].nunique() == 1:
        message = (
            "Are the sheets of sexes or of areas? Give each `sheet` its entry in layout.yml, with "
            "`set: {sex: male}` for a sex or `set: {area: North}` for an area."
        )
        family[0].problems.append(Problem("unreadable", message))
        return
    for reading in family:
        reading.layouts[0].set["area"] = reading.sheet
        reading.tables[found.table]["area"] = reading.sheet
    family[0].assume("Each sheet is taken to be of the area that it is named for.")
