"""Lay each launch's ratios out as arrays, run the loop, and return the people as one long table."""

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation

from censal.methods.forecast import carry_forward

_SCHEMA = pa.schema(
    {
        "launch_id": pa.int32(),
        "method": pa.dictionary(pa.int8(), pa.string()),
        "step": pa.int8(),
        "area_no": pa.int32(),
        "is_female": pa.bool_(),
        "age_from": pa.int8(),
        "population": pa.float64(),
    }
)
_CELL = "is_female::tinyint as sex, divide(age_from, 5)::tinyint as age"
_WHOLE = ["launch_id", "whole_no"]
_RUN = "launch_id::integer as launch_id, whole_no, method = 'forecast' as is_forecast"


def run_forecasts(
    base: DuckDBPyRelation,
    ratios: DuckDBPyRelation,
    steps: DuckDBPyRelation,
    mothers: DuckDBPyRelation,
) -> pa.Table:
    bases = base.select(f"launch_id, whole_no, area_no, {_CELL}, population").df().groupby(_WHOLE)
    by_run = ratios.select(
        f"{_RUN}, area_no, divide(span, 5)::tinyint as span, {_CELL}, ratio, lasting_ratio"
    ).df()
    rows_of_run = by_run.groupby([*_WHOLE, "is_forecast"]).indices
    weights = mothers.df()
    results = [_SCHEMA.empty_table()]
    runs = steps.select(f"*, {_CELL}").df().groupby([*_WHOLE, "method"])
    for (launch, whole, method), rows in runs:
        results += _run(
            launch,
            method,
            bases.get_group((launch, whole)),
            by_run.take(rows_of_run.get((launch, whole, method == "forecast"), [])),
            rows,
            weights[weights["method"] == method],
        )
    return pa.concat_tables(results)


def _run(
    launch: int,
    method: str,
    base: pd.DataFrame,
    ratios: pd.DataFrame,
    steps: pd.DataFrame,
    mothers: pd.DataFrame,
) -> list[pa.Table]:
    areas = np.unique(base["area_no"])
    ages = int(steps["age"].max()) + 1
    people = np.zeros((len(areas), 2, ages))
    people[np.searchsorted(areas, base["area_no"]), base["sex"], base["age"]] = base["population"]
    fading, lasting = np.ones((2, 3, *people.shape))
    at = (ratios["span"], np.searchsorted(areas, ratios["area_no"]), ratios["sex"], ratios["age"])
    fading[at], lasting[at] = ratios["ratio"], ratios["lasting_ratio"]
    spans, powers, whole = np.full((3, steps["step"].max(), 2, ages), -1.0)
    cells = (steps["step"] - 1, steps["sex"], steps["age"])
    spans[cells], powers[cells] = steps["span"] // 5, steps["power"]
    whole[cells] = steps["whole_ratio"].to_numpy(float, na_value=np.nan)
    weights = np.zeros((ages, ages))
    weights[mothers["child_age"] // 5, mothers["age_from"] // 5] = mothers["weight"]
    result = carry_forward(people, fading, lasting, spans.astype(np.int64), powers, whole, weights)

    sexes = np.unique(steps["sex"])
    area, sex, age = (
        axis.ravel() for axis in np.meshgrid(areas, sexes, range(ages), indexing="ij")
    )
    constant = np.ones(len(area), np.int8)
    return [
        pa.table(
            [
                constant * np.int32(launch),
                pa.DictionaryArray.from_arrays(constant - 1, [method]),
                constant * np.int8(step),
                area,
                sex == 1,
                5 * age,
                result[step][:, sexes].ravel(),
            ],
            schema=_SCHEMA,
        )
        for step in [0, *np.unique(steps["step"])]
    ]
