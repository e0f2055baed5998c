"""Every rule has a dataset in which it fires. They are all checked in one run."""

import duckdb
import land
import pandas as pd
import pytest
from support import AGES, as_csv, census, needs, official_cells, write

from censal.quality.leave_out import without_faulty_series
from censal.quality.release import check_release
from censal.quality.rules import load_rules
from censal.quality.suite import run_checks
from censal.readers.dataset import read_datasets

P = "area,date,sex,age,population\n"
SPLIT = "area,date,sex,age,population,residence,education\n"
FLOWS = "date,origin,destination,sex,duration,migrants\n"
LIFE = "area,first_year,last_year,sex,age,lx\n"
CONTROLS = "area,year,sex,age,population\n"
CHANGES = "area,former_area,share\n"


def life_table(area="A", ages=("0-49", "50-59", "60+"), lx=(1000, 800, 600)):
    return "".join(
        f"{area},2001,2005,male,{age},{alive}\n" for age, alive in zip(ages, lx, strict=True)
    )


def rounded(gap):
    return P + f"A,2011,both,0-4,10\nA,2011,both,5+,20\nA,2011,both,Total,{30 + gap}\n"


def scaled(factor, **where):
    rows = census()
    ((column, value),) = where.items()
    rows.loc[rows[column] == value, "population"] *= factor
    return rows


def in_land(events=None, **tables):
    areas = "area,parent\n" + "".join(f"{area},Land\n" for area in land.GIRLS)
    return {"population": land.people(), "areas": areas, **(events or land.events())} | tables


def births_times(factor, where="area == area"):
    return in_land(births=land.times(land.events(), factor, where)["births"])


# Case -> (rule, row, part of the message, tables)
FAULTS = {
    "controls short": (
        "controls_agree",
        2,
        "has 400,000 people, but North (controls.csv, row 3) and 1 more within it add to 390,000",
        {
            "population": census(),
            "controls": CONTROLS
            + "Total,2021,,,400000\nNorth,2021,,,200000\nSouth,2021,,,190000\n",
        },
    ),
    "control over": (
        "controls_agree",
        2,
        "North, age 0-4 (controls.csv, row 3) within it has 210,000",
        {
            "population": census(),
            "controls": CONTROLS + "North,2021,,,200000\nNorth,2021,,0-4,210000\n",
        },
    ),
    "sexes against ages": (
        "controls_agree",
        2,
        "the sum of North, male",
        {
            "population": census(),
            "controls": CONTROLS
            + "North,2021,male,,100000\nNorth,2021,female,,100000\n"
            + "North,2021,,0-49,150000\nNorth,2021,,50+,70000\n",
        },
    ),
    "control in thousands": (
        "controls_are_plausible",
        2,
        "Check the unit",
        {"population": census(), "controls": CONTROLS + "North,2021,,,200\n"},
    ),
    "share in per cent": (
        "plans_are_clear",
        2,
        "Write 0.25",
        {"population": census(), "groups": "group,area,share\nG,North,25\n"},
    ),
    "twice in a group": (
        "plans_are_clear",
        3,
        "counted twice",
        {"population": census(), "groups": "group,area\nG,Total\nG,North\n"},
    ),
    "a control in thousands for a sum of areas": (
        "controls_are_plausible",
        2,
        "Check the unit",
        {"population": census(), "controls": "area,year,population\nTotal,2021,400\n"},
    ),
    "a control for a group": (
        "unknown_area",
        2,
        "'Coast' is a group, and only an area",
        {
            "population": census(),
            "groups": "group,area\nCoast,North\n",
            "controls": "area,year,population\nCoast,2021,200000\n",
        },
    ),
    "a group in two spellings": (
        "plans_are_clear",
        3,
        "coast. is spelled Coast in row 2",
        {"population": census(), "groups": "group,area\nCoast,North\ncoast.,South\n"},
    ),
    "later shares": (
        "plans_are_clear",
        2,
        "add to 1.2",
        {
            "population": census(),
            "boundary_changes": "area,former_area,share,date\nNew,North,1.2,2015\n",
        },
    ),
    "word": (
        "unreadable_input",
        2,
        "'x' is not a number",
        {"population": P + "A,2011,both,0+,x\n"},
    ),
    "other patterns": (
        "unreadable_input",
        2,
        "neither india nor world",
        {"population": census(), "about": "patterns\nasia\n"},
    ),
    "stranger": (
        "unknown_area",
        2,
        "Did you mean 'North'",
        {
            "population": census(),
            "mortality": "area,first_year,last_year,sex,life_expectancy\nNorht,2001,2005,both,60\n",
        },
    ),
    "spare column": (
        "reading_assumption",
        1,
        "Did you mean 'residence'",
        {"population": P.strip() + ",residance\nA,2011,both,0+,5,rural\n"},
    ),
    "misnamed file": (
        "reading_assumption",
        None,
        "Did you mean 'population'",
        {"population": census(), "populaton_2021": P},
    ),
    "negative": ("no_negative_counts", 2, "is -5", {"population": P + "A,2011,both,0+,-5\n"}),
    "twice": (
        "no_duplicate_cells",
        3,
        "5 here and 5 in population.csv, row 2",
        {"population": P + "A,2011,both,0+,5\n" * 2},
    ),
    "two files": (
        "no_duplicate_cells",
        2,
        "6 here and 5",
        {"population": P + "A,2011,both,0+,5\n", "population_b": P + "A,2011,both,0+,6\n"},
    ),
    "flow twice": (
        "no_duplicate_cells",
        3,
        "2 times",
        {"flows": FLOWS + "2011,A,B,male,0-4,5\n" * 2},
    ),
    "table twice": (
        "no_duplicate_cells",
        5,
        "life_tables.csv, row 2",
        {"life_tables": LIFE + life_table() + life_table(ages=["0-49"], lx=[1000])},
    ),
    "ages": (
        "ages_add_to_total",
        4,
        "add to 1,500; the stated total is 1,600",
        {"population": P + "A,2011,both,0-4,1000\nA,2011,both,5+,500\nA,2011,both,All ages,1600\n"},
    ),
    "left out": (
        "series_left_out",
        3,
        "The population of A, 2011-07-01 is left out, for no_negative_counts",
        {
            "population": P + "A,2011,both,0-4,1000\nA,2011,both,5+,-5\nB,2011,both,0+,7\n",
            "about": "leave_out_faulty\nyes\n",
        },
    ),
    "age subtotal": (
        "ages_add_to_total",
        2,
        "add to 3; the stated total is 4",
        {
            "population": P
            + "A,2011,both,0-4,4\nA,2011,both,0,1\nA,2011,both,1-4,2\nA,2011,both,5+,9\n"
        },
    ),
    "sexes": (
        "sexes_add_to_persons",
        4,
        "add to 9; the stated total is 10",
        {"population": P + "A,2011,M,0+,5\nA,2011,F,0+,4\nA,2011,Persons,0+,10\n"},
    ),
    "residence": (
        "residences_add_to_total",
        2,
        "add to 9",
        {
            "population": SPLIT
            + "A,2011,both,0+,10,,\nA,2011,both,0+,5,rural,\nA,2011,both,0+,4,urban,\n"
        },
    ),
    "education": (
        "education_adds_to_total",
        2,
        "add to 9",
        {"population": SPLIT + "A,2011,both,0+,10,,\nA,2011,both,0+,9,,primary\n"},
    ),
    "over parent": (
        "areas_add_to_parent",
        2,
        "add to 11; the parent has 10",
        {"areas": "area,parent\nA,R\n", "population": P + "R,2011,both,0+,10\nA,2011,both,0+,11\n"},
    ),
    "under parent": (
        "areas_add_to_parent",
        3,
        "add to 5; the parent has 9",
        {
            "areas": "area,parent\nA,R\n",
            "population": P
            + "R,2011,both,0-4,10\nR,2011,both,5+,9\nA,2011,both,0-4,10\nA,2011,both,5+,5\n",
        },
    ),
    "some children": (
        "parent_is_covered",
        2,
        "4 of its 10",
        {"areas": "area,parent\nA,R\n", "population": P + "R,2011,both,0+,10\nA,2011,both,0+,4\n"},
    ),
    "total as area": (
        "total_listed_as_area",
        4,
        "Land has as many",
        {"population": P + "A,2011,both,0+,1\nB,2011,both,0+,2\nLand,2011,both,0+,3\n"},
    ),
    "tables": (
        "tables_agree",
        3,
        "has 9 people",
        {"population": P + "A,2011,both,All ages,10\nA,2011,M,0+,5\nA,2011,F,0+,4\n"},
    ),
    "total in words": (
        "no_total_among_categories",
        4,
        "'everyone' has 9 people",
        {"population": P + "A,2011,M,0+,5\nA,2011,F,0+,4\nA,2011,Everyone,0+,9\n"},
    ),
    "sexes in swahili": (
        "no_total_among_categories",
        2,
        "Write male, female or both",
        {"population": P + "A,2011,Wanaume,0+,5\n"},
    ),
    "stayers": (
        "flows_hold_only_migrants",
        3,
        "from North to itself",
        {
            "population": census(),
            "flows": FLOWS + "2011,North,South,both,0-4,5\n2011,North,North,both,0-4,160000\n",
        },
    ),
    "one without duration": (
        "flow_durations_are_alike",
        3,
        "from B to A has no duration",
        {"flows": FLOWS + "2011,A,B,male,0-4,5\n2011,B,A,male,,8\n"},
    ),
    "open at 60": (
        "life_table_closes_well",
        4,
        "survival past 60",
        {"life_tables": LIFE + life_table()},
    ),
    "undated ratios": (
        "survival_ratios_are_dated",
        2,
        "from 5.0 to 10.0 years apart",
        {
            "population": census(dates=("2001", "2011", "2016")),
            "survival_ratios": "area,sex,age,survival_ratio\nNorth,male,0+,0.9\n",
        },
    ),
    "half the interval": (
        "survival_ratios_fit_the_censuses",
        2,
        "2001-2006 span no two successive censuses",
        {
            "population": census(),
            "survival_ratios": "area,sex,age,survival_ratio,first_year,last_year\n"
            "North,male,0+,0.9,2001,2006\n",
        },
    ),
    "mean parities": (
        "rates_are_in_their_unit",
        2,
        "not means",
        {"parities": "area,date,age,women,children_ever_born\nA,2011,30-34,900,2.6\n"},
    ),
    "no women": (
        "no_missing_series",
        4,
        "no rows for females",
        {"population": P + "A,2011,M,0+,5\nA,2011,F,0+,4\nB,2011,M,0+,5\n"},
    ),
    "grand total": (
        "printed_totals_add_up",
        4,
        "add to 9; the printed total is 10",
        {"population": P + "A,2011,M,0+,5\nA,2011,F,0+,4\nTotal,,,,10\n"},
    ),
    "flow total": (
        "flow_subtotals_add_up",
        2,
        "add to 8",
        {"flows": FLOWS + "2011,A,B,male,all,9\n2011,A,B,male,0-4,5\n2011,A,B,male,5+,3\n"},
    ),
    "flow tables": (
        "flow_tables_agree",
        None,
        "has 20 migrants",
        {
            "flows": FLOWS + "2011,A,B,male,0-9,10\n",
            "flows_age": "date,origin,destination,age,duration,migrants\n2011,A,B,0+,0-9,20\n",
        },
    ),
    "nested flows": (
        "flow_areas_are_disjoint",
        2,
        "both P and its part A",
        {
            "areas": "area,parent\nP,R\nQ,R\nA,P\n",
            "flows": FLOWS + "2011,P,Q,male,0-4,5\n2011,A,Q,male,0-4,2\n",
        },
    ),
    "only a total": (
        "flow_areas_are_disjoint",
        2,
        "only in total",
        {"flows": FLOWS + "2011,Total,B,male,0-4,5\n2011,B,A,male,0-4,5\n"},
    ),
    "overlap": (
        "no_age_overlaps",
        3,
        "age 5+ overlaps",
        {"population": P + "A,2011,both,0-5,5\nA,2011,both,5+,5\n"},
    ),
    "overlap below zero": (
        "overlapping_ages_fit",
        2,
        "leave -2 people aged 0-4",
        {"population": P + "A,2011,both,0-9,5\nA,2011,both,5-9,7\nA,2011,both,10+,5\n"},
    ),
    "ages by subtraction": (
        "ages_are_given",
        2,
        "leave 2 people aged 0-4",
        {"population": P + "A,2011,both,0-9,9\nA,2011,both,5-9,7\nA,2011,both,10+,5\n"},
    ),
    "uncounted": (
        "census_is_complete",
        2,
        "leaves out 500 people of North (floods)",
        {
            "population": census(),
            "uncounted": "area,date,population,reason\nNorth,2011,500,floods\n",
        },
    ),
    "one table for both sexes": (
        "sexes_have_own_life_tables",
        5,
        "A, 2001-2005 is the same for females",
        {
            "life_tables": LIFE
            + life_table()
            + life_table().replace("male", "female")
            + life_table(lx=(1000, 850, 650)).replace("2001,2005", "2006,2010")
            + life_table(lx=(1000, 900, 700)).replace("2001,2005,", "2006,2010,fe")
        },
    ),
    "durations": (
        "no_age_overlaps",
        3,
        "duration 0-9 overlaps",
        {"flows": FLOWS + "2011,A,B,male,0-4,5\n2011,A,B,male,0-9,8\n"},
    ),
    "gap": (
        "no_age_gaps",
        3,
        "no row for age 5-9",
        {"population": P + "A,2011,both,0-4,5\nA,2011,both,10+,5\n"},
    ),
    "0 2 5": (
        "no_age_gaps",
        3,
        "write each group as a range",
        {"population": P + "A,2011,both,0,5\nA,2011,both,2,5\nA,2011,both,5+,5\n"},
    ),
    "closed": (
        "last_age_is_open",
        3,
        "ends at 9",
        {"population": P + "A,2011,both,0-4,5\nA,2011,both,5-9,5\n"},
    ),
    "adults": (
        "ages_start_at_zero",
        2,
        "no ages below 15",
        {"population": P + "A,2011,both,15+,5\n"},
    ),
    "levels": (
        "education_levels_are_known",
        2,
        "'some'",
        {"population": SPLIT + "A,2011,both,0+,9,,some\n"},
    ),
    "from 20": (
        "life_table_is_whole",
        2,
        "starts at age 20",
        {"life_tables": LIFE + life_table(ages=("20-49", "50-59", "60+"))},
    ),
    "rising": (
        "life_table_declines",
        4,
        "900 at age 60",
        {"life_tables": LIFE + life_table(lx=(1000, 800, 900))},
    ),
    "copied table": (
        "table_repeats_another",
        5,
        "repeats that of A",
        {"life_tables": LIFE + life_table() + life_table("B")},
    ),
    "copied census": (
        "table_repeats_another",
        3,
        "repeats that of A",
        {"population": P + "A,2011,both,0+,5000\nB,2011,both,0+,5000\n"},
    ),
    "per 1000": (
        "rates_are_in_their_unit",
        2,
        "not per 1,000",
        {"fertility": "area,first_year,last_year,age,births_per_woman\nA,2001,2005,15-49,95\n"},
    ),
    "backwards": (
        "periods_are_whole",
        2,
        "before first_year",
        {"fertility": "area,first_year,last_year,tfr\nA,2005,2001,2\n"},
    ),
    "young only": (
        "periods_are_whole",
        2,
        "15 to 44",
        {"fertility": "area,first_year,last_year,age,births_per_woman\nA,2001,2005,15-19,0.1\n"},
    ),
    "men": ("sex_ratio_is_plausible", 2, "males per 100", {"population": scaled(2, sex="male")}),
    "thousands": (
        "growth_is_plausible",
        36,
        "Check the unit",
        {"population": scaled(1000, date="2011-03-01")},
    ),
    "new area": (
        "censuses_are_comparable",
        70,
        "boundary_changes",
        {"population": pd.concat([census(["A"]), census(["x", "B"], ["2011-03-01"]).tail(34)])},
    ),
    "one census": (
        "censuses_are_comparable",
        36,
        "one date",
        {"population": census(dates=["2011-03-01", "2011-04-01"])},
    ),
    "shares": (
        "boundary_changes_are_clear",
        2,
        "add to 0.4",
        {"population": census(), "boundary_changes": CHANGES + "North,South,0.4\n"},
    ),
    "transfer": (
        "boundary_changes_are_clear",
        2,
        "Give each row a share",
        {"population": census(), "boundary_changes": CHANGES + "North,South,\n"},
    ),
    "scenario": (
        "scenarios_are_valid",
        2,
        "Did you mean 'baseline'",
        {"population": census(), "scenarios": "scenario\nbasline\n"},
    ),
    "parameter": (
        "scenarios_are_valid",
        2,
        "Did you mean 'fertility_multiplier'",
        {
            "population": census(),
            "assumptions": "scenario,parameter,value\nbaseline,fertilty_multiplier,2\n",
        },
    ),
    "range": (
        "scenarios_are_valid",
        2,
        "expected 0 to 5",
        {
            "population": census(),
            "assumptions": "scenario,parameter,value\nbaseline,fertility_multiplier,120\n",
        },
    ),
    "circle": (
        "scenarios_are_valid",
        2,
        "based on itself",
        {"population": census(), "scenarios": "scenario,based_on\na,b\nb,a\n"},
    ),
    "no path": (
        "scenarios_are_valid",
        2,
        "needs a national_tfr",
        {"population": census(), "scenarios": "scenario\npublished_tfr\n"},
    ),
    "horizon": (
        "scenarios_are_valid",
        2,
        "after the last census",
        {"population": census(), "scenarios": "scenario,horizon\nbaseline,2001\n"},
    ),
    "based on no path": (
        "scenarios_are_valid",
        2,
        "needs a national_tfr",
        {"population": census(), "scenarios": "scenario,based_on\nmine,published_tfr\n"},
    ),
    "no towns": (
        "assumptions_take_effect",
        2,
        "no rural and urban split",
        {
            "population": census(),
            "assumptions": "scenario,parameter,value,residence\nbaseline,tfr,2,urban\n",
        },
    ),
    "between steps": (
        "assumptions_take_effect",
        3,
        "(2011, 2016 and so on)",
        {
            "population": census(),
            "assumptions": "scenario,parameter,value,year\n"
            "baseline,tfr,2,2021\nbaseline,tfr,3,2022\n",
        },
    ),
    "high minimum": (
        "assumptions_take_effect",
        2,
        "Set both",
        {
            "population": census(),
            "assumptions": "scenario,parameter,value\nbaseline,fertility_minimum,2.5\n",
        },
    ),
    "capital": (
        "levels_are_even",
        3,
        "Capital has no parts at level 2",
        {
            "areas": "area,parent\nA,P\nP,R\nCapital,R\n",
            "population": P + "A,2011,both,0+,5\nCapital,2011,both,0+,4\n",
        },
    ),
    "yaml": (
        "reading_assumption",
        None,
        "go in expectations.yml",
        {"population": census(), "expectations__yaml": "[]"},
    ),
    "own date": (
        "recent",
        2,
        "2001-03-01",
        {
            "population": census(),
            "expectations__yml": (
                "- {table: population, name: recent, expect: column_values_to_be_between, "
                "column: census_date, min_value: 2005-01-01}"
            ),
        },
    ),
    "idle waiver": (
        "unused_waiver",
        2,
        "matches no finding",
        {"population": census(), "waivers": "check_name,reason\nno_age_gaps,old\n"},
    ),
    "own": (
        "small",
        2,
        "The value 9000.0 fails",
        {
            "population": census(),
            "expectations__yml": (
                "- {table: population, name: small, expect: column_values_to_be_between, "
                "column: population, max_value: 8999}"
            ),
        },
    ),
    "own on areas": (
        "expect_column_values_to_not_be_in_set",
        None,
        "The value North of North fails",
        {
            "population": census(),
            "expectations__yml": (
                "- {table: areas, expect: column_values_to_not_be_in_set, column: area_name, "
                "value_set: [North]}"
            ),
        },
    ),
    "own mistyped": (
        "unreadable_input",
        None,
        "Entry 1 cannot be used",
        {"population": census(), "expectations__yml": "- {table: population, expect: nonsense}"},
    ),
    "own column": (
        "unreadable_input",
        None,
        "Entry 1 cannot be used",
        {
            "population": census(),
            "expectations__yml": (
                "- {table: population, expect: column_values_to_not_be_null, column: nope}"
            ),
        },
    ),
    "own area of flows": (
        "unreadable_input",
        None,
        "flows has no column area",
        {
            "flows": FLOWS + "2011,A,B,male,0-4,5\n",
            "expectations__yml": (
                "- {table: flows, expect: column_values_to_be_in_set, column: area, value_set: [X]}"
            ),
        },
    ),
    "own origin": (
        "expect_column_values_to_be_in_set",
        3,
        "The value B fails",
        {
            "flows": FLOWS + "2011,NO,B,male,0-4,5\n2011,B,NO,male,0-4,5\n",
            "expectations__yml": (
                "- {table: flows, expect: column_values_to_be_in_set, column: origin, value_set: "
                "[NO]}"
            ),
        },
    ),
    "own idle": (
        "expect_column_values_to_be_between",
        None,
        "cannot fail",
        {
            "population": census(),
            "expectations__yml": (
                "- {table: fertility, expect: column_values_to_be_between, column: tfr, "
                "max_value: 3}"
            ),
        },
    ),
    "own past 200": (
        "small",
        204,
        "The value 5000.0 fails",
        {
            "population": P
            + "".join(
                f"{area},2011,{sex},{age},5000\n"
                for area in "AB"
                for sex in "MF"
                for age in range(101)
            ),
            "expectations__yml": (
                "- {table: population, name: small, expect: column_values_to_be_between, column: "
                "population, max_value: 9}"
            ),
            "waivers": "check_name,area,reason\nsmall,A,a city\n",
        },
    ),
    "area named Total": (
        "total_is_the_whole",
        138,
        "was read as the whole",
        {"population": census(("North", "South", "Total"))},
    ),
    "flows in other units": (
        "migrants_fit_the_population",
        2,
        "9,000 migrants arrived in B, which had 631",
        {
            "population": P + "A,2011,both,0+,500\nB,2011,both,0+,631\n",
            "flows": FLOWS + "2011,A,B,both,0-4,9000\n",
        },
    ),
    "lx against nqx": (
        "life_table_columns_agree",
        2,
        "nqx at age 0 as 0.5, which disagrees with the 0.2",
        {"life_tables": LIFE.strip() + ",nqx\n" + life_table(lx=("1000,0.5", "800,0.25", "600,1"))},
    ),
    "older than the table": (
        "life_table_reaches_the_oldest",
        4,
        "nobody reach age 60",
        {"population": census(), "life_tables": LIFE + life_table("North", lx=(1000, 800, 0))},
    ),
    "long open group": (
        "life_expectancy_is_plausible",
        4,
        "50 years at age 60",
        {"life_tables": LIFE.replace("lx", "nmx") + life_table(lx=(0.004, 0.02, 0.02))},
    ),
    "high tfr": (
        "fertility_is_plausible",
        2,
        "a TFR of 11",
        {"fertility": "area,first_year,last_year,tfr\nA,2001,2005,11\n"},
    ),
    "tfr against rates": (
        "stated_rates_agree",
        2,
        "add to a TFR of 3.5, which disagrees with the stated 2",
        {
            "fertility": (
                "area,first_year,last_year,age,births_per_woman,tfr\nA,2001,2005,15-49,0.1,2\n"
            )
        },
    ),
    "minimum hidden by another scenario": (
        "assumptions_take_effect",
        2,
        "In low_fertility, fertility_minimum is above",
        {
            "population": census(),
            "assumptions": (
                "scenario,parameter,value\nlow_fertility,fertility_minimum,2.2\n"
                "high_fertility,fertility_ultimate,3\n"
            ),
        },
    ),
    "own not yaml": (
        "unreadable_input",
        None,
        "The file cannot be used",
        {"population": census(), "expectations__yml": "- [: {"},
    ),
    "births by sex": (
        "events_add_up",
        2,
        "add to 11; the stated total is 10",
        {"births": "area,year,sex,births\nA,2001,both,10\nA,2001,male,5\nA,2001,female,6\n"},
    ),
    "deaths without people": (
        "events_give_rates",
        2,
        "no population by age and sex",
        {"deaths": "area,year,sex,age,deaths\nA,2001,male,0+,10\n"},
    ),
    "births against a TFR": (
        "events_agree_with_rates",
        2,
        "has 3,500 births where its given rates",
        {
            "population": census(),
            "births": "area,year,age,births\n"
            + "".join(f"North,2005,{a},500\n" for a in AGES[3:10]),
            "fertility": "area,year,tfr\nNorth,2005,2\n",
        },
    ),
    "births in other units": (
        "rates_are_possible",
        30,
        "comes to 2,0",
        births_times(1000, "area == 'East'"),
    ),
    "deaths in thousands": (
        "rates_are_possible",
        2,
        "cannot be",
        in_land(deaths=land.times(land.events(), 0.001, "area == 'North'")["deaths"]),
    ),
    "a TFR for each thousand": (
        "rates_are_possible",
        2,
        "comes to 2,100",
        {"fertility": "area,year,tfr\nA,2005,2100\n"},
    ),
    "a rate of zero at the peak": (
        "fertility_is_plausible",
        2,
        "under a quarter",
        {
            "fertility": "area,year,age,births_per_woman\n"
            "A,2005,20-24,0.2\nA,2005,25-29,0\nA,2005,30-34,0.1\n"
        },
    ),
    "no births": (
        "events_are_whole",
        37,
        "are all 0",
        births_times(0, "area == 'East' and first_year == 2016"),
    ),
    "parts short": (
        "events_add_to_parent",
        44,
        "50 % of its own",
        in_land(
            births=land.joined(land.events(), land.events({"Land": 14000}, land.HALVES[:1]))[
                "births"
            ]
        ),
    ),
    "half a period": (
        "rates_fit_other_years",
        37,
        "50 % of what its other years",
        births_times(0.5, "area == 'East' and first_year == 2016"),
    ),
    "half an area": (
        "rates_fit_other_areas",
        30,
        "50 % of what the areas beside it",
        births_times(0.5, "area == 'East'"),
    ),
    "a third of all": (
        "rates_fit_the_census",
        2,
        "the children of its census",
        births_times(1 / 3),
    ),
    "late change": (
        "rows_take_effect",
        2,
        "after the last census",
        {"population": census(), "boundary_changes": "area,former_area,date\nNorth,South,2020\n"},
    ),
    "broad ages": (
        "ages_are_alike",
        146,
        "East, 2011-01-01 has wider age groups",
        {
            "population": land.regrouped(land.people(), "East", [0, 15, 65]),
            "areas": in_land()["areas"],
        },
    ),
    "rounding not declared": (
        "ages_add_to_total",
        4,
        "set rounded_to to 1 ",
        {"population": rounded(1)},
    ),
    "past the rounding": (
        "ages_add_to_total",
        4,
        "the stated total is 46.",
        {"population": rounded(16), "about": "rounded_to\n10\n"},
    ),
}

SOUND = {
    "within the rounding": {"population": rounded(15), "about": "rounded_to\n10\n"},
    "plain": {"population": census()},
    "whole events": in_land(),
    "overlapping files": {
        "population": census(),
        "population_north": census().query("area == 'North'"),
    },
    "age subtotals": {
        "population": P
        + "A,2011,both,0-4,3\nA,2011,both,0,1\nA,2011,both,1-4,2\n"
        + "A,2011,both,5+,9\nA,2011,both,Total,12\n"
    },
    "bounds of two scenarios": {
        "population": census(),
        "assumptions": (
            "scenario,parameter,value\nlow_fertility,fertility_minimum,1.8\n"
            "high_fertility,fertility_ultimate,1.7\n"
        ),
    },
    "hamlet": {
        "population": P + "A,2011,both,0-4,1\nA,2011,both,30-34,2\nA,2011,both,All ages,3\n"
    },
    "own holds": {
        "population": census(),
        "expectations__yml": (
            "- {table: population, expect: column_values_to_be_in_set, "
            "column: area, value_set: [North, South]}"
        ),
    },
}
WAIVED = {
    "waived": FAULTS["ages"][3]
    | {"waivers": "check_name,area,reason\nages_add_to_total,A,rounded at source\n"},
    "not waivable": FAULTS["negative"][3]
    | {"waivers": "check_name,reason\nno_negative_counts,no matter\n"},
}


@pytest.fixture(scope="module")
def findings(tmp_path_factory):
    root = tmp_path_factory.mktemp("checks")
    datasets = {name: fault[3] for name, fault in FAULTS.items()} | SOUND | WAIVED
    inputs = read_datasets([write(root / name, **tables) for name, tables in datasets.items()])
    return run_checks(duckdb.connect(), without_faulty_series(inputs, False)).to_pandas()


def test_every_rule_has_a_case():
    assert {rule.name for rule in load_rules()} <= {fault[0] for fault in FAULTS.values()}


@pytest.mark.parametrize("case", FAULTS)
def test_rule_fires(findings, case):
    rule, row, message, _ = FAULTS[case]
    first = findings[(findings["dataset"] == case) & (findings["check_name"] == rule)].iloc[0]
    assert message in first["message"]
    assert (None if pd.isna(first["source_row"]) else first["source_row"]) == row
    assert first["spoils"]


@pytest.mark.parametrize("case", SOUND)
def test_sound_input_has_no_findings(findings, case):
    assert findings.query("dataset == @case")["message"].tolist() == []


def test_a_gap_too_large_for_rounding_gets_no_such_advice(findings):
    assert "rounded_to" not in findings.query("dataset == 'ages'")["message"].iloc[0]


def test_an_unreadable_cell_does_not_echo(findings):
    assert findings.query("dataset == 'word'")["check_name"].tolist() == ["unreadable_input"]


def test_an_area_named_total_gets_one_error(findings):
    assert len(findings.query("dataset == 'area named Total' and severity == 'error'")) == 1


def test_the_horizon_is_counted_from_the_projections_base(tmp_path):
    folder = write(
        tmp_path,
        population=pd.concat([census(), census(("North",), ("2016-03-01",))]),
        scenarios="scenario,horizon\nbaseline,2016\n",
    )
    assert check_release(folder)["errors"] == 0


def test_waivers(findings):
    waived = findings.query("dataset == 'waived'").iloc[0]
    assert waived[["severity", "waiver_reason", "expected", "found"]].tolist() == [
        "warning",
        "rounded at source",
        1600,
        1500,
    ]
    assert findings.query("dataset == 'not waivable'")["severity"].tolist() == ["error", "warning"]


@needs("india_2011")
def test_c13_against_c14_and_a_printed_subtotal(tmp_path):
    c13 = official_cells("DDW-0000C-13.xls")[:104]
    c14 = official_cells("DDW-0000C-14.xls")[:26]
    for row, change in ((8, 7), (9, -7)):  # rural boys move from 5-9 to 0-4, and every sum holds
        for column in (5, 6, 8, 9):
            c14[row][column] += change
    d01 = official_cells("DS-0000-D01-MDDS.XLSX")
    d01[12][6] += 1
    found = check_release(write(tmp_path, c13=as_csv(c13), c14=as_csv(c14), d01=as_csv(d01)))[
        "findings"
    ]
    assert {f["check_name"] for f in found} == {"tables_agree", "printed_totals_add_up"}
    assert {("c14.csv", 9, 7), ("c14.csv", 10, -7)} <= {
        (f["file"], f["source_row"], f["found"] - f["expected"]) for f in found
    }
    assert ("d01.csv", 13) in {(f["file"], f["source_row"]) for f in found}


def test_changes_between_releases(tmp_path):
    old = census(("Orissa", "Gone", "Bombay", "Same"), ["2011"])
    new = pd.concat(
        [old.query("area != 'Gone'"), census("abcdeZ", ["2011"]).tail(2 * len(AGES))],
        ignore_index=True,
    )
    new = new.replace({"Orissa": "Odisha", "Bombay": "Mumbai"})
    new.loc[[0, 70], "population"] += [500, -900]
    tfr = "area,first_year,last_year,tfr\nSame,2006,2010,{}\n"
    changes = check_release(
        write(tmp_path / "new", population=new, fertility=tfr.format(2.5)),
        write(tmp_path / "old", population=old, fertility=tfr.format(2.25)),
    )["changes"]
    assert (changes["areas_added"], changes["areas_removed"]) == (["Z"], ["Gone"])
    assert changes["areas_renamed"] == [
        {"old": "Bombay", "new": "Mumbai"},
        {"old": "Orissa", "new": "Odisha"},
    ]
    assert [(c["difference"], c["row"]) for c in changes["cells_revised"]] == [
        (-900, 72),
        (500, 2),
        (0.25, 2),
    ]
