"""C-13 and C-14 (ages), C-08 (education), the ages of C-02 and C-12, and A-2 (totals)."""

import re

import numpy as np
import pandas as pd

from censal.errors import InputError
from censal.readers.cells.columns import constant
from censal.readers.cells.numbers import parse_numbers
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import Figures
from censal.readers.layouts.india.census_table import (
    SEXES,
    AreaRow,
    CensusTable,
    areas_frame,
    census_date,
    coded_table,
    compare_totals,
    drop_subdistricts,
    find_date,
    find_table,
    read_areas,
    state_name,
    state_row,
)
from censal.readers.reading import Sheet

# A pattern in C-08's header -> the label that the education_levels seed knows.
_EDUCATION_COLUMNS = {
    r"^total": "total",
    r"^illiterate": "illiterate",
    r"^literate$": "literate",
    r"without": "literate without educational level",
    r"below primary": "below primary",
    r"^primary": "primary",
    r"^middle": "middle",
    r"^matric": "matric/secondary",
    r"^higher secondary": "higher secondary",
    r"^non technical": "non technical diploma",
    r"^technical": "technical diploma",
    r"^graduate": "graduate and above",
    r"^unclassified": "unclassified",
}
# Patterns among a table's column titles. Each of these tables starts with everyone of the age.
_MARKS = {
    "C-08": ("^illiterate", "^graduate"),
    "C-02": ("never married", "widowed"),
    "C-12": ("^attending educational", "^not attending"),
}
# Companion tables share these headers but count only part of the population.
_SUBGROUP = re.compile(r"\b(scheduled|sc|st|religio\w+|appendix|disabled|slum)\b")


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    if (census := coded_table(sheet)) and census.find("^age") and (kind := _kind(census)):
        return census.figures(kind, "population", _read_ages)
    census = find_table(sheet, r"india ?/ ?state.*")
    if census and census.find("^census year") and census.find("^persons"):
        return census.figures("A-2", "population", _read_decadal_totals)
    return []


def _read_ages(census: CensusTable, figures: Figures) -> None:
    drop_subdistricts(census, figures)
    if census.body.empty:
        figures.keep(np.zeros(len(figures.cells), bool))
        return
    ages = census.column("^age", "age")
    is_single = ages.str.fullmatch(r"\d+(\.0+)?")
    is_by_residence = figures.kind == "C-14"
    if is_by_residence and is_single.mean() > 0.5:
        figures.kind = "C-13"
    year = ages.str.replace(r"\..*", "", regex=True)
    rows = pd.DataFrame({"age": ages.mask(is_single, year + "-" + year).astype("category")})
    rows = rows.assign(
        area=read_areas(census, figures), date=constant(find_date(census, figures), rows.index)
    )
    columns = census.counts()
    if figures.kind in ("C-02", "C-12"):
        figures.notes.append("Only the total of each age is read.")
        columns = dict(list(columns.items())[:3])
    counts = pd.DataFrame({key: census.numbers(p, figures) for key, p in columns.items()})
    if not is_by_residence:
        rows["residence"] = census.column("^total ?/", "Total/Rural/Urban").astype("category")
        counts = _education_counts(counts, rows["area"], figures)
    figures.cells = _stack(rows, counts, "residence" if is_by_residence else "education")


def _kind(census: CensusTable) -> str | None:
    """Which table the columns are those of. C-13 has C-14's."""
    if _SUBGROUP.search(census.title) or re.search(r"\d\d ?(SC|ST)\b", census.sheet.file):
        return None
    groups = [group for group, _ in census.counts()]
    if set(groups) == {"total", "rural", "urban"}:
        return "C-14"
    for kind, marks in _MARKS.items():
        has_marks = all(any(re.search(mark, group) for group in groups) for mark in marks)
        if has_marks and (kind == "C-08" or all(g.startswith("total") for g in groups[:3])):
            return kind
    return None


def _education_counts(counts: pd.DataFrame, area: pd.Series, figures: Figures) -> pd.DataFrame:
    """Name each level, and set aside Literate, which is a subtotal of the levels."""

    def label(group: str) -> str:
        for pattern, name in _EDUCATION_COLUMNS.items():
            if re.search(pattern, group):
                return name
        raise InputError(f"The education column '{group}' is not one that Censal knows.")

    counts = counts.rename(columns=label, level=0)
    if "literate" not in counts:
        return counts
    literate = counts[["literate"]]
    levels = counts.drop(columns=["total", "illiterate", "literate"], level=0, errors="ignore")
    parts = levels.T.groupby(level=1).sum().T[[sex for _, sex in literate.columns]]
    figures.beside["printed_totals"] = compare_totals(
        "population", area, "The education levels", literate, parts.to_numpy()
    )
    return counts.drop(columns="literate", level=0)


def _stack(rows: pd.DataFrame, counts: pd.DataFrame, group: str) -> pd.DataFrame:
    """One row a count, from columns keyed by (group, sex)."""
    width = counts.shape[1]
    cells = rows.take(pd.RangeIndex(len(rows)).repeat(width))
    column = pd.RangeIndex(len(cells)) % width
    return cells.assign(
        population=counts.to_numpy(float).ravel(),
        sex=pd.Categorical(counts.columns.get_level_values(1))[column],
        **{group: pd.Categorical(counts.columns.get_level_values(0))[column]},
    )


def _read_decadal_totals(census: CensusTable, figures: Figures) -> None:
    printed_year = census.column("^census year", "year")
    census.body = body = census.body[printed_year.str.match(r"\d{4}")]
    area = _a2_areas(census, figures)
    counts = pd.DataFrame(
        {
            SEXES[header]: parse_numbers(body[position], header, True, census.sheet, figures)
            for position, header in enumerate(census.headers)
            if header in SEXES
        }
    )
    # Footnoted years leave out of the sexes some people who are in the total.
    remainder = counts["both"] - counts["male"] - counts["female"]
    is_footnoted = printed_year[body.index].str.contains(r"\d\s*[^\d\s.]")
    counts["unstated"] = remainder.where(is_footnoted & (remainder > 0))
    if absent := int(counts["both"].isna().sum()):
        figures.notes.append(f"{absent} rows have no count (N.A.).")
    rows = counts.assign(
        area=area, date=printed_year[body.index].str[:4].astype(int).map(census_date)
    )
    cells = rows.melt(["area", "date"], var_name="sex", value_name="population", ignore_index=False)
    figures.cells = cells.dropna(subset="population").assign(age="All ages")


def _a2_areas(census: CensusTable, figures: Figures) -> pd.Series:
    """An area is named in its first row only."""
    printed = census.column("^india", "area")
    districts = census.column("^dist", "district code")
    rows: list[AreaRow] = []
    state = ""
    for row, name in printed[printed != ""].map(state_name).items():
        if re.search("[1-9]", districts[row]):
            rows.append((row, f"{state}/{name}", name, state, "district"))
        else:
            state = name
            rows.append(state_row(row, state))
    areas = figures.beside["areas"] = areas_frame(rows)
    return areas.set_index("source_row")["area"].reindex(printed.index).ffill()
