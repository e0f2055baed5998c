"""The workbook's figures, as whole people that still add up."""

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection

from censal.workbook.choice import Choice

EVERYONE = 0  # the position of the band of all ages
FORECAST = ""  # stands for a scenario's name

_FORECAST = """
    select 'All ages' as band, 0 as band_position, * from fct_population_total
    union all by name from fct_population_band
"""
_SCENARIOS = """
    select 'All ages' as band, 0 as band_position, * from fct_projection_total
    union all by name from fct_projection_band
"""


def read_figures(connection: DuckDBPyConnection, choice: Choice) -> pd.DataFrame:
    """A row for each scenario, band, shown place and year, with its whole `people`."""
    source = _SCENARIOS if choice.scenarios else f"select *, '' as scenario from ({_FORECAST})"
    rows = connection.execute(
        f"from ({source}) "
        "where dataset = ? and list_contains(?, year) and list_contains(?, scenario)",
        [choice.dataset, choice.years, choice.scenarios or [FORECAST]],
    ).df()
    cells = ["scenario", "band_position", "year"]
    exact = rows.pivot(index="area_id", columns=cells, values="population")
    whole = in_whole_people(exact.reindex(choice.places.index), choice.places, choice.members)
    at = (
        whole.index.get_indexer(rows["area_id"]),
        whole.columns.get_indexer(pd.MultiIndex.from_frame(rows[cells])),
    )
    rows["people"] = whole.to_numpy()[at]
    return rows[rows["area_id"].isin(choice.shown.index)]


def in_whole_people(
    exact: pd.DataFrame, places: pd.DataFrame, members: pd.DataFrame
) -> pd.DataFrame:
    """Each area's whole people are shared among its parts, by the largest remainders. A group is
    then the sum of its areas. Rows are the places, each before its parts.
    """
    values = exact.to_numpy(float)
    whole, position = values.round(), pd.Series(range(len(places)), places.index)
    for parent, parts in position.groupby(places["parent_id"], sort=False):
        if parent in position.index:
            above, own = position[parent], np.nan_to_num(values[parts])
            rest = np.nan_to_num(values[above] - own.sum(axis=0)).clip(0)  # in none of its parts
            own = np.vstack([own, rest])
            lacking = np.nan_to_num(whole[above], nan=0) - np.floor(own).sum(axis=0)
            ranks = (-(own % 1)).argsort(axis=0, kind="stable").argsort(axis=0)
            shared = (np.floor(own) + (ranks < lacking))[:-1]
            whole[parts] = np.where(np.isnan(values[parts] + values[above]), whole[parts], shared)
    for group, areas in members[members["area_id"].isin(position.index)].groupby("group_id"):
        if group in position.index:
            summed = areas["share"].to_numpy() @ np.nan_to_num(whole[position[areas["area_id"]]])
            whole[position[group]] = np.where(
                np.isnan(values[position[group]]), np.nan, summed.round()
            )
    return pd.DataFrame(whole, exact.index, exact.columns)
