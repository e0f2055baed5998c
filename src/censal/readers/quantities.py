"""What a table's counts stand for: their unit and rounding, and people who have no row."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from censal.readers.reading import Reading
from censal.readers.tables import TABLES

_NOT_PEOPLE = ("life_tables", "attractiveness", "waivers")
_STEPS = (10_000, 1000, 100, 10, 5, 3, 1, 0.1, 0.01, 0.001)
_SERIES = ["area_id", "census_date", "sex", "residence", "education"]
_AGE = ["age_kind", "age_from", "age_to"]


@dataclass(frozen=True)
class Counting:
    """People to a unit, and the number of people that each count is rounded to."""

    unit: float | None = None
    rounded_to: float | None = None


def step_of(counts: pd.Series) -> float | None:
    """The largest usual step of which every count is a multiple."""
    values = counts.dropna().unique()
    for step in _STEPS:
        is_evident = step <= 1 or len(values) > 5
        if is_evident and np.all(np.abs(values / step - np.round(values / step)) < 1e-6):
            return step
    return None


def scale(
    rows: pd.DataFrame, name: str, counting: Counting, reading: Reading, per: float | None = None
) -> None:
    """Turn counts into people and rates into those of one person, in place."""
    kinds = TABLES[name].columns
    if per:
        for column in {"births_per_woman", "nmx", "nqx"} & set(kinds):
            rows[column] /= per
    counts = [column for column, kind in kinds.items() if kind == "count"]
    if not counts or name in _NOT_PEOPLE:
        return
    written = rows[counts[0]]
    step = step_of(written)
    if counting.unit is None and step and step < 1 and (written % 1 > 0).mean() > 0.5:
        example = rows[written % 1 > 0].iloc[0]
        reading.assume(
            f"Counts such as {example[counts[0]]:g} look like thousands, but are read as people. "
            "Set unit to 1000, or to 1 to confirm, in the about table or layout.yml.",
            int(example["source_row"]),
        )
    if counting.unit not in (None, 1):
        rows[counts] = (rows[counts] * counting.unit).round(6)
    reading.unit = counting.unit
    reading.rounded_to = max(counting.rounded_to or 0, reading.rounded_to or 0) or None
    reading.seems_rounded_to = step and step * (counting.unit or 1)


def tell_rounding(rows: pd.DataFrame, name: str, reading: Reading) -> None:
    """Of a table that was worked out: counts that are all round are rounded, and so are those
    whose totals often miss their parts by a few, either way. Totals that are often a little over
    their ages, and never under, hold people of unstated age."""
    if name in _NOT_PEOPLE or "count" not in TABLES[name].columns.values():
        return
    value, step = TABLES[name].figure, reading.seems_rounded_to or 1
    gaps = {}
    for column, whole, own in (("sex", "both", ["sex"]), ("age_kind", "all", _AGE)):
        keys = [rows[c] for c in rows if c not in (value, "source_row", *own)]
        is_whole = rows[column] == whole
        sides = pd.DataFrame(
            {"whole": rows[value].where(is_whole), "parts": rows[value].mask(is_whole)}
        )
        sums = sides.groupby(keys, dropna=False).sum(min_count=1).dropna()
        gaps[column] = sums["whole"] - sums["parts"]
        shares = gaps[column] / sums["whole"]
    is_near = [
        ((gap != 0) & (gap.abs() <= 5 * step)).mean() > 0.1 and gap.min() < 0
        for gap in gaps.values()
    ]
    if not reading.rounded_to and (any(is_near) or (step > 1 and (len(rows) > 30 or reading.unit))):
        reading.rounded_to = step
        reading.notes.append(f"The counts seem to be rounded to {step:g}.")
    rounding = 5 * (reading.rounded_to or 0)
    is_over = gaps["age_kind"] > rounding
    if (
        name == "population"
        and is_over.sum() > 5
        and (gaps["age_kind"] >= -rounding).all()
        and shares.max() < 0.05
    ):
        reading.totals_include_unstated = True
        reading.assume(
            "Many totals are a little over their ages, so the rest are taken to be of unstated age."
        )


def summed(rows: pd.DataFrame, value: str) -> pd.DataFrame:
    keys = [column for column in rows if column not in (value, "source_row")]
    sums = rows.groupby(keys, dropna=False, sort=False)
    return sums.agg({value: "sum", "source_row": "min"}).reset_index()


def add_people(rows: pd.DataFrame, name: str) -> pd.DataFrame:
    """Add up rows of people. An age or sex with no row is known to be nil, which a total shows."""
    value = TABLES[name].figure

    rows = summed(rows, value)
    if name != "population" or (rows["age_kind"] == "all").any():
        return rows
    is_bare = rows["age_kind"] == "bare"
    ages = rows.loc[is_bare, "age_from"]
    if not ((ages % 5 == 0) | (ages == 1)).all():  # else they may be the lower bounds of groups
        is_single = is_bare & (rows["age_from"] < ages.max())
        rows["age_kind"] = rows["age_kind"].astype("str").mask(is_single, "group")
    totals = summed(rows.drop(columns=_AGE), value)
    sexes = set(totals["sex"]) & {"male", "female"}
    nil = [totals.assign(sex=sex, population=0.0) for sex in sorted(sexes)]
    return pd.concat(
        [rows, summed(pd.concat([totals, *nil]), value).assign(age_kind="all")], ignore_index=True
    )


def add_unstated_ages(reading: Reading) -> None:
    """What a total has beyond its ages. A total below its ages is left for the checks to find."""
    rows = reading.tables["population"]
    series = rows.groupby(_SERIES, dropna=False).ngroup()
    groups = rows[rows["age_kind"] == "group"].assign(
        series=series, last=rows["age_to"].fillna(999)
    )
    groups = groups.sort_values(["series", "age_from", "last"], ascending=[True, True, False])
    reached = groups.groupby("series")["last"].cummax().groupby(groups["series"]).shift()
    widest = groups[~(groups["age_from"] <= reached).fillna(False)]
    totals = rows[
        (rows["age_kind"] == "all") & ~series.isin(series[rows["age_kind"] == "unstated"])
    ]
    stated = series[totals.index].map(widest.groupby("series")["population"].sum())
    rest = totals.assign(age_kind="unstated", population=(totals["population"] - stated).round(6))
    rest = rest[rest["population"] >= 0]
    reading.tables["population"] = pd.concat([rows, rest], ignore_index=True)
    reading.notes.append("People of unstated age are each total less its ages.")
