"""Open any supported file as sheets of text, so that every reader sees one form."""

import datetime as dt
import gc
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice, zip_longest
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
from python_calamine import CalamineError, CalamineWorkbook

from censal.errors import InputError
from censal.readers.formats import limits, text
from censal.readers.reading import Sheet

TABLE_SUFFIXES = {".csv", ".tsv", ".txt", ".xls", ".xlsx", ".xlsm", ".parquet"}

_ROWS_AT_ONCE = 20_000
_BLANKS = " \t\r\n\u00a0\u2007\u2009\u202f\u3000\u200b\u200e\u200f\ufeff\x1a"


def open_sheets(path: Path, file: str, encoding: str | None = None) -> Iterator[Sheet]:
    """The format is told from the first bytes, because people rename files."""
    limits.check_file_size(path)
    with path.open("rb") as handle:
        magic = handle.read(4)
    if magic == b"PAR1":
        yield _parquet_sheet(path, file)
    elif magic in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        yield from _workbook_sheets(path, file, is_zipped=magic.startswith(b"PK"))
    else:
        yield _text_sheet(path, file, encoding)


def _text_sheet(path: Path, file: str, encoding: str | None) -> Sheet:
    content, warning = text.decode(path.read_bytes(), encoding)
    if "\0" in content.rstrip("\0"):
        raise InputError("The file is not text, a workbook or Parquet. It may be damaged.")
    if content.startswith("version https://git-lfs"):
        raise InputError("The file is a Git LFS pointer, not the data it points to.")
    delimiter = text.find_delimiter(content)
    cells = _grid(text.split_rows(content.rstrip("\0"), delimiter))
    return Sheet(file, None, cells, delimiter, assumptions=[warning] if warning else [])


def _workbook_sheets(path: Path, file: str, is_zipped: bool) -> Iterator[Sheet]:
    try:
        if is_zipped:
            limits.check_zipped_workbook(path)
        with path.open("rb") as handle:
            workbook = CalamineWorkbook.from_filelike(handle)
        for name in workbook.sheet_names:
            rows = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            yield Sheet(file, name, _grid([_cell_text(cell) for cell in row] for row in rows))
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        message = f"The workbook cannot be opened ({error}). It may be damaged or have a password."
        raise InputError(message) from error


def _cell_text(cell: object) -> str:
    if isinstance(cell, float):
        if cell.is_integer():
            return str(int(cell))
        # A fourth decimal keeps a stored 1.234 from looking like a thousand and more.
        shown = repr(cell)
        return shown + "0" if shown[-4:-3] == "." else shown
    return cell.date().isoformat() if isinstance(cell, dt.datetime) else str(cell)


def _parquet_sheet(path: Path, file: str) -> Sheet:
    try:
        shape = pq.read_metadata(path)
        limits.check_shape(shape.num_rows, shape.num_columns, limits.MAX_PARQUET_CELLS)
        table = pq.read_table(path)
        columns = [
            pa.chunked_array([[name], *column.cast(pa.string()).fill_null("").chunks])
            for name, column in zip(table.column_names, table.columns, strict=True)
        ]
    except pa.ArrowException as error:
        raise InputError(f"The Parquet file cannot be read: {error}") from error
    return Sheet(file, None, _frame(pa.table(columns, table.column_names)), decimal_mark=".")


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """Millions of short-lived rows would set off the collector often enough to treble the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_without_garbage_collection()
def _grid(rows: Iterable[Sequence[str]]) -> pd.DataFrame:
    """Rows of any lengths as columns, a block at a time to keep big files compact."""
    blocks = []
    remaining = iter(rows)
    while block := list(islice(remaining, _ROWS_AT_ONCE)):
        limits.check_shape(len(block), max(map(len, block)), limits.MAX_SHEET_CELLS)
        columns = list(zip_longest(*block, fillvalue="")) or [("",) * len(block)]
        blocks.append(pa.table({str(i): pa.array(c, pa.string()) for i, c in enumerate(columns)}))
    if not blocks:
        return pd.DataFrame()
    return _frame(pa.concat_tables(blocks, promote_options="default"))


def _frame(table: pa.Table) -> pd.DataFrame:
    """Trim every cell and leave out empty rows, keeping the row numbers."""
    cells = pd.DataFrame(
        {
            position: pc.utf8_trim(column.fill_null(""), _BLANKS).to_pandas()
            for position, column in enumerate(table.columns)
        }
    )
    cells.index += 1
    return cells[(cells != "").any(axis=1)]
