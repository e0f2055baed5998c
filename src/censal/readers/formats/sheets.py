"""Open any supported file as sheets of text, so that every reader sees one form."""

from collections.abc import Iterator
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from censal.errors import InputError
from censal.readers.formats import grid, limits, text
from censal.readers.formats.workbook import workbook_sheets
from censal.readers.reading import Sheet

_TABLE_SUFFIXES = {".csv", ".tsv", ".txt", ".xls", ".xlsx", ".xlsm", ".parquet"}
_HLD_POOLED_FILE = "res"


def is_supported(path: Path) -> bool:
    return path.suffix.lower() in _TABLE_SUFFIXES or path.name == _HLD_POOLED_FILE


def open_sheets(path: Path, file: str, encoding: str | None = None) -> Iterator[Sheet]:
    """The format is told from the first bytes, because people rename files."""
    limits.check_file_size(path)
    with path.open("rb") as handle:
        magic = handle.read(4)
    if magic == b"PAR1":
        yield _parquet_sheet(path, file)
    elif magic in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        yield from workbook_sheets(path, file, is_zipped=magic.startswith(b"PK"))
    else:
        yield _text_sheet(path, file, encoding)


def _text_sheet(path: Path, file: str, encoding: str | None) -> Sheet:
    content, warning = text.decode(path.read_bytes(), encoding)
    if "\0" in content.rstrip("\0"):
        raise InputError("The file is not text, a workbook or Parquet. It may be damaged.")
    if content.startswith("version https://git-lfs"):
        raise InputError("The file is a Git LFS pointer, not the data it points to.")
    delimiter = text.find_delimiter(content)
    cells = grid.from_rows(text.split_rows(content.rstrip("\0"), delimiter))
    return Sheet(file, None, cells, delimiter, assumptions=[warning] if warning else [])


def _parquet_sheet(path: Path, file: str) -> Sheet:
    try:
        shape = pq.read_metadata(path)
        limits.check_shape(shape.num_rows, shape.num_columns, limits.MAX_PARQUET_CELLS)
        table = pq.read_table(path)
    except pa.ArrowException as error:
        raise InputError(f"The Parquet file cannot be read: {error}") from error
    columns = [
        pa.chunked_array([[name], *_as_text(column).chunks])
        for name, column in zip(table.column_names, table.columns, strict=True)
    ]
    cells = grid.from_table(pa.table(columns, table.column_names))
    return Sheet(file, None, cells, decimal_mark=".")


def _as_text(column: pa.ChunkedArray) -> pa.ChunkedArray:
    """A column of lists or bytes matters only if it is used, and is then refused cell by cell."""
    try:
        return column.cast(pa.string())
    except pa.ArrowException:
        return pa.chunked_array([pa.repeat(f"<{column.type}>", len(column))])
