"""Age patterns of five-year migration. Age is in five-year groups at the end of the period."""

import numpy as np
from numpy.typing import NDArray

from censal.methods.ipf import Fit, ipf

Array = NDArray[np.float64]

# Each round sharpens the pattern. Undoing the lag exactly would also amplify age misreporting
# into a saw-tooth, so the number is kept small.
PATTERN_ROUNDS = 5
_FIRST_OLD_GROUP, _FIRST_COMPARED_GROUP = 70 // 5, 50 // 5
_OLD_AGE_CEILING = 2


def can_split(ages: Array, durations: Array) -> NDArray[np.bool_]:
    """[group]: whether `split_by_duration` can take its ages [group, age] and durations.

    Children under five all moved recently, so they must fit within the recent movers.
    """
    recent, total = durations[..., 0].sum(axis=1), durations.sum(axis=(1, 2))
    return (ages[:, 1:].sum(axis=1) > 0) & (ages[:, 0] * total < 0.95 * recent * ages.sum(axis=1))


def split_by_duration(ages: Array, durations: Array) -> Fit:
    """Split migrants of 0-9 years' duration into 0-4 and 5-9 years, by age.

    `ages` is [group, age] and `durations` is [group, flow, 2]: the flows of a group share one
    table of ages, which is scaled to their total. The fitted table is [group, flow, age, 2].
    Both durations are taken to have one age pattern at the time of moving, so the earlier movers
    show it five years older, and none of them is under five.
    """
    by_group = durations.sum(axis=1)
    ages = ages * (by_group.sum(axis=1) / ages.sum(axis=1))[:, None]
    pattern = ages
    for _ in range(PATTERN_ROUNDS):
        table = ipf(_seed(pattern), [((0, 2), by_group), ((0, 1), ages)], tolerance=1e-4).table
        pattern = table[..., 0] + _five_years_younger(table[..., 1], pattern)
    seed = np.repeat(_seed(pattern)[:, None], durations.shape[1], axis=1)
    return ipf(seed, [((0, 1, 3), durations), ((0, 2), ages)], tolerance=1e-8)


def _seed(pattern: Array) -> Array:
    pattern = pattern + 1  # one migrant more, so that no age is ruled out by chance
    older = np.zeros_like(pattern)
    older[:, 1:] = pattern[:, :-1]
    older[:, -1] += pattern[:, -1]
    return np.stack([pattern, older], axis=-1)


def _five_years_younger(earlier: Array, pattern: Array) -> Array:
    """The open group is shared between itself and the group below as the pattern has them."""
    top = pattern[:, -2:] + 1e-12
    shared = earlier[:, -1:] * top / top.sum(axis=1, keepdims=True)
    return np.concatenate([earlier[:, 1:-1], shared], axis=1)


def rogers_castro(groups: int) -> Array:
    """[age]: relative rates from the seven-parameter schedule of Rogers and Castro (1981)."""
    age_at_end = np.arange(5 * groups)[:, None] + 0.5
    age = age_at_end - (np.arange(10) + 0.5) / 2
    labour = 0.06 * np.exp(-0.1 * (age - 20) - np.exp(-0.4 * (age - 20)))
    yearly = np.where(age >= 0, 0.02 * np.exp(-0.1 * age) + labour + 0.003, 0)
    return yearly.reshape(groups, -1).mean(axis=1)


def spread(volume: Array, schedule: Array, population: Array) -> Array:
    """Migrants [flow, age] when each origin's people move at rates proportional to a schedule.

    `volume` is [flow], `population` is [flow, age], and `schedule` is either that or [age].
    """
    weights = schedule * (population + 1e-9) + 1e-18
    return volume[:, None] * weights / weights.sum(axis=1, keepdims=True)


def cap_old_ages(migrants: Array, population: Array) -> tuple[Array, NDArray[np.bool_]]:
    """Hold rates from age 70 to twice the highest at 50-69, and keep each flow's volume.

    Returns the migrants, and which were capped. All arrays are [flow, age].
    """
    capped = np.zeros(migrants.shape, dtype=bool)
    if migrants.shape[1] <= _FIRST_OLD_GROUP:
        return migrants, capped
    young, old = np.split(migrants, [_FIRST_OLD_GROUP], axis=1)
    rates = migrants / np.maximum(population, 1)
    ceiling = _OLD_AGE_CEILING * rates[:, _FIRST_COMPARED_GROUP:_FIRST_OLD_GROUP].max(axis=1)
    allowed = ceiling[:, None] * population[:, _FIRST_OLD_GROUP:]
    younger = young.sum(axis=1, keepdims=True)
    capped[:, _FIRST_OLD_GROUP:] = (old > allowed + 1e-6) & (younger > 0)
    kept = np.where(capped[:, _FIRST_OLD_GROUP:], allowed, old)
    excess = (old - kept).sum(axis=1, keepdims=True)
    return np.hstack([young * (1 + excess / np.maximum(younger, 1e-300)), kept]), capped
