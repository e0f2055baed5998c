"""Datasets with a planner's tables: controls, bands of ages, groups, and later boundary changes."""

import pandas as pd
from support import DATA, census, write

TREE = "area,parent\na,West\nb,West\nc,East\nd,East\nWest,Land\nEast,Land\n"
SINGLES = [*map(str, range(80)), "80+"]
CONTROLS = """area,year,sex,age,population,credit
Land,2016,,,760000,The office
Land,2021,,,800000,The office
Land,2021,,0-4,85000,The office
West,2021,male,,190000,The office
West,2021,female,,180000,The office
c,2021,female,15-49,51234,The office
Land,2011,,,725000,The office
Land,2090,,,900000,The office
"""
BANDS = (
    "band,age,sex\n=Young,0-5,\nMothers,15-49,female\nDependent,0-14,\nDependent,65+,\n"
    "Oldest,90+,\n"
)
GROUPS = (
    "group,area,share\nMiddle,b,\nMiddle,c,\nCoast,a,0.25\nCoast,East,\nBoth halves,a,\nBoth "
    "halves,Newtown,\n"
)


def _single_ages(heaped):
    """Those born in 2003 are half as many again, and c's students are always 19."""
    rows = census("abcd", ages=SINGLES)
    age, is_later = rows["age"].str.rstrip("+").astype(int), rows["date"] > "2010"
    people = 2000 * 0.98**age * (1 + (age == 80) * 6)
    people *= (1 + 0.5 * (is_later & (age == 7))) * (1 + ((rows["area"] == "c") & (age == 19)))
    return rows.assign(population=(people * (1 + heaped * (age % 5 == 0))).round())


def write_plans(folder):
    counts = census("abcd")
    later = pd.concat(
        [
            counts,
            census(["a"], ["2016-03-01"]),
            pd.DataFrame({"area": ["c", "d"], "population": [200_000, 190_000]}).assign(
                date="2019-09-01", sex="both", age="All ages"
            ),
        ]
    )
    rates = "area,first_year,last_year,sex,life_expectancy\nLand,2011,2011,both,70\n"
    for name, tables in {
        "free": {},
        "controlled": {"controls": CONTROLS, "age_bands": BANDS},
        "divided": {
            "groups": GROUPS,
            "boundary_changes": "area,former_area,share,date\nNewtown,a,0.4,2014-06-01\n",
            "mortality": rates,
            "scenarios": "scenario,horizon\nbaseline,2031\nhigh_fertility,2031\n",
        },
        "divided_and_controlled": {
            "population": counts.assign(date=counts["date"].str[:4]),
            "boundary_changes": "area,former_area,share,date\nNewtown,a,0.4,2014-12-31\n"
            "Midtown,b,0.1,2025-01-01\nMidtown,c,0.1,2025-01-01\n",
            "controls": "area,year,population\na,2014,190000\nLand,2021,800000\n"
            "Newtown,2018,90000\n",
        },
        "squeezed": {"controls": "area,year,population\nLand,2021,700000\nWest,2021,430000\n"},
        "recounted": {"population": later},
        "partly_recounted": {
            "population_2019": "area,date,sex,age,population\nLand,2019,both,All ages,790000\n"
            "c,2019,both,All ages,200000\n"
        },
        "rounded": {
            "controls": (
                "area,year,population\nLand,2021,800000\nWest,2021,371000\nEast,2021,430000\n"
            )
        },
        "nearly_all": {
            "population": pd.concat([counts, census(["e"]).assign(population=1)]),
            "areas": TREE + "e,Land\n",
            "controls": (
                "area,year,population\nLand,2021,800050\nWest,2021,370000\nEast,2021,430000\n"
            ),
        },
        "singles": {"population": _single_ages(0)},
        "heaped": {"population": _single_ages(1)},
    }.items():
        write(folder / f"plan_{name}", **{"population": counts, "areas": TREE} | tables)


def official_totals(state):
    rows = pd.read_csv(DATA / "benchmarks" / "population_projections_state.csv")
    rows = rows[(rows["state_name_harmonized"] == state) & rows["year"].between(2021, 2031)]
    return rows[["year", "population"]].assign(area=state)
