"""PC-Axis files and PX-Web's CSV, whose variables each office names in its own way."""

import re

import pandas as pd

from censal.errors import InputError
from censal.readers.cells.headings import THOUSANDS, table_in
from censal.readers.cells.labels import is_total
from censal.readers.layouts.described.guess import YEAR, guess, role_of
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.described.unfold import unfold
from censal.readers.layouts.figures import VALUE, Figures
from censal.readers.layouts.nesting import nest_areas
from censal.readers.quantities import step_of
from censal.readers.reading import Cube, Sheet

_DAYS = {
    r"(?i)\b1(st|\.)? (de )?(jan|ener)": "-01-01",
    r"(?i)\b31(st|\.)? (de )?(d[ei][cz])|31\.12": "-12-31",
}
_NO_COUNTS = r"(?i)%|\bper\b|percent|prosent|procent|porcent|years|años|rate|ratio|index"
_MISSING = r"\.+"


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    if sheet.cube:
        return [_from_cube(sheet.cube, sheet.file, layout)]
    top = sheet.top()
    has_title = len(top) > 2 and top[1][0] == 3 and len(set(top[0][1]) - {""}) == 1
    header = top[has_title][1]
    if sheet.delimiter is None or not (has_title or re.search(rf"\D {YEAR}$", header[-1])):
        return []
    found = guess(sheet, layout.table)
    title = found.title or header[-1]
    table = layout.table or table_in(title)
    if not table or found.layout.header != [top[has_title][0]] * 2:
        return []
    if not {"age", "sex"} & {*found.layout.columns, *found.layout.wide}:
        return []
    if "area" in found.doubts:
        found.others[found.layout.columns.pop("area")] = []
    figures = unfold(sheet, found.layout, table)
    figures.kind, figures.notes = "PX-Web", [f"Title: {title}"]
    _describe(figures, layout, title, title, list(found.others), {})
    return [figures]


def _from_cube(cube: Cube, file: str, layout: Layout) -> Figures:
    def said(*names: str) -> str:
        return " ".join(" ".join(text) for key, text in cube.keywords.items() if key[0] in names)

    own = cube.variables.set_axis(cube.data["line"])
    cells = pd.DataFrame({VALUE: cube.data["value"].array}, index=own.index)
    others, codes = [], {}
    for name in own:
        role = "date" if ("TIMEVAL", name) in cube.keywords else role_of(name, own[name])
        role = role or ("area" if ("MAP", name) in cube.keywords else None)
        whole = cube.keywords.get(("ELIMINATION", name), ["NO"])[0]
        if role != "area" and whole not in ("YES", "NO") and not is_total(whole):
            own[name] = own[name].replace(whole, "Total")
        if role and role not in cells:
            cells[role] = own[name].array
        else:
            others.append(name)
        if role == "area":
            listed = (cube.keywords.get((key, name), []) for key in ("VALUES", "CODES"))
            codes = dict(zip(*listed, strict=False))
    table = layout.table or table_in(said("CONTENTS")) or table_in(said("TITLE"))
    if not layout.table and re.search(_NO_COUNTS, said("UNITS")) and not said("CONTVARIABLE"):
        table = None
    if not table:
        raise InputError(
            f"'{said('CONTENTS')}' in '{said('UNITS')}' does not seem to be counts of "
            "people, births or deaths. If it "
            "is, give `table` in layout.yml; if not, give it `skip: true` there."
        )
    figures = Figures("PC-Axis", table, cells, own, decimal_mark=".")
    figures.notes.append(f"Title: {said('TITLE')}")
    if "date" not in cells and not {"date", "year"} & {*layout.set, *layout.columns}:
        stated = set(re.findall(YEAR, said("REFPERIOD", "TITLE", "DESCRIPTION")))
        year = min(stated) if len(stated) == 1 else said("CREATION-DATE")[:4]
        if year.isdecimal():
            cells["date"] = year
        if year.isdecimal() and len(stated) != 1:
            figures.warn(
                f"The file does not say when the count was, so {year}, when it was made, is "
                "taken. Give the date in layout.yml, as in `set: {date: 2005-01-01}`."
            )
    title = said("TITLE", "CONTENTS", "REFPERIOD")
    _describe(figures, layout, title, f"{said('UNITS')} {title}", others, codes)
    return figures


def _describe(
    figures: Figures,
    layout: Layout,
    title: str,
    units: str,
    others: list[str],
    codes: dict[str, str],
) -> None:
    figures.missing = _MISSING
    if re.search(THOUSANDS, units):
        figures.unit = 1000
        figures.notes.append("The figures are in thousands.")

    def settle(figures: Figures) -> None:
        for name in others:
            if name not in layout.columns.values():
                figures.choose(
                    name, lambda label: is_total(label) or table_in(label) == figures.table
                )
        cells = figures.cells
        for name, whole in (("area", "Total"), ("sex", "both"), ("age", "All ages")):
            cells[name] = cells.get(name, whole)
        days = [day for words, day in _DAYS.items() if re.search(words, title.split(" - ")[0])]
        if "date" in cells:
            cells["date"] = cells["date"].str.replace(
                r"^(\d{4})([MKQ])(\d\d?)$", _first_day, regex=True
            )
        if days and "date" in cells and figures.table == "population":
            cells["date"] = cells["date"].str.replace(r"^(\d{4})$", rf"\1{days[0]}", regex=True)
        if figures.unit:
            step = step_of(pd.to_numeric(cells[VALUE], errors="coerce"))
            figures.rounded_to = figures.unit * min(step or 1, 1)
        nest_areas(figures, codes)

    figures.settle = settle


def _first_day(period: re.Match[str]) -> str:
    """Of a month such as 2020M07, or a quarter such as 2020Q3."""
    month = int(period[3]) if period[2] == "M" else 3 * int(period[3]) - 2
    return f"{period[1]}-{month:02}-01"
