"""Third-party extracts of D-03 (reasons) and D-12 (ages of migrants of 0-9 years' duration)."""

import re

import pandas as pd

from censal.errors import InputError
from censal.readers.cells.ages import is_span
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import Figures, under_header
from censal.readers.layouts.india.census_table import census_date
from censal.readers.reading import Sheet

_EXTRACT_YEAR = 2011
_REASONS = {
    "total": "total",
    "work": "work",
    "business": "business",
    "education": "education",
    "marriage": "marriage",
    "moveafterbirth": "moved after birth",
    "movewithhh": "moved with household",
    "other": "other",
}


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    row = sheet.header_row(lambda cells: {"areaname", "lastresidence"} <= set(map(_letters, cells)))
    own = under_header(sheet.cells, row) if row else pd.DataFrame()
    names = {_letters(name): name for name in own}
    counts = {
        names[n]: found for n in names if (found := re.fullmatch("(persons|males|females)(.+)", n))
    }
    if not counts:
        return []
    is_by_reason = any(found[2] == "marriage" for found in counts.values())
    named = re.search(r"(?<!\d)20\d\d(?!\d)", sheet.file)
    year = int(named[0]) if named else _EXTRACT_YEAR
    own = own[(own[list(counts)] != "").any(axis=1)]
    ends = {"destination": own[names["areaname"]], "origin": own[names["lastresidence"]]}
    cells = pd.DataFrame(ends).assign(
        date=census_date(year), duration="" if is_by_reason else "0-9"
    )
    figures = Figures(
        "D-03 extract" if is_by_reason else "D-12 extract", "flows", cells, own, is_official=True
    )
    figures.notes.append(f"Third-party extract, read as of the census of {year}.")
    columns = {}
    for name, (sex, group) in ((name, found.groups()) for name, found in counts.items()):
        split = (
            {"reason": _REASONS.get(group, "")}
            if is_by_reason
            else {"age": group.removeprefix("age")}
        )
        if not (split.get("reason") or is_span(split.get("age") or "?")):
            raise InputError(f"The column '{name}' is not a known reason or age.")
        columns[name] = own[name], {"sex": sex, **split}
    return [figures.melted(columns)]


def _letters(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell.lower())
