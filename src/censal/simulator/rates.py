"""The true rates by which simulated people die, give birth, move and study."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

OLDEST = 110
AGES = np.arange(OLDEST + 1)
BOYS_PER_GIRL = 1.05
REASONS = ["work", "education", "marriage", "moved with household", "other"]
EDUCATION = [
    *("no education", "some primary", "primary"),
    *("lower secondary", "upper secondary", "post secondary"),
]
AGE_REACHING_LEVEL = np.array([7, 11, 14, 17, 22])


def survivors(age: Array, frailty: Array | float) -> Array:
    """l(x) under a Siler hazard: falling infant, constant and Gompertz terms."""
    cumulative = 0.05 * (1 - np.exp(-1.6 * age)) + 0.0009 * age + 0.00045 * np.expm1(0.095 * age)
    return np.exp(-frailty * cumulative)


def person_years(frailty: Array | float) -> Array:
    """L(x) for single ages 0 to OLDEST + 1, on a new last axis."""
    moments = np.arange(OLDEST + 2)[:, None] + (np.arange(20) + 0.5) / 20
    return survivors(moments, np.asarray(frailty)[..., None, None]).mean(axis=-1)


def fertility_pattern(age: NDArray[np.floating]) -> Array:
    """The share of a woman's births in the year centred on an exact age: a beta curve on 15-50."""
    x = np.clip((age - 15) / 35, 0, 1)
    return 105 * x**2 * (1 - x) ** 4 / 35


def chance_of_moving(age: Array, sex: NDArray[np.integer]) -> Array:
    """Children move with their parents; women peak earlier and more sharply than men."""
    peak, spread = np.where(sex == 1, 21, 24), np.where(sex == 1, 0.16, 0.26)
    young_adult = np.exp(-0.5 * (np.log((age + 0.5) / peak) / spread) ** 2)
    return 0.12 + 0.3 * np.exp(-age / 6) + young_adult


def chance_of_next_level(birth_year: NDArray[np.integer], is_urban: NDArray[np.integer]) -> Array:
    """Progression ratios on a new last axis, linear in the logit over cohorts."""
    level = np.array([1.6, 1.7, 0.8, 0.4, -0.9])
    logit = level + (0.035 * (birth_year - 1985) + 0.7 * is_urban)[:, None]
    return 1 / (1 + np.exp(-logit))
