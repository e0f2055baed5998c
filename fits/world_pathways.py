"""Fit seeds/reference/world_pathways.csv to the UN's medians, and score it.

Run with the folder of the UN's files: python fits/world_pathways.py FOLDER
The curves are those of macros/world_pathways.sql.
"""

import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import least_squares
from scipy.special import expit, softmax

from censal.download.wpp_files import LAST_COUNT, Prospects
from censal.methods.life_table import Array
from censal.paths import seeds_dir

Change = Callable[[Array, Array], Array]

# The bounds keep each coefficient to its meaning.
FERTILITY = {
    "low_pace": (0, 0.3),
    "high_pace": (0, 0.3),
    "middle": (1, 6),
    "width": (0.3, 2),
    "long_run": (1.3, 2.1),
}
MORTALITY = {"low_pace": (0, 2.5), "high_pace": (0.3, 2.5), "middle": (40, 90), "width": (3, 15)}
# Above this TFR, mothers are on average no younger.
PATTERN_TFR_LIMIT = 3


def pace(level: Array, coefficients: Array) -> Array:
    """For life expectancy this is the five-year gain."""
    low_pace, high_pace, middle, width = coefficients[:4]
    return low_pace + (high_pace - low_pace) * expit((level - middle) / width)


def fertility_change(tfr: Array, coefficients: Array) -> Array:
    return pace(tfr, coefficients) * (coefficients[4] - tfr)


def path_gaps(levels: pd.DataFrame, change: Change, coefficients: Array) -> Array:
    """The pathway from each country's level of 2020-25, less the UN's medians."""
    medians = levels.loc[:, LAST_COUNT:].to_numpy()
    path = [medians[:, 0]]
    for _ in medians.T[1:]:
        path.append(path[-1] + change(path[-1], coefficients))
    return np.column_stack(path) - medians


def fit_pathway(levels: pd.DataFrame, change: Change, bounds: dict) -> Array:
    low, high = np.array(list(bounds.values())).T
    return least_squares(
        lambda x: path_gaps(levels, change, x).ravel(),
        (low + high) / 2,
        bounds=(low, high),
        loss="soft_l1",
        f_scale=levels[LAST_COUNT].std() / 10,
    ).x


def pattern_at(level: Array, x: Array) -> Array:
    """`x` has the log shares by age at a TFR of 2, and then their slopes on the level."""
    return softmax(x[:7] + x[7:14] * level[:, None], axis=1)


def pattern_path(first: Array, level: Array, x: Array, steps: int) -> Array:
    """`x` has the late pattern, and then the logit of the gap to it that a step keeps."""
    late = pattern_at(level, x)
    return late + (first - late) * expit(x[14]) ** np.arange(steps)[:, None, None]


def fit_patterns(shares: Array, level: Array) -> tuple[Array, Array]:
    """The pattern of today, and the path. Roots of shares are fitted, so that small ones count."""

    def fitted(model: Callable[[Array], Array], found: Array, *start: float) -> Array:
        def gaps(x: Array) -> list[float]:  # only differences of logs tell, so their sums are held
            return [*(np.sqrt(model(x)) - np.sqrt(found)).ravel(), x[:7].sum(), x[7:14].sum()]

        return least_squares(gaps, [*np.zeros(14), *start]).x

    return (
        fitted(lambda x: pattern_at(level, x), shares[0]),
        fitted(lambda x: pattern_path(shares[0], level, x, len(shares)), shares, 2),
    )


def fit_momentum(people: pd.DataFrame, shares: Array, coefficients: Array) -> float:
    """The part of a five-year change in children per woman that follows, beyond the pathway.

    It is the slope through zero, over countries of two million or more, for 5 and 10 years on.
    """
    cells = people.to_numpy().reshape(-1, people.index.levshape[1], 21, 2)
    cells = cells[cells[:, -1].sum(axis=(1, 2)) > 2e6]
    ratios = cells[:, :, 0].sum(axis=-1) / (cells[:, :, 3:10, 1] @ shares)
    before, now, *later = (
        ratios[:, 5 + step : ratios.shape[1] - 3 + step].ravel() for step in range(4)
    )
    change, expected, slopes = np.log(now / before), now, []
    for found in later:
        expected = expected + fertility_change(expected, coefficients)
        slopes.append(change @ np.log(found / expected) / (change @ change))
    return float(np.mean(slopes))


def fit(prospects: Prospects, is_used: Array) -> tuple[pd.DataFrame, dict[str, Array]]:
    """The seed from the countries that are used, and every country's gaps to the UN."""
    men, women = (prospects.life_expectancy(sex) for sex in ("male", "female"))
    curves = {
        ("tfr", "female"): (prospects.tfr(), fertility_change, FERTILITY),
        ("life_expectancy", "male"): (men, pace, MORTALITY),
        ("life_expectancy", "female"): (women, pace, MORTALITY),
        ("life_expectancy", "both"): ((men + women) / 2, pace, MORTALITY),
    }
    rows: list[tuple] = []
    gaps = {}
    for (pathway, sex), (levels, change, bounds) in curves.items():
        found = fit_pathway(levels[is_used], change, bounds)
        rows += [(pathway, sex, name, None, x) for name, x in zip(bounds, found, strict=True)]
        gaps[f"{pathway}, {sex}"] = path_gaps(levels, change, found)

    by_period = prospects.shares_of_tfr().loc[:, LAST_COUNT:].to_numpy()
    shares = by_period.reshape(len(is_used), 7, -1).transpose(2, 0, 1)
    level = np.log(prospects.tfr()[LAST_COUNT].to_numpy().clip(max=PATTERN_TFR_LIMIT) / 2)
    now, x = fit_patterns(shares[:, is_used], level[is_used])
    path = pattern_path(shares[0], level, x, len(shares))
    gaps["mean age of childbearing"] = ((path - shares) @ np.arange(17.5, 50, 5)).T
    rows.append(("age_pattern", "female", "gap_kept", None, expit(x[14])))
    rows.append(("age_pattern", "female", "tfr_limit", None, PATTERN_TFR_LIMIT))
    today, late = softmax(now[:7]), softmax(x[:7])
    patterns = {"today": today, "today_slope": now[7:], "late": late, "late_slope": x[7:14]}
    for name, values in patterns.items():
        by_age = zip(range(15, 50, 5), values, strict=True)
        rows += [("age_pattern", "female", name, age, share) for age, share in by_age]

    infants = {sex: prospects.death_rates(sex).xs("0", level="age") for sex in ("male", "female")}
    ratio = (infants["male"] / infants["female"]).loc[is_used, : LAST_COUNT - 5].stack().median()
    rows += [
        ("child_mortality", sex, "to_both_sexes", None, 2 * part / (1 + ratio))
        for sex, part in {"male": ratio, "female": 1, "both": (1 + ratio) / 2}.items()
    ]
    people = prospects.population.loc[prospects.countries.index[is_used]]
    of_tfr = np.array([row[-1] for row in rows if row[0] == "tfr"])
    rows.append(("child_ratio", "both", "momentum", None, fit_momentum(people, today, of_tfr)))
    world = people.xs(LAST_COUNT, level="year").sum(axis=1).groupby("age", sort=False).sum()
    rows += [("migrants", "both", "origin", 5 * i, x) for i, x in enumerate(world / world.sum())]
    seed = pd.DataFrame(rows, columns=["pathway", "sex", "coefficient", "age_from", "value"])
    return seed.astype({"age_from": "Int64"}), gaps


def held_out_scores(prospects: Prospects) -> pd.DataFrame:
    """Every other country is fitted and the rest scored, and then the other way round."""
    is_odd = np.arange(len(prospects.countries)) % 2 == 1
    odd, even = (fit(prospects, half)[1] for half in (is_odd, ~is_odd))
    gaps = {name: np.abs(np.vstack([odd[name][~is_odd], even[name][is_odd]])) for name in odd}
    return pd.DataFrame(
        {name: gap[:, [5, -1]].mean(axis=0) for name, gap in gaps.items()}, ["2045-50", "2095-00"]
    ).T


if __name__ == "__main__":
    un = Prospects(Path(sys.argv[1]))
    coefficients, _ = fit(un, np.ones(len(un.countries), bool))
    path = seeds_dir() / "reference" / "world_pathways.csv"
    coefficients.to_csv(path, index=False, float_format="%.5g")
    print("Mean gap to the UN's medians, on countries left out:", held_out_scores(un).round(2))
