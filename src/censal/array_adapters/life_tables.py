"""Life tables as rows of (life_table_id, age, lx, tx)."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from censal.methods.life_table import AGES, LifeTable, fit_life_expectancy, graduate
from censal.methods.model_life_table import Family, model_life_table

_TABLES_AT_ONCE = 5_000


def graduated(given: pd.DataFrame) -> pd.DataFrame:
    by_table = given.sort_values("age_from").groupby("life_table_id")
    tables = [
        graduate(
            rows["age_from"].to_numpy(float),
            rows["lx"].to_numpy(),
            rows["tx"].to_numpy(),
            rows["old_age_slope"].iloc[0],
        )
        for _, rows in by_table
    ]
    stacked = LifeTable(np.array([t.lx for t in tables]), np.array([t.tx for t in tables]))
    return _rows(list(by_table.groups), stacked)


def fitted(targets: pd.DataFrame, standards: pd.DataFrame, models: pd.DataFrame) -> pd.DataFrame:
    return _rows(targets["life_table_id"], tables_for(targets, standards, families(models)))


def families(models: pd.DataFrame) -> dict[str, Family]:
    """From the rows of the seed model_life_tables."""
    found = {}
    for sex, rows in models.sort_values(["life_expectancy", "age_from"]).groupby("sex"):
        ages, nqx, nax, response = (
            rows[column].to_numpy(float).reshape(rows["life_expectancy"].nunique(), -1)
            for column in ("age_from", "nqx", "nax", "child_response")
        )
        found[sex] = Family.of(ages[0], nqx, nax, response[0], rows["reach"].iloc[0])
    return found


def tables_for(
    targets: pd.DataFrame, standards: pd.DataFrame, models: dict[str, Family]
) -> LifeTable:
    """A table for each row: from the family of its model_sex, or else by shifting its standard."""
    lx, tx = np.empty((2, len(targets), len(AGES)))
    ordered = standards.sort_values(["life_table_id", "age"])
    ids = ordered["life_table_id"].unique()
    columns = [ordered[column].to_numpy().reshape(-1, len(AGES)) for column in ("lx", "tx")]
    targets = targets.reset_index(drop=True)
    blocks = [targets["model_sex"].fillna(""), targets.index // _TABLES_AT_ONCE]
    for (sex, _), rows in targets.groupby(blocks):
        standard = rows["standard_id"].to_numpy(float, na_value=np.nan)
        position = np.searchsorted(ids, np.nan_to_num(standard))
        own = LifeTable(
            *(np.where(np.isnan(standard)[:, None], np.nan, c[position]) for c in columns)
        )
        e0, *childhood = (
            rows.reindex(columns=["life_expectancy", "infant_q", "under_five_q"])
            .to_numpy(float, na_value=np.nan)
            .T
        )
        if sex:
            tables = model_life_table(models[sex], e0, own, *childhood)
        else:
            tables = fit_life_expectancy(own, e0)
        lx[rows.index], tx[rows.index] = tables.lx, tables.tx
    return LifeTable(lx, tx)


def _rows(ids: ArrayLike, tables: LifeTable) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "life_table_id": np.repeat(np.asarray(ids, dtype=np.int64), len(AGES)),
            "age": np.tile(AGES.astype(np.int32), len(tables.lx)),
            "lx": tables.lx.ravel(),
            "tx": tables.tx.ravel(),
        }
    )
