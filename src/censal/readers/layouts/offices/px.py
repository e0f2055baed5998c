"""PC-Axis files and PX-Web's CSV, whose variables each office names in its own way."""

import re

import numpy as np
import pandas as pd

from censal.errors import InputError
from censal.readers.cells.headings import table_in
from censal.readers.cells.labels import is_total
from censal.readers.layouts.described.guess import YEAR, guess, role_of
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.described.unfold import unfold
from censal.readers.layouts.figures import VALUE, Figures
from censal.readers.reading import Cube, KnownArea, Sheet

_THOUSANDS = r"(?i)thousand|\bmiles\b|milliers|milhares|tusen|\b1[ ,.]?000s?\b"
_DAYS = {
    r"(?i)\b1(st|\.)? (de )?(jan|ener)": "-01-01",
    r"(?i)\b31(st|\.)? (de )?(d[ei][cz])|31\.12": "-12-31",
}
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
        return " ".join(" ".join(cube.keywords.get((name,), [])) for name in names).strip()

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
    if not table:
        raise InputError(
            f"'{said('CONTENTS')}' does not seem to be counts of people, births or deaths. If it "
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
    _describe(figures, layout, title, said("UNITS"), others, codes)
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
    if re.search(_THOUSANDS, units):
        figures.unit = 1000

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
            cells["date"] = cells["date"].str.replace(r"^(\d{4})[MKQ]0?1$", r"\1-01-01", regex=True)
        if days and "date" in cells and figures.table == "population":
            cells["date"] = cells["date"].str.replace(r"^(\d{4})$", rf"\1{days[0]}", regex=True)
        _nest_areas(figures, codes)

    figures.settle = settle


def _nest_areas(figures: Figures, codes: dict[str, str]) -> None:
    """One list often has a country, its regions and their towns, which must not be added up."""
    cells = figures.cells
    labels = [label for label in cells["area"].unique() if not is_total(label)]
    in_label = {label: found[1] for label in labels if (found := re.match(r"(\d+)\b", label))}
    parents = _parents_by_sums(cells, labels) or _parents_by_codes(labels, codes or in_label)
    if parents:
        figures.areas = [KnownArea(label, label, parents.get(label)) for label in labels]
        figures.notes.append(f"{len(set(parents.values()))} areas hold others of the list.")


def _parents_by_codes(labels: list[str], codes: dict[str, str]) -> dict[str, str]:
    """A code starts with its parent's, and the whole has a code of zeros."""
    named = {codes[label]: label for label in labels if label in codes}
    whole = next((label for code, label in named.items() if not code.strip("0")), None)
    parents = {}
    for code, label in named.items():
        starts = (code[:length] for length in range(len(code) - 1, 0, -1))
        parent = next((named[start] for start in starts if start in named), whole)
        if parent and parent != label:
            parents[label] = parent
    return parents


def _parents_by_sums(cells: pd.DataFrame, labels: list[str]) -> dict[str, str]:
    """An area that is the sum of those after it, however the cells are weighted, holds them."""
    counts = pd.to_numeric(cells[VALUE], errors="coerce").fillna(0).to_numpy()
    cell = cells.groupby([c for c in cells if c not in ("area", VALUE)]).ngroup().to_numpy()
    weighted = pd.DataFrame({"plain": counts, "mixed": counts * (1 + cell * 7919 % 101)})
    sums = weighted.groupby(cells["area"].array).sum().loc[labels].to_numpy()
    parents: dict[str, str] = {}
    later: list[int] = []
    for position in reversed(range(len(labels))):
        running = np.cumsum(sums[later], axis=0)
        fits = np.flatnonzero(np.isclose(running, sums[position], rtol=1e-12).all(axis=1))
        if len(fits) and sums[position][0] >= 100:
            parents |= {labels[part]: labels[position] for part in later[: fits[-1] + 1]}
            later = later[fits[-1] + 1 :]
        later.insert(0, position)
    return parents
