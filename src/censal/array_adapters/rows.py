"""Rows of tables as arrays, and arrays as rows."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from duckdb import DuckDBPyRelation
from numpy.typing import NDArray

Index = NDArray[np.int64]
Tables = Mapping[str, DuckDBPyRelation]
Columns = dict[str, NDArray[Any]]
LIST = pa.list_(pa.float64())


class Split:
    """A table's columns for each value of a key. A value with no rows has empty columns."""

    def __init__(self, table: DuckDBPyRelation, *key: str) -> None:
        rows = table.to_arrow_table()
        self._columns = {name: _as_array(rows[name]) for name in rows.column_names}
        keys = pd.DataFrame({name: self._columns[name] for name in key})
        self._rows = keys.groupby(list(key)).indices

    def __getitem__(self, key: Any) -> Columns:
        rows = self._rows.get(key, np.zeros(0, int))
        return {name: column[rows] for name, column in self._columns.items()}


def _as_array(column: pa.ChunkedArray) -> NDArray[Any]:
    """Lists of one length become a further axis."""
    if pa.types.is_list(column.type) and len(pc.unique(pc.list_value_length(column))) == 1:
        return pc.list_flatten(column).to_numpy().reshape(len(column), -1)
    return column.to_numpy()


def find(keys: Index, wanted: Index) -> Index:
    """The positions in the sorted `keys`, or -1."""
    if not len(keys):
        return np.full(len(wanted), -1)
    at = np.searchsorted(keys, wanted).clip(max=len(keys) - 1)
    return np.where(keys[at] == wanted, at, -1)


def as_rows(schema: pa.Schema, size: int, **columns: Any) -> pa.Table:
    """A single value stands in every row, and an array of more axes becomes a list in each."""

    def column(field: pa.Field) -> pa.Array:
        values = np.asarray(columns[field.name])
        if field.type != LIST:
            return pa.array(np.broadcast_to(values, size), field.type, from_pandas=True)
        width = int(np.prod(values.shape[1:]))
        return pa.ListArray.from_arrays(width * np.arange(size + 1), values.ravel(), LIST)

    return pa.table([column(field) for field in schema], schema=schema)
