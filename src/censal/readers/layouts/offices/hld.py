"""Human Life-Table Database files: the pooled file, or the table of one population."""

import re

import pandas as pd

from censal.errors import InputError
from censal.readers.cells import labels
from censal.readers.cells.numbers import parse_numbers
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import Figures
from censal.readers.reading import Sheet

_REQUIRED = {"Country", "Region", "Residence", "Year1", "Year2", "Sex", "Age", "AgeInt", "l(x)"}
_VALUES = {"l(x)": "lx", "L(x)": "nlx"}  # the two differ only by case
_RESIDENCES = {"0": "total", "S010": "urban", "S020": "rural"}
_SEXES = {"1": "male", "2": "female"}
_OPEN_INTERVAL = 99
_POPULATION = ["Country", "Region", "Residence", "Year1", "Year2", "Sex"]
_EDITION = ["Version", "Ref-ID", "TypeLT"]


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    if (row := sheet.header_row(lambda cells: set(cells) >= _REQUIRED)) is None:
        return _region_names(sheet)
    body = sheet.unmerged(sheet.cells.loc[row + 1 :]).set_axis(sheet.cells.loc[row], axis=1)
    body = body.replace(".", "")  # the database's mark for a missing value
    body = body[(body != "").sum(axis=1) > 2]
    for code in {"Region", "Residence", "Ethnicity", "SocDem", "Sex"} & set(body):
        body[code] = body[code].str.replace(r"[.,]0+$", "", regex=True)
    figures = Figures(
        "HLD life tables", "life_tables", body[[]], body, is_official=True, is_pooled=True
    )
    figures.settle = lambda f: _settle(f, sheet)
    return [figures]


def _settle(figures: Figures, sheet: Sheet) -> None:
    body = figures.own
    is_coded = body["Country"].str.fullmatch("[A-Za-z]{3}")
    is_coded &= body["Region"].str.fullmatch("[A-Z]*[0-9]+[A-Z]?")
    figures.report(pd.Series("Country or Region is not a code.", index=body.index[~is_coded]))
    body = figures.own = _one_edition(_whole_populations(body, figures), figures)

    def numbers(column: str) -> pd.Series:
        return parse_numbers(body[column], column, column != "e(x)Orig", sheet, figures)

    country = body["Country"].map(labels.standard_name)
    is_national = body["Region"] == "0"
    age, width = numbers("Age"), numbers("AgeInt")
    figures.report(pd.Series("Age or AgeInt is empty.", index=body.index[(age + width).isna()]))
    first, last = (end.fillna(0).astype(int).astype("str") for end in (age, age + width - 1))
    cells = figures.cells = pd.DataFrame(
        {
            "area": country.where(is_national, body["Country"] + "-" + body["Region"]),
            "parent": country.mask(is_national, ""),
            "first_year": body["Year1"],
            "last_year": body["Year2"],
            "residence": body["Residence"].map(_RESIDENCES),
            "sex": body["Sex"].map(_SEXES),
            "age": (first + "-" + last).mask(width == _OPEN_INTERVAL, first + "+"),
        }
        | {name: numbers(column) for column, name in _VALUES.items() if column in body}
    )
    if "e(x)Orig" in body and "nlx" in cells:
        # The database closes each table by its own rule, often far from the published figure.
        published = numbers("e(x)Orig")
        is_open = (width == _OPEN_INTERVAL) & (published > 0) & cells["lx"].notna()
        cells["nlx"] = cells["nlx"].mask(is_open, cells["lx"] * published)
        figures.notes.append("Open groups have the published life expectancy, e(x)Orig.")


def _whole_populations(body: pd.DataFrame, figures: Figures) -> pd.DataFrame:
    wanted = body["Residence"].isin(_RESIDENCES) & body["Sex"].isin(_SEXES)
    for column in {"Ethnicity", "SocDem"} & set(body):
        wanted &= body[column].isin(["0", ""])
    if not wanted.all():
        figures.assume(
            f"{(~wanted).sum():,} rows for ethnic, social or other subgroups are left out.",
            int(body.index[~wanted][0]),
        )
    return body[wanted]


def _one_edition(body: pd.DataFrame, figures: Figures) -> pd.DataFrame:
    """Where a population has several tables, keep the first in the file."""
    edition = body.groupby([*_POPULATION, *(c for c in _EDITION if c in body)]).ngroup()
    is_first = edition == edition.groupby([body[c] for c in _POPULATION]).transform("first")
    if not is_first.all():
        others = body[~is_first]
        periods = sorted(set(others["Year1"] + "-" + others["Year2"]))
        figures.assume(
            f"{edition[~is_first].nunique()} tables ({', '.join(periods[:5])}) are further "
            "editions for the same people. The first of each in the file is used.",
            int(others.index[0]),
        )
    return body[is_first]


def _region_names(sheet: Sheet) -> list[Figures]:
    """A list of Region codes and names. The file's name holds the country code."""
    if [cell.lower() for cell in sheet.cells.iloc[0, :2]] != ["region", "name"]:
        return []
    country = re.search(r"(?<![A-Za-z])(?!HLD)[A-Z]{3}(?![A-Za-z])", sheet.file)
    if not country:
        raise InputError("Put the country code in the file's name, as in regions_IND.csv.")
    own = sheet.cells.iloc[1:, :2].set_axis(["Region", "Name"], axis=1)
    cells = pd.DataFrame({"alias": f"{country[0]}-" + own["Region"], "area": own["Name"]})
    return [Figures("HLD region names", "aliases", cells, own, is_official=True)]
