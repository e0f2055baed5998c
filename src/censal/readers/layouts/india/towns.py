"""The list of towns added and declassified at a census."""

import re

import pandas as pd

from censal.readers.cells.numbers import parse_numbers
from censal.readers.layouts.india.layout import find_layout, state_name
from censal.readers.reading import Reading, Sheet


def read_new_towns(sheet: Sheet) -> Reading | None:
    """Census towns are villages reclassified as urban; they are what the projection models."""
    layout = find_layout(sheet, "state ?/ ?district")
    named = layout.find(r"^new towns added in \d{4}") if layout else []
    if layout is None or not named or not layout.find("status") or not layout.find("^population"):
        return None
    reading = Reading("New towns", sheet.file, sheet.name)
    year = int(re.findall(r"\d{4}", layout.headers[named[0]])[0])
    body = layout.body
    place = layout.column("^state", "state")
    is_lone = (body != "").sum(axis=1) == 1
    is_heading = is_lone & place.str.fullmatch(r"[A-Z&. ]+")
    state = place[is_heading].map(state_name).reindex(body.index).ffill()
    status = layout.column("status", "urban status").str.replace(r"[. ]", "", regex=True)
    towns = body.index[status.str.upper() == "CT"]
    counts = layout.column("^population", "population")[towns]
    population = parse_numbers(counts, "population", True, sheet, reading)
    reading.report(pd.Series("population is empty.", index=towns[population.isna()]))
    others = (~is_lone & status.str.contains("[A-Za-z]")).sum() - len(towns)
    reading.notes.append(
        f"{len(towns):,} census towns are used; {others:,} other new towns and the "
        "declassified towns are not."
    )
    reading.tables["reclassification"] = pd.DataFrame(
        {
            "source_row": towns,
            "area": state[towns],
            "town": place[towns] + "/" + body.loc[towns, named[0]],
            "first_year": year - 10,
            "last_year": year,
            "population": population,
        }
    )
    return reading
