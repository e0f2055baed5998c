"""Fit and score the forecast's intervals: of totals, of bands of ages, and of groups of areas."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
from backtests import Backtest
from scipy.optimize import minimize

from censal.methods import forecast_error as model
from censal.methods.cohorts import Array
from censal.methods.forecast import forecast
from censal.methods.launch import Parameters

OF_TOTALS = {
    "shared_error": (0.002, 0.1),
    "growth_error": (0, 1),
    "migration_error": (0, 2),
    "horizon_power": (0.5, 1.5),
    "area_error": (0.002, 0.1),
    "error_size_power": (0, 0.5),
    "youth_power": (0, 3),
    "gain_error": (0, 2),
    "area_horizon_power": (0.5, 1.5),
}
OF_BANDS = {
    "settled_share": (0, 1),
    "movers_error": (0, 3),
    "unborn_error": (0, 0.3),
    "old_error": (0, 0.2),
    "age_horizon_power": (0, 1.5),
    "chance_error": (0, 3),
}
OF_GROUPS = {"error_correlation": (0, 1)}
# The sexes, the first age, and the age past the last.
BANDS = {
    "total": ([0, 1], 0, 999),
    "0-4": ([0, 1], 0, 5),
    "5-14": ([0, 1], 5, 15),
    "15-24": ([0, 1], 15, 25),
    "women 15-49": ([1], 15, 50),
    "15-64": ([0, 1], 15, 65),
    "60+": ([0, 1], 60, 999),
    "80+": ([0, 1], 80, 999),
    "men 20-24": ([0], 20, 25),
    "women 45-49": ([1], 45, 50),
}
KINDS = ["forecast", "unborn", "movers", "old"]
GROUPS, ROWS_FITTED = 400, 3000  # drawn for each country


class Rows(NamedTuple):
    """Each area's forecast of each band beside its count, with what its error is made from."""

    totals: pd.DataFrame
    bands: pd.DataFrame

    @staticmethod
    def of(tests: list[Backtest], p: Parameters) -> "Rows":
        rows = pd.concat(
            (part.assign(launch=n) for n, test in enumerate(tests) for part in _rows(test, p)),
            ignore_index=True,
        )
        return Rows(rows[rows["band"] == "total"], rows[rows["band"] != "total"])


def _rows(test: Backtest, p: Parameters) -> Iterator[pd.DataFrame]:
    result = forecast(test.launch, p, max(test.later) // 5)
    ages = 5.0 * np.arange(result.people.shape[-1])
    of_areas = model.risks_of(test.launch, result)._asdict() | {"country": test.country}
    for years, counted in test.later.items():
        people = result.people[:, years // 5]
        of_areas |= {"years": years, "total": people.sum(axis=(1, 2))}
        for band, (sexes, first, end) in BANDS.items():
            within = (ages >= first) & (ages < end)
            kinds = people[:, sexes].sum(axis=1) * within @ model.kinds_of_age(len(ages), 5, years)
            actual = counted[:, sexes].sum(axis=1) @ within
            columns = dict(zip(KINDS, kinds.T, strict=True), band=band, actual=actual)
            yield pd.DataFrame(of_areas | columns)[test.is_scored & (actual > 0)]


def _inputs(rows: pd.DataFrame) -> tuple[Array, model.Risks]:
    columns = rows[["years", *model.Risks._fields]].to_numpy(float).T
    return columns[0], model.Risks(*columns[1:])


def _of_areas(rows: pd.DataFrame) -> Callable[[Parameters], Array]:
    years, risks = _inputs(rows)
    total, kinds = rows["total"].to_numpy(), rows[KINDS].to_numpy()

    def expected(p: Parameters) -> Array:
        error = np.hypot(model.shared_error(years, risks, p), model.own_error(years, risks, p))
        return model.band_error(years, error, total, kinds, p)

    return expected


def _groups(totals: pd.DataFrame, p: Parameters) -> pd.DataFrame:
    """Sums of 2 to 30 areas: drawn at random, or neighbours in the order of their codes."""
    random = np.random.default_rng(1)
    inputs = _inputs(totals)
    totals = totals.assign(shared=model.shared_error(*inputs, p), own=model.own_error(*inputs, p))
    groups = []
    for country, rows in totals[totals["country"] != "nations"].groupby("country"):
        launches = rows.groupby(["launch", "years"])[["forecast", "actual", "shared", "own"]]
        for (_, years), areas in launches:
            people, actual, shared, own = areas.to_numpy().T
            for n in range(GROUPS // len(launches)):
                size = random.integers(2, min(len(areas) // 2, 30) + 1)
                neighbours = random.integers(len(areas) - size + 1) + np.arange(size)
                at = random.choice(len(areas), size, replace=False) if n % 2 else neighbours
                parts = own[at] * people[at] / people[at].sum()
                kind = "scattered group" if n % 2 else "neighbours"
                sums = people[at].sum(), actual[at].sum(), shared[0], parts.sum(), parts @ parts
                groups.append((country, kind, years, *sums))
    columns = ["country", "band", "years", "forecast", "actual", "shared", "own_sum", "own_squares"]
    return pd.DataFrame(groups, columns=columns)


def _of_groups(rows: pd.DataFrame) -> Callable[[Parameters], Array]:
    shared, own_sum, own_squares = rows[["shared", "own_sum", "own_squares"]].to_numpy(float).T
    return lambda p: model.group_error(shared, own_sum, own_squares, p)


def _errors(rows: pd.DataFrame) -> Array:
    return np.log((rows["actual"] + 1) / (rows["forecast"] + 1)).abs().to_numpy()


def fit_intervals(rows: Rows, given: Parameters) -> dict[str, float]:
    """Totals first, since the others are made from them. Each country counts the same."""
    p = dict(given)

    def fit(rows: pd.DataFrame, formula: Callable, bounds: dict[str, tuple]) -> Array:
        """Has `times_80` expected errors hold 80 %, and returns each error over the expected."""
        rows = rows.groupby("country").sample(ROWS_FITTED, replace=True, random_state=1)
        expected, errors = formula(rows), _errors(rows)

        def quantile_loss(x: Array) -> float:
            bound = p["times_80"] * expected(p | dict(zip(bounds, x, strict=True)))
            return float(np.mean(np.log(bound) + np.log((errors / bound).clip(1)) / (1 - 0.8)))

        limits = list(bounds.values())
        found = minimize(quantile_loss, np.mean(limits, axis=1), bounds=limits).x
        p.update(zip(bounds, found.round(4), strict=True))
        return errors / expected(p)

    p["times_95"] = np.quantile(fit(rows.totals, _of_areas, OF_TOTALS), 0.95).round(3)
    fit(rows.bands, _of_areas, OF_BANDS)
    fit(_groups(rows.totals, p), _of_groups, OF_GROUPS)
    return p


def coverage(tests: list[Backtest], p: Parameters) -> pd.DataFrame:
    """The shares inside, the log width of the 80 % interval, and that plus ten times any miss."""
    totals, bands = Rows.of(tests, p)
    areas, groups = pd.concat([totals, bands]), _groups(totals, p)
    rows = pd.concat([areas, groups] if len(groups) else [areas])
    errors, expected = _errors(rows), np.concatenate([_of_areas(areas)(p), _of_groups(groups)(p)])
    bound = p["times_80"] * expected
    measures = {
        "in_80": errors <= bound,
        "in_95": errors <= p["times_95"] * expected,
        "width": 2 * bound,
        "score": 2 * bound + 10 * (errors - bound).clip(0),
    }
    return rows.assign(**measures).groupby(["country", "band", "years"])[list(measures)].mean()
