"""Give each file of a dataset folder to the reader that knows it."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from censal.errors import InputError, did_you_mean
from censal.readers.formats.sheets import TABLE_SUFFIXES, open_sheets
from censal.readers.layouts import hld
from censal.readers.layouts.india import extracts, migration, population, towns
from censal.readers.layouts.plain import read_plain, table_named, table_of
from censal.readers.reading import Problem, Reading, Sheet
from censal.readers.tables import TABLES

EXPECTATIONS_FILE = "expectations.yml"
NOT_READ = "not read"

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
    if path.suffix.lower() not in TABLE_SUFFIXES:
        reading = Reading(NOT_READ, file, notes=["Not a CSV, TSV, Excel or Parquet file."])
        if table_named(path.stem) or table_named(path.stem.split(".")[0]):
            reading.assume("The file is named for a table but is not CSV, TSV, Excel or Parquet.")
        elif path.stem.lower().startswith("expectation"):
            reading.assume(f"Not read. Your own expectations go in {EXPECTATIONS_FILE}.")
        return [reading]
    try:
        if not path.is_file():
            raise InputError("This is a broken link or not an ordinary file.")
        readings = []
        for sheet in open_sheets(path, file, options.encoding):
            sheet.decimal_mark = sheet.decimal_mark or (sheet.delimiter and options.decimal_mark)
            if not sheet.cells.empty:
                readings.append(_read_sheet(sheet))
        if not readings:
            raise InputError("The file is empty.")
    except InputError as error:
        return [_failed(table_named(path.stem) or NOT_READ, file, None, error)]
    except OSError as error:
        return [_failed(NOT_READ, file, None, InputError(f"Cannot read it: {error.strerror}."))]
    return _settle_spare_sheets(readings, path)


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
    return reading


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
            reading.notes.append("Not named for an input table, and not a layout Censal knows.")
            hint = did_you_mean(reading.sheet or path.stem, TABLES)
            if hint or not (has_table or path.suffix.lower() == ".txt"):
                reading.assume(f"Not read. {reading.notes[-1]}{hint}")
    return readings
