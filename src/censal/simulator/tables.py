"""The input tables that the simulated country's statistical office would publish."""

from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from censal.simulator import rates
from censal.simulator.country import NEVER_MOVED, Country, People

Tables = dict[str, pd.DataFrame]

COUNTRY = "Exampleland"
RESIDENCES = ["rural", "urban"]
SEXES = ["male", "female"]
_DURATIONS = {0: "0-4", 5: "5-9", 10: "10-19", 20: "20+"}


def province_names(country: Country) -> list[str]:
    return [f"Province {number + 1}" for number in range(country.settings.provinces)]


def district_names(country: Country) -> list[str]:
    return [f"District {number + 1}" for number in range(country.settings.districts)]


def _date(year: int) -> str:
    return f"{year}-01-01"


def _ages(age: NDArray[np.int32], width: int, open_age: int) -> tuple[list[str], NDArray[np.int32]]:
    closed = [f"{a}-{a + width - 1}" if width > 1 else str(a) for a in range(0, open_age, width)]
    return [*closed, f"{open_age}+"], np.minimum(age, open_age) // width


def _count(
    value: str,
    weights: NDArray[np.int32] | None = None,
    **axes: tuple[list[str], NDArray[np.int32]],
) -> pd.DataFrame:
    """A full cross-tabulation. Each axis is its labels and each person's position in them."""
    names, positions = zip(*axes.values(), strict=True)
    shape = tuple(map(len, names))
    counts = np.bincount(np.ravel_multi_index(positions, shape), weights, int(np.prod(shape)))
    index = pd.MultiIndex.from_product(names, names=list(axes))
    return pd.Series(counts.astype(int), index, name=value).reset_index()


def _only(people: People, chosen: NDArray[np.bool_]) -> People:
    return {name: column[chosen] for name, column in people.items()}


def areas(country: Country) -> pd.DataFrame:
    provinces = province_names(country)
    parents = np.repeat(provinces, country.settings.districts_per_province)
    return pd.DataFrame(
        [(COUNTRY, "", "country")]
        + [(name, COUNTRY, "province") for name in provinces]
        + [
            (name, up, "district")
            for name, up in zip(district_names(country), parents, strict=True)
        ],
        columns=["area", "parent", "level"],
    )


def population(
    country: Country,
    year: int,
    width: int = 1,
    open_age: int = 85,
    by_residence: bool = True,
    by_education: bool = False,
) -> pd.DataFrame:
    people = country.censuses[year]
    axes = {"area": (district_names(country), people["region"] // 2)}
    if by_residence:
        axes["residence"] = (RESIDENCES, people["region"] % 2)
    axes |= {"sex": (SEXES, people["sex"]), "age": _ages(people["age"], width, open_age)}
    if by_education:
        reachable = np.searchsorted(rates.AGE_REACHING_LEVEL, people["age"], side="right")
        axes["education"] = (rates.EDUCATION, np.minimum(people["final_education"], reachable))
    rows = _count("population", None, **axes)
    rows.insert(1, "date", _date(year))
    return rows


def life_tables(country: Country) -> pd.DataFrame:
    starts = np.array([0, 1, *range(5, 90, 5)])
    nlx = np.add.reduceat(rates.person_years(country.frailty), starts, axis=-1) * 100_000
    labels = ["0", "1-4", *(f"{age}-{age + 4}" for age in starts[2:-1]), "85+"]
    index = pd.MultiIndex.from_product([province_names(country), SEXES, labels])
    rows = pd.Series(nlx.round().astype(int).ravel(), index.set_names(["area", "sex", "age"]))
    return rows.rename("nLx").reset_index().assign(**period(country))


def period(country: Country) -> dict[str, int]:
    years = country.settings.census_years
    return {"first_year": years[0], "last_year": years[-1] - 1}


def parities(country: Country, year: int) -> pd.DataFrame:
    people = country.censuses[year]
    women = _only(people, (people["sex"] == 1) & (people["age"] >= 15) & (people["age"] < 50))
    axes = {
        "area": (district_names(country), women["region"] // 2),
        "age": ([f"{age}-{age + 4}" for age in range(15, 50, 5)], women["age"] // 5 - 3),
    }
    born = _count("born", women["parity"], **axes)["born"]
    return _count("women", None, **axes).assign(children_ever_born=born, date=_date(year))


def deaths(country: Country, year: int) -> pd.DataFrame:
    events = [event for event in country.deaths if year in event["year"][:1]]
    dead = {name: np.concatenate([event[name] for event in events]) for name in events[0]}
    rows = _count(
        "deaths",
        None,
        area=(district_names(country), dead["region"] // 2),
        sex=(SEXES, dead["sex"]),
        age=_ages(dead["age"], 5, 85),
    )
    return rows.assign(first_year=year, last_year=year)


def flows(country: Country, year: int, by: str = "duration") -> pd.DataFrame:
    """Last moves by duration and residence; by age, for 0-9 years' duration; or by reason."""
    people = country.censuses[year]
    is_counted = people["last_region"] != NEVER_MOVED
    movers = _only(people, is_counted & ((people["duration"] < 10) | (by != "age")))
    districts = district_names(country)
    axes = {
        "origin": (districts, movers["last_region"] // 2),
        "destination": (districts, movers["region"] // 2),
        "sex": (SEXES, movers["sex"]),
    }
    if by == "age":
        axes["age"] = _ages(movers["age"], 5, 80)
        axes["duration"] = (["0-9"], movers["duration"] * 0)
    elif by == "reason":
        axes["reason"] = (rates.REASONS, movers["reason"])
    else:
        duration = np.searchsorted(list(_DURATIONS), movers["duration"], side="right") - 1
        axes["origin_residence"] = (RESIDENCES, movers["last_region"] % 2)
        axes["destination_residence"] = (RESIDENCES, movers["region"] % 2)
        axes["duration"] = (list(_DURATIONS.values()), duration.astype(np.int32))
    rows = _count("migrants", None, **axes)
    rows.insert(0, "date", _date(year))
    return rows


def input_tables(country: Country, width: int = 1, by_residence: bool = True) -> Tables:
    """What net migration needs: areas, every census and the true life tables."""
    censuses = [population(country, year, width, 85, by_residence) for year in country.censuses]
    return {
        "about": pd.DataFrame(
            {"title": [COUNTRY], "source": ["Censal's simulator"], "is_synthetic": [True]}
        ),
        "areas": areas(country),
        "population": pd.concat(censuses),
        "life_tables": life_tables(country),
    }


def write_dataset(tables: Tables, folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        rows.to_csv(folder / f"{name}.csv", index=False, lineterminator="\n")
    return folder
