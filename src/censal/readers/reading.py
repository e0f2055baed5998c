"""What a reader is given and what it returns."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import pandas as pd

ProblemKind = Literal["unreadable", "unknown_area", "assumed"]

NOT_READ = "not read"
MAX_PROBLEMS_OF_A_KIND = 20
HEADER_SEARCH_ROWS = 50


class KnownArea(NamedTuple):
    """An area whose name or parent a file gives, beside the label by which its rows call it."""

    label: str
    name: str
    parent: str | None
    # Areas that it lies in, the first of which is its parent if the dataset has it.
    within: tuple[str, ...] = ()
    code: str | None = None


class Cube(NamedTuple):
    """The labels of each cell, its `value` and `line`, and keywords as PC-Axis has them."""

    kind: str
    variables: pd.DataFrame
    data: pd.DataFrame
    keywords: dict[tuple[str, ...], list[str]]

    def said(self, *key: str) -> list[str]:
        return self.keywords.get(key, [])


@dataclass
class Sheet:
    """A rectangle of trimmed text, indexed by the row numbers a spreadsheet would show."""

    file: str
    name: str | None
    cells: pd.DataFrame
    delimiter: str | None = None
    decimal_mark: str | None = None
    assumptions: list[str] = field(default_factory=list)
    is_hidden: bool = False
    # Of a file of people: each row stands for many, and the last column has their number.
    is_added_up: bool = False
    cube: Cube | None = None
    # Of workbooks: (row, text) of each fraction stored as a number, whose mark is beyond doubt;
    # the error at each (row, column); and the rows and columns of each merged range.
    stored_decimals: set[tuple[int, str]] = field(default_factory=set)
    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    merged: list[tuple[range, range]] = field(default_factory=list)
    # How far each label was indented before it was trimmed.
    indents: dict[str, int] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.indents = self.cells.attrs.pop("indents", self.indents)

    def unmerged(self, body: pd.DataFrame, across: bool = True) -> pd.DataFrame:
        """Give every cell of a merged range its value. Titles and headers are left as they are."""
        ranges = [(rows, columns) for rows, columns in self.merged if rows[0] in body.index]
        if not ranges:
            return body
        cells = body.to_numpy(object, copy=True)
        for rows, columns in ranges:
            top, bottom = body.index.searchsorted([rows.start, rows.stop])
            if columns.start < cells.shape[1]:
                right = columns.stop if across else columns.start + 1
                cells[top:bottom, columns.start : right] = cells[top, columns.start]
        return pd.DataFrame(cells, body.index, body.columns, dtype="str")

    def top(self) -> list[tuple[int, list[str]]]:
        """The rows in which a header may be, with their numbers."""
        head = self.cells.head(HEADER_SEARCH_ROWS)
        return list(zip(head.index, head.to_numpy().tolist(), strict=True))

    def header_row(self, score: Callable[[list[str]], float]) -> int | None:
        """The first of the rows that score best as a header, if any scores at all."""
        scores = {row: score(cells) for row, cells in self.top()}
        best = max(scores, key=scores.__getitem__)
        return best if scores[best] else None


@dataclass(frozen=True)
class Problem:
    kind: ProblemKind
    message: str
    row: int | None = None
    is_in_layout: bool = False  # the row is then a line of layout.yml


@dataclass(kw_only=True)
class Remarks:
    """What is wrong with a sheet, what was assumed, and what is worth knowing."""

    problems: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def report(self, messages: pd.Series, kind: ProblemKind = "unreadable") -> None:
        """Record one problem a row, from messages indexed by row number."""
        shown = messages.head(MAX_PROBLEMS_OF_A_KIND)
        self.problems += [Problem(kind, str(text), int(row)) for row, text in shown.items()]
        if hidden := len(messages) - len(shown):
            more = f"{hidden:,} more rows have such a problem, starting with this one."
            self.problems.append(Problem(kind, more, int(messages.index[len(shown)])))

    def assume(self, message: str, row: int | None = None) -> None:
        self.problems.append(Problem("assumed", message, None if row is None else int(row)))


@dataclass
class Reading(Remarks):
    """The input-table rows found in one sheet. Each frame has a `source_row` column."""

    kind: str
    file: str
    sheet: str | None = None
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    # A pooled file may cover areas that the dataset does not have.
    may_name_other_areas: bool = False
    unused_columns: set[int] = field(default_factory=set)
    is_a_file: bool = True
    checksum: str | None = None
    # Known by its contents as an office's download; and whether layout.yml names it.
    is_recognised: bool = False
    is_described: bool = False
    is_plain: bool = False
    is_worked_out: bool = False
    understood: str | None = None
    # The layouts that were worked out for it, and the error that asks what could not be.
    layouts: list[Any] = field(default_factory=list)
    question: Any = None
    is_subject_guessed: bool = False
    # The tables whose ages are still as they were written.
    written: set[str] = field(default_factory=set)
    known_areas: list[KnownArea] = field(default_factory=list)
    indents: dict[str, int] = field(default_factory=dict)
    # Of a map, until they are matched with the areas.
    shapes: list[Any] = field(default_factory=list)
    unit: float | None = None
    rounded_to: float | None = None
    seems_rounded_to: float | None = None
    totals_include_unstated: bool = False

    def pass_over(self, why: str) -> None:
        self.kind, self.tables, self.problems, self.notes = NOT_READ, {}, [], [why]
        self.known_areas, self.layouts, self.written, self.question = [], [], set(), None
