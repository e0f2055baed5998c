"""The rows of headings that stand over a table's first row of figures."""

import re
from itertools import pairwise
from statistics import median

import pandas as pd

from censal.readers.cells.dates import YEAR
from censal.readers.cells.headings import column_named, variable_named
from censal.readers.cells.numbers import FLAG
from censal.readers.formats.grid import matching
from censal.readers.reading import Sheet

NUMBER = rf"[-+−]?[.,]?\pN[\pN.,' \x{{a0}}\x{{202f}}’]*([eE][-+]?\d+)?( ?%|{FLAG})?"
TIME = rf"{YEAR}([./]\d\d?|[01]?\d)?|\d\d?\.\d\d?\.{YEAR}"
SAMPLE_ROWS = 400

_MARK = r"[^\pL\pN]*([xX]|(?i:n\.?/?a\.?))?[^\pL\pN]*"
_ROLES = ("area", "date", "sex", "age")
_TITLE = r"(?s).*[:：]|(\S+\s+){6}.*"  # 'Sex:' before its value, or seven words


def header_rows(sheet: Sheet) -> tuple[int, int] | None:
    """The first and the last. None if the sheet starts with figures, or has none."""
    top = sheet.cells.head(SAMPLE_ROWS)
    is_number = matching(top, NUMBER)
    data = (row for row in top.index[are_full(top, is_number)] if not _heads(top, is_number, row))
    if (start := next(data, top.index[0])) == top.index[0]:
        return None
    columns = top.columns[is_number.loc[start:].any()]
    columns = columns[1:] if len(columns) > 1 and columns[0] == 0 else columns
    texts = (~matching(top.loc[: start - 1, columns], _MARK)).sum(axis=1)
    texts = texts.mask(top.loc[texts.index].apply(numbers_columns, axis=1), 0)
    # A row of labels whose figures are all missing is no header, nor is the name of a block.
    first = last = texts.index[2 * texts >= texts.max()][-1]
    is_title = top[0].str.fullmatch(_TITLE)
    above = [row for row in texts.index[texts > 0] if not is_title[row]]
    while rows := [r for r in (first - 1, first - 2)[: 1 + bool(sheet.merged)] if r in above]:
        first = rows[0]
    # The names of the label columns may stand in a row of their own, below the other headings.
    below = top.loc[last + 1] if last + 1 in texts.index else ()
    return first, last + any(column_named(cell, _ROLES) for cell in below)


def are_full(cells: pd.DataFrame, is_number: pd.DataFrame) -> pd.Series:
    """The rows with numbers that have about as many cells as most such rows."""
    filled = matching(cells, r"(?s).+").sum(axis=1)
    has_numbers = is_number.any(axis=1) & (filled > 1)
    return has_numbers & (filled >= filled[has_numbers].median() / 2)


def numbers_columns(row: pd.Series) -> bool:
    """Whether it is 1, 2, 3 or (1), (2), (3) under the headings."""
    cells = [cell.strip("()-") for cell in row if cell]
    return len(cells) > 2 and cells == [str(number + 1) for number in range(len(cells))]


def _heads(top: pd.DataFrame, is_number: pd.DataFrame, row: int) -> bool:
    """Numbers head columns if they are dates, go in even steps, or are all one."""
    cells = top.loc[row, is_number.loc[row]]
    numbers = [int(cell) for cell in cells if cell.isdecimal()]
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    even = sum(abs(step) in (1, 5, 10) for step in steps)
    is_even = even > 3 and (even >= 0.8 * len(steps) or even + steps.count(0) >= 0.9 * len(steps))
    is_numbering = numbers_columns(top.loc[row])
    is_constant = len(numbers) > 4 and len(set(cells)) == 1 and numbers[0] > 0
    is_dates = _are_dates(top, cells, row)
    return is_dates or (is_even and median(numbers) < 200) or is_numbering or is_constant


def _are_dates(top: pd.DataFrame, cells: pd.Series, row: int) -> bool:
    """Not a column of years, nor counts near 2,000 beside a label under a full header."""
    below = top.loc[row + 1 :, cells.index[0]].head(20)
    are_times = [
        all(re.fullmatch(f"({TIME}){FLAG}?", c) for c in some if c) for some in (cells, below)
    ]
    if are_times != [True, False]:
        return False
    stub, above = top.at[row, 0], top.loc[: row - 1].tail(1)
    is_headed = len(above) and (above[[0, *cells.index]] != "").all(axis=None)
    is_label = stub and stub not in above[0].array and not variable_named(stub)
    return not (is_headed and is_label and cells.is_unique)
