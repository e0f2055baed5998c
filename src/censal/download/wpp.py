"""One country of the UN's World Population Prospects, as ordinary input tables."""

import re
from collections.abc import Sequence
from pathlib import Path

import pandas as pd
from babel import Locale
from babel.core import get_global

from censal.download.fetch import save
from censal.download.wpp_files import CREDIT, LAST_COUNT, LICENCE, SEXES, Prospects
from censal.errors import UsageError, did_you_mean
from censal.readers.cells.vocabulary import without_accents
from censal.readers.layouts.india.census_table import COUNTRY

NAME = "un_wpp_2024"


def find_country(prospects: Prospects, wanted: str) -> int:
    """By the UN's name or number, the usual English name, or an ISO code."""
    aliases, english = get_global("territory_aliases"), Locale("en").territories
    by_letters = {aliases.get(f"{code:03}", [""])[0]: code for code in prospects.countries.index}
    by_letters.pop("", None)
    names = {english[letters]: code for letters, code in by_letters.items()}
    names |= {name: code for code, name in prospects.countries.items()}
    codes = {
        a: by_letters[to[0]] for a, to in aliases.items() if to[1:] == [] and to[0] in by_letters
    }
    codes |= by_letters | {str(code): code for code in prospects.countries.index}
    found = {_key(name): code for name, code in (codes | names).items()}.get(_key(wanted))
    if found is None:
        containing = [name for name in prospects.countries if _key(wanted) in _key(name)]
        hint = did_you_mean(wanted, names) or did_you_mean(wanted, containing, 0)
        raise UsageError(
            f"The UN has no figures for '{wanted}'.{hint} Its number or ISO code will do."
        )
    return int(found)


def _key(name: str) -> str:
    return re.sub(r"[\W_]+", "_", without_accents(name).lower()).strip("_").lstrip("0")


def folder_name(prospects: Prospects, code: int) -> str:
    return f"{NAME}_{_key(prospects.countries[code])}"


def write_country(prospects: Prospects, code: int, folder: Path) -> list[str]:
    """Returns what was done. A file that had other content is moved aside."""
    area = prospects.countries[code]
    counts = prospects.population.loc[code].rename_axis(columns="sex").stack().astype("int64")
    counts = counts.rename("population").reset_index()
    migrants = prospects.yearly_net_migrants().loc[code].round()
    tables = {
        "about": pd.DataFrame(
            {"title": [f"{area}, by the UN's estimates"], "source": [f"{CREDIT}. {LICENCE}."]}
        ),
        "areas": pd.DataFrame({"area": [area], "parent": [None]}),
        "population": counts.assign(area=area, date=counts["year"].astype(str) + "-07-01")[
            ["area", "date", "sex", "age", "population"]
        ],
        **rates(prospects, code, area, range(1950, LAST_COUNT + 1, 5)),
        "assumptions": pd.DataFrame(
            {
                "scenario": "baseline",
                "parameter": "international_net_migrants",
                "value": migrants.to_numpy("int64"),
                "year": migrants.index,
            }
        ),
    }
    if area == COUNTRY:  # whose default is the paper's rules, which end far from the UN's figures
        tables["assumptions_of_rules"] = pd.DataFrame(
            {"scenario": ["baseline"], "parameter": "world_pathways", "value": 1}
        )
    folder.mkdir(parents=True, exist_ok=True)
    notes = []
    for name, rows in tables.items():
        notes += save(as_csv(rows).encode(), folder / f"{name}.csv", folder)
    return [
        *notes,
        f"Wrote {area} to {folder}: its population of 1950-{LAST_COUNT}, life tables, "
        "fertility and "
        f"assumed net migration.\nCredit: {CREDIT}. {LICENCE}.",
    ]


def as_csv(rows: pd.DataFrame, decimal_mark: str = ".") -> str:
    return rows.to_csv(index=False, lineterminator="\n", decimal=decimal_mark)


def rates(
    prospects: Prospects, code: int, area: str, first_years: Sequence[int]
) -> dict[str, pd.DataFrame]:
    """A period runs from one 1 July to another, so it has parts of six years."""

    def long(by_age: pd.DataFrame, name: str, **constants: str) -> pd.DataFrame:
        rows = by_age[list(first_years)].rename_axis(columns="first_year").unstack()
        rows = rows.rename(name).reset_index().assign(area=area, **constants)
        rows["last_year"] = rows["first_year"] + 5
        return rows[["area", "first_year", "last_year", *constants, "age", name]]

    life_tables = pd.concat(long(prospects.death_rates(s).loc[code], "nmx", sex=s) for s in SEXES)
    by_age = prospects.shares_of_tfr().loc[code] * prospects.tfr().loc[code] / 5
    fertility = long(by_age.round(6), "births_per_woman")
    boys = prospects.sex_ratio_at_birth().loc[code]
    fertility["sex_ratio_at_birth"] = fertility["first_year"].map(boys)
    tables = {"life_tables": life_tables.reset_index(drop=True), "fertility": fertility}
    for rows in tables.values():
        rows["credit"] = CREDIT
        rows.loc[rows["first_year"] >= LAST_COUNT, "credit"] += " (projected after 2023)"
    return tables
