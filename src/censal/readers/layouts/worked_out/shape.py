"""Where a sheet has its labels and its figures, its title and its notes."""

import re
from collections import Counter
from dataclasses import dataclass, replace

import pandas as pd

from censal.errors import InputError
from censal.readers.cells.ages import is_span
from censal.readers.cells.dates import YEAR
from censal.readers.cells.headings import COUNTED, read_heading, subject_of, variable_named
from censal.readers.cells.numbers import NIL, NO_FIGURE
from censal.readers.cells.vocabulary import folded, meanings
from censal.readers.formats.grid import matching
from censal.readers.layouts.described.headings import Headings
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.worked_out.header import (
    NUMBER,
    SAMPLE_ROWS,
    TIME,
    are_full,
    header_rows,
    numbers_columns,
)
from censal.readers.reading import Sheet

_MISTYPED = r"\d[\d., ]*\d ?[^\d\s\pL-]\S{0,4}|\d[\d.,]*[A-Za-z]\d*"
_ROWS_AMID_PROSE = 8
_FEW_COLUMNS = 12  # in a wider table, no numbers to the right of the first figures are labels


class NoTableError(InputError):
    """The sheet has no figures under a header."""


@dataclass
class Shape:
    headings: Headings
    top: pd.DataFrame  # the rows above the header
    body: pd.DataFrame
    labels: list[int]
    figures: list[int]
    has_figures: pd.Series
    footer: list[str]


def shape_of(sheet: Sheet, layout: Layout) -> Shape:
    header = layout.header or header_rows(sheet) or (0, 0)
    if header[0] == 0:  # there is none, and an empty row stands for it
        sheet = replace(sheet, cells=sheet.cells.reindex([0, *sheet.cells.index], fill_value=""))
    headings = Headings(sheet, *header)
    body = sheet.unmerged(below_header(sheet, headings, layout), across=False)
    is_number = matching(body, NUMBER)
    is_full = are_full(body, is_number)
    given = {c for name in (*layout.columns.values(), *layout.fill) for c in headings.named(name)}
    figures = headings.spanned(layout.figures) or _figure_columns(
        body[is_full], is_number[is_full], headings, given
    )
    is_text = ~is_number[figures] & ~matching(body[figures], NO_FIGURE)
    has_figures = (matching(body[figures], r"(?s).+") & ~is_text).any(axis=1)
    # A mistyped figure is an error, and not the name of a block.
    is_labelled = matching(body.drop(columns=figures), r"(?s).+").any(axis=1)
    is_mistyped = matching(body[figures], _MISTYPED).any(axis=1) & is_labelled & ~has_figures
    has_figures |= is_mistyped
    end = has_figures[::-1].idxmax() if is_number[figures].any(axis=None) else None
    is_note = sheet.file.lower().endswith(".txt") and has_figures.sum() < _ROWS_AMID_PROSE
    if (
        not end
        or (is_note and not layout.is_written)
        or has_figures.loc[:end].mean() < 0.3
        or is_text[has_figures & ~is_mistyped].mean(axis=None) > 0.2
    ):
        raise NoTableError("No table of figures was found.")
    footer, body, has_figures = lines_of(body.loc[end + 1 :]), body.loc[:end], has_figures.loc[:end]
    _refuse_a_second_header(body, figures, has_figures, sheet.cells.loc[headings.last])
    rest = body.loc[has_figures].drop(columns=figures)
    is_blank = (rest == "").all() | ((rest.columns > figures[0]) & matching(rest, NO_FIGURE).all())
    labels = list(rest.columns[~is_blank | rest.columns.isin(given)])
    top = sheet.cells.loc[: headings.first - 1]
    return Shape(headings, top, body, labels, figures, has_figures, footer)


def below_header(sheet: Sheet, headings: Headings, layout: Layout) -> pd.DataFrame:
    """Without the titles and header that long tables print again on each page."""
    top, body = sheet.cells.loc[: headings.last], sheet.cells.loc[headings.last + 1 :]
    body = body.loc[layout.rows[0] : layout.rows[1]] if layout.rows else body
    body = body.iloc[1:] if len(body) and numbers_columns(body.iloc[0]) else body
    suspects = body[body[0].isin(top[0])]
    printed = set(map(tuple, top.to_numpy()))
    return body.drop(suspects.index[[tuple(row) in printed for row in suspects.to_numpy()]])


def lines_of(cells: pd.DataFrame, most: int | None = SAMPLE_ROWS) -> list[str]:
    rows = cells.iloc[:most].to_numpy()
    return [" ".join(" ".join(dict.fromkeys(row)).split()) for row in rows]


def _figure_columns(
    rows: pd.DataFrame, is_number: pd.DataFrame, headings: Headings, given: set[int]
) -> list[int]:
    is_written = ~matching(rows, NO_FIGURE)
    is_numeric = is_number.sum() > 0.6 * is_written.sum()
    names = {c: (headings.parts[c] or [""])[-1] for c in rows.columns[is_numeric] if c not in given}
    if len(values := [c for c in names if folded(names[c]) in meanings("figure")]) == 1:
        return values
    first_text = next(iter(rows.columns[~is_numeric & is_written.any()]), 0)
    # In 'Sex (1 = male)' only the first word counts. Many columns named alike are no variable.
    names = {column: re.sub(r"(?<=\w) ?\(.*=.*", "", name) for column, name in names.items()}
    roles = {
        c: variable_named(n)
        for c, n in names.items()
        if not re.search(r"(?<![^\W\d_])\d|\d\d", n) or variable_named(n) == "code"
    }
    times = Counter(roles.values())
    figures: list[int] = []
    for column, name in names.items():
        meaning, role = read_heading([name]), roles.get(column)
        is_headed = name and (meaning.values or meaning.is_total or not meaning.rest)
        cells = rows.loc[is_written[column], column]
        is_count = role in (None, "date") and _is_a_count(name, cells)
        is_named = role not in (None, "other") and (times[role] < 4 or role == "area")
        is_key = not figures and column < max(names) and _is_a_key(cells)
        if (
            is_key
            or role == "code"
            or (is_named and not (meaning.values or meaning.is_total or is_count))
        ):
            continue
        is_code = column < first_text < max(names)
        if (
            is_headed
            or is_count
            or (figures and len(names) > _FEW_COLUMNS)
            or not (is_code or _are_labels(cells))
        ):
            figures.append(column)
    figures = figures or [c for c in names if not roles.get(c) and rows[c].nunique() > 1][-1:]
    # A column of dashes alone is nil throughout.
    blank = [c for c in rows if figures and c > figures[0] and not is_written[c].any()]
    return sorted(figures + [c for c in blank if rows[c].str.fullmatch(NIL).all()])


def _is_a_count(name: str, cells: pd.Series) -> bool:
    """'Mid-year population' is, even if it grows steadily. 'Year of death' is not."""
    is_varied = subject_of(name) in COUNTED and cells.nunique() > len(cells) / 2
    return is_varied and not cells.str.fullmatch(r"(19|20)\d\d|\d\d?").all()


def _is_a_key(cells: pd.Series) -> bool:
    """Whatever its heading, such as AGED100: its few values each come about equally often."""
    times = cells.value_counts()
    return len(times) > 1 and len(cells) > 30 and times.min() > max(3, 0.8 * times.max())


def _are_labels(cells: pd.Series) -> bool:
    """Years, ages and codes repeat evenly, go in steps, or are all of one length and in order."""
    times = cells.value_counts()
    distinct = list(times.index[:SAMPLE_ROWS])
    numbers = pd.to_numeric(cells[cells.str.fullmatch(r"\d{1,18}")]).astype(float)
    if numbers.median() < 200 and any(not a[-1].isdecimal() and is_span(a) for a in distinct):
        return True
    if len(cells) < 4 or len(numbers) < 0.9 * len(cells):
        return all(re.fullmatch(TIME, label) for label in distinct)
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
    texts = body.loc[~has_figures, figures]
    is_new = texts.mask(texts == "").nunique(axis=1) > 1
    is_again = (body[0] == header[0]) & (header[0] != "") & (0 not in figures)
    if rows := [*is_new.index[is_new], *body.index[is_again & ~is_again.iloc[0]]]:
        raise InputError(
            "Another table starts here, under other headings. Give each table its own entry in "
            "layout.yml, with its `header` and `rows`.",
            int(min(rows)),
        )
