"""What a forecast starts from: a count, and the intervals between counts that lead to it.

Counts have the axes of `censal.methods.cohorts`. Ratios are logs for five years, by the age that a
cohort reaches, from 5-9 on. `p` is the seed forecast_parameters, which explains each parameter.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from censal.methods.cohorts import Array, divided, per_five_years, shared_part
from censal.methods.tree import Tree

Parameters = Mapping[str, float]


@dataclass(frozen=True)
class Interval:
    """Two counts of a launch's areas, on the later borders.

    `areas` is [earlier or later, area, sex, age], and `whole` is the same without the area.
    `is_usual` is [area]: whether its change is known, and may be carried on.
    `doubted` is [area]: the log growth over the interval that is taken to be a change in coverage.
    """

    years: float
    years_back: float
    areas: Array
    whole: Array
    is_usual: NDArray[np.bool_]
    doubted: Array
    whole_is_usual: bool = True


@dataclass(frozen=True)
class Launch(Tree):
    """A count to forecast from, with the intervals that lead to it, the latest first.

    `people` is [area, sex, age], for areas of every level. `own` has only those who are in none of
    an area's parts. `mothers` weighs women by age.
    """

    people: Array
    own: Array
    intervals: list[Interval]
    mothers: Array

    @cached_property
    def whole(self) -> Array:
        return self.own.sum(axis=0)

    def steps_since(self, step: int) -> float:
        """From the middle of the last interval to the middle of a five-year step."""
        return step + (self.intervals[0].years - 5) / 10

    def women(self, people: Array) -> Array:
        """Weighted as mothers, so that children of 0-4 over them are about the TFR."""
        return people[..., -1, :] @ self.mothers[: people.shape[-1]]

    def beyond_mothers(self, ratios: Array) -> Array:
        """The ratios of `cohorts`, less that of the women who began at the ages of mothers."""
        weights = self.mothers[: ratios.shape[-1]]
        return ratios - divided(ratios[..., -1, :] @ weights, weights.sum())[..., None, None]

    def weights(self, memory: float) -> Array:
        """Of the intervals, if each five years count `memory` times as much as the next five."""
        years, back = np.array([(one.years, one.years_back) for one in self.intervals]).T
        return memory ** (back / 5) * (1 - memory ** (years / 5))

    def stacked(self, ratios: list[Array]) -> tuple[Array, NDArray[np.bool_]]:
        """The intervals' ratios on the launch's ages, and [interval, age] whether each has one.

        An open group is like no other but one that begins at the same age.
        """
        ages = self.whole.shape[-1] - 1
        stacked = np.zeros((len(ratios), *ratios[0].shape[:-1], ages))
        is_known = np.zeros((len(ratios), ages), bool)
        for position, one in enumerate(ratios):
            usable = ages if one.shape[-1] == ages else one.shape[-1] - 2
            stacked[position, ..., :usable], is_known[position, :usable] = one[..., :usable], True
        return stacked, is_known


def standing_peaks(
    standing: Callable[[Array, float], Array], earlier: Array, now: Array, years: float
) -> Array:
    """[..., sex, age]: the peaks and dents that stay at their ages, as students and heaped ages do.

    Cohorts that are followed for other than five years blur them, so those that both counts have
    are put back. `standing` gives the log ratios that would keep a count as it is for some years.
    """
    one, other = (
        standing(count, 5) - per_five_years(standing(count, years), years)
        for count in (earlier, now)
    )
    return shared_part(one, other)
