"""Life tables as single years of age, 0 to 100+, on a radix of 1."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

OPEN_AGE = 100
AGES = np.arange(OPEN_AGE + 1)

_STEPS_A_YEAR = 4
_YEARS_PAST_OPEN_AGE = np.arange(0, 80, 1 / _STEPS_A_YEAR)
_LEVELS = np.linspace(-20, 20, 2001)
_FLOAT_ERROR = 1e-13


@dataclass(frozen=True)
class LifeTable:
    """Survivors to each age and person-years above it. Age is the last axis."""

    lx: Array
    tx: Array

    @property
    def life_expectancy(self) -> Array:
        return self.tx[..., 0]


def graduate(ages: Array, lx: Array, tx: Array, old_age_slope: float) -> LifeTable:
    """Single years [..., age] from tables [..., group] that begin at `ages`, keeping lx and Tx.

    The groups and the open age may be any. Past the open age the logit of the death rate rises in a
    straight line (Kannisto), at the level that gives the table's own life expectancy there.
    """
    closed = _interpolate(ages, lx, tx, AGES[ages[-1] > AGES])
    years = AGES[ages[-1] <= AGES] - int(ages[-1])
    later = _extend(lx[..., -1:], tx[..., -1:], years, old_age_slope)
    columns = (np.concatenate(parts, axis=-1) for parts in zip(closed, later, strict=True))
    return LifeTable(*(np.minimum.accumulate(column, axis=-1) for column in columns))


def _interpolate(ages: Array, lx: Array, tx: Array, at: NDArray[np.int64]) -> tuple[Array, Array]:
    """Survivors follow the parabola that keeps a group's deaths and person-years.

    Where those who die live under a third of the group, or over two thirds, a parabola would rise
    somewhere, so a power of the age takes its place. The two meet at those bounds.
    """
    group = np.searchsorted(ages, at, side="right") - 1
    width = np.diff(ages)[group]
    t = (at - ages[group]) / width
    first_lx, first_tx = lx[..., group], tx[..., group]
    survivors, later_tx = lx[..., group + 1], tx[..., group + 1]
    deaths = first_lx - survivors
    part = _part_lived((first_tx - later_tx) / width - survivors, deaths).clip(1e-9, 1 - 1e-9)
    early, late, bend = 1 / part - 1, part / (1 - part), 6 * part - 3
    cases = [part < 1 / 3, part > 2 / 3]
    alive = np.select(cases, [(1 - t) ** early, 1 - t**late], (1 - t) * (1 + bend * t))
    years_left = np.select(
        cases,
        [part * (1 - t) ** (early + 1), 1 - t - (1 - part) * (1 - t ** (late + 1))],
        (1 - t) ** 2 * (3 + bend * (1 + 2 * t)) / 6,
    )
    above = later_tx + width * ((1 - t) * survivors + deaths * years_left)
    return np.where(t > 0, survivors + deaths * alive, first_lx), np.where(t > 0, above, first_tx)


def _part_lived(lived: Array, deaths: Array) -> Array:
    """The part of an interval that those who die in it live. With no deaths, it is a half."""
    return np.divide(lived, deaths, np.full_like(deaths, 0.5), where=deaths > _FLOAT_ERROR)


def _extend(lx: Array, tx: Array, years: NDArray[np.int64], slope: float) -> tuple[Array, Array]:
    """A life expectancy that no level of Kannisto's curve gives is met by a constant rate."""
    if not years.any():
        return lx[..., years], tx[..., years]
    is_alive = (lx > 0) & (tx > 0)
    wanted = np.divide(tx, lx, np.ones(lx.shape), where=is_alive)
    # Life expectancy falls as the level rises. A table of it gives the level nearly, and its slope.
    known = _kannisto(_LEVELS[:, None], slope)[1][:, 0]
    level = np.interp(-wanted, -known, _LEVELS)
    rise = np.interp(level, _LEVELS, np.gradient(known, _LEVELS)).clip(max=-_FLOAT_ERROR)
    for _ in range(2):
        gap = _kannisto(level, slope)[1][..., :1] - wanted
        level = np.clip(level - gap / rise, _LEVELS[0], _LEVELS[-1])
    survivors, above = (column[..., years * _STEPS_A_YEAR] for column in _kannisto(level, slope))
    fits = is_alive & (known[-1] < wanted) & (wanted < known[0])
    constant_rate = np.where(is_alive, np.exp(-years / wanted), years == 0)
    return (
        lx * np.where(fits, survivors, constant_rate),
        tx * np.where(fits, above / above[..., :1], constant_rate),
    )


def _kannisto(level: Array, slope: float) -> tuple[Array, Array]:
    """lx and Tx by quarter year, from an age at which the logit of the death rate is `level`."""
    hazard = np.log1p(np.exp(level) * np.exp(slope * _YEARS_PAST_OPEN_AGE))
    survivors = np.exp((hazard[..., :1] - hazard) / slope)
    above = survivors[..., ::-1].cumsum(axis=-1)[..., ::-1] - survivors / 2
    return survivors, above / _STEPS_A_YEAR


def fit_life_expectancy(
    standard: LifeTable, life_expectancy: Array, from_age: ArrayLike = 0
) -> LifeTable:
    """Shift ln(-ln lx) of each standard by the one constant that gives its life expectancy.

    `standard` and the result are [table, age], and the targets are [table]. Newton's method runs on
    all of them at once. Death rates under `from_age` stay as they are.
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
    """[table, age]: the years that those who die at each age live in it.

    It is a part of one year, but in the open group.
    """
    deaths = -np.diff(table.lx)
    lived = -np.diff(table.tx) - table.lx[:, 1:]
    part = _part_lived(lived, deaths).clip(0, 1)
    return np.column_stack([part, table.tx[:, -1] / table.lx[:, -1].clip(1e-12)])


def from_survivors(lx: Array, lived_by_dying: Array) -> LifeTable:
    """The tables with these survivors and `years_of_the_dying`, both as [table, age]."""
    return LifeTable(lx, _person_years(lx, lived_by_dying)[:, ::-1].cumsum(axis=1)[:, ::-1])


def _person_years(lx: Array, lived_by_dying: Array) -> Array:
    later = np.column_stack([lx[:, 1:], np.zeros(len(lx))])
    return later + lived_by_dying * (lx - later)


def five_year_survival(tx: Array) -> tuple[Array, Array]:
    """Survival over a five-year step, from Tx [..., single age]: of births [...], and of each five-
    year group at its start [..., group].

    The last two groups share the ratio T100 / T95, because they end the step as one.
    """
    above = tx[..., ::5]
    lived = -np.diff(above)
    later = np.concatenate([lived[..., 1:], above[..., -1:], above[..., -1:]], axis=-1)
    earlier = np.concatenate([lived[..., :-1], above[..., -2:-1], above[..., -2:-1]], axis=-1)
    return lived[..., 0] / 5, np.divide(later, earlier, np.zeros_like(later), where=earlier > 0)
