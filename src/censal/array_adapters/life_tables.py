"""Life tables as rows of (life_table_id, age, lx, tx)."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from censal.methods.life_table import AGES, LifeTable, fit_life_expectancy, graduate
from censal.methods.model_life_table import Family, model_life_table

_TABLES_AT_ONCE = 5_000


def graduated(given: pd.DataFrame) -> pd.DataFrame:
    """Tables with the same ages are graduated together."""
    ids, table = np.unique(given["life_table_id"], return_inverse=True)
    ages, age = np.unique(given["age_from"].to_numpy(float), return_inverse=True)
    columns = np.full((2, len(ids), len(ages)), np.nan)
    columns[:, table, age] = given[["lx", "tx"]].to_numpy().T
    schemes, scheme = np.unique(~np.isnan(columns[0]), axis=0, return_inverse=True)
    lx, tx = np.empty((2, len(ids), len(AGES)))
    blocks = pd.Series(ids).groupby([scheme, np.arange(len(ids)) // _TABLES_AT_ONCE])
    for (which, _), rows in blocks.indices.items():
        own_lx, own_tx = columns[:, rows][..., schemes[which]]
        tables = graduate(ages[schemes[which]], own_lx, own_tx, given["old_age_slope"].iloc[0])
        lx[rows], tx[rows] = tables.lx, tables.tx
    return _rows(ids, LifeTable(lx, tx))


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
