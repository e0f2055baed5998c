"""Run the country a year at a time. A region is `2 * district + is_urban`; sex 1 is female."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from censal.simulator import rates

People = dict[str, NDArray[np.int32]]
NEVER_MOVED = -1


@dataclass(frozen=True)
class Settings:
    seed: int = 2026
    people: int = 300_000
    provinces: int = 2
    districts_per_province: int = 3
    census_years: tuple[int, ...] = (2001, 2011)
    warm_up_years: int = 40
    mobility: float = 0.03
    tfr: float = 3.0
    reclassified_per_year: float = 0.002

    @property
    def districts(self) -> int:
        return self.provinces * self.districts_per_province


@dataclass
class Country:
    """Censuses are taken at the start of a year. Events are listed by the year they fall in."""

    settings: Settings
    frailty: rates.Array  # by province and sex
    tfr: rates.Array  # by region
    censuses: dict[int, People] = field(default_factory=dict)
    # Each has the columns year, origin, destination, sex, and age at the end of the year.
    moves: list[People] = field(default_factory=list)
    # Each has the columns year, region, and the mother's age at the birth.
    births: list[People] = field(default_factory=list)
    # Each has the columns year, region, sex, and age at death.
    deaths: list[People] = field(default_factory=list)
    reclassified: list[People] = field(default_factory=list)


def simulate(settings: Settings) -> Country:
    random = np.random.default_rng(settings.seed)
    districts = settings.districts
    country = Country(
        settings,
        frailty=random.uniform(0.8, 1.3, (settings.provinces, 1)) * np.array([1.15, 0.85]),
        tfr=np.outer(random.uniform(0.85, 1.15, districts), [1.1, 0.8]).ravel() * settings.tfr,
    )
    pull = np.outer(random.lognormal(0, 0.5, districts), [1.0, 1.6]).ravel()
    person_years = rates.person_years(country.frailty)
    first_year = settings.census_years[0] - settings.warm_up_years
    people = _founders(settings, first_year, random)
    for year in range(first_year, settings.census_years[-1] + 1):
        if year in settings.census_years:
            country.censuses[year] = {name: column.copy() for name, column in people.items()}
        if year < settings.census_years[-1]:
            people = _live_a_year(people, country, person_years, year, random)
            _move(people, country, pull / pull.sum(), year, random)
            _reclassify(people, country, year, random)
    return country


def _new_people(
    region: NDArray[np.integer], age: NDArray[np.integer], year: int, random: np.random.Generator
) -> People:
    count = len(region)
    passes = random.random((count, 5)) < rates.chance_of_next_level(year - age, region % 2)
    columns = {
        "region": region,
        "age": age,
        "sex": random.random(count) < 1 / (1 + rates.BOYS_PER_GIRL),
        "final_education": passes.cumprod(axis=1).sum(axis=1),
        "parity": np.zeros(count),
        "last_region": np.full(count, NEVER_MOVED),
        "duration": np.zeros(count),
        "reason": np.zeros(count),
    }
    return {name: column.astype(np.int32) for name, column in columns.items()}


def _founders(settings: Settings, year: int, random: np.random.Generator) -> People:
    weights = rates.person_years(1.0)[:-1] * np.exp(-0.01 * rates.AGES)
    age = random.choice(rates.AGES, settings.people, p=weights / weights.sum())
    district = random.integers(settings.districts, size=settings.people)
    is_urban = random.random(settings.people) < 0.1 + 0.3 * district / settings.districts
    return _new_people(2 * district + is_urban, age, year, random)


def _live_a_year(
    people: People,
    country: Country,
    person_years: rates.Array,
    year: int,
    random: np.random.Generator,
) -> People:
    per_province = 2 * country.settings.districts_per_province
    region, sex, age = people["region"], people["sex"], people["age"]
    # Over the year, someone aged x in completed years is x + 1 on average.
    pattern = rates.fertility_pattern(rates.AGES + 1.0)
    chance = np.where(sex == 1, country.tfr[region] * pattern[age], 0)
    mothers = np.flatnonzero(random.random(len(age)) < chance)
    people["parity"][mothers] += 1
    mothers_age = age[mothers] + (random.random(len(mothers)) < 0.5)
    country.births.append(_event(year, region=region[mothers], age=mothers_age))
    babies = _new_people(region[mothers], np.zeros(len(mothers), int), year + 1, random)
    first_year = person_years[babies["region"] // per_province, babies["sex"], 0]
    babies_live = random.random(len(mothers)) < first_year
    survival = person_years[..., 1:] / person_years[..., :-1]
    lives = random.random(len(age)) < survival[region // per_province, sex, age]
    lives &= age < rates.OLDEST
    # Half of those who die have had that year's birthday.
    dead, lost = np.flatnonzero(~lives), ~babies_live
    country.deaths += [
        _event(year, region=region[dead], sex=sex[dead], age=age[dead] + dead % 2),
        _event(year, **{name: babies[name][lost] for name in ("region", "sex", "age")}),
    ]
    people["age"] += 1
    people["duration"] += 1
    return {
        name: np.concatenate([people[name][lives], babies[name][babies_live]]) for name in people
    }


def _move(
    people: People, country: Country, pull: rates.Array, year: int, random: np.random.Generator
) -> None:
    by_sex_and_age = rates.chance_of_moving(rates.AGES.astype(float), np.array([[0], [1]]))
    by_sex_and_age[:, 0] /= 2  # babies have lived half the year
    chance = country.settings.mobility * by_sex_and_age[people["sex"], people["age"]]
    movers = np.flatnonzero(random.random(len(chance)) < chance)
    origin, sex, age = (people[name][movers] for name in ("region", "sex", "age"))
    destination = random.choice(len(pull), len(movers), p=pull)
    reason = np.select([age < 15, age > 59, sex == 1, age < 21], [3, 4, 2, 1], 0)
    is_usual = random.random(len(movers)) < 0.7
    people["reason"][movers] = np.where(is_usual, reason, random.integers(5, size=len(movers)))
    people["region"][movers] = destination
    people["last_region"][movers] = origin
    people["duration"][movers] = 0
    country.moves.append(_event(year, origin=origin, destination=destination, sex=sex, age=age))


def _reclassify(people: People, country: Country, year: int, random: np.random.Generator) -> None:
    """Villages become towns faster in the districts that are already more urban."""
    settings, region = country.settings, people["region"]
    chance = settings.reclassified_per_year * (0.5 + region // 2 / settings.districts)
    changed = (region % 2 == 0) & (random.random(len(region)) < chance)
    country.reclassified.append(_event(year, region=region[changed]))
    region[changed] += 1


def _event(year: int, **columns: NDArray[np.integer]) -> People:
    count = len(next(iter(columns.values())))
    return {k: v.astype(np.int32) for k, v in {"year": np.full(count, year), **columns}.items()}
