"""The people of each single age in the years between two counts, or two steps of a forecast.

Counts are [..., area, sex, single age], with an open last age, and their areas do not overlap.
"""

import numpy as np
from scipy.ndimage import uniform_filter1d

from censal.methods.cohorts import Array, divided, shared_part, with_open_age
from censal.methods.graduation import extended, graduate

_PAST_THE_OPEN_AGE = 25  # years for which cohorts are followed into the open group
# Chosen on the back-tests, where the error changes little between a half and one, and 0 and 0.35.
_STANDING_WEIGHT, _BY_AGE_WEIGHT = 0.7, 0.2
_NARROW = 13  # years of age
_FEW = 100  # people: in a smaller cohort chance outweighs the usual changes
_AREAS = -3


def between(earlier: Array, later: Array, years: float, times: Array) -> Array:
    """[time, ..., area, sex, age]: the people so many years after the earlier count.

    All areas together follow their cohorts. So does each area's share of them, for the most part.
    Peaks that stand at the same ages in both counts, as students and heaped ages do, stay there.
    """
    ages = earlier.shape[-1]
    counts = [extended(count, ages + _PAST_THE_OPEN_AGE) for count in (earlier, later)]
    still = _standing(counts)
    wholes = [with_open_age(count, ages).sum(axis=_AREAS, keepdims=True) for count in still]
    shares = [_shares(with_open_age(count, ages)) for count in still]
    lines = [
        _Cohorts(counts[0], counts[1], years),
        *(_Cohorts(count, count, years) for count in still),
    ]
    ends = _shares(earlier), _shares(later)
    result = np.empty((len(times), *earlier.shape))
    for position, time in enumerate(times):
        part = time / years
        (whole, share), *standing = (line.at(time, ages) for line in lines)
        # What following cohorts would get wrong in a population that never changes.
        of_whole = (np.log((wholes[n] + 1) / (standing[n][0] + 1)) for n in (0, 1))
        whole = whole * np.exp(_STANDING_WEIGHT * shared_part(*of_whole))
        share = (share + shared_part(*(shares[n] - standing[n][1] for n in (0, 1)))).clip(0)
        share += _BY_AGE_WEIGHT * ((1 - part) * ends[0] + part * ends[1] - share)
        result[position] = share * divided(whole, share.sum(axis=_AREAS, keepdims=True))
    return result


def _standing(counts: list[Array]) -> list[Array]:
    """Each count without the narrow peaks and dents that the other does not have at those ages."""
    logs = [np.log1p(count) for count in counts]
    smooth = [uniform_filter1d(one, _NARROW, axis=-1, mode="nearest") for one in logs]
    shared = shared_part(logs[0] - smooth[0], logs[1] - smooth[1])
    return [np.expm1(one + shared).clip(0) for one in smooth]


def _shares(people: Array) -> Array:
    return divided(people, people.sum(axis=_AREAS, keepdims=True))


class _Cohorts:
    """Each cohort at both counts. One that was not yet born changed as the youngest that were."""

    def __init__(self, earlier: Array, later: Array, years: float) -> None:
        self._years, self._unborn = years, int(np.ceil(years))
        reached = _from_age(later, years, 5)
        of_areas = (earlier[..., :5].sum(-1, keepdims=True) + 1) / (
            reached.sum(-1, keepdims=True) + 1
        )
        # In all areas together, it is the very youngest cohort that the unborn follow on from.
        first, expected = (
            one[..., :1].sum(_AREAS, keepdims=True) for one in (earlier, reached * of_areas)
        )
        change = (of_areas * (first + _FEW) / (expected + _FEW)).clip(max=2)
        unborn = _from_age(later, years - self._unborn, self._unborn) * change
        self._earlier = np.concatenate([unborn, earlier], axis=-1)
        self._later = later

    def at(self, time: float, ages: int) -> tuple[Array, Array]:
        """All areas' people, and each area's share of them."""
        part, length = time / self._years, self._later.shape[-1]
        before = _from_age(self._earlier, self._unborn - time, length)
        after = _from_age(self._later, self._years - time, length)
        one, other = (side.sum(axis=_AREAS, keepdims=True) for side in (before, after))
        # Where few people make a cohort empty at one end, it changes along a straight line.
        curved = (one + 1) ** (1 - part) * (other + 1) ** part - 1
        straight = (1 - part) * one + part * other
        whole = curved + (straight - curved) / (1 + straight / _FEW)
        before, after, one, other, whole = (
            with_open_age(side, ages) for side in (before, after, one, other, whole)
        )
        return whole, (1 - part) * divided(before, one) + part * divided(after, other)


def _from_age(people: Array, first: float, length: int) -> Array:
    """So many single ages from any exact age on. Those past either end are as the last one."""
    below = int(np.floor(first))
    lower, upper = (
        np.take(people, np.arange(length) + at, -1, mode="clip") for at in (below, below + 1)
    )
    return lower if first == below else lower + (first - below) * (upper - lower)


def single_ages(steps: Array, launch: Array, before: Array | None = None) -> Array:
    """[step, area, sex, single age] from five-year `steps`, which begin with the `launch`.

    A single age that stands out at the launch moves on with its cohort, unless the count `before`
    has it at the same age.
    """
    first_ages = 5 * np.arange(steps.shape[-1])

    def detail(singles: Array) -> Array:
        smooth = graduate(np.add.reduceat(singles, first_ages, axis=-1), first_ages)
        return np.log((singles + 0.1) / (smooth + 0.1))

    moving = detail(launch)
    standing = 0 * moving if before is None else shared_part(moving, detail(before))
    moving = np.pad(moving - standing, ((0, 0), (0, 0), (5 * len(steps), 0)))
    singles = graduate(steps, first_ages)
    for step in range(len(steps)):
        moved = _from_age(moving, 5 * (len(steps) - step), launch.shape[-1])
        singles[step] = ((singles[step] + 0.1) * np.exp(moved + standing) - 0.1).clip(1e-12)
    factors = divided(steps, np.add.reduceat(singles, first_ages, axis=-1))
    return singles * np.repeat(factors, 5, axis=-1)[..., : singles.shape[-1]]


def every_year(steps: Array, is_straight: bool = True) -> Array:
    """[year, area, sex, single age] from `single_ages`.

    `is_straight` keeps each total to a straight line between steps, as the forecast's are. That
    scales all ages a little, so a change in births would then show among the old.
    """
    parts = np.arange(1, 5) / 5
    years = between(steps[:-1], steps[1:], 5, 5 * parts)
    if is_straight:
        totals = steps.sum(axis=-1, keepdims=True)
        wanted = totals[:-1] + np.multiply.outer(parts, np.diff(totals, axis=0))
        years *= divided(wanted, years.sum(axis=-1, keepdims=True))
    by_step = np.concatenate([steps[None, :-1], years]).swapaxes(0, 1)
    return np.concatenate([by_step.reshape(-1, *steps.shape[1:]), steps[-1:]])
