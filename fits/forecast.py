"""Fit seeds/reference/forecast_parameters.csv, and score it with each country left out in turn.

    python fits/forecast.py FOLDER

`backtests.py` says what the folder holds. The UN's nations count as one more set for the intervals
alone, since they grow at every pace. It takes about three minutes.
"""

import itertools
import sys
from pathlib import Path

import backtests
import numpy as np
import pandas as pd
from backtests import SEED, Backtest
from forecast_intervals import Rows, coverage, fit_intervals
from scipy.optimize import minimize
from scipy.stats import qmc

from censal.methods.cohorts import Array
from censal.methods.forecast import forecast
from censal.methods.launch import Parameters

OF_REGIONS = {
    "memory": (0.25, 0.55),
    "whole_kept": (0.88, 0.95),
    "gap_kept": (0.87, 1),
    "growth_brake": (5, 16),
    "ages_kept": (0, 0.16),
    "child_gap_kept": (0.6, 0.9),
}
# It has no effect in regions, and so is fitted to the small areas alone.
SIZE_POWERS = np.linspace(0, 0.6, 13).round(2)
TRIALS = 128


def log_scores(tests: list[Backtest], p: Parameters) -> pd.DataFrame:
    """The log errors over Hamilton and Perry's, by country and years ahead."""
    rows = []
    for test in tests:
        people = forecast(test.launch, p, max(test.later) // 5).people
        for years, counted in test.later.items():
            own, simple = (
                errors(one[test.is_scored, years // 5], counted[test.is_scored])
                for one in (people, test.simple)
            )
            rows.append((test.country, years, *np.log(own / simple)))
    scores = pd.DataFrame(rows, columns=["country", "years", "totals", "ages"])
    return scores.groupby(["country", "years"]).mean()


def errors(people: Array, counted: Array) -> Array:
    """The mean errors of totals and of ages. No area counts for more than 100 %."""
    gaps, total = people - counted, counted.sum(axis=(1, 2)).clip(1)
    of_areas = np.array([np.abs(gaps.sum(axis=(1, 2))), np.abs(gaps).sum(axis=(1, 2))]) / total
    return of_areas.clip(max=1).mean(axis=1)


def best_method(points: Array, losses: Array) -> dict[str, float]:
    """The lowest point of a quadratic through the trials, which lie in the unit cube."""

    def terms(x: Array) -> Array:
        padded = np.column_stack([np.ones(len(x)), x])
        return np.column_stack(
            [a * b for a, b in itertools.combinations_with_replacement(padded.T, 2)]
        )

    surface = np.linalg.lstsq(terms(points), losses)[0]
    lowest = minimize(
        lambda x: 100 * (terms(x[None]) @ surface)[0],
        np.full(len(OF_REGIONS), 0.5),
        bounds=[(0, 1)] * len(OF_REGIONS),
    )
    return in_bounds(lowest.x)


def in_bounds(point: Array) -> dict[str, float]:
    low, high = np.array(list(OF_REGIONS.values())).T
    return dict(zip(OF_REGIONS, (low + point * (high - low)).round(3), strict=True))


def show(title: str, table: pd.DataFrame) -> None:
    print(f"\n{title}\n{table.round(3).to_string(na_rep='')}", flush=True)


def main(folder: Path) -> None:
    seed = pd.read_csv(SEED, dtype={"is_fitted": str})
    given = backtests.PARAMETERS
    large = backtests.regions(folder / "backtest", (5, 10, 20))
    small = backtests.regions(folder / "small_areas", (5,))
    ten_yearly = backtests.regions(folder / "backtest", (5, 10, 15), every=2)
    countries = sorted({test.country for test in large + small})
    nations = backtests.nations(folder / "un_wpp_2024", set(countries))

    def losses(tests: list[Backtest], p: Parameters) -> pd.Series:
        return log_scores(tests, p).mean(axis=1).groupby("country").mean()

    points = qmc.Sobol(len(OF_REGIONS), seed=1).random(TRIALS)
    scored = backtests.regions(folder / "backtest", (10, 20))
    trials = pd.DataFrame([losses(scored, given | in_bounds(point)) for point in points])
    middle = given | in_bounds(np.full(len(OF_REGIONS), 0.5))
    powers = pd.DataFrame([losses(small, middle | {"size_power": one}) for one in SIZE_POWERS])
    of_nations = Rows.of(nations, middle)

    def fit(without: str) -> dict[str, float]:
        of_trials, of_powers = (
            table.drop(columns=without, errors="ignore").mean(axis=1).to_numpy()
            for table in (trials, powers)
        )
        p = given | best_method(points, of_trials) | {"size_power": SIZE_POWERS[of_powers.argmin()]}
        seen = Rows.of([test for test in large + small if test.country != without], p)
        return fit_intervals(Rows(*map(pd.concat, zip(seen, of_nations, strict=True))), p)

    scores, of_ten_yearly, held = [], [], []
    for country in countries:
        p = fit(country)
        tests = [test for test in large + small if test.country == country]
        scores.append(log_scores(tests, p))
        of_ten_yearly.append(log_scores([t for t in ten_yearly if t.country == country], p))
        held.append(coverage(tests, p))
    for title, parts in {"From all counts": scores, "From every second": of_ten_yearly}.items():
        table = pd.concat(part for part in parts if len(part)).unstack()
        table.loc["regions"] = table.drop(list(backtests.PARENT_DIGITS), errors="ignore").mean()
        show(f"{title}: errors over Hamilton and Perry's", np.exp(table))
    final = fit(without="")
    shares = pd.concat([*held, coverage(nations, final)])
    show("Totals inside their intervals", shares.xs("total", level="band").unstack())
    is_own = shares.index.isin([*backtests.PARENT_DIGITS, "nations"], level="country")
    by_set = shares.rename(lambda name: "regions", level="country")[~is_own]
    of_bands = pd.concat([by_set, shares[is_own]]).groupby(shares.index.names).mean()
    show("Bands and groups", of_bands[["in_80", "in_95"]].unstack(["country", "years"]).T)
    seed.assign(value=seed["parameter"].map(final)).to_csv(SEED, index=False, float_format="%g")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
