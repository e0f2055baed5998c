"""Give each file of a dataset folder to the reader that knows it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Any

import pandas as pd
from xlsxwriter.utility import xl_rowcol_to_cell

from censal.errors import InputError, did_you_mean
from censal.readers.cells.headings import column_named
from censal.readers.formats import archives, microdata
from censal.readers.formats.sheets import is_supported, is_workbook, open_sheets
from censal.readers.formats.words import MOST_BYTES
from censal.readers.layouts.choose import read_sheet
from censal.readers.layouts.described.spec import LAYOUT_FILE, MARKS, Layout, LayoutError, fits
from censal.readers.layouts.described.unfold import used_columns
from censal.readers.layouts.headers import LAYOUT_ADVICE
from censal.readers.layouts.plain import table_named, table_of
from censal.readers.layouts.worked_out.sheets import choose_sheets
from censal.readers.layouts.worked_out.work import QuestionError
from censal.readers.quantities import Counting
from censal.readers.reading import NOT_READ, Problem, Reading, Sheet
from censal.readers.tables import EXPECTATIONS_FILE, TABLES

_UNKNOWN = "Not named for an input table, and not a layout Censal knows."
_MAP = re.compile(r"(?i)boundaries.*\.(geo|topo)?json")
_GIS = (".shp", ".gpkg")
_OF_A_SHAPEFILE = (".dbf", ".shx", ".prj", ".cpg", ".sbn", ".sbx", ".qix")
_FORMATS = "CSV, TSV, Excel, Parquet, Stata, SPSS, PC-Axis or JSON-stat"


@dataclass
class FileOptions:
    """What the about table and layout.yml say of files that do not say it themselves."""

    encoding: str | None = None
    decimal_mark: str | None = None
    counting: Counting = field(default_factory=Counting)
    layouts: list[Layout] = field(default_factory=list)
    top_only: bool = False

    @classmethod
    def of(cls, about: dict[str, Any], layouts: list[Layout]) -> "FileOptions":
        mark = MARKS.get(str(about.get("decimal_mark")).lower())
        counting = Counting(about.get("unit"), about.get("rounded_to"))
        return cls(about.get("encoding"), mark, counting, layouts)

    def for_file(self, file: str) -> "FileOptions":
        layouts = [layout for layout in self.layouts if layout.covers(file)]
        encoding = next((layout.encoding for layout in layouts if layout.encoding), self.encoding)
        mark = next((one.decimal_mark for one in layouts if one.decimal_mark), self.decimal_mark)
        return replace(self, encoding=encoding, decimal_mark=mark, layouts=layouts)


# Older folders may hold other things under these names, which were passed over. These columns tell.
_LATER_TABLES = {name: TABLES[name].numbers for name in ("births", "deaths", "exposures")} | {
    "controls": ["population", "area"],
    "groups": ["group", "area"],
    "age_bands": ["band"],
}


def read_file(path: Path, file: str, options: FileOptions) -> list[Reading]:
    """One reading for each sheet with anything in it; at least one for the file."""
    if file in (EXPECTATIONS_FILE, LAYOUT_FILE):
        is_huge = path.is_file() and path.stat().st_size > MOST_BYTES
        huge = InputError("The file is over 1 MB, the size limit.")
        return [_failed(path.stem, file, None, huge) if is_huge else Reading(path.stem, file)]
    own = options.for_file(file)
    if any(layout.skip and not layout.sheet for layout in own.layouts):
        return [Reading(NOT_READ, file, notes=["layout.yml says to skip it."])]
    try:
        if archives.is_archive(path):
            parts = archives.members(path, file)
            readings = [
                r for part, name in parts for r in _read_one(part, name, options.for_file(name))
            ]
            return readings or [Reading(NOT_READ, file, notes=["An empty archive."])]
    except (InputError, OSError) as error:
        failed = _failed(NOT_READ, file, None, InputError(str(error)))
        if not (own.layouts or table_named(path.stem)):
            failed.problems = [Problem("assumed", f"Not read. {error}")]
        return [failed]
    return _read_one(path, file, own)


def _read_map(path: Path, file: str) -> Reading:
    """No figure rests on a map, so one that cannot be read is only a warning."""
    from censal.readers.formats.shapes import read_shapes

    reading = Reading("boundaries", file)
    try:
        if not (_MAP.fullmatch(path.name) or path.suffix.lower() in _GIS):
            raise InputError("To have it drawn, start its name with `boundaries`.")
        reading.shapes = read_shapes(path)
        if not reading.shapes:
            raise InputError("It has no shapes.")
    except (InputError, OSError) as error:
        reading.kind = NOT_READ
        reading.assume(f"The map is not read. {error}", getattr(error, "row", None))
    return reading


def _read_one(path: Path, file: str, options: FileOptions) -> list[Reading]:
    if path.suffix.lower() in (".geojson", ".topojson", *_GIS) or _MAP.fullmatch(path.name):
        return [_read_map(path, file)]
    if path.suffix.lower() in _OF_A_SHAPEFILE and not table_named(path.stem):
        return [Reading("part of a shapefile", file)]
    is_named = any(fits(PurePosixPath(file).name, layout.file) for layout in options.layouts)
    if not is_supported(path) and not (is_named and not options.layouts[0].is_a_pattern):
        reading = Reading(NOT_READ, file, notes=[f"Not a {_FORMATS} file."])
        if table_named(path.stem) or table_named(path.stem.split(".")[0]):
            reading.assume(f"The file is named for a table but is not {_FORMATS}.")
        elif path.stem.lower().startswith("expectation"):
            reading.assume(f"Not read. Your own expectations go in {EXPECTATIONS_FILE}.")
        elif path.stem.lower() == "boundaries":
            reading.assume(
                "Not read. A map must be GeoJSON, TopoJSON, a shapefile or a GeoPackage."
            )
        elif path.stem.lower().startswith("layout"):
            reading.assume(f"Not read. Layouts go in {LAYOUT_FILE}, at the top of the dataset.")
        return [reading]
    try:
        if not path.is_file():
            raise InputError("This is a broken link or not an ordinary file.")
        readings, hidden = [], []
        for sheet in _sheets(path, file, options):
            sheet.decimal_mark = sheet.decimal_mark or options.decimal_mark
            layouts = [one for one in options.layouts if fits(sheet.name or "", one.sheet or "*")]
            if sheet.is_hidden:
                hidden.append(Reading(NOT_READ, file, sheet.name, notes=["A hidden sheet."]))
                hidden[-1].assume("The sheet is hidden, and is not read. Unhide it to use it.")
            elif any(layout.skip for layout in layouts):
                hidden.append(
                    Reading(NOT_READ, file, sheet.name, notes=["layout.yml says to skip it."])
                )
            elif not sheet.cells.empty:
                readings.append(_read_sheet(sheet, layouts, options.counting))
        if not readings + hidden:
            raise InputError("The file is empty.")
    except InputError as error:
        return [_failed(table_named(path.stem) or NOT_READ, file, None, error)]
    except OSError as error:
        return [_failed(NOT_READ, file, None, InputError(f"Cannot read it: {error.strerror}."))]
    choose_sheets(readings)
    return _settle_spare_sheets(readings, path, options.layouts) + hidden


def _sheets(path: Path, file: str, options: FileOptions) -> Iterable[Sheet]:
    layout = options.layouts[0] if len(options.layouts) == 1 else Layout()
    table = layout.table or table_named(path.stem)
    needs_every_row = (layout.wide, layout.rows, layout.suppressed, layout.fill, layout.above)
    if layout.weight and table and not any(needs_every_row) and not is_workbook(path):
        choose = partial(used_columns, layout=layout, table=table)
        return [microdata.added_up(path, file, options.encoding, options.decimal_mark, choose)]
    return open_sheets(path, file, options.encoding, options.top_only)


def _read_sheet(sheet: Sheet, layouts: list[Layout], usual: Counting) -> Reading:
    begun = Reading(NOT_READ, sheet.file, sheet.name)
    try:
        read_sheet(sheet, layouts, usual, reading := begun)
    except InputError as error:
        name = table_of(sheet)
        reading = _failed(name or NOT_READ, sheet.file, sheet.name, error)
        is_foreign = name in _LATER_TABLES and not any(
            column_named(cell, _LATER_TABLES[name]) for _, cells in sheet.top() for cell in cells
        )
        reading.is_recognised = begun.is_recognised or is_foreign
        reading.is_worked_out = begun.is_worked_out
        reading.question = error.question if isinstance(error, QuestionError) else None
    reading.is_described = bool(layouts)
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
    problem = Problem("unreadable", str(error), error.row, isinstance(error, LayoutError))
    return Reading(kind, file, sheet, problems=[problem])


def _settle_spare_sheets(
    readings: list[Reading], path: Path, layouts: list[Layout]
) -> list[Reading]:
    """Say what was not read. A sheet of notes beside a table is no error."""
    has_table = any(reading.tables for reading in readings)
    for reading in readings:
        if reading.tables:
            continue
        is_named = any(
            layout.sheet and fits(reading.sheet or "", layout.sheet) for layout in layouts
        )
        is_spare = has_table and not table_named(reading.sheet or "") and not is_named
        if is_spare and reading.problems:
            reading.kind = NOT_READ
            cause = reading.problems.pop()
            if cause.is_in_layout and "so give `table`" in cause.message:
                reading.notes.append(_UNKNOWN)
            else:
                row = None if cause.is_in_layout else cause.row
                reading.assume(f"The sheet is not read. {cause.message}", row)
        elif reading.kind == NOT_READ and not reading.problems:
            reading.notes = reading.notes or [_UNKNOWN]
            hint = did_you_mean(reading.sheet or path.stem, TABLES, 0.75 if has_table else 0.6)
            if hint or not (has_table or path.suffix.lower() == ".txt"):
                reading.assume(f"Not read. {reading.notes[-1]}{hint} {LAYOUT_ADVICE}")
    return readings
