"""The cohort ratios and the fertility of all of a launch's areas together."""

from dataclasses import dataclass

import numpy as np

from censal.methods.cohorts import (
    Array,
    cohorts,
    divided,
    far_part,
    first_cohort,
    log_ratios,
    per_five_years,
    shared_part,
    weighted_mean,
    with_open_age,
)
from censal.methods.launch import Interval, Launch, Parameters, standing_peaks

_YOUNG = 7  # cohorts that were under 35, of whom few die


@dataclass(frozen=True)
class WholeTrend:
    """`ratios` is [sex, age]. The rest are of the last interval, in logs.

    `shock` is the change in every cohort that is not carried on. The others are for five years:
    `young_change` is that of the young cohorts, and so about the rate of migration.
    """

    ratios: Array
    shock: float
    young_change: float
    growth: float
    fertility_change: float


def whole_trend(launch: Launch, p: Parameters) -> WholeTrend:
    """The ratios [sex, age] of all areas together, pooled over the launch's intervals.

    Old cohorts change by deaths, of which only the latest interval tells.
    """
    changes = [_change(launch, interval, p) for interval in launch.intervals]
    is_used = np.array([interval.whole_is_usual for interval in launch.intervals])
    is_used[0] |= not is_used.any()
    ratios, is_known = launch.stacked([change.ratios for change in changes])
    is_known &= is_used[:, None]
    is_known[0] |= ~is_known.any(axis=0)
    is_young = 5 * np.arange(1, ratios.shape[-1] + 1) < p["mortality_age"]
    weights = launch.weights(p["memory"])[:, None] * is_known
    weights *= is_young | (is_known.cumsum(axis=0) == 1)
    latest = changes[is_used.argmax()]
    return WholeTrend(
        weighted_mean(ratios, weights[:, None], 0),
        changes[0].shock,
        latest.young_change,
        latest.growth,
        latest.fertility_change,
    )


def children_per_woman(launch: Launch, people: Array) -> float:
    """Those under five over the weighted women, in a count [sex, age]."""
    return float(divided(people[:, 0].sum(), launch.women(people)))


def counts_of_whole(everyone: Array, rest: Array, years: float) -> Array:
    """Chooses between two pairs of counts, each [earlier or later, sex, age].

    The `rest` lacks the areas that a disaster or a boom struck. If people only moved, everyone's
    cohorts changed less. If not, the rest's did.
    """

    def change(counts: Array) -> float:
        before, after = cohorts(counts[0], counts[1], years)
        return abs(np.log((after[:, :_YOUNG].sum() + 1) / (before[:, :_YOUNG].sum() + 1)))

    return min(everyone, rest, key=change)


def _change(launch: Launch, interval: Interval, p: Parameters) -> WholeTrend:
    (earlier, later), years = interval.whole, interval.years
    now = with_open_age(launch.whole, later.shape[-1])
    ratios = log_ratios(earlier, later, years)

    def standing(count: Array, years: float) -> Array:
        return log_ratios(count, count, years)

    # Deaths and usual migration change young cohorts little. The rest is a war, a boom or coverage.
    young_groups = max(int(p["mortality_age"] / 5) - first_cohort(years), 1)
    young_change = float(np.median(ratios[:, :young_groups]))
    usual = p["usual_change"] * years / 5 * interval.whole_is_usual
    shock = young_change - float(np.clip(young_change, -usual, usual))

    # A gain or loss recurs only as far as the launch has the same dent or peak in its ages. What
    # children under ten gained beyond their mothers had been missed.
    filled = standing(earlier, years) - standing(now, years)
    ended = far_part(shared_part(ratios - young_change, filled), p["whole_break_gap"])
    ended[:, :2] = shared_part(launch.beyond_mothers(ratios), filled)[:, :2].clip(0)
    ratios[:, : max(young_groups, 2)] -= ended[:, : max(young_groups, 2)]

    before = children_per_woman(launch, earlier) * np.exp(ended[:, 0].mean())
    after = children_per_woman(launch, later)
    return WholeTrend(
        per_five_years(ratios - shock, years) + standing_peaks(standing, earlier, now, years),
        shock,
        (young_change - shock) * 5 / years,
        np.log((later.sum() + 1) / (earlier.sum() + 1)) * 5 / years,
        np.log(after / before) * 5 / years if before * after * interval.whole_is_usual > 0 else 0.0,
    )
