"""Human Life-Table Database files: the pooled file, or the table of one population."""

import re

import pandas as pd

from censal.errors import InputError
from censal.readers.cells import labels
from censal.readers.cells.numbers import parse_numbers
from censal.readers.reading import Reading, Sheet

_REQUIRED = {"Country", "Region", "Residence", "Year1", "Year2", "Sex", "Age", "AgeInt", "l(x)"}
_VALUES = {"l(x)": "lx", "L(x)": "nlx"}  # the two differ only by case
_RESIDENCES = {"0": "total", "S010": "urban", "S020": "rural"}
_SEXES = {"1": "male", "2": "female"}
_OPEN_INTERVAL = 99
_POPULATION = ["Country", "Region", "Residence", "Year1", "Year2", "Sex"]
_EDITION = ["Version", "Ref-ID", "TypeLT"]


def read_life_tables(sheet: Sheet) -> Reading | None:
    found = next(((n, cells) for n, cells in sheet.top() if set(cells) >= _REQUIRED), None)
    if found is None:
        return None
    reading = Reading("HLD life tables", sheet.file, sheet.name, may_name_other_areas=True)
    body = sheet.unmerged(sheet.cells.loc[found[0] + 1 :]).set_axis(found[1], axis=1)
    body = body.replace(".", "")  # the database's mark for a missing value
    body = body[(body != "").sum(axis=1) > 2]
    for code in {"Region", "Residence", "Ethnicity", "SocDem", "Sex"} & set(body):
        body[code] = body[code].str.replace(r"[.,]0+$", "", regex=True)
    is_coded = body["Country"].str.fullmatch("[A-Za-z]{3}") & body["Region"].str.fullmatch(
        "[A-Z]*[0-9]+[A-Z]?"
    )
    reading.report(pd.Series("Country or Region is not a code.", index=body.index[~is_coded]))
    if body.empty:
        return reading
    body = _one_edition(_whole_populations(body, reading), reading)

    def numbers(column: str) -> pd.Series:
        values = parse_numbers(body[column], column, True, sheet, reading)
        reading.report(pd.Series(f"{column} is empty.", index=values.index[values.isna()]))
        return values.fillna(0)

    country = body["Country"].map(labels.standard_name)
    is_national = body["Region"] == "0"
    area = country.where(is_national, body["Country"] + "-" + body["Region"])
    age, width = numbers("Age"), numbers("AgeInt")
    rows = pd.DataFrame(
        {
            "area": area,
            "first_year": numbers("Year1"),
            "last_year": numbers("Year2"),
            "residence": body["Residence"].map(_RESIDENCES),
            "sex": body["Sex"].map(_SEXES),
            "education": "total",
            "age_kind": "group",
            "age_from": age,
            "age_to": (age + width - 1).mask(width == _OPEN_INTERVAL),
            "parent": country.mask(is_national),
        }
        | {
            name: parse_numbers(body[column], column, True, sheet, reading)
            for column, name in _VALUES.items()
            if column in body
        }
    )
    if "e(x)Orig" in body and "nlx" in rows:
        # The database closes each table by its own rule, often far from the published figure.
        written = body["e(x)Orig"]
        published = parse_numbers(written, "e(x)Orig", False, sheet, reading)
        is_open = (width == _OPEN_INTERVAL) & (published > 0) & rows["lx"].notna()
        rows["nlx"] = rows["nlx"].mask(is_open, rows["lx"] * published)
        reading.notes.append("Open groups have the published life expectancy, e(x)Orig.")
    reading.tables["life_tables"] = rows.reset_index(names="source_row")
    return reading


def _whole_populations(body: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    wanted = body["Residence"].isin(_RESIDENCES) & body["Sex"].isin(_SEXES)
    for column in {"Ethnicity", "SocDem"} & set(body):
        wanted &= body[column].isin(["0", ""])
    if not wanted.all():
        reading.assume(
            f"{(~wanted).sum():,} rows for ethnic, social or other subgroups are left out.",
            int(body.index[~wanted][0]),
        )
    return body[wanted]


def _one_edition(body: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Where a population has several tables, keep the first in the file."""
    edition = body.groupby([*_POPULATION, *(c for c in _EDITION if c in body)]).ngroup()
    is_first = edition == edition.groupby([body[c] for c in _POPULATION]).transform("first")
    if not is_first.all():
        others = body[~is_first]
        periods = sorted(set(others["Year1"] + "-" + others["Year2"]))
        reading.assume(
            f"{edition[~is_first].nunique()} tables ({', '.join(periods[:5])}) are further "
            "editions for the same people. The first of each in the file is used.",
            int(others.index[0]),
        )
    return body[is_first]


def read_region_names(sheet: Sheet) -> Reading | None:
    """A list of Region codes and names. The file's name holds the country code."""
    number, cells = sheet.top()[0]
    header = [cell.lower() for cell in cells]
    if header[:2] != ["region", "name"]:
        return None
    country = re.search(r"(?<![A-Za-z])(?!HLD)[A-Z]{3}(?![A-Za-z])", sheet.file)
    if not country:
        raise InputError("Put the country code in the file's name, as in regions_IND.csv.")
    body = sheet.cells.loc[number + 1 :]
    rows = pd.DataFrame({"alias": f"{country[0]}-" + body[0], "area": body[1]})
    tables = {"aliases": rows.reset_index(names="source_row")}
    return Reading("HLD region names", sheet.file, sheet.name, tables)
