"""Eurostat's CSV files, with codes or labels, and its bulk TSV files."""

import re
from functools import cache

import pandas as pd

from censal.errors import InputError
from censal.readers.areas.sums import comparable
from censal.readers.cells.ages import is_span, parse_span
from censal.readers.cells.headings import COUNTED
from censal.readers.cells.vocabulary import countries
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import VALUE, Figures, some, under_header
from censal.readers.reading import KnownArea, Sheet

_TABLES = {
    "population": r"demo_(r_)?pjan(?!ind)|demo_r_d2jan|migr_pop",
    "deaths": r"demo_(r_)?magec",
    "births": r"demo_(r_)?fa[sg]ec|demo_fordagec",
    "mortality": r"demo_mlexpec|demo_r_mlifexp",
    "fertility": r"demo_(r_)?(frate|find)",
}
_ANOTHER_DATASET = r"(?<![a-z])(demo|migr|proj|lfs[a-z]|edat|hlth|ilc|educ)_[a-z]"
_OURS = {"geo": "area", "sex": "sex", "age": "age"}
_NO_DIMENSION = r"(?i)dataflow|structure.*|last update|.*(flag|status|value).*|time.*|.*_label"
_GROUP_OF_COUNTRIES = r"(?i)(EU|EA|EEA|EFTA)(\d.*|_.*)?|Euro(pean| area).*"
# Another territory of a country, and whether it is nearer to today's than the country's own code.
_PARTS_AND_VERSIONS = {
    "FX": ("FR", False),
    "DE_TOT": ("DE", True),
    "France (metropolitan)": ("France", False),
    "Metropolitan France": ("France", False),
    "Germany including former GDR": ("Germany", True),
}
_USUAL = (
    r"(?i)(total|nr|number|a|annual|yr|year|per|person|ths|totferrt|total fertility rate)(:.*)?"
)
_OPEN = ("Y_OPEN", "Open-ended age class")
_AGES = {r"^Y_LT": "<", r"^Y_GE": ">=", r"^Y(\d)": r"\1", r"^UNK$": "Unknown", r"^From ": ""}


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    row, names = sheet.top()[0]
    lower = [name.lower() for name in names]
    if re.fullmatch(r"[a-z_\d,]*geo[a-z_\d,]*\\time(_period)?", lower[0]):
        own = under_header(sheet.cells, row)
        keys = own[names[0]].str.split(",", expand=True)
        dimensions = lower[0].partition("\\")[0].split(",")
        if keys.shape[1] != len(dimensions) or keys.isna().any(axis=None):
            raise InputError(f"A row's key does not have the parts {', '.join(dimensions)}.", row)
        years = {year: (own[year], {"date": year}) for year in own.columns[1:]}
        figures = Figures("Eurostat", None, own[[]], keys.set_axis(dimensions, axis=1)).melted(
            years
        )
        figures.own = figures.own.assign(time=figures.cells["date"].array)
    elif "geo" in lower and (
        {"time", "value"} <= {*lower} or {"time_period", "obs_value"} <= {*lower}
    ):
        own = under_header(sheet.cells, row)
        if "STRUCTURE" in names:  # each code is followed by its label
            own = own[[n for n in own if re.fullmatch(r"[a-z_\d]+|[A-Z_]+", n)]]
        own = own.rename(columns=str.lower)
        when, value = ("time", "value") if "value" in own else ("time_period", "obs_value")
        figures = Figures(
            "Eurostat", None, pd.DataFrame({"date": own[when], VALUE: own[value]}), own
        )
    else:
        return []
    for name, ours in _OURS.items():
        if name in figures.own:
            figures.cells[ours] = figures.own[name].array
    figures.unit, figures.decimal_mark = 1, None if sheet.delimiter == ";" else "."
    named = " ".join(
        [*figures.own.head(1).filter(regex="dataflow|structure_id").stack(), sheet.file]
    )
    figures.settle = lambda f: _settle(f, layout, named.lower())
    return [figures]


def _settle(figures: Figures, layout: Layout, named: str) -> None:
    _take_off_flags(figures)
    if figures.cells.empty:
        return
    mapped = {name.lower() for name in layout.columns.values()}
    for column in figures.own:
        if column not in {*_OURS, *mapped} and not re.fullmatch(_NO_DIMENSION, column):
            figures.choose(column, lambda label: re.fullmatch(_USUAL, label))
    is_coded = _name_areas(figures)
    for column in {"age", "sex"} & set(figures.cells):
        figures.cells[column] = figures.cells[column].str.replace(r":.*", "", regex=True)
    if "age" in figures.cells:
        _read_ages(figures)
    figures.cells["sex"] = figures.cells.get("sex", "both")
    unit = figures.own["unit"].iloc[0].lower() if "unit" in figures.own else "nr"
    figures.table = figures.table or next(
        (t for t, n in _TABLES.items() if re.search(n, named)), None
    )
    if not figures.table:
        if re.search(_ANOTHER_DATASET, named) or not re.match(
            r"nr|number|per(son)?\b|yr|year", unit
        ):
            raise InputError(
                "This is no table of Eurostat's that Censal knows. If it holds population, births "
                "or deaths, give `table` in layout.yml; if not, give it `skip: true` there."
            )
        if unit.startswith("y"):
            figures.table = "mortality"
    figures.tell_table_by_ages()
    if re.match("ths|thousand", unit):
        figures.unit, figures.rounded_to = 1000, 100
    elif re.match("pc|percent", unit):
        raise InputError("The figures are percentages, and counts are needed.")
    elif not layout.decimal_mark and not layout.table:
        figures.require_whole_numbers()
    if not is_coded and figures.table in COUNTED:
        _nest_labels(figures, layout)
    _fit_the_table(figures, "cens_" not in named)


def _take_off_flags(figures: Figures) -> None:
    """Letters after a figure flag it, as provisional or estimated. A colon is no figure."""
    written = figures.cells[VALUE]
    figures.cells[VALUE] = written.str.replace(r"\s*\(?[a-z]*(@[A-Z])?\)?$", "", regex=True)
    flags = (
        figures.own.filter(regex="flag").sum(axis=1).astype("str")
        if figures.own.filter(regex="flag").size
        else ""
    )
    is_missing = figures.cells[VALUE].isin([":", ""]).to_numpy()
    is_flagged = ((written != figures.cells[VALUE]) | (flags != "")).to_numpy() & ~is_missing
    if is_flagged.any():
        figures.assume(
            f"Eurostat flags {is_flagged.sum():,} figures, starting in this row, as provisional, "
            "estimated, after a break or the like. They are read as they are.",
            figures.cells.index[is_flagged].min(),
        )
    if is_missing.any():
        figures.notes.append(f"{is_missing.sum():,} cells have no figure.")
        figures.keep(~is_missing)


@cache
def _countries() -> dict[str, str]:
    names = countries()
    return names | {"EL": names["GR"], "UK": names["GB"]}


def _name_areas(figures: Figures) -> bool:
    """A region's code starts with its parent's. Returns whether the file has codes."""
    written = figures.cells["area"].str.replace(r" \(until 1990.*|\*$| \(under .*", "", regex=True)
    names = {label.partition(":")[0]: label.partition(":")[2] for label in written.unique()}
    areas = figures.cells["area"] = written.str.replace(r":.*", "", regex=True)
    if len(names) > 1:
        figures.leave_out(
            areas.str.fullmatch(_GROUP_OF_COUNTRIES), "Areas that overlap others are left out: {}."
        )
        _one_territory(figures, names)
        _one_version_of_nuts(figures, names)
    codes = list(figures.cells["area"].unique())
    if all(re.fullmatch(r"[A-Z]{2}[A-Z\d_]{0,4}", code) for code in codes):
        for code in codes:
            parent = next(
                (code[:n] for n in (4, 3, 2) if n < len(code) and code[:n] in names), None
            )
            figures.areas.append(
                KnownArea(code, names[code] or _countries().get(code, code), parent)
            )
        return True
    return False


def _one_territory(figures: Figures, names: dict[str, str]) -> None:
    """DE is West Germany until 1990, and FR lacks the years before its overseas parts counted."""
    for version, (country, is_nearer) in _PARTS_AND_VERSIONS.items():
        if version in names and country in names:
            areas, dates = figures.cells["area"], figures.cells["date"]
            own = dates[(areas == country).array]
            is_taken = (areas == version) & (~dates.isin(own) | (is_nearer & (dates < "1991")))
            taken = sorted(dates[is_taken.array].unique())
            figures.cells["area"] = areas.mask(is_taken, country)
            figures.keep(~((areas == country) & dates.isin(taken)))
            figures.leave_out(
                figures.cells["area"] == version, "Areas that overlap others are left out: {}."
            )
            if taken:
                smaller = " Its territory is smaller, which shows as migration." * (not is_nearer)
                figures.assume(f"{version} stands for {country} in {some(taken)}.{smaller}")


def _one_version_of_nuts(figures: Figures, names: dict[str, str]) -> None:
    """A region of an older NUTS overlaps today's in the years that have all of its country's."""
    areas = figures.cells["area"]
    is_former = areas.isin([a for a in names if re.search(r"\(NUTS 20\d\d\)", a + names[a])])
    if is_former.any():
        rows = figures.cells.assign(area=areas.mask(is_former), country=areas.str[:2])
        present = rows.groupby(["country", "date"])["area"].transform("nunique")
        is_whole = present == rows.groupby("country")["area"].transform("nunique")
        message = "Regions of an older NUTS overlap today's, and are left out: {}."
        figures.leave_out(is_former & is_whole & (present > 0), message)


def _nest_labels(figures: Figures, layout: Layout) -> None:
    """Labels do not show what lies in what, but the counts may."""
    known = {*_countries().values(), *_PARTS_AND_VERSIONS, "Turkey", "Czech Republic"}
    cells = figures.cells
    keys = cells.groupby([c for c in cells if c not in ("area", VALUE)]).ngroup().to_numpy()
    counts = pd.to_numeric(cells[VALUE].str.replace("[, ]", "", regex=True), "coerce")
    parents = comparable(cells["area"], keys, counts.to_numpy(float)).parents()
    tops = [name for name in cells["area"].unique() if name not in parents]
    regions = [name for name in tops if name.replace(" and ", " & ") not in known]
    if regions and len(regions) < len(tops) and not (layout.keep or layout.drop):
        raise InputError(
            f"The file has countries beside other areas ({some(regions)}), which may lie in them. "
            "Choose with `keep` or `drop` on GEO in layout.yml, or download it with codes."
        )


def _read_ages(figures: Figures) -> None:
    """The open-ended class starts after the last single age that the country gave that year."""
    cells = figures.cells
    labels = pd.Series(cells["age"].unique())
    ages = cells["age"].map(dict(zip(labels, labels.replace(_AGES, regex=True), strict=True)))
    last = ages.map({age: parse_span(age).last for age in ages.unique() if is_span(age)})
    series = [name for name in ("area", "date", "sex") if name in cells]
    oldest = figures.highest(last.astype(float).fillna(-1).astype(int), series)
    cells["age"] = ages.mask(ages.isin(_OPEN).to_numpy(), (oldest + 1).astype(str) + "+")


def _fit_the_table(figures: Figures, is_of_january: bool) -> None:
    ages = figures.cells.get("age")
    if figures.table == "mortality" and ages is not None:
        figures.keep(ages.isin(["<1", "Less than 1 year"]))
        figures.notes.append("Only the life expectancy at birth is read.")
    elif figures.table == "fertility" and ages is not None:
        is_single = ages.str.fullmatch(r"\d+( years)?")
        is_end = ages.str.match(r"10\D+14|>=50|50 years or")
        figures.keep((is_single | is_end) if is_single.any() else ages.str.contains(r"\d"))
    elif figures.table == "population":
        figures.cells["age"] = "All ages" if ages is None else ages
        if is_of_january:
            dates = figures.cells["date"]
            figures.cells["date"] = dates.str.replace(r"^(\d{4})$", r"\1-01-01", regex=True)
