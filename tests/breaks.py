"""A country in which nothing changes, but for one break in each dataset."""

import land
import pandas as pd
from support import write

AREAS = {"North": 4000, "South": 2000, "East": 1000, "Town": 270}
DATES = ("2001-01-01", "2011-01-01", "2021-01-01")
FLAT = "area,parent\n" + "".join(f"{area},Land\n" for area in AREAS)


def _times(rows, where, factor):
    return rows.assign(
        population=rows["population"].mask(rows.eval(where), (rows["population"] * factor).round())
    )


def _merged(rows, into):
    is_merged = rows.eval("date > '2020' and area in ('South', 'East')")
    rows = rows.assign(area=rows["area"].mask(is_merged, into))
    return rows.groupby(["area", "date", "sex", "age"], as_index=False).sum()


def write_breaks(folder):
    three = land.people(AREAS, DATES)
    two = three.query("date > '2010'")
    zero_filled = (
        _merged(two, "Joined")
        .set_index(["area", "date", "sex", "age"])["population"]
        .unstack("area", fill_value=0)
        .stack()
        .rename("population")
        .reset_index()
    )
    soldiers = "area == 'Town' and sex == 'male' and date < '2020' and age == "
    struck = _times(two, "area == 'East' and date > '2020'", 0.75)
    listed = "area,first_year,last_year,reason\n{},2015,2016,Flood\nTown,1950,1951,Fire\n".format
    for name, tables in {
        "no_break": {"population": two},
        "merged": {"population": _merged(two, "South")},
        "merged_with_zeros": {"population": zero_filled, "areas": FLAT + "Joined,Land\n"},
        "merged_across": {
            "population": _merged(two, "South"),
            "areas": "area,parent\nNorth,A\nSouth,A\nEast,B\nTown,B\nA,Land\nB,Land\n",
        },
        "barracks_closed": {
            "population": _times(_times(three, soldiers + "'20-24'", 7), soldiers + "'15-19'", 3.5)
        },
        "children_missed": {
            "population": _times(two, "area == 'East' and date < '2020' and age == '0-4'", 0.7)
        },
        "all_children_missed": {"population": _times(two, "date < '2020' and age == '0-4'", 0.8)},
        "flood": {"population": struck},
        "flood_listed": {"population": struck, "exceptional_periods": listed("East")},
        "war_listed": {
            "population": _times(two, "date > '2020'", 0.9),
            "exceptional_periods": listed("Land"),
        },
        "heaped_town": {"population": _times(two, "area == 'Town' and age == '60-64'", 1.6)},
        "boom_town": {
            "population": pd.concat(
                [two, _times(land.people({"New": 15}), "date < '2020' and age < '50'", 0.05)],
                ignore_index=True,
            ),
            "areas": FLAT + "New,Land\n",
        },
        "fertile_rates": {
            "population": two,
            "mortality": "area,first_year,last_year,sex,life_expectancy\nLand,2021,2021,both,77\n",
            "fertility": "area,first_year,last_year,tfr\nLand,2021,2021,4\n",
            "scenarios": "scenario,horizon\nbaseline,2041\n",
        },
    }.items():
        write(folder / f"break_{name}", **{"areas": FLAT} | tables)
