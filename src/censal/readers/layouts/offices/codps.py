"""OCHA's common operational datasets of population: a sheet a level, with columns like F_00_04."""

import re

import pandas as pd

from censal.readers.cells.dates import YEAR
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import Figures, under_header
from censal.readers.reading import KnownArea, Sheet

_COUNT = re.compile(r"(?i)([FMT])_(TL|\d+(_\d+|_?plus|\+)?)")
_CODE = re.compile(r"(?i)adm(?:in)?(\d)_?pcode")


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    row = sheet.header_row(lambda top: all(any(map(p.fullmatch, top)) for p in (_CODE, _COUNT)))
    if row is None:
        return []
    own = under_header(sheet.cells, row)
    own = own[~own.iloc[:, 0].str.startswith("#")]  # a row of HXL tags
    codes = sorted((name for name in own if _CODE.fullmatch(name)), key=_level)
    own = own[own[codes[-1]] != ""]
    others = [name for name in own if "pcode" in name.lower() and name not in codes]
    if (
        any(own[name].is_unique for name in others)
        and len(own) > 1
        and not re.search(r"(?i)adm(in)?\d", sheet.name or sheet.file)
    ):
        notes = [f"Not read: its areas, by {others[0]}, overlap the administrative ones."]
        return [Figures("OCHA COD-PS", "population", own.iloc[:0, :0], own.iloc[:0], notes=notes)]
    cells = pd.DataFrame({"area": own[codes[-1]]})
    years = re.findall(YEAR, sheet.name or "") or re.findall(YEAR, sheet.file)
    year = next((name for name in own if name.lower() in ("year", "reference_year")), None)
    if year or years:
        cells["date"] = own[year] if year else years[0]
    counts = {name: found for name in own if (found := _COUNT.fullmatch(name))}
    figures = Figures("OCHA COD-PS", "population", cells, own.drop(columns=list(counts)), unit=1)
    figures = figures.melted(
        {
            name: (own[name], {"sex": found[1], "age": re.sub("(?i)tl", "Total", found[2])})
            for name, found in counts.items()
        }
    )
    figures.cells["age"] = figures.cells["age"].str.replace(r"(?i)_?plus", "+", regex=True)
    figures.rounded_to = 1  # they are projections, rounded cell by cell
    if years and not year:
        say = figures.assume if len(set(years)) > 1 else figures.notes.append
        say(f"The year, {years[0]}, is from the name of the sheet or file.")
    figures.settle = lambda f: f.areas.extend(_areas(f.own, codes))
    return [figures]


def _level(code: str) -> str:
    return re.findall(r"\d", code)[0]


def _areas(own: pd.DataFrame, codes: list[str]) -> list[KnownArea]:
    areas: list[KnownArea] = []
    for above, code in zip([None, *codes], codes, strict=False):
        pattern = rf"(?i)adm(in)?{_level(code)}_?(name)?(_[a-z]{{2}})?"
        names = sorted(
            (n for n in own if re.fullmatch(pattern, n)), key=lambda n: n[-2:].lower() != "en"
        )
        listed = own.drop_duplicates(code)
        parents = listed[above] if above else [None] * len(listed)
        areas += map(KnownArea, listed[code], listed[names[0] if names else code], parents)
    return areas
