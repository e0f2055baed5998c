"""A simulated country whose censuses and registers have faults of known size."""

from dataclasses import replace

import numpy as np
import pandas as pd
from support import census, write

from censal.simulator import input_tables, rates, tables, write_dataset

MISSED = {0: 0.10, 5: 0.04}  # of each five-year group, at both censuses
SHORT = 0.03  # of everyone, at the first census
ROUNDED = {5: 0.2, 10: 0.2}  # of adults, to the nearest multiple
REGISTERED = 0.7
BASES = ("counted", "adjusted")


def true_moves(country):
    """Each district's net migrants between the censuses."""
    first, districts = country.settings.census_years[0], country.settings.districts
    moves = [move for move in country.moves if move["year"][0] >= first]
    return sum(
        np.bincount(move["destination"] // 2, minlength=districts)
        - np.bincount(move["origin"] // 2, minlength=districts)
        for move in moves
    )


def _with_faults(country, missed=None, short=0, rounded=None):
    random, censuses = np.random.default_rng(24), {}
    for number, (year, people) in enumerate(country.censuses.items()):
        age = people["age"].copy()
        found = 1 - pd.Series(age // 5 * 5).map(missed or {}).fillna(0).to_numpy()
        is_found = random.random(len(age)) < found * (1 - short * (number == 0))
        draw, passed = random.random(len(age)), 0
        for step, share in (rounded or {}).items():
            rounds = (people["age"] > 22) & (draw >= passed) & (draw < passed + share)
            age[rounds] = step * np.round((age[rounds] + random.random(rounds.sum()) - 0.5) / step)
            passed += share
        censuses[year] = {name: rows[is_found] for name, rows in (people | {"age": age}).items()}
    return replace(country, censuses=censuses)


def _fertility(country):
    """The true rates of each district, for all the years in which counted children were born."""
    women = country.censuses[2001]["region"]
    weights = np.bincount(women).reshape(-1, 2)
    tfr = np.average(country.tfr.reshape(-1, 2), axis=1, weights=weights)
    pattern = rates.fertility_pattern(np.arange(15, 50) + 0.5).reshape(-1, 5).mean(axis=1)
    rows = [
        (area, f"{age}-{age + 4}", level * share)
        for area, level in zip(tables.district_names(country), tfr, strict=True)
        for age, share in zip(range(15, 50, 5), pattern, strict=True)
    ]
    columns = ["area", "age", "births_per_woman"]
    return pd.DataFrame(rows, columns=columns).assign(first_year=1991, last_year=2010)


def write_planted(folder, countries):
    moving, closed = countries["open"], countries["closed"]
    common = {"scenarios": pd.DataFrame({"scenario": ["baseline"], "horizon": [2016]})}

    def dataset(name, country, width=5, basis="counted", **more):
        inputs = input_tables(country, width, by_residence=False) | common | more
        inputs["about"]["basis"] = basis
        write_dataset(
            {key: rows for key, rows in inputs.items() if rows is not None}, folder / name
        )

    dataset("planted_nothing", moving, basis="adjusted", fertility=_fertility(moving))
    children = _with_faults(moving, missed=MISSED)
    dataset("planted_children", children)
    dataset("planted_children_with_rates", children, fertility=_fertility(moving))
    heaped = _with_faults(moving, rounded=ROUNDED)
    dataset("planted_heaping", heaped)
    dataset("planted_heaping_single", heaped, width=1)
    faulty = _with_faults(moving, MISSED, SHORT, ROUNDED)
    missed = 1 - len(faulty.censuses[2001]["age"]) / len(moving.censuses[2001]["age"])
    survey = pd.DataFrame(
        {"area": [tables.COUNTRY], "date": ["2001-01-01"], "undercount": [missed]}
    )
    for basis in BASES:
        dataset(f"planted_all_{basis}", faulty, basis=basis, coverage=survey)
    random = np.random.default_rng(7)
    for name, country, share in (
        ("planted_deaths", closed, REGISTERED),
        ("planted_deaths_moving", moving, REGISTERED),
        ("planted_deaths_whole", moving, 1),
    ):
        deaths = pd.concat(tables.deaths(country, year) for year in range(2001, 2011))
        deaths["deaths"] = random.binomial(deaths["deaths"], share)
        dataset(name, country, deaths=deaths, life_tables=None)


def recovered(warehouse, dataset, youngest, oldest):
    """By census, the share of the districts' error in those ages that the adjustment mends."""
    return warehouse.frame(f"""
        with truth as (
            select area_id, census_date, sex, age_from, counted as truth
            from fct_population_adjusted where dataset = 'planted_nothing'
        )
        select year(census_date) as year,
            1 - sum(abs(population - truth)) / sum(abs(counted - truth)) as share
        from fct_population_adjusted join truth using (area_id, census_date, sex, age_from)
        where dataset = '{dataset}' and area_level = 2 and age_from between {youngest} and {oldest}
        group by all order by year
    """).set_index("year")["share"]


def migration_error(warehouse, country, dataset, method):
    """The districts' mean absolute error, per 100 people."""
    rows = warehouse.frame(
        f"from fct_net_migration_total where dataset = '{dataset}' and area_level = 2 "
        f"and method = '{method}' order by area_id"
    )
    return 100 * (abs(rows["net_average"] - true_moves(country)) / rows["start_population"]).mean()


def _pyramids(areas, dates=("1991-03-01", "2001-03-01", "2011-03-01")):
    """Smooth and steady: 200,000 of each sex aged 0-4, and a tenth fewer in each older group."""
    rows = census(areas, dates)
    rows["start"] = rows["age"].str.extract(r"(\d+)").astype(int)
    rows["born"] = rows["date"].str[:4].astype(int) - rows["start"] - 5
    return rows.assign(population=200_000 * 0.9 ** (rows["start"] / 5))


def write_real_swings(folder):
    """A baby boom, a war and a college town, with true ages and with heaped ones."""
    rows = _pyramids(("Plain", "College"))
    is_town = rows["area"] == "College"
    rows["population"] *= (
        np.where(rows["born"] == 1956, 1.3, 1)
        * np.where(rows["born"].between(1931, 1941) & (rows["sex"] == "male"), 0.7, 1)
        * np.where(is_town, 0.05, 1)
        * np.where(is_town & (rows["start"] == 20), 2.5, 1)
    )
    sawtooth = np.where(rows["start"].between(25, 75), 1 + 0.1 * (-1.0) ** (rows["start"] / 5), 1)
    for name, factor in {"real_swings": 1, "real_swings_heaped": sawtooth}.items():
        counts = rows.assign(population=(rows["population"] * factor).round())
        write(folder / name, population=counts.drop(columns=["start", "born"]))
    for heaping in ("Large", "Small"):
        rows = census(("Large", "Small"), ["2011-03-01"], [*map(str, range(80)), "80+"])
        age = rows["age"].str.rstrip("+").astype(int)
        is_heaped = (rows["area"] == heaping) & (age > 22) & (age < 80)
        rows["population"] = (
            np.where(rows["area"] == "Large", 20_000, 500)
            * 0.98**age
            * np.where(is_heaped, np.where(age % 5 == 0, 1.8, 0.8), 1)
        ).round()
        write(folder / f"{heaping.lower()}_heaps", population=rows)


def write_surveys(folder):
    counts = census(("North", "South", "East"))
    write(
        folder / "surveyed",
        population=counts,
        areas="area,parent\nNorth,Land\nSouth,Land\nEast,Land\n",
        about="basis\nadjusted\n",
        mortality="area,first_year,last_year,sex,life_expectancy\nLand,2001,2010,both,68\n",
        scenarios="scenario,horizon\nbaseline,2016\n",
        uncounted="area,date,population\nEast,2011-03-01,5000\n",
        coverage="area,date,undercount,sex,age,residence\n"
        "Land,2001,0.04,,,\nLand,2001,0.05,male,,\nLand,2001,0.1,,0-4,\nNorth,2001,-0.01,,,\n"
        "Land,2001,0.02,,,urban\nLand,1991-03-01,0.02,,,\n",
    )
