"""Run a projection until its areas have the TFRs and life expectancies that its scenario assumes.

An area's figure is a mean over its projected people, so each run gives the weights for the next.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from censal.methods import projection as engine
from censal.methods.projection import FEMALE, Array
from censal.methods.targets import Target, fertility_factors, shifted_means

_MOST_RUNS = 15
_CLOSE_ENOUGH = 1e-6
_LIFE_EXPECTANCIES = (10, 98)  # those that a table which ends at 100+ can be given
_NOBODY = 1e-9  # added to each cell, so that an empty region or age still has its rates


@dataclass(frozen=True)
class Levels:
    """What the rules give, and what the scenario puts on top of its assumed figures."""

    life_expectancy: Array  # [step, region, sex]
    shift: Array  # [step, region, sex]
    multiplier: Array  # [step, region]


@dataclass(frozen=True)
class Outcome:
    projection: engine.Projection
    fertility_factor: Array  # [step, region]
    life_expectancy: Array  # [step, region, sex]


def project_to_targets(
    base: Array,
    rates_at: Callable[[Array], engine.Rates],
    levels: Levels,
    assumed: pd.DataFrame,
) -> Outcome:
    """`rates_at` gives the rates at life expectancies. `assumed` is of int_projection_target."""
    tfr = _targets(assumed, "tfr", "female")
    lives = [_targets(assumed, "life_expectancy", sex) for sex in ("male", "female")]
    factor, e0 = np.ones_like(levels.multiplier), levels.life_expectancy
    for run in range(_MOST_RUNS):
        used = np.clip(e0 + levels.shift, *_LIFE_EXPECTANCIES)
        if run == 0 or any(lives):
            rates = rates_at(used)
        applied = factor * levels.multiplier
        fertility = rates.fertility * applied[..., None, None]
        outcome = Outcome(engine.project(base, replace(rates, fertility=fertility)), factor, used)
        if assumed.empty:
            break
        before = e0
        factor = fertility_factors(tfr, *_births_and_women(outcome.projection, rates, applied))
        people = outcome.projection.population[:-1].sum(axis=(2, 3, 4)) + _NOBODY
        by_sex = [shifted_means(lives[s], levels.life_expectancy[..., s], people) for s in (0, 1)]
        e0 = np.stack(by_sex, axis=-1)
        if (
            max(abs(factor - outcome.fertility_factor).max(), abs(e0 - before).max())
            < _CLOSE_ENOUGH
        ):
            break
    return outcome


def _targets(assumed: pd.DataFrame, parameter: str, sex: str) -> list[Target]:
    rows = assumed[(assumed["parameter"] == parameter) & (assumed["sex"] == sex)]
    return [
        Target(np.array(row.by_step), np.array(row.covered), np.array(row.free, int), row.depth)
        for row in rows.sort_values("path_id").itertuples()
    ]


def _births_and_women(
    result: engine.Projection, rates: engine.Rates, applied: Array
) -> tuple[Array, Array]:
    """The births at the rules' own rates, and the women as an area's TFR counts them."""
    women = result.population[:, :, FEMALE] + _NOBODY
    women = (women[:-1] + women[1:]) / 2
    applied = applied * result.fertility_scale[:, None]
    if rates.factor_after_scaling is not None:
        applied = applied * rates.factor_after_scaling
    births = engine.bear_children(women, rates.fertility)
    # The engine's own births are of the women before any were reclassified.
    np.divide(result.births_by_age, applied[..., None], births, where=result.births_by_age > 0)
    return births, women.sum(axis=-1)
