"""Launches with their later counts, as arrays, for the fits and the scores of the forecast.

The folder has `backtest/` and `small_areas/`, with a population table for each country, and the
UN's files in `un_wpp_2024/`. docs/forecast.md says where each is published.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from censal.array_adapters.launches import read_settings
from censal.download.wpp_files import Prospects
from censal.methods.cohorts import Array
from censal.methods.forecast import hamilton_perry
from censal.methods.launch import Interval, Launch
from censal.methods.tree import Tree
from censal.paths import seeds_dir

SEED = seeds_dir() / "reference" / "forecast_parameters.csv"
PARAMETERS, MOTHERS = read_settings(
    pd.read_csv(SEED), pd.read_csv(SEED.with_name("world_pathways.csv"))
)
FIRST_LAUNCH = 1980
SMALLEST_AREA, SMALLEST_NATION = 100, 5e6
# The leading digits of an area's code that name its parent.
PARENT_DIGITS = {"australia_sa2": 3, "spain_sections": 5}


@dataclass(frozen=True)
class Backtest:
    """`later` has the counts by years ahead. `is_scored` marks the smallest areas."""

    country: str
    launch: Launch
    later: dict[int, Array]
    is_scored: NDArray[np.bool_]

    @cached_property
    def simple(self) -> Array:
        return hamilton_perry(self.launch, max(self.later) // 5)


def regions(folder: Path, years: tuple[int, ...], every: int = 1) -> list[Backtest]:
    """With `every` at 2, a launch sees only every second count before it."""
    return [
        backtest
        for country in sorted(folder.iterdir())
        for backtest in _backtests(country.name, _read(country), years, every)
    ]


def nations(folder: Path, without: set[str]) -> list[Backtest]:
    un = Prospects(folder)
    found: list[Backtest] = []
    for code, name in un.countries.items():
        rows = un.population.loc[code].rename_axis(columns="sex").stack().rename("population")
        rows = rows.reset_index().rename(columns={"year": "date"}).assign(area=name)
        is_large = rows.groupby("date")["population"].sum()[FIRST_LAUNCH] > SMALLEST_NATION
        if is_large and name.lower().replace(" ", "_") not in without:
            found += _backtests("nations", rows, (5, 10, 20), 1)
    return found


def _read(folder: Path) -> pd.DataFrame:
    return pd.read_csv(next(folder.glob("population.csv*")), dtype={"area": str})


def _backtests(
    country: str, rows: pd.DataFrame, years: tuple[int, ...], every: int
) -> Iterator[Backtest]:
    rows = rows.assign(age=rows["age"].str.extract(r"(\d+)")[0].astype(int))
    cells = rows.pivot(index=["date", "area", "sex"], columns="age", values="population")
    dates, areas = cells.index.unique("date"), cells.index.unique("area")
    above, names = pd.factorize(areas.str[: PARENT_DIGITS.get(country, 0)])
    parents = np.concatenate(
        [len(areas) + above, np.full(len(names), len(areas) + len(names)), [-1]]
    )
    own = np.zeros((len(dates), len(parents), 2, cells.shape[1]))
    own[:, : len(areas)] = cells.to_numpy().reshape(len(dates), len(areas), 2, -1)[:, :, ::-1]
    counts = [Tree(parents).summed(one) for one in own]
    for now, date in enumerate(dates):
        past = range(now, every - 1, -every)
        intervals = [
            Interval(
                dates[end] - dates[end - every],
                date - dates[end],
                pair := np.array([counts[end - every], counts[end]]),
                pair[:, -1],
                np.ones(len(parents), bool),
                np.zeros(len(parents)),
            )
            for end in past
        ]
        later = {n: counts[dates.get_loc(date + n)] for n in years if date + n in dates}
        if intervals and later and date >= FIRST_LAUNCH:
            launch = Launch(parents, counts[now], own[now], intervals, MOTHERS)
            yield Backtest(country, launch, later, own[now].sum(axis=(1, 2)) >= SMALLEST_AREA)
