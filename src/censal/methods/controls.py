"""Scale a yearly population to totals that are given for some areas, ages and dates.

A population is [year, area, sex, single age], and its areas do not overlap. Times are in years
from its first.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from censal.methods.cohorts import Array, divided
from censal.methods.ipf import Index, fit_sums

# A gap between censuses is mostly migrants and their children. Chosen on the back-tests, where any
# weight under a half does about as well.
_SETTLING_AGES, _WEIGHT_OF_THE_OLD = (35, 65), 0.3
_ROUNDS = 4  # in which series with different dates settle among themselves


@dataclass(frozen=True)
class Series:
    """The totals that are given for one set of cells, by time. A lower `rank` is wider."""

    areas: Index
    sexes: slice
    ages: slice
    rank: tuple[int, ...]
    totals: dict[float, float]


def controlled(people: Array, series: Sequence[Series], counted: Sequence[float]) -> Array:
    """People [year, area, sex, single age] that meet each total at its time.

    The `counted` times are otherwise left as they are. In between, the factors change evenly along
    each cohort. After the last they are held.
    """
    by_times = defaultdict(list)
    for one in sorted(series, key=lambda one: one.rank):
        by_times[tuple(sorted(one.totals))].append(one)
    layers = [_Layer(alike, people.shape[2:]) for alike in by_times.values()]
    people = people.copy()
    for times, layer in list(zip(by_times, layers, strict=True)) * (
        _ROUNDS if len(layers) > 1 else 1
    ):
        within = people[:, layer.areas]
        factors = {time: np.ones_like(within[0]) for time in counted}
        for time in times:
            now = _at(within, time)
            fitted = layer.fitted(now, time)
            if time not in counted:
                fitted = layer.fitted(_mostly_young(now, fitted), time)
            factors[time] = divided(fitted, now) + (now == 0)
        people[:, layer.areas] = within * _along_cohorts(factors, len(people))
    # Totals that share a year are then met together.
    for year in range(len(people) * (len(layers) > 1)):
        if active := [one for one in series if year in one.totals]:
            layer = _Layer(active, people.shape[2:])
            people[year, layer.areas] = layer.fitted(people[year, layer.areas], year)
    return people


class _Layer:
    """Series that are met together, packed widest first into margins in which none overlap."""

    def __init__(self, series: Sequence[Series], cells: tuple[int, ...]) -> None:
        self.areas = np.unique(np.concatenate([one.areas for one in series]))
        self._margins: list[tuple[Index, list[Series]]] = []
        for one in sorted(series, key=lambda one: (one.rank, one.ages.start - one.ages.stop)):
            at = (np.searchsorted(self.areas, one.areas), one.sexes, one.ages)
            alike = (margin for margin in self._margins if margin[1][0].rank == one.rank)
            if (margin := next((m for m in alike if (m[0][at] < 0).all()), None)) is None:
                self._margins.append(margin := (np.full((len(self.areas), *cells), -1), []))
            margin[0][at] = len(margin[1])
            margin[1].append(one)

    def fitted(self, people: Array, time: float) -> Array:
        targets = [np.array([one.totals[time] for one in series]) for _, series in self._margins]
        return fit_sums(people, [(m[0], t) for m, t in zip(self._margins, targets, strict=True)])


def _mostly_young(people: Array, fitted: Array) -> Array:
    """The people, with each area's gap to `fitted` laid more on the young than on the old."""
    total, wanted = (one.sum(axis=(1, 2), keepdims=True) for one in (people, fitted))
    weights = np.interp(np.arange(people.shape[-1]), _SETTLING_AGES, (1, _WEIGHT_OF_THE_OLD))
    mean = divided((people * weights).sum(axis=(1, 2), keepdims=True), total)
    return people * divided(wanted, total).clip(0.5, 2) ** divided(weights, mean)


def _at(people: Array, time: float) -> Array:
    below = min(int(time), len(people) - 1)
    return people[below] + (time - below) * (
        people[min(below + 1, len(people) - 1)] - people[below]
    )


def _along_cohorts(factors: dict[float, Array], years: int) -> Array:
    """[year, area, sex, age]. Those not yet born at a time take the factor of its youngest."""
    times = sorted(factors)
    shares = np.array([np.interp(np.arange(years), times, one) for one in np.eye(len(times))])
    result = np.zeros((years, *factors[times[0]].shape))
    ages = np.arange(result.shape[-1])
    for position, year in np.argwhere(shares > 0):
        moved = np.take(
            factors[times[position]], ages - round(year - times[position]), -1, mode="clip"
        )
        result[year] += shares[position, year] * moved
    return result
