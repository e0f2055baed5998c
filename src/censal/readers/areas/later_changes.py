"""Boundary changes after the last count. They divide the forecast, and no census's results."""

import pandas as pd

from censal.readers.areas.hierarchy import Area, Hierarchy
from censal.readers.reading import Reading


def add_later_areas(tree: Hierarchy, readings: list[Reading]) -> None:
    """An area made after the last count need not be listed: it lies where its former area did."""
    for reading in readings:
        for row in _later(reading, readings).dropna(subset=["area", "former_area"]).itertuples():
            formers = [tree.areas[found] for found in tree.matches(row.former_area)]
            if len(formers) == 1 and formers[0].parent and not tree.matches(row.area):
                tree.add(Area(row.area, row.area, formers[0].parent))


def set_later_changes_apart(readings: list[Reading]) -> None:
    for reading in readings:
        if len(later := _later(reading, readings)):
            reading.tables["later_changes"] = later
            reading.tables["boundary_changes"] = reading.tables["boundary_changes"].drop(
                later.index
            )


def _later(reading: Reading, readings: list[Reading]) -> pd.DataFrame:
    """Dates are still text, and a bare year sorts before its own days."""
    rows = reading.tables.get("boundary_changes")
    if rows is None or "date" not in rows:
        return pd.DataFrame(columns=["area", "former_area"])
    counts = (other.tables["population"] for other in readings if "population" in other.tables)
    dates = [str(day) for table in counts for day in table["date"].dropna().unique()]
    last = max((day + "-12-31" * (len(day) == 4) for day in dates), default="9999")
    return rows[(rows["date"].astype("str") > last) & rows["share"].notna()]
