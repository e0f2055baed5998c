"""Give a sheet to the reader that knows it, with what layout.yml says of it."""

from collections.abc import Callable
from dataclasses import replace

from censal.errors import InputError
from censal.readers.layouts import hld
from censal.readers.layouts.described.guess import guess
from censal.readers.layouts.described.spec import Layout, LayoutError
from censal.readers.layouts.described.unfold import unfold
from censal.readers.layouts.figures import Figures
from censal.readers.layouts.headers import find_header
from censal.readers.layouts.india import extracts, migration, population, towns
from censal.readers.layouts.narrowing import narrowed_sheet
from censal.readers.layouts.offices import codps, eurostat, hmd, px, undata, wpp
from censal.readers.layouts.plain import read_plain, table_of
from censal.readers.layouts.typed import add_figures
from censal.readers.quantities import Counting
from censal.readers.reading import NOT_READ, Reading, Sheet
from censal.readers.tables import TABLES

_OFFICIAL: list[Callable[[Sheet], Reading | None]] = [
    population.read_age_table,
    population.read_decadal_totals,
    migration.read_migration_table,
    extracts.read_extract,
    towns.read_new_towns,
    hld.read_life_tables,
    hld.read_region_names,
]
_OFFICES: list[Callable[[Sheet, Layout], list[Figures]]] = [
    office.read for office in (wpp, undata, eurostat, hmd, codps, px)
]


def read_sheet(sheet: Sheet, layouts: list[Layout], usual: Counting) -> Reading:
    """Several layouts may each take a part of one sheet."""
    reading = Reading(NOT_READ, sheet.file, sheet.name)
    for layout in layouts or [Layout()]:
        if (
            not _reshapes(layout)
            and len(layouts) < 2
            and (whole := _as_it_is(sheet, layout, usual))
        ):
            return whole
        for figures in _figures(sheet, layout, reading):
            reading.kind = reading.kind if figures.kind == "layout" else figures.kind
            add_figures(reading, figures, layout, sheet, usual)
            reading.kind = (figures.table or NOT_READ) if reading.kind == NOT_READ else reading.kind
    return reading


def _reshapes(layout: Layout) -> bool:
    """Whether it says how to read the sheet, and not just which rows and in what unit."""
    shape = (layout.header, layout.rows, layout.wide, layout.above, layout.fill, layout.weight)
    meaning = (layout.columns, layout.labels, layout.set, layout.suppressed, layout.diagonal)
    return any(shape + meaning)


def _as_it_is(sheet: Sheet, layout: Layout, usual: Counting) -> Reading | None:
    """An ordinary table, or a census table whose reader needs the whole sheet."""
    if sheet.cube:
        return None
    for reader in _OFFICIAL:
        if reading := reader(sheet):
            narrowed = narrowed_sheet(sheet, layout)
            return reading if narrowed is sheet else reader(narrowed)
    name = layout.table or table_of(sheet)
    # Deaths and exposures are often kept under the name of what they make.
    names = [name, "deaths"] if name == "life_tables" else [name] if name else []
    name = next((name for name in names if _has_header(sheet, name)), None)
    if name is None or any(office(sheet, layout) for office in _OFFICES[:-1]):
        return None
    counting = Counting(layout.unit or usual.unit, layout.rounded_to or usual.rounded_to)
    reading = read_plain(narrowed_sheet(sheet, layout), name, counting, layout.per)
    reading.totals_include_unstated = layout.totals_include_unstated
    return reading


def _has_header(sheet: Sheet, name: str) -> bool:
    try:
        find_header(sheet, name, TABLES[name])
    except InputError:
        return False
    return True


def _figures(sheet: Sheet, layout: Layout, reading: Reading) -> list[Figures]:
    name = layout.table or table_of(sheet)
    numbers = {column for table in TABLES.values() for column in table.numbers}
    is_spelled_out = any((layout.wide, layout.above, layout.weight, numbers & set(layout.columns)))
    if sheet.cube or not is_spelled_out:
        for office in _OFFICES:
            if found := office(sheet, layout):
                reading.is_recognised = True
                return [figures for figures in found if figures.table == name] or found
    if layout.is_written:
        if not name:
            raise LayoutError(
                f"{sheet.file} is no file that Censal knows, so give `table`.", layout.file
            )
        if not is_spelled_out and not layout.header:
            layout = replace(layout, wide=guess(sheet, name).layout.wide)
            for given in (*layout.columns, *layout.set):
                layout.wide.pop(given, None)
        return [unfold(sheet, layout, name)]
    if not name:
        return []
    guessed = guess(sheet, name)
    if not guessed.layout.wide or guessed.doubts or guessed.missing:
        find_header(sheet, name, TABLES[name])  # raises, with what is missing
    figures = unfold(sheet, guessed.layout, name)
    for note in figures.notes:
        if note.startswith("Columns"):
            figures.warn(note, guessed.layout.header[-1])
    return [figures]
