"""Life tables as rows of (life_table_id, age, lx, tx)."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from censal.methods.life_table import AGES, LifeTable, fit_life_expectancy, graduate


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


def fitted(targets: pd.DataFrame, standards: pd.DataFrame) -> pd.DataFrame:
    tables = fit_life_expectancy(
        look_up(standards, targets["standard_id"]), targets["life_expectancy"].to_numpy(float)
    )
    return _rows(targets["life_table_id"], tables)


def look_up(rows: pd.DataFrame, ids: ArrayLike) -> LifeTable:
    """The tables with these ids, one a row."""
    rows = rows.sort_values(["life_table_id", "age"])
    position = np.searchsorted(rows["life_table_id"].unique(), np.asarray(ids))
    return LifeTable(*(rows[c].to_numpy().reshape(-1, len(AGES))[position] for c in ("lx", "tx")))


def _rows(ids: ArrayLike, tables: LifeTable) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "life_table_id": np.repeat(np.asarray(ids, dtype=np.int64), len(AGES)),
            "age": np.tile(AGES.astype(np.int32), len(tables.lx)),
            "lx": tables.lx.ravel(),
            "tx": tables.tx.ravel(),
        }
    )
