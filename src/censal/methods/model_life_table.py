"""Life tables from a family of model tables: death rates by age as smooth functions of e0."""

from dataclasses import dataclass

import numpy as np

from censal.methods.life_table import (
    AGES,
    Array,
    LifeTable,
    fit_life_expectancy,
    from_survivors,
    graduate,
    years_of_the_dying,
)

# An age with no deaths, or with certain death, says little of the rates at another level.
_MOST_TIMES_THE_MODEL = 20


@dataclass(frozen=True)
class Family:
    """The model tables of one sex, in rising order of life expectancy.

    `child_response` is the change in each age's log death rate for one in that of childhood.
    `reach` is the change in life expectancy over which a table's own pattern fades to 1 / e.
    """

    tables: LifeTable
    child_response: Array
    reach: float

    @classmethod
    def of(
        cls, ages: Array, nqx: Array, nax: Array, child_response: Array, reach: float
    ) -> "Family":
        """From abridged tables that end at 100+, one a row."""
        lx = np.column_stack([np.ones(len(nqx)), np.cumprod(1 - nqx[:, :-1], axis=1)])
        lived = lx * (np.append(np.diff(ages), 0) * (1 - nqx) + nax * nqx)
        tx = lived[:, ::-1].cumsum(axis=1)[:, ::-1]
        tables = graduate(ages, lx, tx, old_age_slope=0)
        group = np.searchsorted(ages, AGES[:-1], side="right") - 1
        return cls(tables, child_response[group], reach)

    def at(self, life_expectancy: Array) -> tuple[Array, Array]:
        """The hazard of each year of age, and the years lived by the dying."""
        levels = self.tables.life_expectancy
        position = np.interp(life_expectancy, levels, np.arange(len(levels)))
        weights = (1 - np.abs(position[:, None] - np.arange(len(levels)))).clip(0)
        hazards = np.exp(weights @ np.log(_hazards(self.tables)))
        return hazards, weights @ years_of_the_dying(self.tables)


def model_life_table(
    family: Family,
    life_expectancy: Array,
    own: LifeTable | None = None,
    infant_q: Array | None = None,
    under_five_q: Array | None = None,
) -> LifeTable:
    """Tables [table, single age] for the life expectancies [table].

    Each has the pattern of `own` [table, single age] near that table's level, and the model's far
    from it. A probability of dying by age 1 or by age 5 [table] is met exactly. NaN marks one not
    given.
    """
    hazards, lived = family.at(life_expectancy)
    if own is not None:
        model_hazards, model_lived = family.at(np.nan_to_num(own.life_expectancy))
        distance = (life_expectancy - own.life_expectancy) / family.reach
        weight = np.exp(-(distance**2))[:, None]
        ratio = np.where(own.lx[:, :-1] > 0, _hazards(own) / model_hazards, np.inf)
        ratio = ratio.clip(1 / _MOST_TIMES_THE_MODEL, _MOST_TIMES_THE_MODEL)
        hazards *= ratio ** np.nan_to_num(weight)
        lived += np.nan_to_num(weight * (years_of_the_dying(own) - model_lived))
    unknown = np.full(len(life_expectancy), np.nan)
    infant, child = (-np.log1p(-(unknown if q is None else q)) for q in (infant_q, under_five_q))
    hazards = _with_childhood(hazards, family.child_response, infant, child)
    lx = np.exp(-np.column_stack([np.zeros(len(hazards)), hazards.cumsum(axis=1)]))
    given_ages = np.select([~np.isnan(child), ~np.isnan(infant)], [5, 1], 0)
    return fit_life_expectancy(from_survivors(lx, lived.clip(0.01)), life_expectancy, given_ages)


def _hazards(tables: LifeTable) -> Array:
    return -np.diff(np.log(tables.lx.clip(1e-300)))


def _with_childhood(hazards: Array, response: Array, infant: Array, child: Array) -> Array:
    """`infant` and `child` are the given hazards up to ages 1 and 5."""
    has_infant, has_child = ~np.isnan(infant), ~np.isnan(child)
    ratio = np.select(
        [has_child, has_infant], [child / hazards[:, :5].sum(axis=1), infant / hazards[:, 0]], 1
    )
    hazards = hazards * ratio[:, None] ** response
    first_year = np.select(
        [has_infant, has_child],
        [infant, child * hazards[:, 0] / hazards[:, :5].sum(axis=1)],
        hazards[:, 0],
    )
    next_four = np.where(has_child, (child - first_year) / hazards[:, 1:5].sum(axis=1), 1)
    hazards[:, 0] = first_year
    hazards[:, 1:5] *= next_four.clip(0)[:, None]
    return hazards
