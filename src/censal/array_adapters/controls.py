"""Lay a calendar's controls out on its areas, years, sexes and ages."""

import math
from collections import defaultdict
from dataclasses import replace

import numpy as np

from censal.array_adapters.frames import Frame, Marks, cells_of
from censal.array_adapters.pieces import Pieces
from censal.array_adapters.rows import Columns, find
from censal.methods.cohorts import Array
from censal.methods.controls import Series, controlled


class Controls:
    """Arrays begin [area, year]. `shape` is the years, sexes and ages."""

    def __init__(self, frame: Frame, rows: Columns, shape: tuple[int, ...]) -> None:
        self._frame, self._shape = frame, (len(frame.area_nos), shape[0])
        totals: dict[tuple, dict[float, float]] = defaultdict(dict)
        keys = zip(
            find(frame.area_nos, rows["area_no"]),
            *(rows[name] for name in ("area_level", "sex", "age_from")),
            np.nan_to_num(rows["age_to"], nan=shape[2] - 1),
            strict=True,
        )
        for key, year, people in zip(keys, rows["year"], rows["population"], strict=True):
            totals[key][year - frame.row.first_year] = people
        self.series = []
        for (area, level, sex, age_from, age_to), by_time in totals.items():
            sexes, ages = cells_of(sex, age_from, age_to, *shape[1:])
            rank = (level, ages.stop - ages.start < shape[2], sex != "both")
            self.series.append(Series(frame.tree.within(area), sexes, ages, rank, by_time))

    def met(self, people: Array, pieces: Pieces) -> Array:
        """`people` begins [piece, year]. A control is of the pieces that its area has by then."""
        counted = [year - self._frame.row.first_year for year in self._frame.row.count_years]
        series = []
        for one in self.series:
            by_pieces: dict[tuple, dict[float, float]] = defaultdict(dict)
            for time, total in one.totals.items():
                by_pieces[tuple(pieces.held_by(one.areas, self._borders(time)))][time] = total
            series += [
                replace(one, areas=np.array(held), totals=totals)
                for held, totals in by_pieces.items()
                if held
            ]
        return controlled(people.swapaxes(0, 1), series, counted).swapaxes(0, 1)

    def _borders(self, time: float) -> int:
        """The year with the borders of that time: the next, if they changed since the last."""
        row = self._frame.row
        days = self._frame.transfers["census_date"] - np.datetime64(row.last_date)
        changes = row.count_years[-1] - row.first_year + days / np.timedelta64(1, "D") / 365.25
        return math.ceil(time) if ((changes > int(time)) & (changes <= time)).any() else int(time)

    def reached(self) -> Marks:
        """Whether a control of that year is for the area, or one that it lies in."""
        marks = np.zeros(self._shape, bool)
        for one in self.series:
            marks[one.areas[:, None], _whole_years(one)] = True
        return marks

    def imposed(self, masks: Array, own: Array) -> Marks:
        """[area, year, band]: whether controls make up the band, in the area or all its parts."""
        covered: dict[tuple, Array] = defaultdict(lambda: np.zeros((*self._shape, len(masks))))
        for one in self.series:
            cells = masks[:, one.sexes, one.ages]
            covered[one.rank[1:]][one.areas[0], _whole_years(one)] += (
                cells.all(axis=(1, 2)) * cells[0].size
            )
        marks = np.zeros((*self._shape, len(masks)), bool)
        for cells in covered.values():
            marks |= cells >= masks.sum(axis=(1, 2)).clip(1)
        # The people whom no control of the band holds, from the smallest areas up.
        tree, people = self._frame.tree, own.sum(axis=(2, 3))[..., None]
        free = people * ~marks
        for level in reversed(tree.levels):
            np.add.at(free, tree.parents[level], free[level] * ~marks[tree.parents[level]])
        return marks | ((free == 0) & (tree.summed(people) > 0))


def _whole_years(series: Series) -> list[int]:
    return [int(time) for time in series.totals if time == int(time)]
