"""What the Census of India's tables share: stacked headers, area names and the census year."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from xlsxwriter.utility import xl_col_to_name

from censal.errors import InputError
from censal.readers.cells import labels
from censal.readers.cells.numbers import parse_numbers
from censal.readers.layouts.figures import Figures
from censal.readers.reading import Sheet

AreaRow = tuple[int, str, str, str | None, str]  # row, id, name, parent, level

COUNTRY = "India"
SEXES = {"persons": "both", "person": "both", "males": "male", "females": "female"}

# C-13 and C-14 print no year. These table codes belong to one edition.
_TABLE_CODE_YEARS = dict.fromkeys(["C1300", "C3713", "C4114", "C2308", "D0101", "D0302"], 2011)
_YEAR = re.compile(r"(?<!\d)(19[5-9]1|20[0-9]1|2027)(?!\d)")
_COLUMN_NUMBER = re.compile(r"[(-]?\d{1,2}\)?")


@dataclass
class CensusTable:
    """`headers` holds each column's header lines joined, in lower case, and `names` the
    same as layout.yml has them."""

    sheet: Sheet
    title: str
    headers: list[str]
    names: list[str]
    body: pd.DataFrame

    def figures(
        self, kind: str, table: str, settle: Callable[["CensusTable", Figures], None]
    ) -> list[Figures]:
        """`settle` gives them their cells, from the rows that the user's keep and drop leave."""
        own = self.body.set_axis(self.names, axis=1)
        found = Figures(
            kind, table, own.iloc[:, :0], own.loc[:, ~own.columns.duplicated()], is_official=True
        )
        found.letters = {xl_col_to_name(column): name for column, name in enumerate(self.names)}
        found.settle = lambda f: settle(replace(self, body=self.body.loc[f.own.index]), f)
        found.notes += ["A header and no rows."] * own.empty
        return [found]

    def find(self, pattern: str) -> list[int]:
        return [i for i, header in enumerate(self.headers) if re.search(pattern, header)]

    def column(self, pattern: str, name: str) -> pd.Series:
        if not (found := self.find(pattern)):
            raise InputError(f"This census table has no {name} column.")
        return self.body[found[0]]

    def counts(self) -> dict[tuple[str, str], int]:
        """The position of each count by (group, sex). A group's title spans its sexes."""
        positions, group = {}, ""
        for position, header in enumerate(self.headers):
            *title, last = header.split() or [""]
            if last in SEXES:
                group = " ".join(title) or group
                positions[group, SEXES[last]] = position
        return positions

    def numbers(self, position: int, figures: Figures) -> pd.Series:
        name = f"The count in column {position + 1}"
        values = parse_numbers(self.body[position], name, True, self.sheet, figures)
        if values.hasnans:
            figures.report(pd.Series(f"{name} is empty.", index=values.index[values.isna()]))
        return values.fillna(0)


def find_table(sheet: Sheet, first_header: str) -> CensusTable | None:
    """Split a sheet into title, header and body at the row that has the given header."""
    start = sheet.header_row(lambda cells: any(_is(first_header, labels.words(c)) for c in cells))
    if start is None:
        return None
    top = dict(sheet.top())
    end = next((row for row in top if row > start and _starts_body(top[row])), max(top) + 1)
    lines = [top[row] for row in top if start <= row < end and not _numbers_columns(top[row])]
    parts = [[labels.words(cell) for cell in column if cell] for column in zip(*lines, strict=True)]
    title = labels.words(" ".join(cell for row in top if row < start for cell in top[row]))
    headers, names = ([joint.join(column) for column in parts] for joint in (" ", " / "))
    return CensusTable(sheet, title, headers, names, sheet.cells.loc[end:])


def _is(pattern: str, cell: str) -> bool:
    return re.fullmatch(pattern, cell) is not None


def _numbers_columns(cells: list[str]) -> bool:
    return all(_COLUMN_NUMBER.fullmatch(cell) for cell in cells if cell)


def _starts_body(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    has_counts = sum(bool(re.fullmatch(r"[\d,. ]+", cell)) for cell in filled) >= 2
    is_heading = len(filled) == 1 and filled[0].isupper()
    return (has_counts or is_heading) and not _numbers_columns(cells)


def coded_table(sheet: Sheet) -> CensusTable | None:
    """A C or D table, with its footnotes taken off."""
    census = find_table(sheet, "area name")
    if census is None or not census.find("^state") or not census.counts():
        return None
    body = census.body
    has_counts = (body[list(census.counts().values())] != "").any(axis=1)
    census.body = sheet.unmerged(
        body[has_counts | (census.column("^area name", "Area Name") != "")]
    )
    return census


def census_date(year: int) -> str:
    return f"{year}-04-01" if year == 1971 else f"{year}-03-01"


def find_date(census: CensusTable, figures: Figures) -> str:
    """The year in the title, else in the file's name, else the one of the table code."""
    name = re.sub(r"(?i)DDW.?\d{4}|DS.\d{4}", "", census.sheet.file)
    name = re.sub(r"(?i)PC([01]1)", r" 20\1 ", name)
    codes = census.body[census.find("^table")[:1]].to_numpy().ravel()
    districts = census.column("^dist", "district code")
    has_2001_codes = census.find("^tehsil") and not (districts.str.len() == 3).any()
    if printed := _YEAR.search(census.title):
        return census_date(int(printed[1]))
    if named := _YEAR.findall(name):
        year, source = int(named[-1]), "the file's name"
    elif has_2001_codes:
        year, source = 2001, "its two-digit district codes"
    elif len(codes) and codes[0] in _TABLE_CODE_YEARS:
        year, source = _TABLE_CODE_YEARS[codes[0]], f"the table code {codes[0]}"
    else:
        raise InputError("The table does not say which census it is of. Put the year in its name.")
    figures.notes.append(f"Census of {year}, from {source}.")
    return census_date(year)


def place_name(printed: str) -> str:
    """'State - ASSAM (18)' is Assam. The number in brackets is not the district's code."""
    name = re.sub(r"(?i)^(state|district|union territory|u\.?t\.?) ?[-‐-―] ?", "", printed)
    name = " ".join(re.sub(r"[*#$@^+]|\(\d+\)| \d+\s*$", " ", name).split())
    return name.title() if name.isupper() and "." not in name else name


def state_name(printed: str) -> str:
    return labels.standard_name(place_name(printed))


def read_areas(census: CensusTable, figures: Figures) -> pd.Series:
    """Each row's area, as 'Assam' or 'Assam/Udalguri'. Codes change between editions, and
    district names repeat across states, so a district is known by its state and its name.
    """
    state, district = (
        census.column(pattern, f"{what} code").str.replace(r"^0+|[.,]0+$", "", regex=True)
        for pattern, what in (("^state", "state"), ("^dist", "district"))
    )
    printed = census.column("^area name", "Area Name")
    figures.report(pd.Series("Area Name is empty.", index=printed.index[printed == ""]))
    keys = pd.DataFrame({"state": state, "district": district, "printed": printed})
    places = keys.drop_duplicates()
    states = {p.state: state_name(p.printed) for p in places.itertuples() if not p.district}
    rows: list[AreaRow] = []
    for place in places.itertuples():
        if place.state not in states:
            raise InputError(f"No row names state {place.state}, which this is in.", place.Index)
        if place.district:
            name, parent = place_name(place.printed), states[place.state]
            rows.append((place.Index, f"{parent}/{name}", name, parent, "district"))
        else:
            rows.append(state_row(place.Index, states[place.state] if place.state else COUNTRY))
    areas = areas_frame(rows)
    figures.beside["areas"] = areas
    position = keys.groupby(list(keys), sort=False).ngroup().to_numpy()
    return pd.Series(pd.Categorical(areas["area"])[position], index=keys.index)


def state_row(row: int, name: str) -> AreaRow:
    if name == COUNTRY:
        return row, name, name, None, "country"
    return row, name, name, COUNTRY, "state"


def areas_frame(rows: list[AreaRow]) -> pd.DataFrame:
    return pd.DataFrame(rows, columns=["source_row", "area", "name", "parent", "level"])


def drop_subdistricts(census: CensusTable, figures: Figures) -> None:
    if found := census.find("^(tehsil|sub ?dist|town)"):
        below = census.body[found[0]].str.contains("[1-9]")
        if below.any():
            figures.assume(f"{below.sum():,} rows for areas below the district are left out.")
            census.body = census.body[~below]


def compare_totals(
    table: str, area: pd.Series, cell: str, printed: pd.DataFrame, parts: np.ndarray
) -> pd.DataFrame:
    """One printed_totals row for each table row: the column where total and parts differ most."""
    totals = printed.to_numpy()
    rows = np.arange(len(totals))
    worst = np.abs(totals - parts).argmax(axis=1) if len(rows) else rows
    columns = np.array([f"{cell} ({' '.join(map(str, key))})" for key in printed.columns])
    return pd.DataFrame(
        {
            "source_row": printed.index,
            "area": area[printed.index].astype("str").to_numpy(),
            "input_table": table,
            "cell": columns[worst],
            "printed": totals[rows, worst],
            "parts": parts[rows, worst],
        }
    )
