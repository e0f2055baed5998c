"""The growth rate that a schedule of net maternity implies, for many populations at once."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

NO_BIRTHS = "no births"
EMPTY_AGE_GROUP = "an age group is empty or open"


@dataclass(frozen=True)
class Roots:
    """One entry a population. Where there is no root, `rate` is NaN and `reason` says why."""

    rate: Array
    iterations: NDArray[np.int32]
    residual: Array
    reason: NDArray[np.object_]


def solve_lotka(net_maternity: Array, ages: Array, tolerance: float = 1e-13) -> Roots:
    """Solve sum(net_maternity * exp(-r * age)) = 1 for each population.

    `net_maternity` is [population, age group], where NaN marks an empty group, and `ages` has the
    groups' middles. The logarithm of the sum is convex and falling in r, so Newton's method on it
    always converges.
    """
    count = len(net_maternity)
    reason = np.full(count, None, dtype=object)
    reason[net_maternity.sum(axis=1) <= 0] = NO_BIRTHS
    reason[~np.isfinite(net_maternity).all(axis=1)] = EMPTY_AGE_GROUP
    rate, residual = np.full(count, np.nan), np.full(count, np.nan)
    iterations = np.zeros(count, dtype=np.int32)
    open_rows = np.flatnonzero(~reason.astype(bool))
    rate[open_rows] = 0
    for _ in range(50):
        terms = net_maternity[open_rows] * np.exp(-np.outer(rate[open_rows], ages))
        total = terms.sum(axis=1)
        residual[open_rows] = np.abs(total - 1)
        going = residual[open_rows] > tolerance
        open_rows, terms, total = open_rows[going], terms[going], total[going]
        if not len(open_rows):
            break
        rate[open_rows] += np.log(total) * total / (terms @ ages)
        iterations[open_rows] += 1
    return Roots(rate, iterations, residual, reason)
