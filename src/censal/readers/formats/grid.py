"""Rows of text as the frame of cells that a sheet holds."""

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice, zip_longest

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from censal.readers.formats import limits

_ROWS_AT_ONCE = 20_000
_BLANKS = " \t\r\n\u00a0\u2007\u2009\u202f\u3000\u200b\u200e\u200f\ufeff\x1a"
_INDENTED = r"^([ \x{a0}]{2}|[\t\x{3000}]).*\pL"
_COLUMNS_OF_LABELS = 3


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
def from_rows(rows: Iterable[Sequence[str]]) -> pd.DataFrame:
    """Rows of any lengths as columns, a block at a time to keep big files compact."""
    blocks = []
    remaining = iter(rows)
    length = width = written = 0
    while block := list(islice(remaining, _ROWS_AT_ONCE)):
        length, width = length + len(block), max(width, *map(len, block))
        written += sum(map(len, block))
        is_dense = 2 * written > length * width
        limits.check_shape(
            length, width, limits.MAX_DENSE_CELLS if is_dense else limits.MAX_SHEET_CELLS
        )
        columns = list(zip_longest(*block, fillvalue="")) or [("",) * len(block)]
        blocks.append(pa.table({str(i): pa.array(c, pa.string()) for i, c in enumerate(columns)}))
    if not blocks:
        return pd.DataFrame()
    return from_table(pa.concat_tables(blocks, promote_options="default"))


def from_table(table: pa.Table) -> pd.DataFrame:
    """Trim every cell and leave out empty rows, keeping the row numbers."""
    columns = [pc.utf8_trim(column.fill_null(""), _BLANKS) for column in table.columns]
    is_filled = np.zeros(table.num_rows, bool)
    for column in columns:
        is_filled |= pc.binary_length(column).to_numpy() > 0
    cells = pa.table(columns, names=[str(position) for position in range(len(columns))]).to_pandas()
    cells.index, cells.columns = pd.RangeIndex(1, len(cells) + 1), pd.RangeIndex(len(columns))
    cells = cells if is_filled.all() else cells[is_filled]
    cells.attrs["indents"] = _indents(table)
    return cells


def _indents(table: pa.Table) -> dict[str, int]:
    """The blanks before the texts of the first columns. A lone one may be a slip, and is none."""
    found: dict[str, int] = {}
    for column in table.columns[:_COLUMNS_OF_LABELS]:
        texts = pc.unique(column.filter(pc.match_substring_regex(column, _INDENTED))).to_pylist()
        found |= {text.strip(_BLANKS): len(text) - len(text.lstrip(_BLANKS)) for text in texts}
    return found if len(found) > 1 else {}


def stacked(cells: pd.DataFrame) -> pd.Series:
    """One column under another."""
    return pd.concat([column for _, column in cells.items()])


def matching(cells: pd.DataFrame, pattern: str) -> pd.DataFrame:
    if cells.empty:
        return cells.astype(bool)
    fits = stacked(cells).str.fullmatch(pattern).to_numpy(bool)
    return pd.DataFrame(fits.reshape(cells.shape[::-1]).T, cells.index, cells.columns)
