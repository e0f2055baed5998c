"""Life tables as single years of age, 0 to 100+, on a radix of 1."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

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

    Past the open age the logit of the death rate rises in a straight line (Kannisto), at the
    level that gives the table's own life expectancy there.
    """
    closed_lx, closed_tx = _interpolate(ages, lx, tx, AGES[ages[-1] > AGES])
    later = AGES[ages[-1] <= AGES] - int(ages[-1])
    later_lx, later_tx = _extend(lx[-1], tx[-1], later, old_age_slope)
    return LifeTable(
        np.minimum.accumulate(np.concatenate([closed_lx, later_lx])),
        np.minimum.accumulate(np.concatenate([closed_tx, later_tx])),
    )


def _interpolate(ages: Array, lx: Array, tx: Array, at: NDArray[np.int64]) -> tuple[Array, Array]:
    """Survivors follow the parabola that keeps a group's deaths and person-years.

    Where those who die live under a third of the group, or over two thirds, a parabola would rise
    somewhere, so a power of the age takes its place. The two meet at those bounds.
    """
    group = np.searchsorted(ages, at, side="right") - 1
    width = np.diff(ages)[group]
    t = (at - ages[group]) / width
    survivors, deaths = lx[group + 1], lx[group] - lx[group + 1]
    lived = (tx[group] - tx[group + 1]) / width - survivors
    part = np.divide(lived, deaths, np.full_like(t, 0.5), where=deaths > 0).clip(1e-9, 1 - 1e-9)
    early, late, bend = 1 / part - 1, part / (1 - part), 6 * part - 3
    cases = [part < 1 / 3, part > 2 / 3]
    alive = np.select(cases, [(1 - t) ** early, 1 - t**late], (1 - t) * (1 + bend * t))
    years_left = np.select(
        cases,
        [part * (1 - t) ** (early + 1), 1 - t - (1 - part) * (1 - t ** (late + 1))],
        (1 - t) ** 2 * (3 + bend * (1 + 2 * t)) / 6,
    )
    above = tx[group + 1] + width * ((1 - t) * survivors + deaths * years_left)
    return np.where(t > 0, survivors + deaths * alive, lx[group]), np.where(t > 0, above, tx[group])


def _extend(lx: float, tx: float, years: NDArray[np.int64], slope: float) -> tuple[Array, Array]:
    if lx <= 0 or tx <= 0 or not years.any():
        return np.where(years, 0.0, lx), np.where(years, 0.0, tx)

    def curve(logit: float) -> tuple[Array, Array]:
        hazard = np.logaddexp(0, logit + slope * _YEARS_PAST_OPEN_AGE) - np.logaddexp(0, logit)
        survivors = np.exp(-hazard / slope)
        lived = (survivors + np.append(survivors[1:], 0)) / (2 * _STEPS_A_YEAR)
        return survivors, lived[::-1].cumsum()[::-1]

    lowest, highest = -20.0, 20.0
    if not curve(highest)[1][0] < tx / lx < curve(lowest)[1][0]:
        constant_rate = np.exp(-years * lx / tx)
        return lx * constant_rate, tx * constant_rate
    from scipy.optimize import brentq  # takes a second, and few tables need it

    survivors, above = curve(brentq(lambda x: curve(x)[1][0] - tx / lx, lowest, highest))
    steps = years * _STEPS_A_YEAR
    return lx * survivors[steps], tx * above[steps] / above[0]


def fit_life_expectancy(
    standard: LifeTable, life_expectancy: Array, from_age: ArrayLike = 0
) -> LifeTable:
    """Shift ln(-ln lx) of each standard by the one constant that gives its life expectancy.

    `standard` has one row for each target. Newton's method runs on all of them at once. Death
    rates under `from_age` stay as they are.
    """
    shift = np.zeros(len(life_expectancy))
    log_lx = np.log(standard.lx.clip(1e-12))
    first = np.broadcast_to(from_age, shift.shape).astype(int)
    kept = np.take_along_axis(log_lx, np.minimum(AGES, first[:, None]), axis=1)
    lived = years_of_the_dying(standard)
    for _ in range(60):
        scaled = np.exp(shift)[:, None] * (log_lx - kept)
        table = from_survivors(np.exp(kept + scaled), lived)
        gap = table.life_expectancy - life_expectancy
        if np.abs(gap).max(initial=0) < 1e-9:
            return table
        shift -= np.clip(gap / _person_years(table.lx * scaled, lived).sum(axis=1), -1, 1)
    worst = life_expectancy[np.abs(gap).argmax()]
    raise ValueError(f"No shift of the standard gives a life expectancy of {worst:.1f} years.")


def years_of_the_dying(table: LifeTable) -> Array:
    """The years that those who die at each age live in it: a part of one, but in the open group."""
    deaths = -np.diff(table.lx)
    lived = -np.diff(table.tx) - table.lx[:, 1:]
    part = np.divide(lived, deaths, np.full_like(deaths, 0.5), where=deaths > 0).clip(0, 1)
    return np.column_stack([part, table.tx[:, -1] / table.lx[:, -1].clip(1e-12)])


def from_survivors(lx: Array, lived_by_dying: Array) -> LifeTable:
    return LifeTable(lx, _person_years(lx, lived_by_dying)[:, ::-1].cumsum(axis=1)[:, ::-1])


def _person_years(lx: Array, lived_by_dying: Array) -> Array:
    later = np.column_stack([lx[:, 1:], np.zeros(len(lx))])
    return later + lived_by_dying * (lx - later)


def five_year_survival(tx: Array) -> tuple[Array, Array]:
    """Survival over a five-year step: of births, and of each five-year group at its start.

    The last two groups share the ratio T100 / T95, because they end the step as one.
    """
    above = tx[..., ::5]
    lived = -np.diff(above)
    later = np.concatenate([lived[..., 1:], above[..., -1:], above[..., -1:]], axis=-1)
    earlier = np.concatenate([lived[..., :-1], above[..., -2:-1], above[..., -2:-1]], axis=-1)
    return lived[..., 0] / 5, np.divide(later, earlier, np.zeros_like(later), where=earlier > 0)
