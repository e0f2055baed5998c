"""Life tables as single years of age, 0 to 100+, on a radix of 1."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import CubicHermiteSpline
from scipy.optimize import brentq

Array = NDArray[np.float64]

OPEN_AGE = 100
AGES = np.arange(OPEN_AGE + 1)

_STEPS_A_YEAR = 4
_YEARS_PAST_OPEN_AGE = np.arange(0, 80, 1 / _STEPS_A_YEAR)


@dataclass(frozen=True)
class LifeTable:
    """Survivors to each age and person-years above it. Age is the last axis."""

    lx: Array
    tx: Array

    @property
    def life_expectancy(self) -> Array:
        return self.tx[..., 0]


def graduate(ages: Array, lx: Array, tx: Array, old_age_slope: float) -> LifeTable:
    """Single years from a table of any groups and any open age, keeping its lx and Tx.

    Tx is a cubic within each group, with slope -lx at both ends. Past the open age the logit of
    the death rate rises in a straight line (Kannisto), at the level that gives the table's own
    life expectancy there.
    """
    spline = CubicHermiteSpline(ages, tx, -lx)
    within = AGES[ages[-1] >= AGES]
    later = AGES[ages[-1] < AGES]
    later_lx, later_tx = _extend(lx[-1], tx[-1], later - int(ages[-1]), old_age_slope)
    return LifeTable(
        np.minimum.accumulate(np.concatenate([-spline(within, 1), later_lx]).clip(0)),
        np.minimum.accumulate(np.concatenate([spline(within), later_tx]).clip(0)),
    )


def _extend(lx: float, tx: float, years: NDArray[np.int64], slope: float) -> tuple[Array, Array]:
    if lx <= 0 or tx <= 0 or not len(years):
        return np.zeros(len(years)), np.zeros(len(years))

    def curve(logit: float) -> tuple[Array, Array]:
        hazard = np.logaddexp(0, logit + slope * _YEARS_PAST_OPEN_AGE) - np.logaddexp(0, logit)
        survivors = np.exp(-hazard / slope)
        lived = (survivors + np.append(survivors[1:], 0)) / (2 * _STEPS_A_YEAR)
        return survivors, lived[::-1].cumsum()[::-1]

    lowest, highest = -20.0, 20.0
    reachable = np.clip(tx / lx, curve(highest)[1][0], curve(lowest)[1][0])
    survivors, above = curve(brentq(lambda x: curve(x)[1][0] - reachable, lowest, highest))
    steps = years * _STEPS_A_YEAR
    return lx * survivors[steps], tx * above[steps] / above[0]


def fit_life_expectancy(standard: LifeTable, life_expectancy: Array) -> LifeTable:
    """Shift ln(-ln lx) of each standard by the one constant that gives its life expectancy.

    `standard` has one row for each target. Newton's method runs on all of them at once.
    """
    shift = np.zeros(len(life_expectancy))
    log_lx = np.log(standard.lx.clip(1e-12))
    deaths = -np.diff(standard.lx)
    lived = -np.diff(standard.tx)
    # The part of a year lived by those who die in it is kept from the standard.
    part = np.divide(
        lived - standard.lx[:, 1:], deaths, np.full_like(deaths, 0.5), where=deaths > 0
    )
    part = part.clip(0, 1)
    open_years = standard.tx[:, -1] / standard.lx[:, -1].clip(1e-12)

    def person_years(lx: Array) -> Array:
        closed = lx[:, 1:] + part * (lx[:, :-1] - lx[:, 1:])
        return np.column_stack([closed, lx[:, -1] * open_years])

    for _ in range(60):
        scaled = np.exp(shift)[:, None] * log_lx
        lx = np.exp(scaled)
        years = person_years(lx)
        gap = years.sum(axis=1) - life_expectancy
        if np.abs(gap).max(initial=0) < 1e-9:
            return LifeTable(lx, years[:, ::-1].cumsum(axis=1)[:, ::-1])
        shift -= np.clip(gap / person_years(lx * scaled).sum(axis=1), -1, 1)
    worst = life_expectancy[np.abs(gap).argmax()]
    raise ValueError(f"No shift of the standard gives a life expectancy of {worst:.1f} years.")


def five_year_survival(tx: Array) -> tuple[Array, Array]:
    """Survival over a five-year step: of births, and of each five-year group at its start.

    The last two groups share the ratio T100 / T95, because they end the step as one.
    """
    above = tx[..., ::5]
    lived = -np.diff(above)
    later = np.concatenate([lived[..., 1:], above[..., -1:], above[..., -1:]], axis=-1)
    earlier = np.concatenate([lived[..., :-1], above[..., -2:-1], above[..., -2:-1]], axis=-1)
    return lived[..., 0] / 5, np.divide(later, earlier, np.zeros_like(later), where=earlier > 0)
