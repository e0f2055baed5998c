"""What the yearly figures of a calendar are laid out on: its areas, counts, bands and groups."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from duckdb import DuckDBPyRelation
from numpy.typing import NDArray
from scipy.sparse import csr_array

from censal.array_adapters.rows import Columns, Index, Split, Tables, find
from censal.methods.cohorts import Array, divided, with_open_age
from censal.methods.graduation import extended, graduate
from censal.methods.tree import Tree

Marks = NDArray[np.bool_]
AGES = 101
_DAYS_TO_A_KEY = 2**22
_BOUNDS = 132  # past the oldest age that a table may have


@dataclass(frozen=True)
class Count:
    """`people` is [area, sex, single age], as counted. The rest are [area]."""

    people: Array
    is_known: Marks
    is_graduated: Marks
    to_complete: Array

    @property
    def completed(self) -> Array:
        return self.people * self.to_complete[:, None, None]


class SingleAges:
    """Every count by sex and single age, graduated where it has groups."""

    def __init__(self, counts: DuckDBPyRelation) -> None:
        columns = f"""
            area_no::bigint * {_DAYS_TO_A_KEY} + (census_date - date '1970-01-01') as key,
            dense_rank() over (order by area_no, census_date, residence, sex) - 1 as series,
            coalesce(list_position(['male', 'female'], sex), 3) - 1 as sex_no,
            age_from, coalesce(age_to + 1, 0) as age_end, population, to_complete
        """
        rows = counts.select(columns).order("series, age_from").fetchnumpy()
        series, first = np.unique(rows["series"], return_index=True)
        people, bounds = np.zeros((len(series), _BOUNDS)), np.zeros((len(series), _BOUNDS), bool)
        people[rows["series"], rows["age_from"]] = rows["population"]
        bounds[:, 0] = bounds[rows["series"], rows["age_from"]] = True
        bounds[rows["series"], rows["age_end"]] = True
        singles, is_grouped = np.zeros((len(series), AGES)), np.zeros(len(series))
        for alike in (
            pd.DataFrame(np.packbits(bounds, axis=1)).groupby(list(range(17))).indices.values()
        ):
            first_ages = np.flatnonzero(bounds[alike[0]])
            singles[alike] = with_ages(graduate(people[alike][:, first_ages], first_ages), AGES)
            is_grouped[alike] = people[alike][:, first_ages[:-1][np.diff(first_ages) > 1]].any(
                axis=1
            )
        # The last row is empty, and stands for any count that there is not.
        self._keys, at = np.unique(rows["key"][first], return_inverse=True)
        self._people = np.zeros((len(self._keys) + 1, 3, AGES))
        np.add.at(self._people, (at, rows["sex_no"][first]), singles)
        self._is_graduated = np.bincount(at, is_grouped, len(self._people)) > 0
        self._to_complete = np.ones(len(self._people))
        self._to_complete[at] = rows["to_complete"][first]

    def count(self, area_nos: Index, date: Any, sexes: int, ages: int) -> Count:
        """Further sexes are spread pro rata."""
        days = np.datetime64(date, "D").astype(np.int64)
        at = find(self._keys, area_nos.astype(np.int64) * _DAYS_TO_A_KEY + days)
        people = with_open_age(self._people[at], ages)
        everyone = people.sum(axis=1, keepdims=True)
        to_all = divided(everyone.sum(axis=(1, 2)), people[:, :2].sum(axis=(1, 2)))
        by_sex = everyone if sexes == 1 else people[:, :2] * to_all[:, None, None]
        return Count(by_sex, at >= 0, self._is_graduated[at], self._to_complete[at])


def with_ages(singles: Array, ages: int) -> Array:
    return with_open_age(singles, ages) if singles.shape[-1] >= ages else extended(singles, ages)


def cells_of(sex: str, age_from: int, age_to: float, sexes: int, ages: int) -> tuple[slice, slice]:
    """The sexes and single ages that a row of a table means."""
    first_sex = (sexes - 1) * (sex == "female")
    return (
        slice(first_sex, sexes if sex == "both" else first_sex + 1),
        slice(int(age_from), ages if np.isnan(age_to) else int(age_to) + 1),
    )


@dataclass(frozen=True)
class Frame:
    """`row` is of int_year_frame. `shares` is [group, area]."""

    row: Any
    area_nos: Index
    tree: Tree
    group_nos: Index
    shares: csr_array
    bands: Columns
    transfers: Columns

    @property
    def place_nos(self) -> Index:
        return np.concatenate([self.area_nos, self.group_nos])

    def masks(self, sexes: int, ages: int) -> Array:
        """[band, sex, age]: 1 for each cell of the band."""
        masks = np.zeros((self.bands["band_no"].max() + 1, sexes, ages))
        columns = (self.bands[name] for name in ("band_no", "sex", "age_from", "age_to"))
        for band, sex, age_from, age_to in zip(*columns, strict=True):
            masks[band][cells_of(sex, age_from, age_to, sexes, ages)] = 1
        return masks

    def with_groups(self, of_areas: Array) -> Array:
        """[area, ...], with each group's sum after the areas."""
        of_groups = self.shares @ of_areas.reshape(len(of_areas), -1)
        return np.concatenate([of_areas, of_groups.reshape(-1, *of_areas.shape[1:])])

    def with_whole_groups(self, marks: Marks) -> Marks:
        """[area, ...], with whether all of each group's areas have the mark."""
        return self.with_groups((~marks).astype(float)) == 0

    def places_there(self, is_there: Marks) -> tuple[Index, ...]:
        """The places and years that have figures. A group needs all its areas, but for those that a
        later change makes or ends.
        """
        changed = find(
            self.area_nos, np.append(self.transfers["area_no"], self.transfers["former_no"])
        )
        is_needless = np.isin(np.arange(len(is_there)), changed) & ~is_there[:, [0, -1]].all(axis=1)
        has_all = self.with_whole_groups(is_there | is_needless[:, None])
        return np.nonzero(has_all & (self.with_groups(is_there.astype(float)) > 0))

    def each_transfer(self) -> Iterator[tuple[int, Index, Index, Array]]:
        """For each date in order: its first year, and the areas that give and take each share."""
        for date in np.unique(self.transfers["census_date"]):
            rows = {k: v[self.transfers["census_date"] == date] for k, v in self.transfers.items()}
            formers, takers = (find(self.area_nos, rows[name]) for name in ("former_no", "area_no"))
            yield int(rows["year"][0]), formers, takers, rows["share"]

    def mark_redrawn(self, is_there: Marks, first_year: int) -> None:
        """Marks in place, as [area, year], the areas that later boundary changes make and end."""
        for year, formers, takers, shares in self.each_transfer():
            since = slice(max(year - first_year, 0), None)
            had = is_there[formers, since]
            is_there[np.bincount(formers, shares, len(is_there)) > 0.999, since] = False
            for taker, years in zip(takers, had, strict=True):
                for area in self.tree.above(taker):
                    is_there[area, since] |= years


def frames(tables: Tables) -> Iterator[Frame]:
    stored = (
        tables["areas"]
        .filter("is_stored")
        .select("* replace (coalesce(parent_no, -1) as parent_no)")
    )
    areas = Split(stored.order("area_no"), "frame_no")
    groups = Split(
        tables["groups"].filter("frame_no is not null").order("group_no, area_no"), "frame_no"
    )
    bands, transfers = (
        Split(tables[name].order("all"), "frame_no") for name in ("bands", "transfers")
    )
    for row in pd.DataFrame(
        tables["frames"].order("frame_no").to_arrow_table().to_pylist()
    ).itertuples():
        numbers, members = areas[row.frame_no]["area_no"], groups[row.frame_no]
        if len(numbers):
            group_nos, of_member = np.unique(members["group_no"], return_inverse=True)
            shares = csr_array(
                (members["share"], (of_member, find(numbers, members["area_no"]))),
                shape=(len(group_nos), len(numbers)),
            )
            tree = Tree(find(numbers, areas[row.frame_no]["parent_no"]))
            yield Frame(
                row, numbers, tree, group_nos, shares, bands[row.frame_no], transfers[row.frame_no]
            )
