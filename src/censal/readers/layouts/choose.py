"""Give a sheet to the reader that knows it, with what layout.yml says of it."""

from collections.abc import Callable

from censal.errors import InputError
from censal.readers.layouts import hld
from censal.readers.layouts.described.spec import Layout, LayoutError
from censal.readers.layouts.described.unfold import find_headings, label_columns, unfold
from censal.readers.layouts.figures import Figures
from censal.readers.layouts.headers import find_header
from censal.readers.layouts.india import extracts, migration, population, towns
from censal.readers.layouts.narrowing import narrowed_sheet
from censal.readers.layouts.offices import codps, eurostat, hmd, px, undata, wpp
from censal.readers.layouts.plain import read_plain, table_of
from censal.readers.layouts.typed import WORKED_OUT, add_figures
from censal.readers.layouts.worked_out.shape import NoTableError
from censal.readers.layouts.worked_out.variables import spread
from censal.readers.quantities import Counting
from censal.readers.reading import Reading, Sheet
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
Office = Callable[[Sheet, Layout], list[Figures]]
_OFFICES: list[Office] = [office.read for office in (wpp, undata, eurostat, hmd, codps, px)]


def read_sheet(sheet: Sheet, layouts: list[Layout], usual: Counting, reading: Reading) -> Reading:
    """Several layouts may each take a part of one sheet. After an error, `reading` still says
    whether the sheet was recognised."""
    if len(layouts) < 2:
        layout = layouts[0] if layouts else Layout()
        if not _reshapes(layout) and (whole := _as_it_is(sheet, layout, usual, reading)):
            return whole
    for layout in layouts or [Layout()]:
        for figures in _figures(sheet, layout, reading):
            add_figures(reading, figures, layout, sheet, usual)
    return reading


def _recognised(
    sheet: Sheet, layout: Layout, reading: Reading, offices: list[Office]
) -> list[Figures]:
    reading.is_recognised = True
    found = next(filter(None, (office(sheet, layout) for office in offices)), [])
    reading.is_recognised = bool(found)
    return found


def _reshapes(layout: Layout) -> bool:
    """Whether it says how to read the sheet, and not just which rows and in what unit."""
    shape = (
        layout.header,
        layout.rows,
        layout.wide,
        layout.above,
        layout.fill,
        layout.weight,
        layout.figures,
    )
    meaning = (
        layout.columns,
        layout.labels,
        layout.set,
        layout.suppressed,
        layout.diagonal,
        layout.sum,
        layout.day,
    )
    return any(shape + meaning)


def _as_it_is(sheet: Sheet, layout: Layout, usual: Counting, begun: Reading) -> Reading | None:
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
    if name is None or _recognised(sheet, layout, begun, _OFFICES):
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
    if (sheet.cube or not is_spelled_out) and (
        found := _recognised(sheet, layout, reading, _OFFICES)
    ):
        return [figures for figures in found if figures.table == name] or found
    if is_spelled_out and not name:
        raise LayoutError(
            f"{sheet.file} is no file that Censal knows, so give `table`.", layout.file
        )
    if (
        name
        and layout.is_written
        and not layout.figures
        and (is_spelled_out or _names_its_figures(sheet, layout, name))
    ):
        return [unfold(sheet, layout, name)]
    reading.is_recognised, reading.is_worked_out = not name, True
    try:
        if name not in (None, *WORKED_OUT):
            raise NoTableError("")
        figures = spread(sheet, layout)
    except NoTableError:
        reading.is_recognised = reading.is_worked_out = False
        if name:
            find_header(sheet, name, TABLES[name])  # raises, with what is missing
        if layout.is_written:
            raise
        return []
    figures.table = name
    return [figures]


def _names_its_figures(sheet: Sheet, layout: Layout, name: str) -> bool:
    columns = label_columns(find_headings(sheet, layout), layout, name)
    return name not in WORKED_OUT or bool(set(columns) & set(TABLES[name].numbers))
