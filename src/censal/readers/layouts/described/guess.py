"""Guess a sheet's layout from its contents, and say what cannot be told."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import PurePosixPath

import pandas as pd
from xlsxwriter.utility import xl_col_to_name

from censal.readers.cells.ages import is_span
from censal.readers.cells.headings import COUNTED, column_named, read_heading, table_in
from censal.readers.cells.vocabulary import folded, meanings
from censal.readers.layouts.described.headings import Headings
from censal.readers.layouts.described.spec import AUTO, Layout
from censal.readers.reading import Sheet
from censal.readers.tables import TABLES

YEAR = r"(?<!\d)(?:1[5-9]|20)\d\d(?!\d)"

_ALL_COLUMNS = {name for table in TABLES.values() for name in table.columns} - {"year", "value"}
_NUMBER = r"[-+]?[\d.,' \u00a0]+|[-:.]+"
_SAMPLE_ROWS = 5000


@dataclass
class Guess:
    layout: Layout
    title: str
    # Columns told only from their values or their place, each with the reason.
    doubts: dict[str, str] = field(default_factory=dict)
    # Headings with no role, each with some of its values.
    others: dict[str, list[str]] = field(default_factory=dict)
    missing: list[str] = field(default_factory=list)
    # Two or three columns of numbers with unknown headings, where nothing else gives the sex.
    may_be_sexes: list[str] = field(default_factory=list)
    # Its one column of numbers is headed Total, as Spain's are.
    has_unnamed_count: bool = False


def header_rows(sheet: Sheet) -> tuple[int, int]:
    """The row that reads most like a header, with the rows of text that adjoin it."""
    top = dict(sheet.top())
    filled = {row: len(set(cells) - {""}) for row, cells in top.items()}

    def is_text(row: int) -> bool:
        numbers = [cell for cell in top.get(row, ()) if re.fullmatch(_NUMBER, cell)]
        return filled.get(row, 0) > 1 and all(re.fullmatch(YEAR, cell) for cell in numbers)

    figures = next((row for row in top if filled[row] > 1 and not is_text(row)), min(top))
    above = max((row for row in top if row < figures and is_text(row)), default=figures)
    scores = {row: _header_score(cells) for row, cells in top.items() if row <= figures}
    first = last = max(scores, key=lambda r: (scores[r] if scores[r] > 1 else 0, r == above))
    while rows := [row for row in (first - 1, first - 2)[: 1 + bool(sheet.merged)] if is_text(row)]:
        first = rows[0]
    while (
        last < above and is_text(last + 1) and not any(map(str.isdecimal, "".join(top[last + 1])))
    ):
        last += 1
    return first, last


def _header_score(cells: list[str]) -> int:
    """Bare numbers count only where they go in even steps, as years and ages do."""
    numbers = [int(cell) for cell in cells if cell.isdecimal() and len(cell) < 5]
    steps = Counter(later - earlier for earlier, later in pairwise(numbers))
    even = max((n for step, n in steps.items() if abs(step) in (1, 5, 10)), default=0)
    is_years = all(number > 1500 for number in numbers)
    is_even = 2 * even >= len(numbers) and (even > 3 or is_years)
    figures = sum(bool(re.fullmatch(_NUMBER, cell)) for cell in cells)
    if figures > len(numbers) or (numbers and not is_even and not is_years):
        return 0
    score = len(numbers)
    for cell in {cell for cell in cells if cell and not cell.isdecimal() and len(cell) < 80}:
        meaning = read_heading([cell])
        score += (
            2 if column_named(cell, _ALL_COLUMNS) else bool(meaning.values and not meaning.rest)
        )
    return score


def role_of(name: str, labels: pd.Series) -> str | None:
    """Whether a column is sex, residence, age or date: by its name, else by its values."""
    known = ["area", "date", "sex", "age", "residence"]
    if role := column_named(name, known) or column_named(re.sub(r"\(.*", "", name), known):
        return role
    distinct = [label for label in labels.unique()[:300] if label]
    parts = [label for label in distinct if folded(label) not in meanings("total")]
    shares = {
        kind: [folded(label) in meanings(kind) for label in parts] for kind in ("sex", "residence")
    }
    shares["date"] = [bool(re.fullmatch(rf"{YEAR}(-\d\d-\d\d|年)?", label)) for label in parts]
    if not all(re.fullmatch(_NUMBER.replace("[-+]?", ""), label) for label in parts):
        shares["age"] = [is_span(label) for label in parts]
    return next((k for k, fits in shares.items() if fits and sum(fits) >= 0.8 * len(fits)), None)


def guess(sheet: Sheet, table: str | None = None) -> Guess:
    headings = Headings(sheet, *header_rows(sheet))
    title = " ".join(c for row, cells in sheet.top() if row < headings.first for c in cells if c)
    body = sheet.cells.loc[headings.last + 1 :].head(_SAMPLE_ROWS)
    body = body[(body != "").sum(axis=1) >= (body != "").sum(axis=1).median() / 2]
    is_numeric = {c: body[c][body[c] != ""].str.fullmatch(_NUMBER).mean() > 0.6 for c in body}
    last_parts = {c: parts[-1] for c, parts in headings.parts.items() if parts}
    if not table:
        named = {column_named(part, _ALL_COLUMNS) for part in last_parts.values()}
        tables = [t for t in ("flows", *COUNTED[::-1]) if TABLES[t].figure in named]
        said = (title, " ".join(last_parts.values()), PurePosixPath(sheet.file).stem)
        table = (
            "flows"
            if "origin" in named
            else next(filter(None, (*tables, *map(table_in, said))), None)
        )
    result = Guess(Layout(sheet.file, sheet.name, table), title)
    result.layout.header = [headings.first, headings.last]
    columns = TABLES[table or "population"].columns
    value = TABLES[table or "population"].figure
    roles: dict[str, int] = {}
    for column, part in last_parts.items():
        if name := column_named(part, {"date", *columns}):
            roles.setdefault(name, column)
    wide = {c: read_heading(headings.parts[c]) for c in last_parts if is_numeric[c]}
    wide = {c: m for c, m in wide.items() if c not in roles.values() and (m.values or m.is_total)}
    wide = (
        wide
        if 5 * len(wide) >= sum(is_numeric.values()) or not any(m.rest for m in wide.values())
        else {}
    )
    names = [name for meaning in wide.values() for name in meaning.values if name not in roles]
    # What a column of labels already gives cannot be in the headings too, so they were misread.
    labelled = {role_of("", body[c]) for c in body if not is_numeric[c] and c not in roles.values()}
    names = [] if labelled & set(names) & {"sex", "age"} else names
    if names:
        result.layout.wide = dict.fromkeys(names, AUTO)
        roles.pop(value, None)
    else:
        wide = {}
    left = [c for c in body if c not in {*roles.values(), *wide} and (body[c] != "").any()]
    for column in list(left):
        role = role_of(last_parts.get(column, ""), body[column])
        if role in ("date", *columns) and role not in (*roles, *names):
            roles[role] = column
            left.remove(column)
    texts = sorted((c for c in left if not is_numeric[c]), key=lambda c: -body[c].nunique())
    figures = [column for column in left if is_numeric[column]]
    if not names and len(figures) > 2 and value not in roles:
        # Many columns with unknown headings are areas. If the rows are too, it is a matrix.
        row = sheet.cells.loc[headings.first : headings.last, figures].nunique(axis=1).idxmax()
        rows = roles.get("area", texts[0] if texts else None)
        if rows is not None and sheet.cells.loc[row, figures].isin(body[rows]).sum() > 2:
            return _matrix(result, _reference(headings, rows), row)
        if rows is None:
            names, left = ["area"], []
            result.layout.wide = {"area": str(row)}
            result.doubts["area"] = "the headings of the columns of numbers"
    if "area" in columns and "area" not in roles and texts:
        roles["area"] = texts[0]
        result.doubts["area"] = "the column of text with most labels"
    if (
        not names
        and len(figures) in (2, 3)
        and not {"sex", value} & set(roles)
        and "sex" in columns
    ):
        result.may_be_sexes = [_reference(headings, column) for column in figures]
    if not names and figures and not set(roles) & set(TABLES[table or "population"].numbers):
        roles[value] = figures[-1]
        heading = read_heading(headings.parts[figures[-1]])
        result.has_unnamed_count = len(figures) == 1 and heading.is_total and not heading.rest
        if not result.has_unnamed_count:
            result.doubts[value] = "the last column of numbers"
    result.layout.columns = {name: _reference(headings, column) for name, column in roles.items()}
    result.others = {
        _reference(headings, column): [label for label in body[column].unique()[:6] if label]
        for column in left
        if column not in roles.values()
    }
    has = {*roles, *names, *[value] * bool(names)}
    has |= {"first_year", "last_year"} if "date" in has else set()
    result.missing = [name for name in TABLES[table or "population"].required if name not in has]
    return result


def _matrix(result: Guess, rows: str, header_row: int) -> Guess:
    layout = replace(
        result.layout,
        table="flows",
        columns={"destination": rows},
        wide={"origin": str(header_row)},
    )
    doubts = {
        "origin": "the columns; the rows may be the origins. Add `diagonal: stayers` if need be"
    }
    return Guess(layout, result.title, doubts, missing=["date"])


def _reference(headings: Headings, column: int) -> str:
    name = headings.name(column)
    return name if headings.named(name) == [column] else xl_col_to_name(column)
