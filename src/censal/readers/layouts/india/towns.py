"""The list of towns added and declassified at a census."""

import re

import pandas as pd

from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import Figures
from censal.readers.layouts.india.census_table import CensusTable, find_table, state_name
from censal.readers.reading import Sheet


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    """Census towns are villages reclassified as urban; they are what the projection models."""
    census = find_table(sheet, "state ?/ ?district")
    named = census.find(r"^new towns added in \d{4}") if census else []
    if census is None or not named or not census.find("status") or not census.find("^population"):
        return []
    return census.figures("New towns", "reclassification", _read_towns)


def _read_towns(census: CensusTable, figures: Figures) -> None:
    named = census.find(r"^new towns added in \d{4}")
    year = int(re.findall(r"\d{4}", census.headers[named[0]])[0])
    body = census.body
    place = census.column("^state", "state")
    is_lone = (body != "").sum(axis=1) == 1
    is_heading = is_lone & place.str.fullmatch(r"[A-Z&. ]+")
    state = place[is_heading].map(state_name).reindex(body.index).ffill()
    status = census.column("status", "urban status").str.replace(r"[. ]", "", regex=True)
    towns = body.index[status.str.upper() == "CT"]
    others = (~is_lone & status.str.contains("[A-Za-z]")).sum() - len(towns)
    figures.notes.append(
        f"{len(towns):,} census towns are used; {others:,} other new towns and the "
        "declassified towns are not."
    )
    cells = {
        "area": state.fillna(""),
        "town": place + "/" + body[named[0]],
        "first_year": str(year - 10),
        "last_year": str(year),
        "population": census.column("^population", "population"),
    }
    figures.cells = pd.DataFrame(cells).loc[towns]
