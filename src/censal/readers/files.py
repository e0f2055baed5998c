"""Give each file of a dataset folder to the reader that knows it."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
from xlsxwriter.utility import xl_rowcol_to_cell

from censal.errors import InputError, did_you_mean
from censal.readers.formats.sheets import is_supported, open_sheets
from censal.readers.layouts import hld
from censal.readers.layouts.india import extracts, migration, population, towns
from censal.readers.layouts.plain import read_plain, table_named, table_of
from censal.readers.reading import NOT_READ, Problem, Reading, Sheet
from censal.readers.tables import TABLES

EXPECTATIONS_FILE = "expectations.yml"
_UNKNOWN = "Not named for an input table, and not a layout Censal knows."

_BY_CONTENT: list[Callable[[Sheet], Reading | None]] = [
    population.read_age_table,
    population.read_decadal_totals,
    migration.read_migration_table,
    extracts.read_extract,
    towns.read_new_towns,
    hld.read_life_tables,
    hld.read_region_names,
]


@dataclass
class FileOptions:
    """What the about table says of files that do not say it themselves."""

    encoding: str | None = None
    decimal_mark: str | None = None

    @classmethod
    def of(cls, about: dict[str, object]) -> "FileOptions":
        marks = {".": ".", "point": ".", ",": ",", "comma": ","}
        encoding = about.get("encoding")
        mark = marks.get(str(about.get("decimal_mark")).lower())
        return cls(str(encoding) if encoding else None, mark)


def read_file(path: Path, file: str, options: FileOptions) -> list[Reading]:
    """One reading for each sheet with anything in it; at least one for the file."""
    if file == EXPECTATIONS_FILE:
        return [Reading("expectations", file)]
    if path.name.lower().startswith("boundaries") and path.suffix.lower().endswith("json"):
        return [Reading("boundaries", file, notes=["A map for other tools; no result uses it."])]
    if not is_supported(path):
        reading = Reading(NOT_READ, file, notes=["Not a CSV, TSV, Excel or Parquet file."])
        if table_named(path.stem) or table_named(path.stem.split(".")[0]):
            reading.assume("The file is named for a table but is not CSV, TSV, Excel or Parquet.")
        elif path.stem.lower().startswith("expectation"):
            reading.assume(f"Not read. Your own expectations go in {EXPECTATIONS_FILE}.")
        return [reading]
    try:
        if not path.is_file():
            raise InputError("This is a broken link or not an ordinary file.")
        readings, hidden = [], []
        for sheet in open_sheets(path, file, options.encoding):
            sheet.decimal_mark = sheet.decimal_mark or options.decimal_mark
            if sheet.is_hidden:
                hidden.append(Reading(NOT_READ, file, sheet.name, notes=["A hidden sheet."]))
                hidden[-1].assume("The sheet is hidden, and is not read. Unhide it to use it.")
            elif not sheet.cells.empty:
                readings.append(_read_sheet(sheet))
        if not readings + hidden:
            raise InputError("The file is empty.")
    except InputError as error:
        return [_failed(table_named(path.stem) or NOT_READ, file, None, error)]
    except OSError as error:
        return [_failed(NOT_READ, file, None, InputError(f"Cannot read it: {error.strerror}."))]
    return _settle_spare_sheets(readings, path) + hidden


def _read_sheet(sheet: Sheet) -> Reading:
    name = table_of(sheet)
    try:
        reading = next(filter(None, (reader(sheet) for reader in _BY_CONTENT)), None)
        if reading is None:
            reading = read_plain(sheet, name) if name else Reading(NOT_READ, sheet.file, sheet.name)
    except InputError as error:
        return _failed(name or NOT_READ, sheet.file, sheet.name, error)
    if reading.tables:
        for message in sheet.assumptions:
            reading.assume(message)
        _report_error_cells(sheet, reading)
    return reading


def _report_error_cells(sheet: Sheet, reading: Reading) -> None:
    """One in a column that is read is an error, in place of what else its row gave rise to."""
    if not sheet.errors:
        return
    first_row = min(rows["source_row"].min() for rows in reading.tables.values())
    found = {
        row: f"The cell {xl_rowcol_to_cell(row - 1, column)} holds the error {shown}."
        for (row, column), shown in sorted(sheet.errors.items(), reverse=True)
        if row >= first_row and column not in reading.unused_columns
    }
    reading.problems = [problem for problem in reading.problems if problem.row not in found]
    reading.report(pd.Series(found, dtype="str").sort_index())
    for name, rows in reading.tables.items():
        reading.tables[name] = rows[~rows["source_row"].isin(found)]


def _failed(kind: str, file: str, sheet: str | None, error: InputError) -> Reading:
    return Reading(kind, file, sheet, problems=[Problem("unreadable", str(error), error.row)])


def _settle_spare_sheets(readings: list[Reading], path: Path) -> list[Reading]:
    """Say what was not read. A sheet of notes beside a table is no error."""
    has_table = any(reading.tables for reading in readings)
    for reading in readings:
        if reading.tables:
            continue
        is_spare = has_table and not table_named(reading.sheet or "")
        if is_spare and reading.problems:
            reading.kind = NOT_READ
            cause = reading.problems.pop()
            reading.assume(f"The sheet is not read. {cause.message}", cause.row)
        elif reading.kind == NOT_READ and not reading.problems:
            reading.notes = reading.notes or [_UNKNOWN]
            hint = did_you_mean(reading.sheet or path.stem, TABLES)
            if hint or not (has_table or path.suffix.lower() == ".txt"):
                reading.assume(f"Not read. {reading.notes[-1]}{hint}")
    return readings
