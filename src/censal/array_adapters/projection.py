"""Lay the assumptions out as arrays, run the engine, and return its results as one long table."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation
from numpy.typing import NDArray

from censal.array_adapters.assumed_levels import Levels, Outcome, project_to_targets
from censal.array_adapters.life_tables import families, tables_for
from censal.methods import projection as engine
from censal.methods.life_table import five_year_survival
from censal.methods.migration_ages import rogers_castro
from censal.methods.model_life_table import Family

Array = NDArray[np.float64]

_AGES, _SEXES, _LEVELS = 21, 2, 6
_AGES_IN_EDUCATION = 7
_POSITIONS = ("step", "region", "sex", "level")
_SCHEMA = pa.schema(
    {
        "run_id": pa.int32(),
        "quantity": pa.dictionary(pa.int8(), pa.string()),
        **{name: pa.int32() if name == "region" else pa.int8() for name in _POSITIONS},
        "value": pa.float64(),
        "by_age": pa.list_(pa.float64()),
    }
)


def run_projections(tables: Mapping[str, DuckDBPyRelation]) -> pa.Table:
    standards = tables["life_tables"].df()
    models = families(tables["model_life_tables"].df())
    origin = _array(tables["world"].filter("pathway = 'migrants'").df(), "value", "age", (_AGES,))
    results = [_SCHEMA.empty_table()]
    for run in tables["runs"].order("run_id").df().itertuples():
        results += _long(run.run_id, _project(run, tables, standards, models, origin))
    return pa.concat_tables(results)


def _project(
    run: Any,
    tables: Mapping[str, DuckDBPyRelation],
    standards: pd.DataFrame,
    models: dict[str, Family],
    origin: Array,
) -> Outcome:
    def rows(name: str, key: str = "run_id") -> pd.DataFrame:
        return tables[name].filter(f"{key} = {getattr(run, key)}").to_arrow_table().to_pandas()

    shape = (run.regions, _SEXES, _AGES, _LEVELS if run.has_education else 1)
    by_region, by_sex = (run.steps, run.regions), (run.steps, run.regions, _SEXES)
    base = _array(rows("base", "dataset_id"), "population", "region sex age level", shape)
    steps, fertility = rows("steps"), rows("fertility")
    mortality = rows("mortality").sort_values(
        ["step", "region", "sex"], ascending=[True, True, False]
    )
    rates = engine.Rates(
        survival=np.empty(0),
        birth_survival=np.empty(0),
        fertility=_fertility(fertility, rows("patterns"), run.steps, shape),
        boys_per_girl=_array(steps, "sex_ratio_at_birth", "step region", by_region),
        progression=_progression(rows("progression"), run.steps, shape),
        migration=_migration(rows("migration", "dataset_id"), steps, *by_region),
        net_migration=_net_migration(rows("net_migration", "dataset_id"), steps, *by_region),
        international=_international(steps, origin, *by_region),
        reclassification=_reclassification(rows("reclassification"), run.steps),
        national_tfr=_array(steps, "national_tfr", "step", (run.steps,)),
        factor_after_scaling=_array(steps, "multiplier_after_scaling", "step region", by_region),
    )

    def rates_at(life_expectancy: Array) -> engine.Rates:
        groups, births = _survival(mortality, life_expectancy, standards, models)
        return replace(rates, survival=groups, birth_survival=births)

    levels = Levels(
        _array(mortality, "life_expectancy", "step region sex", by_sex),
        _array(mortality, "shift", "step region sex", by_sex),
        _array(fertility, "multiplier", "step region", by_region),
    )
    return project_to_targets(base, rates_at, levels, rows("targets"))


def _positions(rows: pd.DataFrame, axis: str) -> NDArray[np.int64]:
    if axis == "sex":
        return (rows["sex"] == "female").to_numpy(np.int64)
    if axis == "age":
        return rows["age_from"].to_numpy(np.int64) // 5
    if axis == "level":
        return rows["education_rank"].to_numpy(np.int64) - 1
    return rows[axis].to_numpy(np.int64)


def _array(rows: pd.DataFrame, value: str, axes: str, shape: tuple[int, ...]) -> Array:
    array = np.zeros(shape)
    index = tuple(_positions(rows, axis) for axis in axes.split())
    array[index] = rows[value].to_numpy(float, na_value=np.nan)
    return array


def _survival(
    mortality: pd.DataFrame,
    life_expectancy: Array,
    standards: pd.DataFrame,
    models: dict[str, Family],
) -> tuple[Array, Array]:
    """`mortality` has a row for each cell of `life_expectancy`, in its order."""
    mortality = mortality.assign(life_expectancy=life_expectancy.ravel())
    targets = mortality.groupby(["standard_id", "model_sex", "life_expectancy"], dropna=False)
    tables = tables_for(targets.size().reset_index(), standards, models)
    births, groups = five_year_survival(tables.tx)
    which = targets.ngroup().to_numpy().reshape(life_expectancy.shape)
    return groups[which][..., None], births[which]


def _fertility(
    tfr: pd.DataFrame, patterns: pd.DataFrame, steps: int, shape: tuple[int, int, int, int]
) -> Array:
    regions, _, ages, levels = shape
    level = _array(tfr, "tfr", "step region level", (steps, regions, levels))
    pattern = _array(patterns, "share_of_tfr", "step region age", (steps, regions, ages))
    return level[:, :, None, :] * pattern[..., None] / engine.STEP_YEARS


def _progression(rows: pd.DataFrame, steps: int, shape: tuple[int, int, int, int]) -> Array | None:
    if rows.empty:
        return None
    full = (steps, shape[0], _SEXES, _AGES_IN_EDUCATION, _LEVELS)
    return _array(rows, "progression_ratio", "step region sex age level", full)[..., 1:]


def _migration(
    rows: pd.DataFrame, by_step: pd.DataFrame, steps: int, regions: int
) -> engine.Migration | None:
    if rows.empty:
        return None
    return engine.Migration(
        _array(
            rows,
            "rate_per_5_years",
            "sex age region destination",
            (_SEXES, _AGES, regions, regions),
        ),
        _array(by_step, "migration_multiplier", "step region sex", (steps, regions, _SEXES))[
            ..., None
        ],
    )


def _net_migration(
    rows: pd.DataFrame, by_step: pd.DataFrame, steps: int, regions: int
) -> engine.NetMigration | None:
    if rows.empty:
        return None
    return engine.NetMigration(
        _array(rows, "log_ratio", "region sex age", (regions, _SEXES, _AGES)),
        _array(by_step, "net_migration_factor", "step region sex", (steps, regions, _SEXES)),
        _array(by_step, "country_no", "region", (regions,)).astype(np.int64),
    )


def _international(
    by_step: pd.DataFrame, origin: Array, steps: int, regions: int
) -> engine.International | None:
    yearly = _array(
        by_step, "international_net_migrants", "step region sex", (steps, regions, _SEXES)
    )
    if not yearly.any():
        return None
    return engine.International(engine.STEP_YEARS * yearly, rogers_castro(_AGES), origin)


def _reclassification(rows: pd.DataFrame, steps: int) -> engine.Reclassification | None:
    if rows.empty:
        return None
    rows = rows.sort_values(["step", "rural_region"])
    first = rows[rows["step"] == 0]
    return engine.Reclassification(
        rural=first["rural_region"].to_numpy(np.int64),
        urban=first["urban_region"].to_numpy(np.int64),
        **{column: first[column].to_numpy(float) for column in ("gap", "scale", "slope")},
        factor=rows["reclassification_multiplier"].to_numpy(float).reshape(steps, -1),
    )


def _long(run_id: int, outcome: Outcome) -> list[pa.Table]:
    result = outcome.projection
    arrays = {
        "fertility_factor": (outcome.fertility_factor, _POSITIONS[:2]),
        "life_expectancy": (outcome.life_expectancy, _POSITIONS[:3]),
        "population": (result.population.swapaxes(3, 4), (*_POSITIONS, "age")),
        "births_by_age": (result.births_by_age, ("step", "region", "age")),
        "fertility_scale": (result.fertility_scale, ("step",)),
        **{name: (values, _POSITIONS[:3]) for name, values in result.components.items()},
    }
    return [_rows(run_id, quantity, *array) for quantity, array in arrays.items()]


def _rows(run_id: int, quantity: str, values: Array, axes: tuple[str, ...]) -> pa.Table:
    """One for each position but age. A row for each age too would take seconds to store."""
    columns = {}
    if axes[-1] == "age":
        columns["by_age"] = pa.FixedSizeListArray.from_arrays(values.ravel(), _AGES)
        values, axes = values.sum(axis=-1), axes[:-1]
    columns |= {
        "run_id": np.full(values.size, run_id),
        "quantity": pa.DictionaryArray.from_arrays(np.zeros(values.size, np.int8), [quantity]),
        "value": values.ravel(),
        **dict(zip(axes, np.indices(values.shape).reshape(len(axes), -1), strict=True)),
    }
    empty = {field.name: pa.nulls(values.size, field.type) for field in _SCHEMA}
    return pa.table(empty | columns, schema=_SCHEMA)
