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

_ROUNDS = 4  # in which series with different dates settle among themselves


@dataclass(frozen=True)
class Series:
    """The totals that are given for one set of cells, by time. `rank` is 0 for the widest."""

    areas: Index
    sexes: slice
    ages: slice
    rank: tuple[int, ...]
    totals: dict[float, float]


def controlled(people: Array, series: Sequence[Series], counted: Sequence[float]) -> Array:
    """Each total is met at its time, and the `counted` times are otherwise left as they are.

    In between, the factors change evenly along each cohort. After the last they are held.
    """
    by_times = defaultdict(list)
    for one in sorted(series, key=lambda one: one.rank):
        by_times[tuple(sorted(one.totals))].append(one)
    layers = [(times, alike, _margins(alike, people.shape[1:])) for times, alike in by_times.items()]
    people = people.copy()
    for times, alike, margins in layers * (_ROUNDS if len(layers) > 1 else 1):
        areas = np.unique(np.concatenate([one.areas for one in alike]))
        factors = {time: np.ones_like(people[0, areas]) for time in counted}
        for time in times:
            now = _at(people, time)
            factors[time] = (divided(_fitted(now, margins, time), now) + (now == 0))[areas]
        people[:, areas] *= _along_cohorts(factors, len(people))
    # Totals that share a year are then met together.
    for time in {time for times in by_times for time in times if time == int(time)}:
        if len(layers) > 1:
            active = sorted((one for one in series if time in one.totals), key=lambda one: one.rank)
            people[int(time)] = _fitted(people[int(time)], _margins(active, people.shape[1:]), time)
    return people


Margin = tuple[Index, list[Series]]


def _margins(series: Sequence[Series], shape: tuple[int, ...]) -> list[Margin]:
    """Packs the series, widest first, into margins within which none overlap."""
    margins: list[Margin] = []
    for one in series:
        cells = (one.areas, one.sexes, one.ages)
        fitting = (m for m in margins if m[1][0].rank == one.rank and (m[0][cells] < 0).all())
        if (margin := next(fitting, None)) is None:
            margins.append(margin := (np.full(shape, -1), []))
        margin[0][cells] = len(margin[1])
        margin[1].append(one)
    return margins


def _fitted(people: Array, margins: list[Margin], time: float) -> Array:
    targets = [(cells, np.array([one.totals[time] for one in alike])) for cells, alike in margins]
    return fit_sums(people, targets)


def _at(people: Array, time: float) -> Array:
    below = min(int(time), len(people) - 1)
    return people[below] + (time - below) * (people[min(below + 1, len(people) - 1)] - people[below])


def _along_cohorts(factors: dict[float, Array], years: int) -> Array:
    """[year, area, sex, age]. Those not yet born at a time take the factor of its youngest."""
    times = sorted(factors)
    shares = np.array([np.interp(np.arange(years), times, one) for one in np.eye(len(times))])
    result = np.zeros((years, *factors[times[0]].shape))
    ages = np.arange(result.shape[-1])
    for position, year in np.argwhere(shares > 0):
        moved = np.take(factors[times[position]], ages - round(year - times[position]), -1, mode="clip")
        result[year] += shares[position, year] * moved
    return result
