"""Where a sheet has its header, its labels and its figures."""

import re
from dataclasses import dataclass
from itertools import pairwise, repeat
from statistics import median

import pandas as pd

from censal.errors import InputError
from censal.readers.cells.ages import is_span
from censal.readers.cells.dates import YEAR
from censal.readers.cells.headings import column_named, read_heading, variable_named
from censal.readers.cells.numbers import NIL, NO_FIGURE
from censal.readers.layouts.described.headings import Headings
from censal.readers.layouts.described.spec import Layout
from censal.readers.reading import Sheet

_NUMBER = r"[-+−]?[.,]?\pN[\pN.,' \x{a0}\x{202f}’]*([eE][-+]?\d+)?( ?%| [a-z]{1,2}|\*+)?"
_TIME = rf"{YEAR}([./]\d\d?|[01]?\d)?|\d\d?\.\d\d?\.{YEAR}"
_SAMPLE_ROWS = 400
_WORDS_OF_A_TITLE = 7
_ROWS_AMID_PROSE = 8
_ROLES = ("area", "date", "sex", "age")
_FEW_COLUMNS = 12  # in a wider table, no numbers to the right of the first figures are labels


class NoTableError(InputError):
    """The sheet has no figures under a header."""


@dataclass
class Shape:
    headings: Headings
    body: pd.DataFrame
    labels: list[int]
    figures: list[int]
    has_figures: pd.Series
    title: list[str]
    footer: list[str]


def header_rows(sheet: Sheet) -> tuple[int, int]:
    """The rows of headings that stand over the first row of figures."""
    top = sheet.cells.head(_SAMPLE_ROWS)
    is_number = _each(top, _NUMBER)
    filled = _filled(top).sum(axis=1)
    has_numbers = is_number.any(axis=1) & (filled > 1)
    is_full = filled >= filled[has_numbers].median() / 2
    data = (row for row in top.index[has_numbers & is_full] if not _heads(top, is_number, row))
    start = next(data, None)
    if start is None or start == top.index[0]:
        return top.index[0], top.index[0]
    columns = top.columns[is_number.loc[start:].any()]
    columns = columns[1:] if len(columns) > 1 and columns[0] == 0 else columns
    is_text = ~_each(top[columns], r"\PL*[xX]?\PL*|(?i:n\.?/?a\.?)") | _each(
        top[columns], r".*\pN.*"
    )
    above = [row for row in top.index[is_text.any(axis=1)] if row < start] or [top.index[0]]
    wide = [r for r in above if 2 * is_text.loc[r].sum() >= is_text.loc[above].sum(axis=1).max()]
    # A row of labels whose figures are all missing is no header, nor is the name of a block.
    first = last = wide[-1]
    above = [row for row in above if len(top.at[row, 0].split()) < _WORDS_OF_A_TITLE]
    while rows := [r for r in (first - 1, first - 2)[: 1 + bool(sheet.merged)] if r in above]:
        first = rows[0]
    # The names of the label columns may stand in a row of their own, below the other headings.
    names = [
        cell for cell in top.loc[last + 1 : min(last + 1, start - 1)].to_numpy().ravel() if cell
    ]
    last += (
        bool(names)
        and all(len(name.split()) < 4 for name in names)
        and any(map(column_named, names, repeat(_ROLES)))
    )
    return first, last


def shape_of(sheet: Sheet, layout: Layout) -> Shape:
    headings = Headings(sheet, *(layout.header or header_rows(sheet)))
    below = sheet.cells.loc[headings.last + 1 :]
    below = below.loc[layout.rows[0] : layout.rows[1]] if layout.rows else below
    body = sheet.unmerged(without_repeats(below, sheet.cells.loc[: headings.last]), across=False)
    is_number = _each(body, _NUMBER)
    filled = _filled(body).sum(axis=1)
    is_full = is_number.any(axis=1) & (filled > 1)
    is_full &= filled >= filled[is_full].median() / 2
    given = {c for name in (*layout.columns.values(), *layout.fill) for c in headings.named(name)}
    figures = headings.spanned(layout.figures) or _figure_columns(
        body[is_full], is_number[is_full], headings, given
    )
    has_numbers = is_number[figures].any(axis=1)
    if not has_numbers.any():
        raise NoTableError("No figures were found under a header.")
    others = body.loc[~has_numbers, figures]
    is_marked = (_each(others, NO_FIGURE) & _filled(others)).any(axis=1)
    has_figures = has_numbers | is_marked.reindex(body.index, fill_value=False)
    end = has_figures[::-1].idxmax()
    is_text = ~is_number[figures] & ~_each(body[figures], NO_FIGURE)
    if has_figures.loc[:end].mean() < 0.3 or is_text[has_figures].mean(axis=None) > 0.2:
        raise NoTableError("There is more text than figures under the header.")
    if (
        sheet.file.lower().endswith(".txt")
        and not layout.is_written
        and has_numbers.sum() < _ROWS_AMID_PROSE
    ):
        raise NoTableError("It seems to be a note.")
    _refuse_a_second_header(body.loc[:end], figures, has_figures, sheet.cells.loc[headings.last])
    rest = body.loc[has_figures].drop(columns=figures)
    is_label = (rest != "").any() & ((rest.columns < figures[0]) | ~_each(rest, NO_FIGURE).all())
    labels = list(rest.columns[is_label | rest.columns.isin(given)])
    title, footer = lines_of(sheet.cells.loc[: headings.first - 1]), lines_of(body.loc[end + 1 :])
    return Shape(headings, body.loc[:end], labels, figures, has_figures.loc[:end], title, footer)


def without_repeats(body: pd.DataFrame, top: pd.DataFrame) -> pd.DataFrame:
    """Long tables print their titles and header again on each page."""
    suspects = body[body[0].isin(top[0])]
    printed = set(map(tuple, top.to_numpy()))
    return body.drop(suspects.index[[tuple(row) in printed for row in suspects.to_numpy()]])


def stacked(cells: pd.DataFrame) -> pd.Series:
    """One column under another."""
    return pd.concat([column for _, column in cells.items()])


def _each(cells: pd.DataFrame, pattern: str) -> pd.DataFrame:
    if cells.empty:
        return cells.astype(bool)
    fits = stacked(cells).str.fullmatch(pattern).to_numpy(bool)
    return pd.DataFrame(fits.reshape(cells.shape[::-1]).T, cells.index, cells.columns)


def _filled(cells: pd.DataFrame) -> pd.DataFrame:
    return _each(cells, r"(?s).+")


def lines_of(cells: pd.DataFrame) -> list[str]:
    return [" ".join(" ".join(row).split()) for row in cells.head(_SAMPLE_ROWS).to_numpy()]


def _heads(top: pd.DataFrame, is_number: pd.DataFrame, row: int) -> bool:
    """Numbers head columns if they are dates that stop there, go in even steps, or are all one."""
    cells = top.loc[row, is_number.loc[row]]
    if all(re.fullmatch(_TIME, cell) for cell in cells):
        below = top.loc[row + 1 :, cells.index].head(20)
        if not any(all(re.fullmatch(_TIME, c) for c in below[n] if c) for n in below.iloc[:, :1]):
            return True
    numbers = [int(cell) for cell in cells if cell.isdecimal()]
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    even = sum(abs(step) in (1, 5, 10) for step in steps)
    is_even = even > 3 and (even >= 0.8 * len(steps) or even + steps.count(0) >= 0.9 * len(steps))
    is_numbering = numbers == list(range(1, (top.loc[row] != "").sum() + 1)) and len(numbers) > 2
    is_constant = len(numbers) > 4 and len(set(cells)) == 1 and numbers[0] > 0
    return (is_even and median(numbers) < 200) or is_numbering or is_constant


def _figure_columns(
    rows: pd.DataFrame, is_number: pd.DataFrame, headings: Headings, given: set[int]
) -> list[int]:
    is_written = ~_each(rows, NO_FIGURE)
    numeric = list(rows.columns[is_number.sum() > 0.6 * is_written.sum()].difference(list(given)))
    figures: list[int] = []
    for column in numeric:
        heading = (headings.parts[column] or [""])[-1]
        meaning = read_heading([heading])
        is_headed = heading and (meaning.values or meaning.is_total or not meaning.rest)
        is_named = variable_named(heading) not in (None, "other") and not meaning.values
        may_be_labels = not (is_headed or (figures and len(numeric) > _FEW_COLUMNS))
        is_label = may_be_labels and _are_labels(rows.loc[is_written[column], column])
        if not (is_label or (is_named and not meaning.is_total)):
            figures.append(column)
    # A column of dashes alone is nil throughout.
    blank = [c for c in rows if figures and c > figures[0] and not is_written[c].any()]
    return sorted(figures + [c for c in blank if rows[c].str.fullmatch(NIL).all()])


def _are_labels(cells: pd.Series) -> bool:
    """Years, ages and codes repeat evenly, go in steps, or are all of one length and in order."""
    times = cells.value_counts()
    distinct = list(times.index[:_SAMPLE_ROWS])
    numbers = pd.to_numeric(cells[cells.str.fullmatch(r"\d+")]).astype(float)
    if any(not label[-1].isdecimal() and is_span(label) for label in distinct):
        return bool(numbers.median() < 200)
    if len(cells) < 4 or len(numbers) < 0.9 * len(cells):
        return all(re.fullmatch(_TIME, label) for label in distinct)
    steps = numbers.diff().dropna()
    is_sorted = len(cells) > 9 and (steps >= 0).all() and numbers.max() < 100 * (numbers.min() + 9)
    return bool(
        all(re.fullmatch(YEAR, label) for label in distinct)
        or (times.min() > 1 and 2 * times.median() >= times.max())
        or steps.abs().isin([1, 5]).mean() > 0.8
        or (is_sorted and cells.str.len().nunique() == 1)
        or (cells.str.match(r"0\d").any() and cells.str.len().nunique() < 4)
    )


def _refuse_a_second_header(
    body: pd.DataFrame, figures: list[int], has_figures: pd.Series, header: pd.Series
) -> None:
    is_new = (body.loc[~has_figures.loc[body.index], figures] != "").sum(axis=1) > 1
    again = body.index[(body[0] == header[0]) & (header[0] != "") & (0 not in figures)]
    if rows := [*is_new.index[is_new], *again]:
        raise InputError(
            "Another table starts here, under other headings. Give each table its own entry in "
            "layout.yml, with its `header` and `rows`.",
            int(min(rows)),
        )
