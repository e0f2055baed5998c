"""Follow five-year cohorts between two counts that lie any number of years apart.

A count has the axes [..., sex, five-year age]. Women are the last sex, and the last age is open.
A cohort stands at the age that it has at the later count.
"""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]


def first_cohort(years: float) -> int:
    """The youngest age group whose people had all been born so many years before."""
    return int(np.ceil(years / 5))


def aged(people: Array, years: float) -> Array:
    """A count [..., age] so many years on if nobody died, moved or was born.

    Groups are split evenly.
    """
    return people @ _ageing(people.shape[-1], years)


def cohorts(earlier: Array, later: Array, years: float) -> tuple[Array, Array]:
    """The cohorts that two counts [..., age] both have, as each counted them: [..., cohort]."""
    first = first_cohort(years)
    return aged(earlier, years)[..., first:], later[..., first:]


def log_ratios(earlier: Array, later: Array, years: float) -> Array:
    """[..., cohort]: how each of the `cohorts` of two counts [..., age] changed.

    Half a person on each side keeps an empty one finite.
    """
    before, after = cohorts(earlier, later, years)
    return np.log((after + 0.5) / (before + 0.5))


def per_five_years(ratios: Array, years: float, steps: int = 1) -> Array:
    """Log ratios [..., cohort] as those of cohorts that are followed for `steps` of five years.

    Each takes the yearly rate of the observed cohorts that had the same age halfway.
    """
    first, observed = first_cohort(years), ratios.shape[-1]
    halfway = np.arange(steps, first + observed) + (years - 5 * steps) / 10 - first
    reading = [np.interp(halfway, np.arange(observed), one) for one in np.eye(observed)]
    return ratios @ np.array(reading) * 5 * steps / years


def with_open_age(people: Array, groups: int) -> Array:
    """A count [..., age] in so many groups, of which the last takes in all older ones."""
    oldest = people[..., groups - 1 :].sum(axis=-1, keepdims=True)
    return np.concatenate([people[..., : groups - 1], oldest], axis=-1)


def shared_part(one: Array, other: Array) -> Array:
    """Cell by cell, the value that is nearer to zero, or zero if their signs differ."""
    return np.clip(one, np.minimum(other, 0), np.maximum(other, 0))


def far_part(gaps: Array, limit: float) -> Array:
    """Cell by cell, nearly none of a gap well within the limit, and all of a far larger one.

    A gap at the limit is halved.
    """
    fourth_power = np.square(np.square(gaps / limit))
    return gaps * fourth_power / (fourth_power + 1)


def divided(part: ArrayLike, whole: ArrayLike) -> Array:
    """Cell by cell, and zero where there is nothing to divide by."""
    return np.divide(
        part, whole, np.zeros(np.broadcast(part, whole).shape), where=np.greater(whole, 0)
    )


def weighted_mean(values: Array, weights: Array, axis: int | tuple[int, ...]) -> Array:
    """Over `axis` of the two arrays, which broadcast. Zero where there is no weight."""
    values, weights = np.broadcast_arrays(values, weights)
    return divided((values * weights).sum(axis=axis), weights.sum(axis=axis))


@cache
def _ageing(groups: int, years: float) -> Array:
    """The share of each age group that has grown into each other one."""
    first = 5.0 * np.arange(groups)
    last = np.append(first[1:], np.inf)
    reached = first[:, None] + years
    return (np.minimum(reached + 5, last) - np.maximum(reached, first)).clip(0) / 5
