"""Read an ordinary input table: a file or sheet named for the table."""

import re
from contextlib import suppress
from pathlib import PurePosixPath

import pandas as pd
from xlsxwriter.utility import xl_col_to_name

from censal.errors import InputError
from censal.readers.cells import labels
from censal.readers.cells.headings import COUNTED
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import PLAIN, Figures
from censal.readers.layouts.headers import Header, HeaderError, find_header, unused_column_message
from censal.readers.reading import Remarks, Sheet
from censal.readers.tables import TABLES, Table

_OFTEN_REPEATED = 0.3
_FOOTNOTE = r"(?i)((source|note|footnote)s?\b|[*†‡©]|#(?![A-Z/0]+[!?]|N/A)|\(?\w\) |\[\d\])"


def table_named(name: str) -> str | None:
    """The table that a file or sheet name such as 'Life tables (2011)' stands for."""
    text = labels.words(name)
    for table in TABLES:
        if re.match(rf"{table.removesuffix('s').replace('_', ' ?')}s?(?![a-z])", text):
            return table
    return None


def table_of(sheet: Sheet) -> str | None:
    return table_named(sheet.name or "") or table_named(PurePosixPath(sheet.file).stem)


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    named = layout.table or table_of(sheet)
    # Deaths and exposures are often kept under the name of what they make.
    for name in filter(None, (named, "deaths" * (named == "life_tables"))):
        with suppress(HeaderError):
            return [_figures(sheet, name, find_header(sheet, name, TABLES[name]), layout)]
    return []


def _figures(sheet: Sheet, name: str, header: Header, layout: Layout) -> Figures:
    table, remarks = TABLES[name], Remarks()
    body, grand_total = _without_grand_total(_body(sheet, header, table, remarks), header, table)
    body = sheet.unmerged(body)

    def columns(positions: dict[str, int]) -> dict[str, pd.Series]:
        return {name: body[position] for name, position in positions.items()}

    shared = pd.DataFrame(columns(header.positions), body.index)
    parts = [
        shared.assign(
            **columns(positions), sex=sex, **{"residence": residence} if residence else {}
        )
        for (sex, residence), positions in header.by_sex.items()
    ] or [shared]
    own = body.set_axis(sheet.cells.loc[header.row], axis=1)
    own = pd.concat([own.loc[:, ~own.columns.duplicated()]] * len(parts))
    figures = Figures(PLAIN, name, pd.concat(parts).fillna(""), own, **vars(remarks))
    labelled = figures.cells.drop(columns=table.numbers, errors="ignore")
    if header.unused and name in COUNTED and labelled.duplicated().mean() > _OFTEN_REPEATED:
        figures.spare = list(dict.fromkeys(header.unused.values()))  # one of them parts the rows
    figures.unused_columns = set(header.unused)
    figures.letters = {xl_col_to_name(c): title for c, title in sheet.cells.loc[header.row].items()}
    figures.grand_total = None if layout.keep or layout.drop else grand_total
    figures.notes += ["A header and no rows."] * body.empty
    return figures


def _body(sheet: Sheet, header: Header, table: Table, remarks: Remarks) -> pd.DataFrame:
    """The data rows: what lies under the header, less repeated headers and footnotes."""
    titles = sheet.cells.loc[header.row]
    # A note may be merged across the table, so ranges are filled sideways only once notes are gone.
    body = sheet.unmerged(sheet.cells.loc[header.row + 1 :], across=False)
    first = min(header.positions.values())
    suspects = body[body[first] == titles[first]]
    body = body.drop(suspects.index[(suspects == titles).all(axis=1)])
    notes = _footnotes(body, table)
    if len(notes):
        remarks.notes.append(f"Read as notes: rows {', '.join(map(str, notes[:10]))}.")
        body = body.drop(notes)
    for label in header.unused.values():
        remarks.assume(unused_column_message(label, table), header.row)
    for position in titles.index[(titles == "") & (titles.index > first)]:
        if len(stray := body.loc[body[position] != "", position]):
            raise InputError(
                f"The cell '{stray.iloc[0][:40]}' is under no header. "
                "A name or number may hold the delimiter; put it in quotes.",
                int(stray.index[0]),
            )
    return body


def _without_grand_total(
    body: pd.DataFrame, header: Header, table: Table
) -> tuple[pd.DataFrame, pd.Series | None]:
    """A last row with nothing but the word Total and the sum of the table's one count."""
    counts = [name for name, kind in table.columns.items() if kind == "count"]
    if len(counts) != 1 or counts[0] not in header.positions or len(body) < 2:
        return body, None
    position = header.positions[counts[0]]
    others = [labels.words(cell) for cell in body.iloc[-1].drop(position) if cell]
    if others not in (["total"], ["grand total"]):
        return body, None
    return body.iloc[:-1], body[position].tail(1)


def _footnotes(body: pd.DataFrame, table: Table) -> pd.Index:
    """Short rows that are marked as notes, and lone sentences after the last full row."""
    filled = (body != "").sum(axis=1)
    short = body[filled < max(len(table.required) + bool(table.one_of), 2)]
    if short.empty:
        return short.index
    text = short.agg(" ".join, axis=1).str.strip()
    after_data = short.index > max(body.index.difference(short.index), default=0)
    is_prose = (filled[short.index] == 1) & after_data
    if len(table.required) + bool(table.one_of) < 3:  # here a lone name is a row
        is_prose &= text.str.contains(r"\w: |\w+ \w+ \w+ \w+ \w+")
    return short.index[text.str.match(_FOOTNOTE) | is_prose]
