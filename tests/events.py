"""Births and deaths whose rates and net migration are known."""

import numpy as np
import pandas as pd
from support import AGES, write

STARTS = np.arange(0, 81, 5)
DEATH_RATES = 0.0005 + 0.00004 * np.exp(0.09 * (STARTS + 2.5))
BIRTH_RATES = dict(zip(AGES[3:10], [0.02, 0.1, 0.12, 0.1, 0.04, 0.015, 0.005], strict=True))
# People in each group of sex and age, in 2000 and 2010.
SIZES = {
    "City": (20_000, 24_000),
    "Town": (400, 400),
    **{f"Hamlet {n}": (n, n) for n in range(1, 21)},
}


def write_events(folder):
    random = np.random.default_rng(5)
    people, deaths, births = [], [], []
    for area, (first, last) in SIZES.items():
        for sex in ("male", "female"):
            for age, rate in zip(AGES, DEATH_RATES, strict=True):
                people += [
                    (area, "2000-01-01", sex, age, first),
                    (area, "2010-01-01", sex, age, last),
                ]
                expected = 10 * rate * (first + last) / 2
                count = round(expected) if area == "City" else random.poisson(expected)
                deaths.append((area, 2000, 2009, sex, age, count))
        for year in range(2000, 2010):
            women = first + (last - first) * (year - 1999.5) / 10
            births += [(area, year, age, round(rate * women)) for age, rate in BIRTH_RATES.items()]
    counts = pd.DataFrame(people, columns=["area", "date", "sex", "age", "population"])
    write(
        folder / "events",
        population=counts,
        deaths=pd.DataFrame(
            deaths, columns=["area", "first_year", "last_year", "sex", "age", "deaths"]
        ),
        births=pd.DataFrame(births, columns=["area", "year", "age", "births"]),
        scenarios="scenario,horizon\nbaseline,2020\n",
    )
    write(
        folder / "one_year_flows",
        population=counts.query("area in ('City', 'Town')"),
        flows="date,origin,destination,duration,migrants\n2010-01-01,City,Town,0,800\n",
    )
    rows = zip(AGES, DEATH_RATES * 10_000, strict=True)
    table = "".join(f"Land,2005,female,{age},{deaths:.4f},10000\n" for age, deaths in rows)
    write(folder / "exposures", life_tables="area,year,sex,age,deaths,exposure\n" + table)
    both = pd.read_csv(folder / "exposures" / "life_tables.csv")
    write(
        folder / "exposures_apart",
        deaths=both.drop(columns="exposure"),
        exposures=both.drop(columns="deaths"),
    )
