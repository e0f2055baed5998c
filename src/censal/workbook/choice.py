"""Which dataset, areas, years and scenarios a workbook is of."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd
from duckdb import DuckDBPyConnection

from censal.errors import UsageError
from censal.warehouse.contents import mart_names
from censal.warehouse.places import datasets_in_view, find_in_view, find_place, require_known


@dataclass(frozen=True)
class Choice:
    """`places` has every area of the dataset, each before its parts, and then the groups.

    Its column `is_shown` marks the chosen ones. `members` has each group's areas and shares.
    """

    dataset: str
    places: pd.DataFrame
    members: pd.DataFrame
    years: list[int]
    scenarios: list[str]

    @property
    def shown(self) -> pd.DataFrame:
        return self.places[self.places["is_shown"]]


def choose(
    connection: DuckDBPyConnection,
    datasets: Sequence[str],
    areas: Sequence[str],
    years: str | None,
    scenarios: Sequence[str],
) -> Choice:
    if "fct_population_total" not in mart_names(connection):
        raise UsageError("This warehouse has no yearly figures. Run `censal build` again.")
    places = connection.sql("""
        select distinct dataset, area_id, figures.area_name, figures.area_level, parent_id
        from fct_population_total as figures left join dim_area using (dataset, area_id)
        order by all
    """).df()
    dataset = _dataset(places, datasets_in_view(connection, datasets), areas)
    places = _in_order(places[places["dataset"] == dataset])
    members = connection.execute(
        "select 'Group: ' || group_name as group_id, area_id, share "
        "from intermediate.int_year_group where dataset = ? order by all",
        [dataset],
    ).df()
    listed = places.to_dict("records")
    chosen = {find_place(listed, name)["area_id"] for name in areas} or set(places["area_id"])
    places = places.assign(is_shown=_with_their_parts(places, members, chosen))
    query = "select distinct scenario from fct_projection_total where dataset = ? order by all"
    require_known(
        "scenario", scenarios, list(connection.execute(query, [dataset]).df()["scenario"])
    )
    scenarios = list(dict.fromkeys(scenarios))
    return Choice(
        dataset, places, members, _years(connection, dataset, scenarios, years), scenarios
    )


def _dataset(places: pd.DataFrame, views: list[list[str]], areas: Sequence[str]) -> str:
    if not places["dataset"].isin(views[-1]).any():
        raise UsageError("There are no yearly figures. They need a count by age, up to 50 or more.")
    if areas:
        return find_in_view(places.to_dict("records"), views, areas[0])["dataset"]
    with_years = set(places["dataset"])
    found = next(names for view in views if (names := [n for n in view if n in with_years]))
    if len(found) > 1:
        raise UsageError(
            f"A workbook is of one dataset. Choose with --dataset: {', '.join(found[:10])}."
        )
    return found[0]


def _in_order(places: pd.DataFrame) -> pd.DataFrame:
    paths: dict[str, tuple] = {}
    for place in places.sort_values("area_level").itertuples():
        is_group = pd.isna(place.area_level)
        above = paths.get(place.parent_id, (is_group,))
        paths[place.area_id] = (*above, (place.area_name.casefold(), place.area_id))
    return (
        places.set_index("area_id", drop=False)
        .rename_axis(None)
        .loc[sorted(paths, key=paths.__getitem__)]
    )


def _with_their_parts(places: pd.DataFrame, members: pd.DataFrame, chosen: set[str]) -> pd.Series:
    """A group is shown with its areas, and wherever all its areas are."""
    shown = chosen | set(members.loc[members["group_id"].isin(chosen), "area_id"])
    for place in places.itertuples():
        if place.parent_id in shown:
            shown.add(place.area_id)
    is_whole = members["area_id"].isin(shown).groupby(members["group_id"]).all()
    return places["area_id"].isin(shown | set(is_whole.index[is_whole]))


def _years(
    connection: DuckDBPyConnection, dataset: str, scenarios: list[str], text: str | None
) -> list[int]:
    """By default, from the last count on."""
    query = (
        "select min(year), max(year), min(year) from fct_projection_total where dataset = ?"
        if scenarios
        else "select min(year), max(year), max(year) filter (kind = 'counted') "
        "from fct_population_total where dataset = ?"
    )
    ((first, last, counted),) = connection.execute(query, [dataset]).fetchall()
    if text is None:
        return list(range(counted or first, last + 1))
    years: set[int] = set()
    for part in text.split(","):
        if not (
            span := re.fullmatch(r"\s*(\d{4})\s*(?:(?:[-–:]|\.\.|to)\s*(\d\d|\d{4}))?\s*", part)
        ):
            raise UsageError(f"--years takes years such as 2021-2031 or 2021,2026, not '{text}'.")
        start, end = span[1], span[2] or span[1]
        ends = int(start), int(start[: 4 - len(end)] + end)
        if not first <= ends[0] <= ends[1] <= last:
            raise UsageError(f"The figures run from {first} to {last}, so '{part}' cannot be had.")
        years |= set(range(ends[0], ends[1] + 1))
    return sorted(years)
