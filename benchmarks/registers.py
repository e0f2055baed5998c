"""A country of many areas with ten years of births and deaths, whose rates are all alike."""

from pathlib import Path

import numpy as np
import pandas as pd

AGES = np.array([0, 1, *range(5, 91, 5)])
DEATH_RATES = 0.0004 + 0.00003 * np.exp(0.095 * (AGES + 2.5)) + 0.005 * (AGES == 0)
BIRTH_RATES = np.interp(AGES, [10, 15, 25, 35, 45, 50], [0, 0.02, 0.13, 0.07, 0.003, 0])
YEARS = range(2011, 2021)


def write_registers(areas: int, folder: Path) -> Path:
    random = np.random.default_rng(1)
    widths = np.diff([*AGES, 95])
    alive = np.exp(-np.cumsum(DEATH_RATES * widths) + DEATH_RATES * widths / 2)
    cells = pd.MultiIndex.from_product(
        [range(areas), ["male", "female"], range(len(AGES))], names=["area", "sex", "group"]
    ).to_frame(index=False)
    group = cells.pop("group")
    cells["age"] = np.array([*map(str, AGES[:-1]), "90+"])[group]
    people = random.lognormal(5, 1, areas)[cells["area"]] * (alive * widths)[group]
    cells["area"] = cells["area"].map("Area {}".format)
    counts, deaths, births = [], [], []
    for year in (YEARS[0], YEARS[-1] + 1):
        counts.append(cells.assign(date=f"{year}-01-01", population=random.poisson(people)))
    for year in YEARS:
        deaths.append(cells.assign(year=year, deaths=random.poisson(people * DEATH_RATES[group])))
        born = cells.assign(year=year, births=random.poisson(people * BIRTH_RATES[group]))
        mothers = born[(BIRTH_RATES[group] > 0) & (born["sex"] == "female")]
        births.append(
            mothers.drop(columns="sex").assign(age=[f"{a}-{int(a) + 4}" for a in mothers["age"]])
        )
    folder.mkdir(parents=True)
    for name, parts in {"population": counts, "deaths": deaths, "births": births}.items():
        pd.concat(parts).to_csv(folder / f"{name}.csv", index=False)
    return folder
