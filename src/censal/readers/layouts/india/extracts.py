"""Third-party extracts of D-03 (reasons) and D-12 (ages of migrants of 0-9 years' duration)."""

import re

import pandas as pd

from censal.errors import InputError
from censal.readers.cells.ages import parse_span
from censal.readers.cells.numbers import parse_numbers
from censal.readers.layouts.india.layout import SEXES, census_date
from censal.readers.reading import Reading, Sheet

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


def read_extract(sheet: Sheet) -> Reading | None:
    for number, cells in sheet.top():
        header = [re.sub(r"[\W_]", "", cell.lower()) for cell in cells]
        if {"areaname", "lastresidence"} <= set(header) and "males" in "".join(header):
            counts = {
                position: (SEXES[found[1]], found[2])
                for position, name in enumerate(header)
                if (found := re.fullmatch("(persons|males|females)(.+)", name))
            }
            return _read(sheet, number, header, counts) if counts else None
    return None


def _read(
    sheet: Sheet, header_row: int, header: list[str], counts: dict[int, tuple[str, str]]
) -> Reading:
    is_by_reason = any(group == "marriage" for _, group in counts.values())
    reading = Reading("D-03 extract" if is_by_reason else "D-12 extract", sheet.file, sheet.name)
    named = re.search(r"(?<!\d)20\d\d(?!\d)", sheet.file)
    year = int(named[0]) if named else _EXTRACT_YEAR
    reading.notes.append(f"Third-party extract, read as of the census of {year}.")
    body = sheet.cells.loc[header_row + 1 :]
    body = body[(body[list(counts)] != "").any(axis=1)]
    if body.empty:
        return reading
    rows = pd.DataFrame(
        {
            "source_row": body.index,
            "destination": body[header.index("areaname")],
            "origin": body[header.index("lastresidence")],
            "date": census_date(year),
            "source_table": reading.kind,
            "basis": "last_residence",
            "origin_residence": "total",
            "destination_residence": "total",
        }
    )
    unnamed = rows.index[(rows["origin"] == "") | (rows["destination"] == "")]
    reading.report(pd.Series("AreaName or LastResidence is empty.", index=unnamed))
    parts = []
    for position, (sex, group) in counts.items():
        name = sheet.cells.loc[header_row, position]
        migrants = parse_numbers(body[position], name, True, sheet, reading)
        reading.report(pd.Series(f"{name} is empty.", index=migrants.index[migrants.isna()]))
        try:
            split = _reason(group) if is_by_reason else _age(group)
        except (KeyError, ValueError):
            raise InputError(f"The column '{name}' is not a known reason or age.") from None
        parts.append(rows.assign(sex=sex, migrants=migrants, **split))
    reading.tables["flows"] = pd.concat(parts, ignore_index=True)
    return reading


def _reason(group: str) -> dict[str, object]:
    return {"reason": _REASONS[group], "age_kind": "all", "duration_kind": "all"}


def _age(group: str) -> dict[str, object]:
    span = parse_span(group.removeprefix("age"))
    return {
        "reason": "total",
        "age_kind": span.kind,
        "age_from": span.first,
        "age_to": span.last,
        "duration_kind": "group",
        "duration_from": 0,
        "duration_to": 9,
    }
