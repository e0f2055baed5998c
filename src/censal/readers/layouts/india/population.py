"""C-13 and C-14 (ages), C-08 (education), the ages of C-02 and C-12, and A-2 (totals)."""

import re

import pandas as pd

from censal.errors import InputError
from censal.readers.cells.columns import constant, parse_column
from censal.readers.cells.numbers import parse_numbers
from censal.readers.layouts.india.layout import (
    SEXES,
    AreaRow,
    Layout,
    areas_frame,
    census_date,
    coded_layout,
    compare_totals,
    drop_subdistricts,
    find_date,
    find_layout,
    read_areas,
    state_name,
    state_row,
)
from censal.readers.reading import NOT_READ, Reading, Sheet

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


def read_age_table(sheet: Sheet) -> Reading | None:
    layout = coded_layout(sheet)
    if layout is None or not layout.find("^age"):
        return None
    if layout.body.empty:
        return Reading(NOT_READ, sheet.file, sheet.name, notes=["A header and no rows."])
    kind = _kind(layout)
    if kind is None:
        return None
    reading = Reading(kind, sheet.file, sheet.name)
    drop_subdistricts(layout, reading)
    if layout.body.empty:
        return None
    ages = pd.DataFrame(parse_column(layout.column("^age", "age"), "age", "span", sheet, reading))
    if kind == "C-14" and (ages["age_kind"] == "bare").sum() > len(ages) / 2:
        reading.kind = "C-13"
    rows = ages.assign(
        age_kind=ages["age_kind"].astype("str").replace("bare", "group").astype("category"),
        area=read_areas(layout, reading),
        date=constant(find_date(layout, reading), ages.index),
        source_table=constant(reading.kind, ages.index),
    )
    columns = layout.counts()
    if kind in ("C-02", "C-12"):
        reading.notes.append("Only the total of each age is read.")
        columns = dict(list(columns.items())[:3])
    counts = pd.DataFrame({key: layout.numbers(p, reading) for key, p in columns.items()})
    if kind == "C-14":
        cells = _stack(rows.assign(education=constant("total", rows.index)), counts, "residence")
    else:
        residence = layout.column("^total ?/", "Total/Rural/Urban")
        rows = rows.assign(**parse_column(residence, "residence", "residence", sheet, reading))
        cells = _stack(rows, _education_counts(counts, rows["area"], reading), "education")
    reading.tables["population"] = cells
    return reading


def _kind(layout: Layout) -> str | None:
    """Which table the columns are those of. C-13 has C-14's."""
    if _SUBGROUP.search(layout.title) or re.search(r"\d\d ?(SC|ST)\b", layout.sheet.file):
        return None
    groups = [group for group, _ in layout.counts()]
    if set(groups) == {"total", "rural", "urban"}:
        return "C-14"
    for kind, marks in _MARKS.items():
        has_marks = all(any(re.search(mark, group) for group in groups) for mark in marks)
        if has_marks and (kind == "C-08" or all(g.startswith("total") for g in groups[:3])):
            return kind
    return None


def _education_counts(counts: pd.DataFrame, area: pd.Series, reading: Reading) -> pd.DataFrame:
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
    reading.tables["printed_totals"] = compare_totals(
        "population", area, "The education levels", literate, parts.to_numpy()
    )
    return counts.drop(columns="literate", level=0)


def _stack(rows: pd.DataFrame, counts: pd.DataFrame, group: str) -> pd.DataFrame:
    """One row a count, from columns keyed by (group, sex)."""
    width = counts.shape[1]
    cells = rows.reset_index(names="source_row").take(pd.RangeIndex(len(rows)).repeat(width))
    column = pd.RangeIndex(len(cells)) % width
    return cells.reset_index(drop=True).assign(
        population=counts.to_numpy().ravel(),
        sex=pd.Categorical(counts.columns.get_level_values(1))[column],
        **{group: pd.Categorical(counts.columns.get_level_values(0))[column]},
    )


def read_decadal_totals(sheet: Sheet) -> Reading | None:
    layout = find_layout(sheet, r"india ?/ ?state.*")
    if layout is None or not layout.find("^census year") or not layout.find("^persons"):
        return None
    reading = Reading("A-2", sheet.file, sheet.name)
    printed_year = layout.column("^census year", "year")
    layout.body = body = layout.body[printed_year.str.match(r"\d{4}")]
    area = _a2_areas(layout, reading)
    counts = pd.DataFrame(
        {
            SEXES[header]: parse_numbers(body[position], header, True, sheet, reading)
            for position, header in enumerate(layout.headers)
            if header in SEXES
        }
    )
    # Footnoted years leave out of the sexes some people who are in the total.
    remainder = counts["both"] - counts["male"] - counts["female"]
    is_footnoted = printed_year[body.index].str.contains(r"\d\s*[^\d\s.]")
    counts["unstated"] = remainder.where(is_footnoted & (remainder > 0))
    if absent := int(counts["both"].isna().sum()):
        reading.notes.append(f"{absent} rows have no count (N.A.).")
    rows = counts.assign(
        area=area, date=printed_year[body.index].str[:4].astype(int).map(census_date)
    ).reset_index(names="source_row")
    cells = rows.melt(["source_row", "area", "date"], var_name="sex", value_name="population")
    reading.tables["population"] = cells.dropna(subset="population").assign(
        source_table="A-2", residence="total", education="total", age_kind="all"
    )
    return reading


def _a2_areas(layout: Layout, reading: Reading) -> pd.Series:
    """An area is named in its first row only."""
    printed = layout.column("^india", "area")
    districts = layout.column("^dist", "district code")
    rows: list[AreaRow] = []
    state = ""
    for row, name in printed[printed != ""].map(state_name).items():
        if re.search("[1-9]", districts[row]):
            rows.append((row, f"{state}/{name}", name, state, "district"))
        else:
            state = name
            rows.append(state_row(row, state))
    areas = reading.tables["areas"] = areas_frame(rows)
    return areas.set_index("source_row")["area"].reindex(printed.index).ffill()
