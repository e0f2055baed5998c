"""Fit seeds/reference/model_life_tables.csv to the UN's death rates, and score it.

Run with the folder of the UN's files: python fits/model_life_tables.py FOLDER
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import minimize_scalar

from censal.array_adapters.life_tables import families
from censal.download.wpp_files import LAST_COUNT, Prospects
from censal.methods.life_table import Array
from censal.methods.model_life_table import model_life_table
from censal.paths import seeds_dir

AGES = np.array([0, 1, *range(5, 101, 5)])
WIDTHS = np.diff(AGES)
LEVELS = np.arange(20, 106, 5)
CRISIS_YEARS = 6
BANDWIDTH_YEARS = 6
# Few estimates lie above this, so the UN's projected rates join them there.
HIGHEST_WELL_OBSERVED = {"male": 77, "female": 83, "both": 80}
BOYS_AMONG_BIRTHS = 1.05 / 2.05


def abridged(nmx: Array) -> tuple[Array, Array, Array]:
    """nqx, nax and lx. Under age 5 nax is near Coale and Demeny's, and above it is Greville's."""
    nax = WIDTHS / 2 - WIDTHS**2 / 12 * (nmx[:, :-1] - np.where(AGES[:-1] < 15, 0, 0.1))
    nax[:, 0], nax[:, 1] = 0.05 + 2.75 * nmx[:, 0].clip(max=0.107), 1.5
    nax = nax.clip(0.05, 0.99 / nmx[:, :-1])
    nqx = WIDTHS * nmx[:, :-1] / (1 + (WIDTHS - nax) * nmx[:, :-1])
    lx = np.column_stack([np.ones(len(nmx)), np.cumprod(1 - nqx, axis=1)])
    return np.column_stack([nqx, np.ones(len(nmx))]), np.column_stack([nax, 1 / nmx[:, -1]]), lx


def person_years(nmx: Array) -> Array:
    nqx, _, lx = abridged(nmx)
    return lx * nqx / nmx


def read_rates(prospects: Prospects) -> dict[str, pd.DataFrame]:
    """For each sex, a row of death rates for each country and period."""
    rates = {}
    for sex in ("male", "female"):
        by_age = prospects.death_rates(sex).rename(lambda a: int(a.rstrip("+")), level="age")
        rates[sex] = by_age.rename_axis(columns="year").stack().unstack("age")[AGES].clip(1e-6, 3)
    men, women = (person_years(rates[sex].to_numpy()) for sex in ("male", "female"))
    men, women = BOYS_AMONG_BIRTHS * men, (1 - BOYS_AMONG_BIRTHS) * women
    return rates | {"both": (rates["male"] * men + rates["female"] * women) / (men + women)}


def fit(sex: str, rates: pd.DataFrame) -> pd.DataFrame:
    """Each age's log death rate is a local line in e0, so the curves are smooth."""
    e0 = person_years(rates.to_numpy()).sum(axis=1)
    is_estimate = rates.index.get_level_values("year") < LAST_COUNT
    # The lowest life expectancies are mostly of wars and famines, whose patterns are their own.
    by_country = pd.Series(e0, rates.index).groupby("country_code")
    is_usual = e0 > np.fmax(by_country.shift(), by_country.shift(-1)).to_numpy() - CRISIS_YEARS
    is_used = is_usual & (is_estimate | (e0 > HIGHEST_WELL_OBSERVED[sex]))
    logs = np.log(rates.to_numpy())
    curves = np.array(
        [
            np.polyfit(
                e0 - level,
                logs,
                1,
                w=is_used * np.exp(-(((e0 - level) / BANDWIDTH_YEARS) ** 2) / 4),
            )[1]
            for level in LEVELS
        ]
    )
    nqx, nax, _ = abridged(np.exp(curves))
    levels = person_years(np.exp(curves)).sum(axis=1)
    residuals = logs - np.column_stack([np.interp(e0, levels, curve) for curve in curves.T])
    child = np.log(-np.log(abridged(rates.to_numpy())[2][:, 2])) - np.interp(
        e0, levels, np.log(-np.log(np.prod(1 - nqx[:, :2], axis=1)))
    )
    response = child[is_estimate] @ residuals[is_estimate] / (child[is_estimate] ** 2).sum()
    countries = rates.index.get_level_values("country_code")
    return pd.DataFrame(
        {
            "sex": sex,
            "life_expectancy": np.repeat(levels, len(AGES)).round(2),
            "age_from": np.tile(AGES, len(LEVELS)),
            "nqx": nqx.ravel(),
            "nax": nax.ravel(),
            "child_response": np.tile(response, len(LEVELS)).round(3),
            "reach": _reach(residuals[is_estimate], e0[is_estimate], countries[is_estimate]),
        }
    )


def _reach(residuals: Array, e0: Array, countries: pd.Index) -> float:
    """The fading that best foretells a country's gaps to the model from those of earlier years."""
    earlier, later = np.nonzero(np.triu(np.equal.outer(*[countries.to_numpy()] * 2), 1))

    def error(reach: float) -> float:
        kept = np.exp(-(((e0[later] - e0[earlier]) / reach) ** 2))
        return np.abs(residuals[later] - kept[:, None] * residuals[earlier]).mean()

    return round(minimize_scalar(error, bounds=(1, 60)).x, 1)


def errors(seed: pd.DataFrame, sex: str, rates: pd.DataFrame) -> pd.DataFrame:
    """In percent, of the probabilities of dying by 5 and from 15 to 60."""
    nmx = rates[rates.index.get_level_values("year") < LAST_COUNT].to_numpy()
    nmx = nmx[person_years(nmx).sum(axis=1) >= 25]
    e0, lx = person_years(nmx).sum(axis=1), abridged(nmx)[2]
    true = {"5q0": 1 - lx[:, 2], "45q15": 1 - lx[:, 13] / lx[:, 4]}
    given = {
        "e0": {},
        "e0, 1q0": {"infant_q": 1 - lx[:, 1]},
        "e0, 5q0": {"under_five_q": true["5q0"]},
    }
    found = {}
    for name, childhood in given.items():
        fitted = model_life_table(families(seed)[sex], e0, None, **childhood).lx
        found[name, "5q0"] = (1 - fitted[:, 5]) / true["5q0"]
        found[name, "45q15"] = (1 - fitted[:, 60] / fitted[:, 15]) / true["45q15"]
    return 100 * (pd.DataFrame(found) - 1).abs()


def held_out_scores(rates: dict[str, pd.DataFrame]) -> pd.DataFrame:
    """Every other country is fitted and the rest scored, and then the other way round."""
    scores = {}
    for sex, rows in rates.items():
        is_odd = rows.index.codes[0] % 2 == 1
        halves = [errors(fit(sex, rows[half]), sex, rows[~half]) for half in (is_odd, ~is_odd)]
        scores[sex] = pd.concat(halves).median()
    return pd.DataFrame(scores)


if __name__ == "__main__":
    all_rates = read_rates(Prospects(Path(sys.argv[1])))
    tables = pd.concat(fit(sex, rows) for sex, rows in all_rates.items())
    path = seeds_dir() / "reference" / "model_life_tables.csv"
    tables.to_csv(path, index=False, float_format="%.5g")
    print("Median error in percent, on countries left out:", held_out_scores(all_rates).round(1))
