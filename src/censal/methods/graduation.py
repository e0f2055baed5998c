"""Single ages from age groups. Counts have age as their last axis, and the last age is open."""

from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import CubicHermiteSpline, CubicSpline

from censal.methods.cohorts import Array, divided

_DEATH_RATE_RISE = 0.1  # a year, at old ages


def graduate(groups: Array, first_ages: NDArray[np.int64]) -> Array:
    """[..., single age] from [..., group], by a monotone spline through the cumulated counts.

    That is Hyman's (1983). `first_ages` is [group], of any widths. Each closed group keeps its
    total, and no age is negative.
    """
    widths = np.diff(first_ages)
    if (widths == 1).all():
        return groups
    closed = groups[..., :-1]
    below = np.concatenate([np.zeros_like(groups[..., :1]), closed.cumsum(axis=-1)], axis=-1)
    heights = np.concatenate([closed[..., :1], closed, closed[..., -1:]], axis=-1)
    heights = heights / np.pad(widths, 1, "edge")
    steepest = 3 * np.minimum(heights[..., :-1], heights[..., 1:])
    slope_of, value_of, of_slopes = _spline(tuple(first_ages))
    slopes, oldest = below @ slope_of, groups[..., -1]
    # The spline cannot see the open group, and would plunge towards it. So the last slope is that
    # at which the people above each age fall away, a little faster than in the last closed group.
    falling = np.log1p(divided(closed[..., -1], oldest)) / widths[-1] * (1 + _DEATH_RATE_RISE)
    slopes[..., -1] = np.where(oldest > 0, oldest * falling, slopes[..., -1])
    slopes = np.clip(slopes, 0, steepest)
    singles = (below @ value_of + slopes @ of_slopes).clip(0)
    return np.concatenate([singles, groups[..., -1:]], axis=-1)


@cache
def _spline(first_ages: tuple[int, ...]) -> tuple[Array, Array, Array]:
    """Matrices: from the cumulated counts to the slopes, and from each of those to single ages.

    At each end the spline's third derivative is that of the cubic through the four nearest points.
    """
    knots, unit = np.array(first_ages, float), np.eye(len(first_ages))
    if len(knots) < 4:
        slopes = CubicSpline(knots, unit)(knots, 1)
    else:
        # A cubic spline is fixed by its values and its two end slopes, so solve for those.
        parts = [CubicSpline(knots, unit, bc_type="clamped")] + [
            CubicSpline(knots, 0 * knots, bc_type=((1, 1 - end), (1, end))) for end in (0, 1)
        ]
        wanted = [np.polyfit(knots[near], unit[near], 3)[0] for near in (slice(4), slice(-4, None))]
        cubed = [part.c[0, [0, -1]] for part in parts]
        ends = np.linalg.solve(np.column_stack(cubed[1:]), wanted - cubed[0])
        slopes = parts[0](knots, 1) + np.column_stack([part(knots, 1) for part in parts[1:]]) @ ends
    ages = np.arange(knots[0], knots[-1] + 1)
    of_values, of_slopes = (
        np.diff(CubicHermiteSpline(knots, *given)(ages), axis=0).T
        for given in ((unit, 0 * unit), (0 * unit, unit))
    )
    return slopes.T, of_values, of_slopes


def extended(singles: Array, ages: int) -> Array:
    """[..., single age] with the open group spread up to so many ages.

    It is spread as death rates that rise steadily leave it.
    """
    further = np.arange(ages - singles.shape[-1] + 1)
    # Those who enter the group, over those in it, are its mean death rate. The first is lower.
    rate = (divided(singles[..., -2:-1], singles[..., -1:]) - 0.8 * _DEATH_RATE_RISE).clip(0.01, 1)
    alive = np.exp(-rate * np.expm1(_DEATH_RATE_RISE * further) / _DEATH_RATE_RISE)
    spread = singles[..., -1:] * alive / alive.sum(axis=-1, keepdims=True)
    return np.concatenate([singles[..., :-1], spread], axis=-1)
