"""Fit seeds/reference/forecast_parameters.csv, and score it with each country left out in turn.

    python fits/forecast.py REGIONS.duckdb NATIONS.duckdb

The first warehouse has a dataset for each country's regions. The second has the UN's downloads of
every country. They count as one more set for the intervals alone, since they grow at every pace.
Every trial runs the project's own models. It takes a few minutes.
"""

import itertools
import sys

import duckdb
import numpy as np
import pandas as pd
from scipy.optimize import minimize
from scipy.stats import qmc

from censal.array_adapters.forecast import run_forecasts
from censal.methods.life_table import Array
from censal.paths import seeds_dir
from censal.quality.models import Models

SEED = seeds_dir() / "reference" / "forecast_parameters.csv"
METHOD = {
    "memory": (0.2, 0.6),
    "gap_kept": (0.85, 1),
    "growth_brake": (2, 16),
    "child_gap_kept": (0.6, 0.9),
    "whole_kept": (0.88, 0.97),
}
ERRORS = {
    "shared_error": (0.002, 0.1),
    "growth_error": (0, 0.5),
    "area_error": (0.002, 0.1),
    "gap_error": (0, 2),
    "horizon_power": (0.5, 1.5),
}
TRIALS = 64
SMALLEST_NATION = 5e6
_UNTOUCHED = (
    *("int_area", "int_area_ancestor", "int_census", "int_pair_area", "int_pair_caveat"),
    *("int_forecast_count", "int_forecast_interval", "int_forecast_cohort", "int_forecast_span"),
    *("int_forecast_base", "int_forecast_mother", "int_forecast_child", "stg_boundary_changes"),
    *("int_forecast_uncounted", "int_forecast_whole"),
)


class Backtests:
    def __init__(self, warehouse: str) -> None:
        with duckdb.connect(warehouse, read_only=True) as built:
            built.execute("set search_path = 'intermediate,staging'")
            self._tables = {name: built.table(name).to_arrow_table() for name in _UNTOUCHED}
        self.seed = pd.read_csv(SEED, dtype={"is_fitted": str})

    def seed_with(self, values: dict[str, float]) -> pd.DataFrame:
        return self.seed.assign(value=self.seed["parameter"].map(values).fillna(self.seed["value"]))

    def run(self, values: dict[str, float]) -> pd.DataFrame:
        """The smallest areas' rows of launches from 1980, as the scores are defined."""
        connection = duckdb.connect()
        given = {
            "forecast_parameters": self.seed_with(values),
            "int_forecast": pd.DataFrame({"x": [0]}),
        }
        models = Models(connection, self._tables | given)
        inputs = (
            models.ref(f"int_forecast_{name}") for name in ("base", "ratio", "step", "mother")
        )
        connection.register("int_forecast", run_forecasts(*map(connection.table, inputs)))
        return connection.sql(f"""
            select scored.*, population, growth_gap, whole_growth_rate
            from {models.ref("fct_backtest")} as scored
            join int_forecast_interval as launches
                on scored.dataset = launches.dataset and launch_date = end_date and is_launch
            join int_forecast_area using (launch_id, area_id)
            where scored.is_smallest and launch_year >= 1980
        """).df()


def log_scores(rows: pd.DataFrame) -> pd.DataFrame:
    """Each country's log errors over Hamilton and Perry's, as a mean over launches."""
    rows = rows[rows["years_ahead"].isin([10, 20])]
    errors = rows.assign(totals=rows["percent_error"].abs(), ages=rows["age_structure_error"])
    keys = ["method", "dataset", "years_ahead", "launch_year"]
    means = np.log(errors.groupby(keys)[["totals", "ages"]].mean())
    ratios = means.loc["forecast"] - means.loc["hamilton_perry"]
    return ratios.groupby(["dataset", "years_ahead"]).mean().unstack()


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
        np.full(len(METHOD), 0.5),
        bounds=[(0, 1)] * len(METHOD),
    )
    return in_bounds(lowest.x)


def in_bounds(point: Array) -> dict[str, float]:
    low, high = np.array(list(METHOD.values())).T
    return dict(zip(METHOD, (low + point * (high - low)).round(3), strict=True))


def best_intervals(rows: pd.DataFrame, size_power: float) -> dict[str, float]:
    """The likeliest mean errors if errors are Laplace, and how many of them hold 80 and 95 %.

    Each country counts the same. The formula is that of int_forecast_area.
    """
    rows = rows[(rows["method"] == "forecast") & (rows["years_ahead"] <= 20)]
    weights = 1 / rows.groupby("dataset")["actual"].transform("size").to_numpy()
    errors = np.log(rows["actual"] / rows["forecast"]).abs().to_numpy()
    columns = ["population", "growth_gap", "whole_growth_rate", "years_ahead"]
    people, gap, growth, years = rows[columns].to_numpy().T

    def expected(x: Array) -> Array:
        shared, of_growth, area, of_gap, horizon_power = x
        variance = shared**2 + (area * (people / 1e5) ** -size_power) ** 2 + (of_gap * gap) ** 2
        return (
            np.sqrt(variance + (of_growth * 10 * growth) ** 2 + 1 / people)
            * (years / 10) ** horizon_power
        )

    found = minimize(
        lambda x: weights @ (np.log(expected(x)) + errors / expected(x)),
        [0.02, 0.1, 0.02, 0.3, 1],
        bounds=list(ERRORS.values()),
    ).x
    times = np.quantile(
        errors / expected(found), [0.8, 0.95], weights=weights, method="inverted_cdf"
    )
    return dict(zip([*ERRORS, "times_80", "times_95"], np.round([*found, *times], 4), strict=True))


def coverage(rows: pd.DataFrame) -> pd.DataFrame:
    rows = rows[(rows["method"] == "forecast") & rows["years_ahead"].isin([10, 20])]
    shares = rows.assign(
        in_80=rows["is_within_80"].astype(float),
        in_95=rows["is_within_95"].astype(float),
        width_80=(rows["upper_80"] - rows["lower_80"]) / rows["forecast"],
        error=rows["percent_error"].abs() / 100,
    )
    by_country = shares.groupby(["dataset", "years_ahead"])[["in_80", "in_95", "width_80", "error"]]
    return 100 * by_country.mean().unstack()


def main(regions: str, nations: str) -> None:
    backtests, wholes = Backtests(regions), Backtests(nations)
    size_power = backtests.seed.set_index("parameter").loc["size_power", "value"]
    points = qmc.Sobol(len(METHOD), seed=1).random(TRIALS)
    trials = [log_scores(backtests.run(in_bounds(point))) for point in points]

    everyone = list(trials[0].index)

    def of_nations(values: dict[str, float]) -> pd.DataFrame:
        rows = wholes.run(values)
        is_other = ~rows["dataset"].str.endswith(tuple(everyone))
        return rows[is_other & (rows["population"] > SMALLEST_NATION)].assign(dataset="nations")

    others = of_nations(in_bounds(np.full(len(METHOD), 0.5)))

    def fit(countries: list[str]) -> dict[str, float]:
        losses = np.array([trial.loc[countries].mean().mean() for trial in trials])
        method = best_method(points, losses)
        rows = backtests.run(method)
        return method | best_intervals(
            pd.concat([rows[rows["dataset"].isin(countries)], others]), size_power
        )

    left_out = pd.concat(
        backtests.run(fit([other for other in everyone if other != country])).query(
            "dataset == @country", local_dict={"country": country}
        )
        for country in everyone
    )
    scores, held = log_scores(left_out), coverage(left_out)
    scores.loc["mean"], held.loc["mean"] = scores.mean(), held.mean()
    print("Errors over Hamilton and Perry's:", np.exp(scores).round(3).to_string(), sep="\n")
    print("In percent:", held.round(1).to_string(), sep="\n")
    final = fit(everyone)
    print(coverage(of_nations(final)).round(1).to_string())
    backtests.seed_with(final).to_csv(SEED, index=False, float_format="%g")


if __name__ == "__main__":
    main(*sys.argv[1:])
