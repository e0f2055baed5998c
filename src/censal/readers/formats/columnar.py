"""Files that store typed columns: Parquet, Stata and SPSS. A code with a label gives that label."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from censal.errors import InputError

SUFFIXES = (".parquet", ".dta", ".sav", ".zsav")
_CELLS_AT_ONCE = 5_000_000


def is_columnar(path: Path) -> bool:
    return _is_parquet(path) or path.suffix.lower() in SUFFIXES[1:]


def _is_parquet(path: Path) -> bool:
    with path.open("rb") as handle:
        return handle.read(4) == b"PAR1"


def outline(path: Path) -> tuple[list[str], int]:
    """The names of the columns, and the number of rows."""
    with _explained(path):
        if _is_parquet(path):
            return pq.read_schema(path).names, pq.read_metadata(path).num_rows
        described = _reader(path)(path, metadataonly=True)[1]
        return described.column_names, described.number_rows or 0


def batches(path: Path, names: list[str]) -> Iterator[list[pa.Array]]:
    """Those columns as text, some rows at a time."""
    size = _CELLS_AT_ONCE // max(len(names), 5)
    with _explained(path):
        if _is_parquet(path):
            wanted = None if len(set(names)) < len(names) else names
            for batch in pq.ParquetFile(path).iter_batches(size, columns=wanted):
                yield [_as_text(column) for column in batch.columns]
            return
        import pyreadstat

        for rows, described in pyreadstat.read_file_in_chunks(
            _reader(path), path, size, usecols=names
        ):
            labels = described.variable_value_labels
            columns = {name: _as_text(pa.array(rows[name], from_pandas=True)) for name in names}
            yield [_labelled(columns[name], labels.get(name, {})) for name in names]


def _reader(path: Path) -> Any:
    import pyreadstat

    return pyreadstat.read_dta if path.suffix.lower() == ".dta" else pyreadstat.read_sav


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # each library has its own kinds
        kind = {".dta": "Stata", ".sav": "SPSS", ".zsav": "SPSS"}.get(
            path.suffix.lower(), "Parquet"
        )
        raise InputError(f"The {kind} file cannot be read: {str(error)[:300]}") from error


def _as_text(column: pa.Array) -> pa.Array:
    """A column of lists or bytes matters only if it is used, and is then refused cell by cell."""
    try:
        return column.cast(pa.string()).fill_null("")
    except pa.ArrowException:
        return pa.repeat(f"<{column.type}>", len(column))


def _labelled(column: pa.Array, labels: dict[Any, str]) -> pa.Array:
    texts = {str(code).removesuffix(".0"): label for code, label in labels.items()}
    codes = column.dictionary_encode()
    distinct = [texts.get(code, code) for code in codes.dictionary.to_pylist()]
    return pa.array(distinct, pa.string()).take(codes.indices)
