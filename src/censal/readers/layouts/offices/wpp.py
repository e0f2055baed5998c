"""UN World Population Prospects: its CSV files, its workbooks, and those of its data query."""

import re
from dataclasses import replace

import pandas as pd

from censal.errors import InputError
from censal.readers.cells.headings import read_heading
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import VALUE, Figures, some, under_header
from censal.readers.quantities import step_of
from censal.readers.reading import Sheet

_KIND = "UN World Population Prospects"
_CODES = ("LocID", "ISO 3166-1 numeric code", "Location code", "Country code")
_PLACE = re.compile(r"Location|(Major area, r|R)egion, (subregion, )?country or area ?\*?")
_TIME = re.compile(r"Time|Year|Period|Reference date.*")
_FIRST_REGION_CODE = 900
_LAST_KNOWN_ESTIMATE = 2023
_SEXES = {"Male": "male", "Female": "female", "Total": "both"}
_AS_IN_CSV = {
    "Age (x)": "Age",
    "Number of survivors l(x)": "lx",
    "Number of person-years lived L(x,n)": "Lx",
    "Total Fertility Rate (live births per woman)": "TFR",
    "Male Life Expectancy at Birth (years)": "LExMale",
    "Female Life Expectancy at Birth (years)": "LExFemale",
    "Male Population, as of 1 July (thousands)": "TPopulationMale1July",
    "Female Population, as of 1 July (thousands)": "TPopulationFemale1July",
}
# Table, and the columns that hold it for each sex.
_COUNTS = [
    ("population", {f"Pop{word}": sex for word, sex in _SEXES.items()}),
    ("population", {"TPopulationMale1July": "male", "TPopulationFemale1July": "female"}),
    ("deaths", {f"Death{word}": sex for word, sex in _SEXES.items()}),
    ("mortality", {"LExMale": "male", "LExFemale": "female"}),
]


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    headers = (
        (row, names, code, place)
        for row, names in sheet.top()
        for code in _CODES
        if code in names
        for place in filter(_PLACE.fullmatch, names)
    )
    if (header := next(headers, None)) is None:
        return []
    row, names, code, place = header
    own = under_header(sheet.cells, row).rename(columns=_AS_IN_CSV)
    labels = {"area": place, "date": next(filter(_TIME.fullmatch, names), None)}
    labels |= {"age": "AgeGrp" if "AgeGrp" in own else "Age", "sex": "Sex"}
    own = own[own[labels["date"]] != ""] if labels["date"] else own
    cells = pd.DataFrame({ours: own[name] for ours, name in labels.items() if name in own})
    base = Figures(_KIND, None, cells, own[[n for n in own if not n[0].isdecimal()]], unit=1000)
    base.decimal_mark, base.missing = "." if sheet.delimiter in (None, ",") else None, r"|\.\.\.|…"
    title = " ".join(cell for number, top in sheet.top() if number < row for cell in top if cell)
    found = _from_named_columns(base, own, title) or _from_title(base, own, title)
    if not found:
        raise InputError(
            "This file of the UN's holds no counts of people or deaths, life table or fertility "
            "that Censal knows. Describe it in layout.yml, or give it `skip: true` there."
        )
    revision = re.search(r"(?:WPP ?|Prospects:? (?:The )?)(20\d\d)", f"{title} {sheet.file}")
    is_mid_year = "MidPeriod" in own and own["MidPeriod"].str.endswith(".5").all()
    is_of_january = re.search(
        r"(?<!\d)1 ?Jan" if not is_mid_year else "1January", f"{title} {sheet.file}"
    )
    day = "-01-01" if is_of_january else "-07-01"
    for figures in found:
        figures.notes, figures.problems = [], []
        figures.settle = lambda f: _settle(f, layout, code, revision and int(revision[1]), day)
    return found


def _from_named_columns(base: Figures, own: pd.DataFrame, title: str) -> list[Figures]:
    found = [
        replace(base, table=table).melted({n: (own[n], {"sex": sex}) for n, sex in held.items()})
        for table, columns in _COUNTS
        if (held := {name: sex for name, sex in columns.items() if name in own})
    ]
    if "lx" in own and "Lx" in own:
        cells = base.cells.assign(lx=own["lx"], nlx=own["Lx"])
        cells["sex"] = cells.get("sex", _sex_in(title))
        found.append(replace(base, table="life_tables", cells=cells, value="lx"))
    for name, per in (("ASFR", 1000), ("TFR", None)):
        if name in own:
            cells = base.cells.assign(**{VALUE: own[name]})
            found.append(replace(base, table="fertility", cells=cells, per=per))
    return found


def _from_title(base: Figures, own: pd.DataFrame, title: str) -> list[Figures]:
    """Only the title says what the figures are, and often for which sex."""
    text = title.lower()
    is_fertility = "fertility rates" in text and "per 1,000 women" in text
    is_count = "thousands" in text and not re.search(r"percent|ratio|\brate|migra|women", text)
    if not (is_fertility or is_count):
        return []
    subject = text.replace("population division", "").replace("population prospects", "")
    table = next((t for t in ("fertility", "deaths", "births", "population") if t in subject), None)
    table = "births" if is_count and table == "fertility" else table
    headings = {name: read_heading([name]) for name in own}
    columns = {n: (own[n], m.values) for n, m in headings.items() if m.values and not m.rest}
    if not table or len({tuple(values) for _, values in columns.values()}) != 1:
        return []
    figures = replace(base, table=table, per=1000 if is_fertility else None).melted(columns)
    if "sex" not in figures.cells:
        figures.cells["sex"] = _sex_in(title)
    return [figures]


def _sex_in(title: str) -> str:
    sex = re.search(r"\b(fe)?male\b", title.lower())
    return sex[0] if sex and "both sexes" not in title.lower() else "both"


def _settle(figures: Figures, layout: Layout, code: str, revision: int | None, day: str) -> None:
    figures.keep(
        ~figures.cells[VALUE].isin(["", "..."])
        if VALUE in figures.cells
        else [True] * len(figures.cells)
    )
    is_region = pd.to_numeric(figures.own[code], errors="coerce") >= _FIRST_REGION_CODE
    if not is_region.all():
        figures.leave_out(is_region, "Only countries are read, since regions overlap: not {}.")
    elif len(regions := figures.cells["area"].unique()) > 1 and not layout.keep:
        raise InputError(
            f"The file has only regions ({some(regions)}), which may overlap. Choose in "
            f'layout.yml, as in `keep: {{area: ["{regions[0]}"]}}`.'
        )
    is_chosen = bool({"variant", "date", "year", "time"} & {name.lower() for name in layout.keep})
    if "Variant" in figures.own:
        variants = set(figures.own["Variant"])
        if variants >= {"Estimates", "Medium"}:
            figures.own = figures.own.replace({"Variant": {"Estimates": "Medium"}})
        figures.choose(
            "Variant",
            lambda name: name in ("Estimates", "Medium", "Medium variant") or len(variants) == 1,
        )
        if code != "LocID" and "Estimates" not in variants and not (is_chosen or layout.sheet):
            figures.notes.append("A projection, which is read only if layout.yml names the sheet.")
            figures.keep([False] * len(figures.cells))
    years = pd.to_numeric(figures.cells["date"].str[-4:], errors="coerce")  # of a period, its end
    # Revisions since 2022 estimate up to the year before; earlier ones up to a round fifth year.
    last = (revision - 1 if revision >= 2022 else 5 * round(revision / 5)) if revision else None
    advice = "To choose, put `keep: {date: [1950..2020]}` in layout.yml."
    if not is_chosen and last and years.max() > last >= years.min():
        figures.leave_out(
            years > last, f"Years after {last} are the UN's projection, and are left out. {advice}"
        )
    elif not is_chosen and years.max() > (last or _LAST_KNOWN_ESTIMATE):
        figures.assume(f"Years that the UN may have projected are read as if counted. {advice}")
    dates = figures.cells["date"]
    if figures.table == "population":
        figures.cells["date"] = dates.str.replace(r"^(\d{4})$", rf"\1{day}", regex=True)
    else:  # 1950-1955 runs from mid-year to mid-year, and is five years long
        periods = {d: f"{d[:4]}-{int(d[-4:]) - 1}" for d in dates.unique() if len(d) > 8}
        figures.cells["date"] = dates.replace(periods)
    if figures.table in ("population", "deaths", "births"):
        figures.cells["age"] = figures.cells.get("age", "All ages")
        counts = pd.to_numeric(figures.cells[VALUE].str.replace(" ", ""), errors="coerce")
        sums = figures.cells.assign(n=counts.array).groupby(["area", "date", "sex"])["n"].sum()
        if len(figures.cells) > 5 * len(sums) and (sums - 100).abs().max() < 0.5:
            raise InputError("The figures are percentages. Download the file of counts.")
        figures.rounded_to = 1000 * min(step_of(counts) or 0.001, 1)
