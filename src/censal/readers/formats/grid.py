"""Rows of text as the frame of cells that a sheet holds."""

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice, zip_longest

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from censal.readers.formats import limits

_ROWS_AT_ONCE = 20_000
_BLANKS = " \t\r\n\u00a0\u2007\u2009\u202f\u3000\u200b\u200e\u200f\ufeff\x1a"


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
    while block := list(islice(remaining, _ROWS_AT_ONCE)):
        limits.check_shape(len(block), max(map(len, block)), limits.MAX_SHEET_CELLS)
        columns = list(zip_longest(*block, fillvalue="")) or [("",) * len(block)]
        blocks.append(pa.table({str(i): pa.array(c, pa.string()) for i, c in enumerate(columns)}))
    if not blocks:
        return pd.DataFrame()
    return from_table(pa.concat_tables(blocks, promote_options="default"))


def from_table(table: pa.Table) -> pd.DataFrame:
    """Trim every cell and leave out empty rows, keeping the row numbers."""
    cells = pd.DataFrame(
        {
            position: pc.utf8_trim(column.fill_null(""), _BLANKS).to_pandas()
            for position, column in enumerate(table.columns)
        }
    )
    cells.index += 1
    return cells[(cells != "").any(axis=1)]
