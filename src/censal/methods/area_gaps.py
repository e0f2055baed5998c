"""How each area's cohorts change beside the whole's. It is the estimate of the area's migration."""

from dataclasses import dataclass

import numpy as np

from censal.methods.cohorts import (
    Array,
    aged,
    cohorts,
    divided,
    far_part,
    log_ratios,
    per_five_years,
    shared_part,
    weighted_mean,
    with_open_age,
)
from censal.methods.launch import Interval, Launch, Parameters, standing_peaks
from censal.methods.whole_trend import children_per_woman

_CELLS = (-2, -1)


@dataclass(frozen=True)
class Gaps:
    """In logs, with the area as the first axis.

    `observed` is the gap in growth as measured, and `growth` as it is carried on. `pattern` and
    `lasting` are the further gaps of each cohort, as [area, sex, age]. The last two are gaps in the
    ratio of children to mothers. The lasting gaps do not fade.
    """

    observed: Array
    growth: Array
    pattern: Array
    lasting: Array
    children: Array
    lasting_children: Array


def area_gaps(launch: Launch, p: Parameters) -> Gaps:
    """The gaps of every area of the launch, as [area] or [area, sex, age].

    It pools each area's usual intervals. An area with none goes with its parent.
    """
    growths, patterns = zip(*(_change(launch, one, p) for one in launch.intervals), strict=True)
    is_usual = np.array([interval.is_usual for interval in launch.intervals])
    weights = launch.weights(p["memory"])[:, None] * is_usual
    people = launch.people * (weights.sum(axis=0) > 0)[:, None, None]
    observed = weighted_mean(np.array(growths), weights, 0)
    pattern, lasting = _pattern(launch, list(patterns), weights, people, p)
    # The growth that comes with lasting gaps is in them already.
    now = np.concatenate([launch.people, launch.whole[None]])
    of_lasting = weighted_mean(lasting, _compared(now, now, 5, p)[2], _CELLS)
    growth = _braked(launch, observed - of_lasting, people.sum(axis=_CELLS), p)
    pattern += of_lasting[:, None, None]
    return Gaps(observed, growth, pattern, lasting, *_children(launch, p))


def _braked(launch: Launch, gap: Array, people: Array, p: Parameters) -> Array:
    """The largest gaps last least. A small area can keep up a larger one than a region can."""
    gap = _towards_parents(launch, gap, people, p["growth_people"], np.inf)
    size = people.clip(p["brake_people"] / 1000, p["brake_people"]) / p["brake_people"]
    return gap / (1 + p["growth_brake"] * size ** p["size_power"] * np.abs(gap))


def _pattern(
    launch: Launch, changes: list[Array], weights: Array, people: Array, p: Parameters
) -> tuple[Array, Array]:
    patterns, is_known = launch.stacked(changes)
    weights = weights[..., None, None] * is_known[:, None, None]
    pooled = weighted_mean(patterns, weights, 0)
    # Few people show mostly chance, so they borrow from the other sex, and from the parent.
    sizes = (aged(people, 5) + people)[..., 1:] / 2
    both_sexes = pooled.mean(axis=1, keepdims=True)
    pooled = _pulled(pooled, both_sexes, sizes, p["sex_people"], p["beyond_chance"])
    pooled = _towards_parents(launch, pooled, sizes, p["pattern_people"], p["beyond_chance"])
    # Places keep their ages a little more than their cohorts' past would have it.
    usual = launch.whole * divided(_total(launch.people), launch.whole.sum())
    standing = np.diff(np.log((launch.people + 1) / (usual + 1)))
    pooled[..., :-1] += p["ages_kept"] * (standing - pooled)[..., :-1]
    # A large gap that earlier intervals have too is that of a college, a barracks or the like.
    patterns = _centred(patterns)
    recurring = shared_part(
        patterns[0] * (weights[0] > 0), weighted_mean(patterns[1:], weights[1:], 0)
    )
    lasting = shared_part(far_part(recurring, p["lasting_gap"]), _centred(pooled))
    return pooled - lasting, lasting


def _children(launch: Launch, p: Parameters) -> tuple[Array, Array]:
    expected = launch.women(launch.people) * children_per_woman(launch, launch.whole)
    gap = np.log((launch.people[..., 0].sum(axis=-1) + 1) / (expected + 1))
    gap = _towards_parents(launch, gap, expected, p["added_people"], p["beyond_chance"])
    # Students have few children, however long one waits.
    lasting = np.minimum(gap + p["few_children_gap"], 0)
    return gap - lasting, lasting


def _change(launch: Launch, interval: Interval, p: Parameters) -> tuple[Array, Array]:
    """Each area's gap in growth in one interval, and its cohorts' gaps beyond that."""
    years = interval.years
    # The whole is the last row of each count.
    earlier, later = np.concatenate([interval.areas, interval.whole[:, None]], axis=1)
    now = with_open_age(np.concatenate([launch.people, launch.whole[None]]), later.shape[-1])

    def standing(count: Array, years: float) -> Array:
        return _compared(count, count, years, p)[1]

    growth, pattern, sizes = _compared(earlier, later, years, p)
    ended = _ended(launch, pattern, standing(now, years), years, p)
    of_growth = weighted_mean(ended, sizes, _CELLS)
    growth -= of_growth
    pattern += of_growth[:, None, None] - ended
    return (
        (growth - shared_part(growth, interval.doubted)) * 5 / years,
        per_five_years(pattern, years) + standing_peaks(standing, earlier, now, years),
    )


def _compared(
    earlier: Array, later: Array, years: float, p: Parameters
) -> tuple[Array, Array, Array]:
    """The gaps to the last row, in growth and in each cohort beyond it, and the cohorts' sizes."""
    before, after = cohorts(earlier[:-1], later[:-1], years)
    expected = before * np.exp(log_ratios(earlier[-1], later[-1], years))
    # The added people have the later ages, so an area that was empty has no pattern.
    added = p["added_people"] * divided(after, _total(after))
    growth = (_total(after) + p["added_people"]) / (_total(expected) + p["added_people"])
    expected, after = (expected + added) * growth + 1, after + added + 1
    return np.log(growth.ravel()), np.log(after / expected), np.sqrt(after * expected)


def _ended(launch: Launch, pattern: Array, standing: Array, years: float, p: Parameters) -> Array:
    """The gains and losses that the launch's own ages do not bear out, and so cannot recur.

    A barracks that has closed has no soldiers to lose. Children move with their mothers, so what
    they gained beyond them had been missed, and recurs only if the launch lacks them too.
    """
    own, standing = _centred(pattern), _centred(standing)
    ended = far_part(shared_part(own, own - standing), p["break_gap"] * np.sqrt(years / 5))
    of_children = shared_part(launch.beyond_mothers(own), own - standing)[..., :2]
    ended[..., :2] = far_part(of_children, p["child_break_gap"])
    return ended


def _towards_parents(
    launch: Launch, gaps: Array, people: Array, half: float, beyond_chance: float
) -> Array:
    result = _pulled(gaps, np.zeros(1), people, half, beyond_chance)
    for level in launch.levels:
        parents = result[launch.parents[level]]
        result[level] = _pulled(gaps[level], parents, people[level], half, beyond_chance)
    return result


def _pulled(gaps: Array, usual: Array, people: Array, half: float, beyond_chance: float) -> Array:
    """A gap that rests on `half` people goes halfway to the usual one, unless far beyond chance."""
    evidence = people * (1 + people * ((gaps - usual) / beyond_chance) ** 2)
    return usual + (gaps - usual) * divided(evidence, evidence + half)


def _centred(gaps: Array) -> Array:
    return gaps - np.median(gaps, _CELLS, keepdims=True)


def _total(people: Array) -> Array:
    return people.sum(axis=_CELLS, keepdims=True)
