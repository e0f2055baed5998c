"""Settle what a table's age labels mean together: whether 5 is one year or five, and which is open.

This waits until areas and dates are resolved, so that two spellings of one are one series.
"""

import numpy as np
import pandas as pd

from censal.readers.reading import Reading

_SERIES = [
    "area_id",
    "year",
    "first_year",
    "last_year",
    "census_date",
    "sex",
    "residence",
    "education",
]


def settle_ages(reading: Reading, name: str) -> None:
    rows = reading.tables[name]
    if "duration_kind" in rows:
        rows["duration_kind"] = rows["duration_kind"].astype("str").replace("bare", "group")
    if "age_kind" not in rows:
        return
    if name == "age_bands":  # each means just what it says, whatever the others are
        rows["age_kind"] = rows["age_kind"].astype("str").replace("bare", "group")
        return
    if _close_touching_groups(rows):
        reading.notes.append("Groups such as 5-10 were read as ending before their upper age.")
    series = [column for column in _SERIES if column in rows]
    top_is_open_within: list[str] | None = series
    if name in ("births", "deaths", "exposures"):
        top_is_open_within = None if name == "births" else ["first_year"]
        series = ["first_year"]
    elif name in ("population", "flows"):
        # A small area may lack its oldest ages, so the whole census sets the scheme.
        top_is_open_within = ["census_date"]
        series = (
            ["census_date", "area_id", "education"] if name == "population" else ["census_date"]
        )
    elif name in ("fertility", "parities", "coverage", "controls"):
        top_is_open_within = None
    is_bare = rows["age_kind"] == "bare"
    _widen_lower_bounds(rows, series)
    if name in ("fertility", "births"):
        _close_mothers_ages(rows, series)
    if top_is_open_within is None or not is_bare.any():
        return
    first = rows["age_from"].astype(float)
    is_top = is_bare & (first == _over(rows, top_is_open_within, first, "max"))
    if name == "life_tables":
        is_closed = is_top & _leaves_survivors(rows)
        for row in rows[is_closed].head(1).itertuples():
            reading.assume(
                f"The last age, {row.age_from}, has an nqx under 1, and was read as "
                f"{row.age_from}-{row.age_to}. Write it so to confirm.",
                row.source_row,
            )
        is_top &= ~is_closed
    rows["age_to"] = rows["age_to"].mask(is_top)
    if name == "population":
        for row in rows[is_top].drop_duplicates("census_date").itertuples():
            message = f"The last age, {row.age_from}, was read as {row.age_from}+."
            reading.assume(f"{message} Write it so to confirm.", row.source_row)


def _over(rows: pd.DataFrame, keys: list[str], values: pd.Series, how: str) -> pd.Series:
    return values.groupby([rows[key] for key in keys], dropna=False).transform(how)


def _leaves_survivors(rows: pd.DataFrame) -> pd.Series:
    """An nqx under 1 says so, unless the person-years are more than the group could hold."""
    width = (rows["age_to"] - rows["age_from"] + 1).astype(float)
    return (rows["nqx"] < 1) & ~(rows["nlx"] > width * rows["lx"])


def _close_mothers_ages(rows: pd.DataFrame, series: list[str]) -> None:
    """'Under 25' is 15-24. Beside single ages, the ends 12- and 55+ count as one year each."""
    is_under = ((rows["age_from"] == 0) & rows["age_to"].between(14, 39)).fillna(False)
    rows["age_from"] = rows["age_from"].mask(is_under, (rows["age_to"] - 4).clip(upper=15))
    widths = (rows["age_to"] - rows["age_from"] + 1).astype(float)
    is_end = rows["age_to"].isna() & (_over(rows, series, widths, "max") == 1)
    rows["age_to"] = rows["age_to"].mask(is_end, rows["age_from"])
    # An open group that starts before 49 runs to the end of childbearing.
    is_oldest = rows["age_from"].astype(float) == _over(
        rows, series, rows["age_from"].astype(float), "max"
    )
    rows["age_to"] = rows["age_to"].mask(
        (is_end & is_oldest & (rows["age_from"] < 49)).fillna(False), 49
    )


def _close_touching_groups(rows: pd.DataFrame) -> bool:
    """Read 0-5, 5-10, 10-15 as 0-4, 5-9, 10-14, in place, if every group ends where one starts."""
    groups = rows["age_kind"] == "group"
    spans = rows.loc[groups, ["age_from", "age_to"]].drop_duplicates()
    closed = spans.dropna()
    touches = (closed["age_to"] > closed["age_from"]) & closed["age_to"].isin(spans["age_from"])
    # The last group of a table with no open one has nothing to touch.
    is_last = closed["age_from"] == spans["age_from"].max()
    if touches.sum() < 2 or not (touches | is_last).all():
        return False
    rows.loc[groups, "age_to"] -= 1
    return True


def _widen_lower_bounds(rows: pd.DataFrame, series: list[str]) -> None:
    """Read bare ages 0, 5, 10 as 0-4, 5-9, 10-14, in place.

    A series keeps one width, so that a missing row shows as a gap and not as a wide group.
    """
    bare = rows["age_kind"] == "bare"
    if not bare.any():
        return
    first = rows["age_from"].astype(float)
    is_lower_bound = (
        bare
        & _over(rows, series, ~bare | (first % 5 == 0) | (first == 1), "all")
        & (_over(rows, series, first.where(bare), "max") >= 5)
    )
    is_decades = _over(rows, series, ~bare | (first % 10 == 0), "all") & (
        _over(rows, series, first.where(bare), "nunique") > 2
    )
    has_age_one = _over(rows, series, first == 1, "any")
    last = np.select(
        [(first == 0) & has_age_one, first == 1, is_decades], [0, 4, first + 9], first + 4
    )
    rows["age_to"] = rows["age_to"].mask(is_lower_bound, last)
    rows["age_kind"] = rows["age_kind"].astype("str").mask(bare, "group").astype("category")
