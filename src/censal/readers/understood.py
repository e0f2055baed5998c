"""Say what was made of each table that Censal had to recognise or work out, with its total."""

from collections import defaultdict

import pandas as pd

from censal.readers.layouts.figures import some
from censal.readers.reading import Reading
from censal.readers.tables import TABLES

_COUNTED = {"population": "people", "births": "births", "deaths": "deaths"}
_MARGINS = {"residence": "total", "education": "total", "sex": "both", "age_kind": "all"}


def describe(readings: list[Reading], areas: pd.DataFrame) -> None:
    """The sheets of one file are told together, on the first of them."""
    files = defaultdict(list)
    for reading in readings:
        for name in reading.written if not reading.is_plain else ():
            files[reading.file, name].append(reading)
    for (_, name), sheets in files.items():
        rows = pd.concat([sheet.tables[name] for sheet in sheets], ignore_index=True)
        if len(rows) and "area_id" in rows:
            rows["year"] = (
                rows["census_date"].dt.year if "census_date" in rows else rows.get("first_year")
            )
            said = [sheets[0].understood, _extent(name, rows, areas), _total(name, rows, areas)]
            sheets[0].understood = " ".join(filter(None, said))


def warn_of_the_future(readings: list[Reading]) -> None:
    today = pd.Timestamp.today()
    for reading in readings:
        for name in set(_COUNTED) & set(reading.tables):
            rows = reading.tables[name]
            years = rows["census_date"].dt.year if name == "population" else rows["last_year"]
            if (is_ahead := (years > today.year).fillna(False)).any():
                reading.assume(
                    f"Figures for {years[is_ahead].min():.0f} to {years.max():.0f} lie in the "
                    "future, but are read as if counted. To leave projected years out, put "
                    "`keep: {date: [1950..2020]}` in layout.yml, with the years that were counted.",
                    int(rows.loc[is_ahead, "source_row"].min()),
                )


def _extent(name: str, rows: pd.DataFrame, areas: pd.DataFrame) -> str:
    own = areas[areas["area_id"].isin(list(rows["area_id"].unique()))].sort_values(
        "area_level", kind="stable"
    )
    levels = own["area_level"].nunique()
    parts = [
        f"{len(own):,} areas" + f" on {levels} levels" * (levels > 1)
        if len(own) > 1
        else "one area"
    ]
    parts[0] += f" ({some(own['area_name'], 3)})"
    if rows["year"].notna().any():
        parts.append(
            " to ".join(dict.fromkeys(f"{end:.0f}" for end in rows["year"].agg(["min", "max"])))
        )
    for column in ("sex", "residence"):
        if column in rows and (
            labels := sorted(set(rows[column].dropna().unique()) - {_MARGINS[column]})
        ):
            parts.append(" and ".join(labels))
    if "age_from" in rows and len(
        groups := rows[["age_from", "age_to"]].dropna(subset="age_from").drop_duplicates()
    ):
        top = groups.sort_values(["age_from", "age_to"]).iloc[-1]
        end = f"{top['age_from']}+" if pd.isna(top["age_to"]) else top["age_to"]
        parts.append(
            f"{len(groups)} age groups from {groups['age_from'].min()} to {end}"
            if len(groups) > 1
            else f"ages {groups['age_from'].min()}{'+' if pd.isna(top['age_to']) else f'-{end}'}"
        )
    return f"Read as {name.replace('_', ' ')}: {'; '.join(parts)}."


def _total(name: str, rows: pd.DataFrame, areas: pd.DataFrame) -> str | None:
    """At the last date that has passed. A total stands for its parts, and so does an area."""
    when = rows["census_date" if "census_date" in rows else "year"]
    if name not in _COUNTED or when.isna().all():
        return None
    past = when[rows["year"] <= pd.Timestamp.today().year]
    everywhere = rows["area_id"].nunique()
    rows = rows[when == (past.max() if len(past) else when.min())]
    some_only = f", when {rows['area_id'].nunique():,} areas have figures" * (
        rows["area_id"].nunique() < everywhere
    )
    parents, counted = areas.set_index("area_id")["parent_id"], set(rows["area_id"].unique())
    above = rows["area_id"].astype(object).map(parents)
    while above.notna().any():
        rows = rows[~above.isin(counted)]
        above = above[rows.index].map(parents)
    margins = [column for column in _MARGINS if column in rows]
    for place, column in enumerate(margins):
        is_whole = rows[column] == _MARGINS[column]
        keys = [rows[key] for key in ("area_id", *margins[:place])]
        rows = rows[is_whole | ~is_whole.groupby(keys, dropna=False).transform("any")]
    rows = rows.assign(last=rows["age_to"].fillna(999)).sort_values(
        ["age_from", "last"], ascending=[True, False]
    )
    series = [rows[key] for key in ("area_id", *margins)]
    reached = (
        rows["last"].groupby(series, dropna=False).cummax().groupby(series, dropna=False).shift()
    )
    total = rows.loc[~(rows["age_from"] <= reached).fillna(False), TABLES[name].figure].sum()
    first = rows.iloc[0] if len(rows) else None
    if first is None:
        return None
    day = (
        f"on {first['census_date']:%Y-%m-%d}"
        if "census_date" in rows and not first["is_year_only"]
        else f"in {first['year']}"
    )
    return f"In all, {total:,.0f} {_COUNTED[name]} {day}{some_only}."
