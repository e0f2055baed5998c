"""Give each flow between regions its ages, by the best rule its data allow."""

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from censal.methods import migration_ages as method

Array = NDArray[np.float64]

_SCHEMA = pa.schema(
    {
        "flow_id": pa.int64(),
        "age_from": pa.int32(),
        "migrants": pa.float64(),
        "age_rule": pa.string(),
        "is_capped": pa.bool_(),
        "ipf_iterations": pa.int32(),
        "ipf_error": pa.float64(),
    }
)


def migrants_by_age(flows: pd.DataFrame) -> pa.Table:
    censuses = flows.sort_values("flow_id").groupby(["dataset", "census_date"])
    parts = [_one_census(rows.reset_index(drop=True)) for _, rows in censuses]
    return pa.concat_tables([_SCHEMA.empty_table(), *parts])


def _one_census(flows: pd.DataFrame) -> pa.Table:
    population = np.array(flows["origin_population_by_age"].tolist(), dtype=float)
    ages = np.array(flows["migrants_by_age"].tolist(), dtype=float)
    durations = flows[["recent_migrants", "earlier_migrants"]].to_numpy(float)
    if flows["has_recent_ages"].any():
        durations = durations * [1, 0]
    volume = flows["recent_migrants"].to_numpy(float)
    groups = population.shape[1]

    group = flows.groupby("age_table_id").ngroup().to_numpy()
    own, is_split, iterations, error = _split(group, ages, durations)
    # Ages that no split can honour are still nearer the truth than a model's.
    has_ages = ages.sum(axis=1) > 0
    unsplit = has_ages & ~is_split
    own[unsplit] = method.spread(volume[unsplit], np.ones(groups), ages[unsplit])
    is_large = has_ages & ~flows["is_small"].to_numpy(bool)
    migrants = method.spread(volume, method.rogers_castro(groups), population)
    rule = np.full(len(flows), "rogers_castro", dtype=object)
    kinds = flows.groupby(["sex", flows["origin_id"] == flows["destination_id"]])
    for members in kinds.indices.values():
        known = members[has_ages[members]]
        if len(known):
            exposed = method.spread(volume[known], np.ones(groups), population[known]).sum(axis=0)
            pooled = own[known].sum(axis=0) / np.maximum(exposed, 1e-9)
            migrants[members] = method.spread(volume[members], pooled, population[members])
            rule[members] = "pooled"
    migrants[is_large] = own[is_large]
    rule[is_large] = np.where(is_split[is_large], "ipf", "proportional")
    rule[is_large & flows["has_recent_ages"].to_numpy(bool)] = "observed"
    migrants, capped = method.cap_old_ages(migrants, population)
    return pa.table(
        {
            "flow_id": flows["flow_id"].to_numpy().repeat(groups),
            "age_from": np.tile(5 * np.arange(groups), len(flows)),
            "migrants": migrants.ravel(),
            "age_rule": rule.repeat(groups),
            "is_capped": capped.ravel(),
            "ipf_iterations": np.full(migrants.size, iterations),
            "ipf_error": np.full(migrants.size, error),
        },
        schema=_SCHEMA,
    )


def _split(
    group: NDArray[np.int64], ages: Array, durations: Array
) -> tuple[Array, NDArray[np.bool_], int, float]:
    """Recent migrants by age, for the flows whose table of ages can be split."""
    slot = pd.Series(group).groupby(group).cumcount().to_numpy()
    group_ages = np.zeros((group.max() + 1, ages.shape[1]))
    group_ages[group] = ages
    by_slot = np.zeros((len(group_ages), slot.max() + 1, 2))
    by_slot[group, slot] = durations
    usable = method.can_split(group_ages, by_slot)
    fit = method.split_by_duration(group_ages[usable], by_slot[usable])
    recent = np.zeros((*by_slot.shape[:2], ages.shape[1]))
    recent[usable] = fit.table[..., 0]
    # A group whose margins the fit did not reach is left to the pooled pattern.
    usable &= np.isclose(recent.sum(axis=2), by_slot[..., 0], rtol=1e-6, atol=1e-6).all(axis=1)
    return recent[group, slot], usable[group], fit.iterations, fit.error
