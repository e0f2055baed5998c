"""Forecast from each calendar's last count, and score the launches from earlier ones."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from censal.array_adapters.launches import Launched, Launches
from censal.array_adapters.rows import LIST, Split, Tables, as_rows, find
from censal.methods import forecast_error as errors
from censal.methods.cohorts import Array, divided, with_open_age
from censal.methods.forecast import PARTS, Forecast, constant_growth, forecast, hamilton_perry
from censal.methods.launch import Parameters

_KEYS = dict.fromkeys(["launch_id", "area_no"], pa.int32())
_FORECAST = pa.schema(
    _KEYS
    | dict.fromkeys(["people", "cell_errors", "totals", "shared_errors", "own_errors"], LIST)
    | dict.fromkeys([*PARTS, "cohort_gaps"], LIST)
    | dict.fromkeys(["observed_gap", "carried_gap", "shock"], pa.float64())
)
_BACKTEST = pa.schema(
    _KEYS
    | {"census_date": pa.date32(), "years_ahead": pa.float64(), "method": pa.string()}
    | dict.fromkeys(["forecast", "actual", "age_structure_error", "error"], pa.float64())
)


@dataclass(frozen=True)
class _Run:
    """The forecast of each whole, and the people and the risks of all areas."""

    results: list[Forecast]
    people: Array
    risks: errors.Risks

    @staticmethod
    def of(launched: Launched, p: Parameters, steps: int) -> "_Run":
        results = [forecast(launch, p, steps) for _, launch in launched.wholes]
        risks = [
            np.column_stack(errors.risks_of(launch, result))
            for (_, launch), result in zip(launched.wholes, results, strict=True)
        ]
        people = launched.summed([result.people for result in results])
        return _Run(results, people, errors.Risks(*launched.gathered(risks).T))

    def errors_at(self, years: Array, p: Parameters) -> tuple[Array, Array]:
        """The shared and the own errors, as [area, years]."""
        ahead = years[:, None]
        return errors.shared_error(ahead, self.risks, p).T, errors.own_error(ahead, self.risks, p).T


def run_forecasts(tables: Tables) -> pa.Table:
    launches = Launches(tables)
    rows = [_forecast(launched, launches.p) for launched in launches.each(are_latest=True)]
    return pa.concat_tables([_FORECAST.empty_table(), *rows])


def _forecast(launched: Launched, p: Parameters) -> pa.Table:
    run = _Run.of(launched, p, int(p["horizon"]) // 5)
    shared, own = run.errors_at(np.arange(1, p["horizon"] + 1), p)
    totals, cell_errors = run.people.sum(axis=(2, 3)), np.zeros_like(run.people)
    for step in range(1, totals.shape[1]):
        kinds = errors.kinds_of_age(run.people.shape[-1], 5, 5 * step)
        error, total = np.hypot(shared, own)[:, 5 * step - 1], totals[:, step]
        cells = run.people[:, step, ..., None] * kinds
        cell_errors[:, step] = errors.band_error(
            5 * step, error[:, None, None], total[:, None, None], cells, p
        )
    parts = launched.summed([result.parts for result in run.results])
    return as_rows(
        _FORECAST,
        len(totals),
        launch_id=launched.launch_id,
        area_no=launched.area_nos,
        people=run.people,
        cell_errors=cell_errors,
        totals=totals,
        shared_errors=shared,
        own_errors=own,
        **dict(zip(PARTS, np.moveaxis(parts, -1, 0), strict=True)),
        cohort_gaps=launched.gathered([result.cohort_gaps for result in run.results]),
        observed_gap=run.risks.gap,
        carried_gap=launched.gathered([result.gaps.growth for result in run.results]),
        shock=launched.gathered([np.full(len(one.people), one.whole.shock) for one in run.results]),
    )


def run_backtests(tables: Tables) -> pa.Table:
    launches, rows = Launches(tables), [_BACKTEST.empty_table()]
    by_launch = tables["targets"].select("*, census_date - date '0001-01-01' as day")
    targets = Split(by_launch.order("census_date, area_no"), "launch_id")
    for launched in launches.each(are_latest=False):
        wanted = targets[launched.launch_id]
        if not len(wanted["day"]):
            continue
        steps = int(np.ceil(wanted["years_ahead"].max() / 5))
        run = _Run.of(launched, launches.p, steps)
        simple = launched.summed([hamilton_perry(launch, steps) for _, launch in launched.wholes])
        growth = launched.gathered([constant_growth(launch) for _, launch in launched.wholes])
        for day in np.unique(wanted["day"]):
            target = {name: column[wanted["day"] == day] for name, column in wanted.items()}
            at, years = find(launched.area_nos, target["area_no"]), target["years_ahead"][0]
            actual = launches.counts(
                target["area_no"], day, target["open_age"][0], target["is_one_sex"][0]
            )
            error = np.hypot(*run.errors_at(np.array([years]), launches.p))[at, 0]
            for method, people in {
                "forecast": _after(run.people[at], years),
                "hamilton_perry": _after(simple[at], years),
                "constant_growth": run.people[at, 0]
                * np.exp((growth[at] * years).clip(max=20))[:, None, None],
            }.items():
                scores = _scores(people, actual)
                keys = {"launch_id": launched.launch_id, "method": method} | scores
                own = error if method == "forecast" else np.nan
                rows.append(as_rows(_BACKTEST, len(at), **target | keys, error=own))
    return pa.concat_tables(rows)


def _after(people: Array, years: float) -> Array:
    """A count between two steps meets a straight line between them."""
    shares = (1 - np.abs(years / 5 - np.arange(people.shape[1]))).clip(0)
    return np.tensordot(people, shares, (1, 0))


def _scores(people: Array, actual: Array) -> dict[str, Array]:
    people = with_open_age(people, actual.shape[-1])
    if people.shape != actual.shape:
        people = people.sum(axis=1, keepdims=True)
    counted = actual.sum(axis=(1, 2))
    off = 100 * divided(np.abs(people - actual).sum(axis=(1, 2)), counted)
    return {
        "forecast": people.sum(axis=(1, 2)),
        "actual": counted,
        "age_structure_error": np.where(counted > 0, off, np.nan),
    }
