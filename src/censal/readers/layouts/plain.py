"""Read an ordinary input table: a file or sheet named for the table."""

import re
from collections.abc import Hashable, Mapping
from pathlib import PurePosixPath

import pandas as pd

from censal.errors import InputError
from censal.readers.cells import labels
from censal.readers.cells.columns import constant, parse_column
from censal.readers.layouts.headers import Header, find_header, unused_column_message
from censal.readers.quantities import Counting, scale
from censal.readers.reading import Reading, Sheet
from censal.readers.tables import TABLES, Table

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


def read_plain(sheet: Sheet, name: str, counting: Counting, per: float | None = None) -> Reading:
    table = TABLES[name]
    reading = Reading(name, sheet.file, sheet.name, is_plain=True)
    header = find_header(sheet, name, table)
    body = _body(sheet, header, table, reading)
    if body.empty:
        reading.notes.append("A header and no rows.")
        return reading
    body, grand_total = _without_grand_total(body, header, table)
    body = sheet.unmerged(body)
    shared = _parse(body, header.positions, table, sheet, reading)
    parts = [
        shared.assign(
            **_parse(body, positions, table, sheet, reading),
            sex=constant(sex, body.index),
            **({"residence": constant(residence, body.index)} if residence else {}),
        )
        for (sex, residence), positions in header.by_sex.items()
    ]
    rows = pd.concat([_with_defaults(part, table, sheet, reading) for part in parts or [shared]])
    rows = _completed(rows, name, reading).reset_index(names="source_row")
    scale(rows, name, counting, reading, per)
    reading.tables[name] = rows
    reading.written.add(name)
    for column, cell in grand_total.items():
        printed = parse_column(cell, column, "count", sheet, reading)[column]
        reading.tables["printed_totals"] = pd.DataFrame(
            {
                "source_row": cell.index,
                "printed": printed * (counting.unit or 1),
                "parts": rows[column].sum(),
            }
        ).assign(area="Total", input_table=name, cell="The rows above", cells=len(rows) + 1)
    return reading


def typed_rows(cells: pd.DataFrame, name: str, sheet: Sheet, reading: Reading) -> pd.DataFrame:
    """From cells that already have the table's column names."""
    rows = _parse(cells, {column: column for column in cells}, TABLES[name], sheet, reading)
    return _completed(_with_defaults(rows, TABLES[name], sheet, reading), name, reading)


def _completed(rows: pd.DataFrame, name: str, reading: Reading) -> pd.DataFrame:
    table = TABLES[name]
    if table.one_of:
        empty = rows.index[rows[list(table.one_of)].isna().all(axis=1)].unique()
        reading.report(pd.Series(f"The row has no {' or '.join(table.one_of)}.", index=empty))
    if "source_table" in table.derived:
        rows["source_table"] = constant(_source_table(name, rows), rows.index)
    return rows


def _body(sheet: Sheet, header: Header, table: Table, reading: Reading) -> pd.DataFrame:
    """The data rows: what lies under the header, less repeated headers and footnotes."""
    titles = sheet.cells.loc[header.row]
    # A note may be merged across the table, so ranges are filled sideways only once notes are gone.
    body = sheet.unmerged(sheet.cells.loc[header.row + 1 :], across=False)
    first = min(header.positions.values())
    suspects = body[body[first] == titles[first]]
    body = body.drop(suspects.index[(suspects == titles).all(axis=1)])
    notes = _footnotes(body, table)
    if len(notes):
        reading.notes.append(f"Read as notes: rows {', '.join(map(str, notes[:10]))}.")
        body = body.drop(notes)
    reading.unused_columns = set(header.unused)
    for label in header.unused.values():
        reading.assume(unused_column_message(label, table), header.row)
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
) -> tuple[pd.DataFrame, dict[str, pd.Series]]:
    """A last row with nothing but the word Total and the sum of the table's one count."""
    counts = [name for name, kind in table.columns.items() if kind == "count"]
    if len(counts) != 1 or counts[0] not in header.positions or len(body) < 2:
        return body, {}
    position = header.positions[counts[0]]
    others = [labels.words(cell) for cell in body.iloc[-1].drop(position) if cell]
    if others not in (["total"], ["grand total"]):
        return body, {}
    return body.iloc[:-1], {counts[0]: body[position].tail(1)}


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


def _parse(
    body: pd.DataFrame,
    positions: Mapping[str, Hashable],
    table: Table,
    sheet: Sheet,
    reading: Reading,
) -> pd.DataFrame:
    parsed: dict[str, pd.Series] = {}
    for name, position in positions.items():
        cells, kind = body[position], table.columns[name]
        is_number = kind in ("count", "rate")
        values = parse_column(cells, name, kind, sheet, reading)
        if name in table.required and name != "parent":
            empty = values[name].isna() if is_number else cells == ""
            advice = " Write 0 or - for nil; a missing count is not guessed." * (kind == "count")
            reading.report(pd.Series(f"{name} is empty.{advice}", index=cells.index[empty]))
        parsed |= values
    return pd.DataFrame(parsed, index=body.index)


def _with_defaults(
    rows: pd.DataFrame, table: Table, sheet: Sheet, reading: Reading
) -> pd.DataFrame:
    """An absent optional column reads as a column of empty cells."""
    for name, kind in table.columns.items():
        if name not in rows and f"{name}_kind" not in rows:
            empty = parse_column(pd.Series([""], dtype="str"), name, kind, sheet, reading)
            for column, value in empty.items():
                rows[column] = value.array.take([0]).repeat(len(rows))
    return rows


def _source_table(name: str, rows: pd.DataFrame) -> str:
    """Flows by age and flows by reason describe the same people, so they are kept apart."""
    if name != "flows":
        return name
    splits = {"age": (rows["age_kind"] != "all").any(), "reason": (rows["reason"] != "total").any()}
    return name + "".join(f" by {column}" for column, is_split in splits.items() if is_split)
