"""The mean absolute error to expect of a forecast's logs. Its parts add as squares.

Arguments broadcast. `p` is the seed forecast_parameters.
"""

from typing import NamedTuple

import numpy as np

from censal.methods.cohorts import Array, divided
from censal.methods.forecast import Forecast
from censal.methods.launch import Launch, Parameters

MOVERS_BELOW, OLD_FROM = 35, 75  # the young and their children move; the old hang on death rates
_YOUNG_ADULTS = slice(4, 8)


class Risks(NamedTuple):
    """What makes an area hard to forecast. The last two are the whole's, for five years.

    `youth` is its share of people aged 20-39 over the whole's.
    """

    people: Array
    gap: Array
    youth: Array
    growth: Array
    migration: Array


def risks_of(launch: Launch, result: Forecast) -> Risks:
    """Each of the risks as [area]."""
    people = launch.people.sum(axis=(1, 2))
    young, of_whole = (
        divided(one[..., _YOUNG_ADULTS].sum(axis=(-2, -1)), one.sum(axis=(-2, -1)))
        for one in (launch.people, launch.whole)
    )
    whole = (np.full(len(people), one) for one in (result.whole.growth, result.whole.young_change))
    return Risks(people, result.gaps.observed, divided(young, of_whole), *whole)


def shared_error(years: Array, risks: Risks, p: Parameters) -> Array:
    """That of the whole, which all its areas share. `years` broadcasts with the risks [area]."""
    at_ten = np.sqrt(
        p["shared_error"] ** 2
        + (p["growth_error"] * risks.growth) ** 2
        + (p["migration_error"] * risks.migration) ** 2
    )
    return at_ten * (years / 10) ** p["horizon_power"]


def own_error(years: Array, risks: Risks, p: Parameters) -> Array:
    """That of an area's share of the whole. `years` broadcasts with the risks [area]."""
    smallness = ((risks.people + p["error_people"]) / 100_000) ** -p["error_size_power"]
    at_ten = np.hypot(
        p["area_error"] * smallness * risks.youth.clip(1, 2) ** p["youth_power"],
        p["gain_error"] * risks.gap.clip(0, p["tested_gap"]),
    )
    # Births, deaths and moves are chance events, which tells in a tiny area.
    by_chance = np.sqrt(years / 10 / (risks.people + 1))
    return np.hypot(at_ten * (years / 10) ** p["area_horizon_power"], by_chance)


def group_error(shared: Array, own_sum: Array, own_squares: Array, p: Parameters) -> Array:
    """For a sum of areas, whose own errors partly cancel.

    Each own error is first multiplied by the area's share of the group's people. The arguments are
    the sum of those, and of their squares.
    """
    own = p["error_correlation"] * own_sum**2 + (1 - p["error_correlation"]) * own_squares
    return np.sqrt(shared**2 + own)


def kinds_of_age(groups: int, width: int, years: float) -> Array:
    """[age, kind]: the share of each age group that is anyone, was unborn at the launch, is of the
    other movers, and is old.
    """
    unborn, movers, not_old = (
        (age / width - np.arange(groups)).clip(0, 1) for age in (years, MOVERS_BELOW, OLD_FROM)
    )
    return np.column_stack([np.ones(groups), unborn, (movers - unborn).clip(0), 1 - not_old])


def band_error(
    years: Array | float, error: Array, total: Array, band: Array, p: Parameters
) -> Array:
    """For some of an area's `total` people, from the `error` of that total.

    The last axis of `band` has its people of each of `kinds_of_age`. With everyone, it is `error`.
    """
    people = band[..., 0]
    unborn, movers, old = (divided(band[..., kind], people) for kind in (1, 2, 3))
    rest = (1 - divided(people, total)).clip(0)
    followed = error * (1 - rest * p["settled_share"] * (1 - unborn - movers))
    of_moves = error * p["movers_error"] * (movers + unborn)
    of_rates = np.hypot(p["unborn_error"] * unborn, p["old_error"] * old)
    of_rates = of_rates * (years / 10) ** p["age_horizon_power"]
    by_chance = p["chance_error"] ** 2 * np.sqrt(years / 10) / (people + 1)
    return np.sqrt(followed**2 + rest * (of_moves**2 + of_rates**2 + by_chance))
