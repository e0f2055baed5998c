"""Follow a layout: a sheet of any shape becomes one row for each figure."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from censal.errors import InputError
from censal.readers.cells.columns import label_fault
from censal.readers.cells.headings import column_named
from censal.readers.cells.vocabulary import words
from censal.readers.layouts.described.headings import Headings
from censal.readers.layouts.described.spec import FURTHER_COLUMNS, Layout
from censal.readers.layouts.figures import VALUE, WRITTEN, Figures
from censal.readers.layouts.worked_out.header import header_rows
from censal.readers.layouts.worked_out.shape import below_header, lines_of
from censal.readers.reading import Sheet
from censal.readers.tables import TABLES

_HAS_A_NUMBER = r"[^\pL]*\pN[^\pL]*[a-z]{0,3}|[-‐-―−.:]+"
_EVERY_PERSON = "1"


def find_headings(sheet: Sheet, layout: Layout) -> Headings:
    """The given rows; else the last of those with most of the layout's names; else a guess."""
    if layout.header:
        return Headings(sheet, *layout.header)
    names = {*layout.columns.values(), *layout.keep, *layout.drop, *layout.headings}
    names |= {name for rule in layout.wide.values() if isinstance(rule, dict) for name in rule}

    def hits(cells: Iterable[str]) -> int:
        return len({*map(words, cells)} & {*map(words, names)})

    best, (first, last) = sheet.header_row(hits), header_rows(sheet) or sheet.cells.index[[0, 0]]
    within = sum(map(hits, sheet.cells.loc[first:last].to_numpy()))
    if best and hits(sheet.cells.loc[best]) > within:
        return Headings(sheet, best, best)
    return Headings(sheet, first, last)


def names_its_figures(sheet: Sheet, layout: Layout, table: str) -> bool:
    names = (parts[-1] for parts in find_headings(sheet, layout).parts.values() if parts)
    return any(column_named(name, TABLES[table].numbers) for name in names)


def label_columns(headings: Headings, layout: Layout, table: str) -> dict[str, int]:
    """Those that the layout maps, and those that already have a name that Censal knows."""
    positions = {name: headings.find(own) for name, own in layout.columns.items()}
    given = {*positions, *layout.wide, *layout.above, *layout.set}
    if given & {"date", "year", "first_year"}:
        given |= {"date", "year"}
    known = {"date", *TABLES[table].columns} - given
    if layout.weight or layout.wide:
        known -= {layout.value or TABLES[table].figure}
    named = {c: column_named((p or [""])[-1], known) for c, p in headings.parts.items()}
    for column, name in named.items():
        if name and column not in positions.values():
            if name in positions:
                raise InputError(
                    f"Both '{headings.name(positions[name])}' and '{headings.name(column)}' may "
                    f"be {name}. Choose under `columns` in layout.yml.",
                    headings.last,
                )
            positions[name] = column
    return positions


def used_columns(sheet: Sheet, layout: Layout, table: str) -> tuple[int, list[int], int | None]:
    """For a file of people: its header's row, the columns to read, and that of the weight."""
    headings = find_headings(sheet, layout)
    weight = None if layout.weight == _EVERY_PERSON else headings.find(layout.weight or "")
    filters = [c for name in (*layout.keep, *layout.drop) for c in headings.named(name)]
    used = {*label_columns(headings, layout, table).values(), *filters, weight} - {None}
    return headings.last, sorted(column for column in used if column is not None), weight


def unfold(sheet: Sheet, layout: Layout, table: str) -> Figures:
    headings = find_headings(sheet, layout)
    positions = label_columns(headings, layout, table)
    above = {name: headings.find(own) for name, own in layout.above.items()}
    wide = headings.wide_columns(layout, positions.values()) if layout.wide else {}
    if sheet.is_added_up:
        positions[VALUE] = sheet.cells.columns[-1]
    elif layout.weight and layout.weight != _EVERY_PERSON:
        positions[VALUE] = headings.find(layout.weight)
    numbers = [*wide, *(c for n, c in positions.items() if n in (VALUE, *TABLES[table].numbers))]
    body = sheet.unmerged(below_header(sheet, headings, layout), across=False)
    has_figures = _has_figures(body, numbers, layout.suppressed)
    labels = {name: body[column] for name, column in positions.items()}
    for name, column in above.items():
        kinds = FURTHER_COLUMNS | TABLES[table].columns
        first = next(iter(headings.parts[column]), "")
        shared = next((other for other in positions if positions[other] == column), None)
        labels[name] = _block_labels(body[column], has_figures, first, shared and kinds[shared])
        if shared:
            labels[shared] = labels[shared].mask(labels[shared] == labels[name], "Total")
    for column in map(headings.find, layout.fill):
        body[column] = body[column].mask(body[column] == "").ffill().fillna("")
        labels |= {name: body[column] for name in positions if positions[name] == column}
    is_data = has_figures
    if not above:
        # A row of labels among the figures is a row that lacks its figures, and no note.
        is_labelled = (body[[c for c in positions.values() if c not in numbers]] != "").all(axis=1)
        is_last = ~has_figures[::-1].cummax()[::-1]
        notes = [row for row, *cells in body[is_last].itertuples() if len({*cells} - {""}) < 3]
        is_data = has_figures | (is_labelled & ~body.index.isin(notes))
    cells = pd.DataFrame(labels, index=body.index)[is_data]
    own = {headings.name(c): body.loc[is_data, c] for c in headings.parts if c not in wide}
    figures = Figures(WRITTEN, table, cells, pd.DataFrame(own, index=cells.index))
    if wide:
        figures = figures.melted({c: (body.loc[is_data, c], v) for c, v in wide.items()})
    elif layout.weight == _EVERY_PERSON and not sheet.is_added_up:
        figures.cells[VALUE] = "1"
    unused = [c for c in headings.parts if c not in {*positions.values(), *wide, *above.values()}]
    figures.unused_columns = set(unused)
    names = [headings.name(column) for column in unused if headings.parts[column]]
    if not layout.weight:
        figures.spare, figures.title = names, lines_of(sheet.cells.loc[: headings.first - 1])
    _say(figures, "Columns not used", names)
    _say(figures, "Read as notes or headings: rows", map(str, body.index[~is_data]))
    return figures


def _say(figures: Figures, what: str, items: Iterable[str]) -> None:
    if listed := list(dict.fromkeys(items)):
        more = f" and {len(listed) - 8} more" * (len(listed) > 8)
        figures.notes.append(f"{what}{':' * (':' not in what)} {', '.join(listed[:8])}{more}.")


def _has_figures(body: pd.DataFrame, numbers: list[int], marks: Iterable[str]) -> pd.Series:
    found = pd.Series(not numbers, index=body.index)
    for column in numbers:
        cells = body.loc[~found, column]
        found[~found] = np.array(cells.str.fullmatch(_HAS_A_NUMBER) | cells.isin(list(marks)))
    return found


def _block_labels(
    cells: pd.Series, has_figures: pd.Series, first: str, kind: str | None
) -> pd.Series:
    """A label stands in a row without figures, or among labels of a kind that it is not."""
    is_label = (cells != "") & ~has_figures
    is_label &= is_label.groupby(has_figures.cumsum()).cumsum() == 1
    if kind:
        is_label |= has_figures & cells.isin([c for c in cells.unique() if label_fault(c, kind)])
    return cells.where(is_label).ffill().fillna(first if kind is None else "")
