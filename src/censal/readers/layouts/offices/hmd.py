"""The Human Mortality and Human Fertility Databases: files of one country, or of all."""

import re
from pathlib import PurePosixPath

import pandas as pd

from censal.errors import InputError
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import VALUE, Figures, under_header
from censal.readers.reading import KnownArea, Sheet

_MORTALITY, _FERTILITY = "Human Mortality Database", "Human Fertility Database"
_BY_SEX = {"Female": "female", "Male": "male", "Total": "both"}
_LIFE_TABLE = {"mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex"}
# What the title, or else the file's name, says the columns of females and males hold.
_SUBJECTS = {
    r"(?i)exposure": ("exposures", None),
    r"(?i)death rates|\bMx_": ("life_tables", "nmx"),
    r"(?i)life expectancy|E0per": ("mortality", None),
    r"(?i)deaths": ("deaths", None),
    r"(?i)births": ("births", None),
    r"(?i)population": ("population", None),
}
_SEXES = {r"Females|fltper": "female", r"Males|mltper": "male", r"Total|bltper": "both"}
_PARTS = {
    "DEUTNP": ["DEUTE", "DEUTW"],
    "FRATNP": ["FRACNP"],
    "GBR_NP": ["GBRTENW", "GBRCENW", "GBR_SCO", "GBR_NIR"],
    "GBRTENW": ["GBRCENW"],
    "NZL_NP": ["NZL_MA", "NZL_NM"],
}
# The same, by the names in the titles of files of one population; the nearest whole first.
_WHOLES = {
    r"England.*Civilian": "England and Wales",
    r"England|Scotland|Northern Ireland": "United Kingdom",
    r"France.+Civilian": "France",
    r"(East|West) Germany": "Germany",
    r"New Zealand.+Maori": "New Zealand",
}
_OF_A_TITLE = r"(?i),\s*(life|death|birth|live|popul|expos|period|total|cohort|number)"


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    top = sheet.top()[:5]
    row = next((n for n, names in top if {"Year", "Cohort"} & set(names[:2])), None)
    if row is None:
        return []
    title = " ".join(", ".join(filter(None, cells)) for number, cells in top if number < row)
    if sheet.delimiter != " " and "Last modified" not in title:
        return []
    own = under_header(sheet.cells, row)
    code = next((name for name in ("PopName", "Code") if name in own), None)
    name = PurePosixPath(sheet.file).name
    if not (
        set(own) >= _LIFE_TABLE or set(own) >= set(_BY_SEX) or {"ASFR", "TFR", "Total"} & set(own)
    ):
        return []
    if "Cohort" in own or "ARDY" in own or re.search(r"(?i)cohort|coh_", f"{title} {name}"):
        raise InputError("This file is by cohort. Download the one by year and age.", row)
    country = re.split(_OF_A_TITLE, title)[0] if re.search(_OF_A_TITLE, title) else None
    cells = pd.DataFrame({"date": own["Year"]})
    if code or country:
        cells["area"] = own[code] if code else country
    if "Age" in own:
        cells["age"] = own["Age"]
    figures = _figures(Figures(_MORTALITY, None, cells, own, unit=1), title, name, layout)
    wholes = [whole for part, whole in _WHOLES.items() if country and re.search(part, country)]
    figures.areas = [KnownArea(country, country, None, tuple(wholes))] if country else []
    figures.decimal_mark, figures.missing, figures.settle = ".", r"\.", _settle
    return [figures]


def _figures(figures: Figures, title: str, name: str, layout: Layout) -> Figures:
    own, cells = figures.own, figures.cells
    if set(own) >= _LIFE_TABLE:
        figures.table, figures.value = "life_tables", "lx"
        figures.cells = cells.assign(lx=own["lx"], nlx=own["Lx"])
        sexes = (sex for text in (title, name) for s, sex in _SEXES.items() if re.search(s, text))
        if sex := next(sexes, None):
            figures.cells["sex"] = sex
        return figures
    if "Female" not in own:
        column = next(column for column in ("ASFR", "TFR", "Total") if column in own)
        figures.kind, figures.table = _FERTILITY, "births" if column == "Total" else "fertility"
        figures.cells[VALUE] = own[column]
        return figures
    subjects = (
        s for text in (title, name) for words, s in _SUBJECTS.items() if re.search(words, text)
    )
    figures.table, figures.value = next(subjects, (None, None))
    if not (figures.table or layout.table):
        raise InputError(
            "This file of the Human Mortality Database holds no population, deaths, births or "
            "life table. Give it `table` or `skip: true` in layout.yml."
        )
    figures.rounded_to = 0.01
    return figures.melted({name: (own[name], {"sex": sex}) for name, sex in _BY_SEX.items()})


def _settle(figures: Figures) -> None:
    if "area" in figures.cells:
        areas = figures.cells["area"]
        parts = [part for whole in set(_PARTS) & set(areas.unique()) for part in _PARTS[whole]]
        figures.leave_out(
            areas.isin(parts), "Populations that lie within another are left out: {}."
        )
    if figures.table == "population":
        figures.leave_out(
            figures.cells["date"].str.endswith("-"),
            "In a year when the territory changed, the count after the change is read. The change "
            "shows as migration.",
        )
        figures.cells["date"] = figures.cells["date"].str.rstrip("+") + "-01-01"
