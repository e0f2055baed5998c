"""Small datasets, each made to show one thing. They are built together, once."""

import shutil

import breaks
import events
import forecasts
import land
import numpy as np
import pandas as pd
import plans
import planted
import small_areas
from support import AGES, BUNDLED, DATA, census, worked_example, write

from censal.simulator import input_tables, rates, tables, write_dataset

HOSTILE_NAME = 'O\'Neil "{{ 1 + 1 }}" </script><img src=x onerror=alert(1)>'
HOSTILE_DATASET = "it's {{ env_var('HOME') }} {% raw"

E0 = "area,first_year,last_year,sex,life_expectancy\nAll areas,2001,2010,both,68\n"


def _steady(dates, ages):
    """The same count at every single age, grouped by `ages`: a stationary population."""
    rows = [
        (area, date, sex, label, 100 * width)
        for area in ("North", "South")
        for date in dates
        for sex in ("male", "female")
        for label, width in ages
    ]
    return pd.DataFrame(rows, columns=["area", "date", "sex", "age", "population"])


def _boundaries(folder):
    counts = census(("Old", "Rest", "Left", "Right"), ("1991", "2001", "2011"))
    counts = counts.query("area == 'Rest' or ((area == 'Old') != (date == '2011'))")
    changes = "area,former_area,share\nLeft,Old,{}\nRight,Old,{}\n"
    write(
        folder / "split",
        population=counts,
        boundary_changes=changes.format(0.6, 0.4),
        mortality=E0 + "Old,2001,2010,both,60\n",
    )
    write(
        folder / "split_without_shares", population=counts, boundary_changes=changes.format("", "")
    )
    extra = census(("x", "y", "New"), ("2011-03-01",)).query("area == 'New'")
    write(folder / "one_sided", population=pd.concat([census(), extra]))


def _tiny(folder):
    counts = census(("North", "South", "Hamlet", "Empty"))
    counts.loc[counts["area"] == "Empty", "population"] = 0
    is_hamlet = counts["area"] == "Hamlet"
    counts.loc[is_hamlet, "population"] = [0, 2, 0, 1, 3, 0, 1] * 9 + [0] * 5
    write(folder / "tiny", population=counts.replace({0: "-"}), mortality=E0)


def _life_table_columns(folder):
    """The simulator's true table, given by each of the four columns, abridged and single-year."""
    lived = rates.person_years(1.0)
    parts = []
    for scheme, starts in {"abridged": [0, 1, *range(5, 85, 5)], "single": list(range(96))}.items():
        lx = rates.survivors(np.array(starts, float), 1.0)
        nlx = np.add.reduceat(lived, starts)
        deaths = lx - np.append(lx[1:], 0)
        columns = {"nLx": 1e5 * nlx, "lx": 1e5 * lx, "nqx": deaths / lx, "nmx": deaths / nlx}
        parts += [
            pd.DataFrame({"area": f"{scheme} {name}", "age": starts, name: values})
            for name, values in columns.items()
        ]
    rows = pd.concat(parts).assign(first_year=2001, last_year=2010, sex="female")
    write(folder / "life_table_columns", life_tables=rows)


def _simulated(folder, countries):
    for name, country in countries.items():
        years = country.settings.census_years
        inputs = input_tables(country) | {
            "parities": pd.concat([tables.parities(country, year) for year in years]),
            "scenarios": pd.DataFrame({"scenario": ["baseline"], "horizon": [2021]}),
        }
        if country.settings.mobility:
            inputs["flows"] = tables.flows(country, years[-1])
            inputs["flows_by_age"] = tables.flows(country, years[-1], "age")
        write_dataset(inputs, folder / name)


def _scenarios(folder):
    write(
        folder / "scenarios",
        population=census(),
        mortality=E0,
        flows="date,origin,destination,duration,migrants\n"
        "2011-03-01,North,South,0-4,4000\n2011-03-01,South,North,0-4,1500\n",
        scenarios="scenario,based_on,horizon\nbaseline,,2031\nexodus,baseline,2031\nmine,exodus,2031\n"
        "fixed,baseline,2031\n",
        assumptions="scenario,parameter,value,area,year\n"
        "exodus,international_net_migrants,-200,,\n"
        "fixed,tfr,1.5,,\nfixed,life_expectancy,80,,\n"
        "mine,fertility_multiplier,1,North,2011\nmine,fertility_multiplier,2,North,2021\n",
    )


def _stacked_scenarios(folder):
    write(
        folder / "stacked",
        population=census(),
        mortality=E0,
        scenarios="scenario,based_on,horizon\nbaseline,,2021\nhigh_fertility,,\npublished_tfr,,\n"
        "above_path,published_tfr,\nfew_men,baseline,\nemptied,baseline,\n",
        assumptions="scenario,parameter,value,sex\nbaseline,tfr,2,\n"
        "baseline,fertility_multiplier,1.3,\npublished_tfr,national_tfr,2.4,\n"
        "above_path,fertility_multiplier,1.25,\nfew_men,international_net_migrants,1000,\n"
        "few_men,international_net_migrants,100,male\nemptied,international_net_migrants,-1000000,\n",
    )


def _assumed_levels(folder):
    """The example's provinces and districts differ, and are split into rural and urban."""
    shutil.copytree(BUNDLED / "example", folder / "assumed")
    province, district = (
        pd.read_csv(folder / "assumed" / "areas.csv")
        .dropna(subset="parent")
        .query("parent != parent.iloc[0]")
        .iloc[0][["parent", "area"]]
    )
    write(
        folder / "assumed",
        scenarios="scenario,based_on,horizon\nbaseline,,2051\nprovince,baseline,\nnested,baseline,\n"
        "on_top,nested,\ntoo_low,baseline,\n",
        assumptions="scenario,parameter,value,area,sex\n"
        f"province,tfr,3.5,{province},\nprovince,life_expectancy,80,{province},female\n"
        f"nested,tfr,2.5,,\nnested,tfr,1.5,{district},\nnested,life_expectancy,70,,\n"
        f"nested,life_expectancy,60,{district},\non_top,tfr,4,{district},\n"
        f"on_top,life_expectancy_shift,1,,\ntoo_low,tfr,0.5,{province},\ntoo_low,tfr,5,{district},\n",
    )


def _partial_inputs(folder):
    """Rates that are given for other areas, ages or years than the population's."""
    short = "scenario,horizon\nbaseline,2021\n"
    tfr = "area,first_year,last_year,tfr\n"
    later = census(("North",), ("2016-03-01",))
    write(
        folder / "national_tfr",
        population=pd.concat([census(), later]),
        mortality=E0,
        fertility=tfr + "All areas,2013,2013,5\n",
        flows="date,origin,destination,age,duration,migrants\n"
        "2011-03-01,North,South,0-19,0-4,800\n2011-03-01,North,South,20-29,0-4,3000\n"
        "2011-03-01,North,South,30+,0-4,0\n",
        scenarios=short,
    )
    by_residence = pd.concat(
        [
            census().assign(residence="rural"),
            census().assign(residence="urban").eval("population = 3 * population"),
        ]
    )
    write(
        folder / "rates_of_parts",
        population=by_residence,
        mortality="area,first_year,last_year,residence,sex,life_expectancy\n"
        "North,2001,2010,rural,both,62\nNorth,2001,2010,urban,both,70\n"
        "South,2001,2010,total,both,70\n",
        fertility="area,first_year,last_year,residence,tfr\n"
        "North,2001,2010,rural,4\nNorth,2001,2010,urban,2\n",
        flows="date,origin,destination,destination_residence,duration,migrants\n"
        "2011-03-01,North,South,urban,0-4,4000\n",
        scenarios=short,
    )
    ages = [*range(0, 60, 10), 60]
    write(
        folder / "ten_year_groups",
        population=_steady(("2001", "2011"), [(age, 10) for age in ages]),
        life_tables=pd.DataFrame({"age": ages, "lx": [1000] * 6 + [900]}).assign(
            area="All areas", first_year=2001, last_year=2010, sex="both"
        ),
        mortality=E0.replace("68", "79"),
        scenarios=short,
    )
    write(
        folder / "ratios_for_eight_years",
        population=census(dates=("2001", "2009")),
        survival_ratios=pd.DataFrame({"age": [*AGES[:14], "70+"]}).assign(
            area="North", sex="male", survival_ratio=0.99**8, first_year=2001, last_year=2009
        ),
    )


def _yearly(folder):
    """A stationary population, but that 100 men aged 20 move north in each of twelve years."""
    rows = []
    for years in range(13):
        for area, sign in (("North", 1), ("South", -1)):
            moved = np.bincount((20 + np.arange(years)) // 5, minlength=len(AGES)) * 100
            rows += [
                (area, 1996 + years, sex, age, 5000 + sign * (sex == "male") * count)
                for sex in ("male", "female")
                for age, count in zip(AGES, moved, strict=True)
            ]
    write(folder / "yearly", population=pd.DataFrame(rows, columns=census().columns))


def _unbelievable(folder):
    counts = census()
    counts.loc[counts["age"].isin(["0-4", "5-9"]) & (counts["area"] == "North"), "population"] *= 4
    counts.loc[counts.eval("age == '80+' and area == 'South' and date > '2002'"), "population"] *= (
        150
    )
    write(
        folder / "unbelievable",
        population=counts,
        mortality=E0,
        scenarios="scenario,horizon\nbaseline,2016\n",
        waivers="check_name,area,reason\nresult_tfr_is_plausible,North,a boarding school\n",
    )


def write_made_up(folder, countries):
    _boundaries(folder)
    _tiny(folder)
    _life_table_columns(folder)
    _simulated(folder, countries)
    planted.write_planted(folder, countries)
    planted.write_real_swings(folder)
    planted.write_surveys(folder)
    _scenarios(folder)
    _stacked_scenarios(folder)
    _partial_inputs(folder)
    singles = [(str(age), 1) for age in range(80)] + [("80+", 5)]
    fives = [(label, 5) for label in AGES]
    write(folder / "seven_years", population=_steady(("2001-01-01", "2008-01-01"), singles))
    write(folder / "eight_years_grouped", population=_steady(("2001", "2009"), fives))
    closing_early = census(dates=("2001-03-01",), ages=[*AGES[:12], "60+"])
    write(
        folder / "open_ages", population=pd.concat([closing_early, census(dates=("2011-03-01",))])
    )
    write(
        folder / HOSTILE_DATASET,
        population=census((HOSTILE_NAME, "=1+1", "उत्तर", "سندھ")),
        mortality=E0,
    )
    tables = small_areas.life_tables()
    areas = tables["area"].unique()[:45]
    write(
        folder / "small_life_tables",
        life_tables=tables.drop(columns="age_from"),
        areas=pd.DataFrame({"area": tables["area"].unique(), "parent": "Land"}),
        population=census(areas),
        scenarios="scenario,horizon\nbaseline,2031\n",
    )
    _yearly(folder)
    events.write_events(folder)
    land.write_land(folder)
    _assumed_levels(folder)
    _unbelievable(folder)
    forecasts.write_forecasts(folder)
    forecasts.write_faults(folder)
    breaks.write_breaks(folder)
    plans.write_plans(folder)
    forecasts.write_world_rules(folder)
    young = census(ages=["0-9", *AGES[2:]])
    at_school = census(ages=["5", "6", "7-9"]).eval("population = population // 7")
    write(folder / "overlapping_ages", population=young, population_at_school=at_school)
    write(folder / "not_india", population=census(("Punjab", "Sindh")))
    write(
        folder / "stated_india",
        population=census(),
        mortality=E0,
        about="patterns\nIndia\n",
        scenarios="scenario,horizon\nbaseline,2021\n",
    )
    write(folder / "india_by_name", population=census(("Punjab", "Orissa")))


def _lower_bounds(rows, age, count, **constants):
    ages = [*map(str, rows[age][:-1]), f"{rows[age].iloc[-1]}+"]
    return pd.DataFrame({"age": ages, "population": rows[count], **constants})


def write_un_india(folder):
    def read(name):
        rows = pd.read_csv(DATA / "un_wpp_2015" / f"{name}.txt", sep="\t", dtype={"age": str})
        return rows[rows["country"] == "India"].rename(columns={"country": "area"})

    periods = {"2000-2005": (2000, 2005), "2005-2010": (2005, 2010)}
    population, life_tables, fertility = [], [], []
    for letter, sex in (("M", "male"), ("F", "female")):
        counts = read(f"pop{letter}").melt(["area", "age"], ["2000", "2010"], "date", "population")
        population.append(counts.assign(sex=sex, population=1000 * counts["population"]))
        for column, (first, last) in periods.items():
            rates = read(f"mx{letter}")[["area", "age", column]].rename(columns={column: "nmx"})
            life_tables.append(rates.dropna().assign(sex=sex, first_year=first, last_year=last))
    for column, (first, last) in periods.items():
        shares = read("percentASFR")
        fertility.append(
            shares[["area", "age"]].assign(
                first_year=first,
                last_year=last,
                births_per_woman=shares[column] / 500 * read("tfr")[column].item(),
                sex_ratio_at_birth=read("sexRatio")[column].item(),
            )
        )
    write(
        folder / "un_india",
        population=pd.concat(population),
        life_tables=pd.concat(life_tables),
        fertility=pd.concat(fertility),
    )


def write_worked_examples(folder):
    period = {"area": "A", "first_year": 2000, "last_year": 2000}
    bombay = worked_example("manual6_bombay_life_table_survival", "input")
    write(
        folder / "bombay",
        population=pd.concat(
            _lower_bounds(
                bombay, f"age_{year}", f"pop_{year}", area="Bombay", date=year, sex="male"
            )
            for year in (1941, 1951)
        ),
        survival_ratios=bombay[["survival_ratio"]].assign(
            area="Bombay", sex="male", age=bombay["age_1941"]
        ),
    )
    austria = worked_example("preston_austria_life_table", "input")
    rates = austria[["age", "nax"]].assign(nmx=austria["deaths"] / austria["population"])
    write(folder / "austria", life_tables=rates.assign(sex="male", **period))

    # The example has only the ages of childbearing; any others would do.
    egypt = worked_example("preston_egypt_intrinsic_rate", "input")
    padded = pd.DataFrame({"age": range(0, 55, 5), "nLx": [4.8, 4.75, 4.7, *egypt["nLx"], 100]})
    write(
        folder / "egypt",
        life_tables=padded.assign(sex="female", **period),
        fertility=egypt[["age"]].assign(
            births_per_woman=2.05 * egypt["maternity_rate"], sex_ratio_at_birth=1.05, **period
        ),
    )
    thailand = worked_example("manual10_thailand_parity_increment", "input")
    write(
        folder / "thailand",
        parities=pd.concat(
            thailand[["age"]].assign(
                area="Thailand",
                date=year,
                women=thailand[f"women_{year}"],
                children_ever_born=thailand[f"ceb_{year}"],
            )
            for year in (1960, 1970)
        ),
    )
    place = {"area": "A", "date": 2000}
    single = worked_example("pas_age_quality", "input_whipple")
    write(folder / "pas_whipple", population=single.assign(**place))
    write(
        folder / "pas_age_sex",
        population=worked_example("pas_age_quality", "input_age_sex").assign(**place),
    )
