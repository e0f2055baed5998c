"""Lay each launch's counts, and the intervals behind it, out as arrays."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from censal.array_adapters.rows import Columns, Index, Split, Tables, find
from censal.methods.cohorts import Array, with_open_age
from censal.methods.launch import Interval, Launch
from censal.methods.tree import Tree
from censal.methods.whole_trend import counts_of_whole

AGES = 21
_DAYS = "(census_date - date '0001-01-01')"
_DAYS_TO_A_KEY = 2**22


def read_settings(parameters: pd.DataFrame, world: pd.DataFrame) -> tuple[dict[str, float], Array]:
    """The forecast's parameters with the world pathway of fertility, and the weights of mothers."""
    pathway = world[world["pathway"].isin(["tfr", "child_ratio"])]
    values = dict(zip(parameters["parameter"], parameters["value"].astype(float), strict=True))
    values |= dict(zip(pathway["coefficient"], pathway["value"], strict=True))
    ages = world[world["coefficient"] == "today"]
    return values, np.bincount(ages["age_from"].to_numpy(int) // 5, ages["value"], AGES).astype(
        float
    )


@dataclass(frozen=True)
class Launched:
    """All areas of one launch. Each whole has the positions of its areas, and a Launch of them."""

    launch_id: int
    area_nos: Index
    tree: Tree
    wholes: list[tuple[Index, Launch]]

    def gathered(self, arrays: list[Array]) -> Array:
        """One array for each whole, as one for all areas."""
        result = np.empty((len(self.area_nos), *arrays[0].shape[1:]))
        for (positions, _), array in zip(self.wholes, arrays, strict=True):
            result[positions] = array
        return result

    def summed(self, arrays: list[Array]) -> Array:
        """The same, with each whole added to the areas above it."""
        if len(arrays) == 1:
            return arrays[0]
        result, tops = (
            self.gathered(arrays),
            self.gathered([one.parents.astype(float) for _, one in self.wholes]),
        )
        of_tops = result * (tops < 0).reshape(-1, *[1] * (result.ndim - 1))
        return result + (self.tree.summed(of_tops) - of_tops)


class Launches:
    def __init__(self, tables: Tables) -> None:
        self.p, self._mothers = read_settings(tables["parameters"].df(), tables["world"].df())
        cells = (
            tables["counts"]
            .select(
                f"area_no::bigint * {_DAYS_TO_A_KEY} + {_DAYS} as key, is_female::tinyint as sex, "
                "divide(age_from, 5)::tinyint as age, population"
            )
            .fetchnumpy()
        )
        self._keys, rows = np.unique(cells["key"], return_inverse=True)
        at = (rows * 2 + cells["sex"]) * AGES + cells["age"]
        # The last row is empty, and stands for any count that there is not.
        size = (len(self._keys) + 1) * 2 * AGES
        self._counts = np.bincount(at, cells["population"], size).astype(float).reshape(-1, 2, AGES)
        start, end = (_DAYS.replace("census", side) for side in ("start", "end"))
        self._intervals = (
            tables["intervals"]
            .select(
                f"* replace (coalesce(only_sex, '') as only_sex), {start} as start, {end} as end"
            )
            .order("launch_id, years_back")
            .df()
        )
        areas = tables["areas"].select(
            "launch_id, area_no, whole_no, coalesce(parent_no, -1) as parent_no"
        )
        self._areas = Split(areas.order("area_no"), "launch_id")
        pasts = tables["pasts"].select("* exclude (source_id)").order("all")
        self._pasts = Split(pasts, "launch_id", "pair_id")
        marks = (
            "pair_id, area_no, is_break, exceptional_years is not null as is_exceptional, doubted"
        )
        self._marks = Split(tables["marks"].select(marks), "pair_id")

    def counts(self, area_nos: Index, day: Any, open_age: int, is_one_sex: bool) -> Array:
        """[area, sex, age] on a day since the year 1."""
        counts = self._counts[find(self._keys, area_nos.astype(np.int64) * _DAYS_TO_A_KEY + day)]
        by_sex = counts.sum(axis=1, keepdims=True) if is_one_sex else counts
        return with_open_age(by_sex, open_age // 5 + 1)

    def each(self, are_latest: bool) -> Iterator[Launched]:
        for launch_id, rows in self._intervals.groupby("launch_id"):
            intervals = list(rows.itertuples())
            if intervals[0].is_latest == are_latest:
                alike = [one for one in intervals if one.only_sex == intervals[0].only_sex]
                yield self._launched(launch_id, self._areas[launch_id], alike)

    def _launched(self, launch_id: int, areas: Columns, rows: list[Any]) -> Launched:
        numbers, last = areas["area_no"], rows[0]
        tree = Tree(find(numbers, areas["parent_no"]))
        people = self.counts(numbers, last.end, last.open_age, bool(last.only_sex))
        own = tree.beyond_parts(people, np.ones(len(people), bool))
        pasts = [self._past(numbers, row, min(row.open_age, last.open_age)) for row in rows]
        wholes = []
        for at in pd.DataFrame(areas).groupby("whole_no").indices.values():
            within = Tree(find(at, tree.parents[at]))
            found = [
                _interval(row, within, counts[:, at], *(one[at] for one in marks))
                for row, (counts, *marks) in zip(rows, pasts, strict=True)
            ]
            intervals = found[:1] + [one for one in found[1:] if one.whole.any()]
            wholes.append(
                (at, Launch(within.parents, people[at], own[at], intervals, self._mothers))
            )
        return Launched(launch_id, numbers, tree, wholes)

    def _past(self, numbers: Index, row: Any, open_age: int) -> tuple[Array, ...]:
        """The areas' two counts, then whether each has them, and its marks."""
        parts, marks = self._pasts[row.launch_id, row.pair_id], self._marks[row.pair_id]
        days = np.where(parts["is_start"], row.start, row.end)
        weighted = self.counts(parts["part_no"], days, open_age, bool(row.only_sex))
        weighted *= parts["weight"][:, None, None]
        counts = np.zeros((2, len(numbers), *weighted.shape[1:]))
        np.add.at(counts, (1 - parts["is_start"], find(numbers, parts["area_no"])), weighted)
        at = pd.Index(marks["area_no"]).get_indexer(numbers)
        marked = (
            np.append(marks[name], 0)[at] for name in ("is_break", "is_exceptional", "doubted")
        )
        return counts.clip(0), np.isin(numbers, parts["area_no"]), *marked


def _interval(row: Any, tree: Tree, counts: Array, *marks: Array) -> Interval:
    is_known, is_break, is_exceptional = (one.astype(bool) for one in marks[:3])
    everyone, struck = (
        counts[:, tree.outermost(chosen)].sum(axis=1)
        for chosen in (is_known, is_known & is_exceptional)
    )
    rest = (everyone - struck).clip(0)
    has_rest, whole = bool(rest.sum() > 1), everyone
    if has_rest and struck.any():
        whole, is_break = counts_of_whole(everyone, rest, row.years), is_break | (tree.parents < 0)
    is_usual = is_known & ~is_break
    return Interval(row.years, row.years_back, counts, whole, is_usual, marks[3], has_rest)
