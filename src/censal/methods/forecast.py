"""Carry a count forward in five-year steps: by its trends, or by Hamilton and Perry.

A population has the axes [area, sex, five-year age]. Women are the last sex, and the last age is
open.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from censal.methods.area_gaps import Gaps, area_gaps
from censal.methods.cohorts import Array, aged, cohorts, divided, log_ratios, per_five_years
from censal.methods.launch import Launch, Parameters
from censal.methods.whole_trend import WholeTrend, children_per_woman, whole_trend

PARTS = ("by_whole", "by_growth_gap", "by_age_pattern", "by_births")


@dataclass(frozen=True)
class Forecast:
    """`people` is [area, step, sex, age], from the launch on. `parts` is [area, step - 1, part]:
    what each of `PARTS` added to the area's people in the step. `cohort_gaps` is [area, sex, age]:
    all of an area's gaps together, faded to the launch.
    """

    people: Array
    parts: Array
    whole: WholeTrend
    gaps: Gaps
    cohort_gaps: Array


def forecast(launch: Launch, p: Parameters, steps: int) -> Forecast:
    """A launch's people [area, sex, age] carried on, as [area, step, sex, age] with its parts.

    The whole comes first, and the areas share out each of its cohorts.
    """
    whole, gaps = whole_trend(launch, p), area_gaps(launch, p)
    per_woman = _fertility(launch, whole, p, steps)
    newborn = launch.whole[:, 0] + 1e-9
    people, parts = [launch.own], []
    gained = np.zeros((len(launch.own), 1, 1))
    for step in range(1, steps + 1):
        since = launch.steps_since(step)
        as_whole = aged(people[-1], 5)[..., 1:] * np.exp(whole.ratios * p["whole_kept"] ** since)
        # It is the number of an area's gains that goes on, so their rate falls as it grows.
        kept = p["gap_kept"] ** since / (1 + gained)
        gained += p["gap_kept"] ** since * gaps.growth.clip(0)[:, None, None]
        grown = _shared_out(as_whole, kept * gaps.growth[:, None, None])
        moved = _shared_out(grown, kept * gaps.pattern + gaps.lasting)
        women = launch.women(np.pad(moved, ((0, 0), (0, 0), (1, 0))))
        child_gap = p["child_gap_kept"] ** step * gaps.children + gaps.lasting_children
        children = _shared_out(women * per_woman[step - 1], child_gap)
        stages = [stage.sum(axis=(1, 2)) for stage in (people[-1], as_whole, grown, moved)]
        parts.append(np.column_stack([*np.diff(stages, axis=0), children]))
        people.append(np.dstack([children[:, None] * newborn / newborn.sum(), moved]))
    fading = p["gap_kept"] ** launch.steps_since(0) * (gaps.growth[:, None, None] + gaps.pattern)
    by_step = [launch.summed(np.stack(one, axis=1)) for one in (people, parts)]
    return Forecast(by_step[0], by_step[1], whole, gaps, fading + gaps.lasting)


def _shared_out(people: Array, log_gaps: Array) -> Array:
    return _scaled(people * np.exp(log_gaps), people.sum(axis=0))


def _fertility(launch: Launch, whole: WholeTrend, p: Parameters, steps: int) -> Array:
    """Part of the last change is still to come. Then it follows the world pathway of the TFR."""
    to_tfr = 2 / len(launch.whole)  # with both sexes as one, there are twice as many mothers
    level, levels = children_per_woman(launch, launch.whole) * to_tfr, []
    for _ in range(steps):
        logistic = 1 / (1 + np.exp((p["middle"] - level) / p["width"]))
        pace = p["low_pace"] + (p["high_pace"] - p["low_pace"]) * logistic
        level += pace * (p["long_run"] - level)
        levels.append(level / to_tfr)
    change = np.clip(whole.fertility_change, -p["fastest_fertility"], p["fastest_fertility"])
    return np.array(levels) * np.exp(p["momentum"] * change)


def constant_growth(launch: Launch) -> Array:
    """[area]: the yearly growth rate in the last interval, or zero if the area was empty."""
    last = launch.intervals[0]
    ratios = divided(*last.areas.sum(axis=(2, 3))[::-1])
    return np.log(np.where(ratios > 0, ratios, 1)) / last.years


def hamilton_perry(launch: Launch, steps: int) -> Array:
    """Each area's own ratios of the last interval, held constant: [area, step, sex, age].

    After an interval of over 7.5 years it moves ten years at a time, with a straight line between.
    Children follow the women of 15-44, and those of 5-9 the women of 20-49.
    """
    last = launch.intervals[0]
    span = 2 if last.years > 7.5 else 1
    before, after = cohorts(last.areas[0], last.areas[1], last.years)
    of_whole = log_ratios(last.whole[0], last.whole[1], last.years)
    observed = np.where(before > 0, np.log(divided(after, before).clip(1e-9)), of_whole)
    ages = launch.own.shape[-1]
    mothers = np.zeros((ages, ages))
    mothers[0, 3:9] = mothers[1, 4:10] = 1
    ratios = np.ones((3, *launch.own.shape))
    ratios[0] = divided(launch.own, (launch.own[:, -1] @ mothers.T)[:, None])
    ratios[span, ..., span:] = np.exp(per_five_years(observed, last.years, span))
    spans = np.full((steps + steps % span, *launch.whole.shape), -1)
    spans[span - 1 :: span] = np.where(np.arange(ages) < span, 0, span)
    free, ones = np.full(spans.shape, np.nan), np.ones(spans.shape)
    people = carry_forward(launch.own, ratios, np.ones_like(ratios), spans, ones, free, mothers)
    if span == 2:
        people[1::2] = (people[:-1:2] + people[2::2]) / 2
    return launch.summed(people[: steps + 1].swapaxes(0, 1))


def carry_forward(
    base: Array,
    ratios: Array,
    lasting: Array,
    spans: NDArray[np.int64],
    powers: Array,
    whole: Array,
    mothers: Array,
) -> Array:
    """Each cell is a ratio times its source. Returns [step, area, sex, age], from the base on.

    The source of span 1 or 2 is the cohort so many steps before, and that of span 0 the mothers.
    `ratios` and `lasting` are [span, area, sex, age]; the second is a further, constant factor.
    `mothers` weighs women as [age of child, age].
    The rest are [step - 1, sex, age]: the span, the power that the ratios are raised to, and the
    ratio of all areas together, to which they are scaled unless it is NaN. A span of -1 is skipped.
    """
    people = np.zeros((len(spans) + 1, *base.shape))
    people[0] = base
    for step in range(1, len(people)):
        for span in (1, 2, 0):
            cells = spans[step - 1] == span
            if cells.any():
                if span:
                    source = _older(people[step - span], span)
                else:
                    source = np.broadcast_to((people[step, :, -1] @ mothers.T)[:, None], base.shape)
                faded = ratios[span][:, cells] ** powers[step - 1][cells]
                wanted = source[:, cells] * faded * lasting[span][:, cells]
                totals = whole[step - 1][cells] * source[:, cells].sum(axis=0)
                people[step][:, cells] = _scaled(wanted, totals)
    return people


def _older(people: Array, groups: int) -> Array:
    older = np.zeros_like(people)
    older[..., groups:] = people[..., :-groups]
    older[..., -1] += people[..., -groups:].sum(axis=-1)
    return older


def _scaled(people: Array, totals: Array) -> Array:
    sums = people.sum(axis=0)
    return people * np.divide(
        totals, sums, np.ones_like(sums), where=(sums > 0) & ~np.isnan(totals)
    )
