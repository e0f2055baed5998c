"""A stationary country with no migration, and the ways in which its births and deaths go wrong.

Its true rates are worked out here from a Gompertz-Makeham curve, apart from Censal.
"""

import numpy as np
import pandas as pd
from support import write

STEP = 0.01
_AGES = np.arange(0, 120, STEP) + STEP / 2
_FORCE = 0.0004 + 0.00003 * np.exp(0.095 * _AGES) + 0.03 * np.exp(-4 * _AGES)
_ALIVE = np.exp(-STEP * (np.cumsum(_FORCE) - _FORCE / 2))
_STARTS = np.arange(0, 86, 5)
LABELS = [f"{age}-{age + 4}" for age in _STARTS[:-1]] + ["85+"]
_LIVED = np.add.reduceat(_ALIVE * STEP, (_STARTS / STEP).round().astype(int))
_DEATHS = np.add.reduceat(_ALIVE * _FORCE * STEP, (_STARTS / STEP).round().astype(int))
_SHARES = dict(zip(LABELS[3:10], [0.05, 0.22, 0.32, 0.26, 0.12, 0.025, 0.005], strict=True))
# Each girl is replaced by one girl and one boy.
TFR = 2 / sum(share * _LIVED[LABELS.index(age)] / 5 for age, share in _SHARES.items())
E0 = _LIVED.sum()

GIRLS = {"North": 4000, "South": 2000, "East": 1000}  # born a year
HALVES = [(2011, 2015), (2016, 2020)]
YEARS = [(year, year) for year in range(2011, 2021)]
DATES = ("2011-01-01", "2021-01-01")
SEXES = ("male", "female")


def people(areas=GIRLS, dates=DATES):
    return pd.DataFrame(
        [
            (area, date, sex, age, round(girls * lived) + (date > "2020" and lived == _LIVED[0]))
            for area, girls in areas.items()
            for date in dates
            for sex in SEXES
            for age, lived in zip(LABELS, _LIVED, strict=True)
        ],
        columns=["area", "date", "sex", "age", "population"],
    )


def events(areas=GIRLS, periods=HALVES):
    births, deaths = [], []
    for area, girls in areas.items():
        for first, last in periods:
            born = girls * (last - first + 1)
            for age, lived, dying in zip(LABELS, _LIVED, _DEATHS, strict=True):
                deaths += [(area, first, last, sex, age, round(born * dying)) for sex in SEXES]
                if age in _SHARES:
                    births.append(
                        (area, first, last, age, round(born * lived * TFR * _SHARES[age] / 5))
                    )
    period = ["area", "first_year", "last_year"]
    return {
        "births": pd.DataFrame(births, columns=[*period, "age", "births"]),
        "deaths": pd.DataFrame(deaths, columns=[*period, "sex", "age", "deaths"]),
    }


def joined(*parts):
    return {name: pd.concat([part[name] for part in parts]) for name in ("births", "deaths")}


def times(tables, factor, where="area == area"):
    def scaled(rows, name):
        return rows.assign(
            **{name: rows[name].mask(rows.eval(where), (rows[name] * factor).round())}
        )

    return {name: scaled(rows, name) for name, rows in tables.items()}


def regrouped(rows, area, starts, top="+"):
    """One area's rows in wider age groups."""
    figure = rows.columns[-1]
    ends = [f"-{age - 1}" for age in starts[1:]] + [top]
    labels = [f"{start}{end}" for start, end in zip(starts, ends, strict=True)]
    own = rows[rows["area"] == area]
    first = own["age"].str.extract(r"(\d+)")[0].astype(int)
    own = own.assign(age=np.array(labels)[np.searchsorted(starts, first, "right") - 1])
    wide = own.groupby(list(rows.columns[:-1]), as_index=False)[figure].sum()
    return pd.concat([rows[rows["area"] != area], wide])


def _borders():
    merged, split = {"North": 4000, "South": 3000}, GIRLS
    moved = {"North": 3000, "South": 3000, "East": 1000}
    merger = "area,former_area\nSouth,South\nSouth,East\n"
    transfer = "area,former_area,share,date\nNorth,North,0.75,{0}\nSouth,North,0.25,{0}\n".format
    cases = {
        "merger_restated": (GIRLS, merged, [merged, merged], merger),
        "merger_as_it_was": (GIRLS, merged, [GIRLS, GIRLS], merger),
        "merger_zero_filled": (GIRLS, merged, [GIRLS, merged | {"East": 0}], merger),
        "merger_midway": (GIRLS, merged, [GIRLS, merged], merger),
        "split_midway": (merged, split, [merged, split], "area,former_area\nEast,South\n"),
        "split_restated": (merged, split, [split, split], "area,former_area\nEast,South\n"),
        "transfer": (GIRLS, moved, [GIRLS, moved], transfer("2016-01-01")),
        "transfer_undated": (GIRLS, moved, [GIRLS, moved], transfer("")),
    }
    for name, (before, after, by_half, changes) in cases.items():
        counts = pd.concat([people(before, DATES[:1]), people(after, DATES[1:])])
        halves = (events(areas, [half]) for areas, half in zip(by_half, HALVES, strict=True))
        yield name, {"population": counts, "boundary_changes": changes, **joined(*halves)}
    late = joined(events(), events(moved, [(2022, 2022)]))
    yield "change_after_the_census", {"boundary_changes": transfer("2021-06-01"), **late}


def _parts():
    whole, urban = events(), {area: 0.6 * girls for area, girls in GIRLS.items()} | {"East": 1000}
    rural = {area: girls - urban[area] for area, girls in GIRLS.items()}
    counts = pd.concat(
        [people(urban).assign(residence="urban"), people(rural).assign(residence="rural")]
    )
    of_towns = {name: rows.assign(residence="urban") for name, rows in events(urban).items()}
    yield "towns_only", {"population": counts, **of_towns}
    girls = times(whole, 0.5)["births"].assign(sex="female")
    yield "girls_only", {"births": girls}
    boys = girls.assign(sex="male").query("not (area == 'South' and age == '25-29')")
    yield "boys_row_lost", {"births": pd.concat([girls, boys])}
    yield "women_only", {"deaths": whole["deaths"].query("not (area == 'East' and sex == 'male')")}
    two = {"North": 4000, "South": 2000}
    yield (
        "some_parts",
        {
            "population": people(two | {"Land": 7000}),
            **events(two),
            "areas": "area,parent\nNorth,Land\nSouth,Land\n",
        },
    )
    yield "parts_short", joined(times(whole, 0.75), events({"Land": 7000}))
    yield "whole_short", joined(whole, times(events({"Land": 7000}), 0.75))


def _gaps():
    whole, yearly = events(), events(periods=YEARS)
    lost = "not (area == 'South' and age == '{}')".format
    yield "births_row_lost", {"births": whole["births"].query(lost("25-29"))}
    yield "deaths_row_lost", {"deaths": whole["deaths"].query(lost("85+"))}
    yield (
        "digit_lost",
        {"births": times(whole, 0.1, "area == 'South' and age == '25-29'")["births"]},
    )
    older = times(yearly, 0.25, "age == '0-4'")["deaths"].replace({"0-4": "1-4"})
    yield "infants_lost", {"deaths": older}
    alone = events({"South": 2000}, HALVES[:1])
    yield (
        "lone_row_lost",
        {
            "population": people({"South": 2000}),
            **alone,
            "births": alone["births"].query(lost("20-24")),
        },
    )
    yield "year_of_zeros", times(yearly, 0, "area == 'East' and first_year == 2020")
    yield (
        "year_absent",
        {
            name: rows.query("not (area == 'East' and first_year == 2020)")
            for name, rows in yearly.items()
        },
    )
    village = {name: rows[rows[name] > 0] for name, rows in events(GIRLS | {"Village": 6}).items()}
    village["births"] = village["births"].query("not (area == 'Village' and age == '35-39')")
    yield "village", {"population": people(GIRLS | {"Village": 6}), **village}
    known, unknown = (
        times(whole, 0.85)["deaths"],
        times(whole, 0.3)["deaths"].query("sex == 'male'").assign(sex="Unknown"),
    )
    yield "unknown_sex", {"deaths": pd.concat([known, unknown])}
    ageless = (
        unknown.assign(age="All ages").groupby(list(unknown.columns[:-1]), as_index=False).sum()
    )
    yield "unknown_sex_and_age", {"deaths": pd.concat([known, ageless])}


def _levels():
    yearly, with_town = events(periods=YEARS), GIRLS | {"Town": 40}
    last_half = times(events(with_town, YEARS), 0.5, "first_year == 2020")
    yield "half_a_year", {"population": people(with_town), **last_half}
    yield "nine_months_in_one_area", times(yearly, 0.75, "area == 'North' and first_year == 2020")
    yield "ten_months", times(yearly, 10 / 12, "first_year == 2020")
    yield "three_short_years", times(yearly, 0.7, "first_year > 2017")
    yield "four_years_of_five", times(events(), 0.8, "first_year == 2016")
    yield "deaths_twice", {"deaths": times(events(), 2)["deaths"]}
    yield "people_of_towns_only", {"population": people().assign(residence="urban")}
    yield "two_short_years", times(yearly, 0.6, "first_year > 2018")
    yield (
        "epidemic_ends",
        {**yearly, "deaths": times(yearly, 1.3, "2015 < first_year < 2020")["deaths"]},
    )
    next_door = events({"North": 4000, "South": 3600, "East": 1000}, HALVES[1:])
    yield "born_next_door", {"births": next_door["births"]}
    yield "year_twice", times(yearly, 2, "first_year == 2020")
    yield "epidemic", {**yearly, "deaths": times(yearly, 1.3, "first_year == 2020")["deaths"]}
    yield "yearly_means", times(events(periods=[(2018, 2020)]), 1 / 3)
    halved = times(events(periods=HALVES[1:]), 0.5, "area == 'East'")
    yield "one_area_halved", halved
    waivers = "check_name,area,reason\n" + "".join(
        f"rates_fit_{what},East,so it is\n" for what in ("other_areas", "the_census")
    )
    yield "one_area_waived", {**halved, "waivers": waivers}
    given = pd.DataFrame(
        {"area": "Land", "year": range(2005, 2021, 5), "tfr": TFR * np.array([1, 1, 1, 2.5])}
    )
    yield "given_tfr_mistyped", {"births": None, "fertility": given}


def _ages():
    whole = events()
    yield "wide_deaths", {"deaths": regrouped(whole["deaths"], "East", [0, 15, 45, 65])}
    young = regrouped(whole["births"], "East", [15, 25, 35]).replace({"15-24": "Under 25"})
    yield "mothers_under_25", {"births": young}
    yield "wide_people", {"population": regrouped(people(), "East", [0, 15, 65])}


def _rows():
    by_census = people().query("area != 'South' or date < '2020'")
    short = pd.concat([by_census, people({"South": 1800}, DATES[1:])])
    missed = round(400 * E0)
    yield (
        "uncounted_in_a_part",
        {
            "population": short,
            "births": None,
            "deaths": None,
            "mortality": MORTALITY,
            "uncounted": f"area,date,population\nSouth,2021-01-01,{missed}\n",
        },
    )
    short = pd.concat(
        [people(dates=DATES[:1]), people({a: 0.9 * g for a, g in GIRLS.items()}, DATES[1:])]
    )
    yield (
        "uncounted_in_the_whole",
        {
            "population": short,
            "uncounted": f"area,date,population\nLand,2021-01-01,{round(1400 * E0)}\n",
        },
    )
    yield "rows_unused", UNUSED


MORTALITY = f"area,first_year,last_year,sex,life_expectancy\nLand,2011,2020,both,{E0}\n"
UNUSED = {
    "aliases": "alias,area\nNord,North\n",
    "about": "title\nLand\nAnother\n",
    "boundary_changes": "area,former_area,date\nSouth,North,2024\n",
    "uncounted": "area,date,population\nNorth,2015-01-01,500\n",
    "exposures": "area,year,sex,age,exposure\nNorth,1990,male,0-4,500\n",
    "mortality": "area,year,sex,crude_death_rate\nNorth,2015,both,12\n",
    "life_tables": "area,year,sex,education,age,lx\n"
    "North,2015,male,primary,0-59,1000\nNorth,2015,male,primary,60+,800\n",
    "survival_ratios": "area,sex,age,survival_ratio\nNorth,male,0-2,0.99\n",
    "parities": "area,date,age,women,children_ever_born\nNorth,2021-01-01,20-24,1000,400\n",
    "flows": "date,origin,destination,migrants\n2021-01-01,North,South,900\n",
    "flows_by_age": "date,origin,destination,age,migrants\n"
    "2021-01-01,North,South,0-49,600\n2021-01-01,North,South,50+,300\n",
    "attractiveness": "area,date,attractiveness\nNorth,1980,5\n",
    "reclassification": "area,first_year,last_year,population\nNorth,2011,2021,500\n",
    "waivers": "check_name,reason\nresult_tfr_is_plausible,none\n",
    "assumptions": "scenario,parameter,value,area,year\n"
    "high_fertility,fertility_multiplier,2,,\n"
    "baseline,education_trend,2,,\n"
    "baseline,sex_ratio_at_birth,1.1,,\n"
    "baseline,sex_ratio_at_birth,1.06,Land,2021\n"
    "baseline,sex_ratio_at_birth,1.05,Land,2031\n"
    "baseline,sex_ratio_at_birth,1,Land,2051\n",
}


def write_land(folder):
    for name, tables in [
        ("whole", {}),
        *_borders(),
        *_parts(),
        *_gaps(),
        *_levels(),
        *_ages(),
        *_rows(),
    ]:
        tables = {
            "population": people(),
            **events(),
            "scenarios": "scenario,horizon\nbaseline,2031\n",
        } | tables
        parts = dict.fromkeys(tables["population"]["area"])
        tables.setdefault("areas", "area,parent\n" + "".join(f"{area},Land\n" for area in parts))
        write(
            folder / f"land_{name}",
            **{name: rows for name, rows in tables.items() if rows is not None},
        )
