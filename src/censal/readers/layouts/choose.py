"""Every sheet goes one way: its cells, a layout, figures, typed rows. This picks the layout."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import fields
from pathlib import PurePosixPath

from censal.readers.layouts import plain
from censal.readers.layouts.described.spec import Layout, LayoutError
from censal.readers.layouts.described.unfold import names_its_figures, unfold
from censal.readers.layouts.figures import Figures
from censal.readers.layouts.headers import find_header
from censal.readers.layouts.india import extracts, migration, population, towns
from censal.readers.layouts.offices import codps, eurostat, hld, hmd, px, undata, wpp
from censal.readers.layouts.typed import OF_FIGURES, add_figures
from censal.readers.layouts.worked_out.shape import NoTableError
from censal.readers.layouts.worked_out.variables import spread
from censal.readers.quantities import Counting
from censal.readers.reading import Reading, Sheet
from censal.readers.tables import TABLES

Known = Callable[[Sheet, Layout], list[Figures]]
_OFFICIAL: list[Known] = [one.read for one in (population, migration, extracts, towns, hld)]
# These give way to the user's own table, being most often its source.
_DOWNLOADS: list[Known] = [one.read for one in (px, wpp, undata, eurostat, hmd, codps)]
_NUMBERS = {column for table in TABLES.values() for column in table.numbers}
# The keys that say only which rows to read and in what unit, and not how.
_NARROWING = {
    *("file", "sheet", "table", "skip", "encoding", "decimal_mark", "keep", "drop", "headings"),
    *("unit", "per", "rounded_to", "value", "totals_include_unstated"),
}


def read_sheet(sheet: Sheet, layouts: list[Layout], usual: Counting, reading: Reading) -> None:
    """Several layouts may each take a part of one sheet. After an error, `reading` still says
    whether the sheet was recognised."""
    for layout in layouts or [Layout()]:
        for figures in _known(sheet, layout, reading) or _unknown(sheet, layout, reading):
            add_figures(reading, figures, layout, sheet, usual)


def _known(sheet: Sheet, layout: Layout, reading: Reading) -> list[Figures]:
    def first(readers: list[Known]) -> list[Figures]:
        return next(filter(None, (read(sheet, layout) for read in readers)), [])

    is_as_it_is = not any(
        getattr(layout, k.name) for k in fields(layout) if k.name not in _NARROWING
    )
    if is_as_it_is and (found := first(_OFFICIAL)):
        return found
    if sheet.cube or not _is_spelled_out(layout):
        reading.is_recognised = True
        if found := first(_DOWNLOADS):
            name = layout.table or plain.table_of(sheet)
            return [figures for figures in found if figures.table == name] or found
        reading.is_recognised = False
    return plain.read(sheet, layout) if is_as_it_is else []


def _is_spelled_out(layout: Layout) -> bool:
    return any((layout.wide, layout.above, layout.weight, _NUMBERS & set(layout.columns)))


def _unknown(sheet: Sheet, layout: Layout, reading: Reading) -> list[Figures]:
    """As the user's layout says, if it says where the figures are, and else as is worked out."""
    name = layout.table or plain.table_of(sheet)
    if _is_spelled_out(layout) and not name:
        raise LayoutError(
            f"{sheet.file} is no file that Censal knows, so give `table`.", layout.file
        )
    is_described = name and layout.is_written and not layout.figures
    if (
        name
        and is_described
        and (
            _is_spelled_out(layout)
            or name not in OF_FIGURES
            or names_its_figures(sheet, layout, name)
        )
    ):
        return [unfold(sheet, layout, name)]
    is_about_data = "metadata" in PurePosixPath(sheet.file).name.lower() and not layout.is_written
    if name in (None, *OF_FIGURES) and not is_about_data:
        reading.is_recognised, reading.is_worked_out = not name, True
        with suppress(*[NoTableError] * (not layout.is_written)):
            figures = spread(sheet, layout)
            figures.table = name
            return [figures]
        reading.is_recognised = reading.is_worked_out = False
    if name:
        find_header(sheet, name, TABLES[name])  # raises, with what is missing
    return []
