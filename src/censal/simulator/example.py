"""The bundled example: the simulated country with every input table."""

import json
from pathlib import Path

import numpy as np
import pandas as pd

from censal.simulator import rates, tables
from censal.simulator.country import Country, Settings, simulate
from censal.simulator.tables import COUNTRY, RESIDENCES, SEXES, Tables

_MERGED, _FORMER = "District 6", "Old Quarter"


def example_tables() -> Tables:
    country = simulate(Settings())
    first, last = country.settings.census_years
    inputs = tables.input_tables(country)
    parities = pd.concat([tables.parities(country, year) for year in (first, last)])
    return inputs | {
        "population": _before_merger(inputs["population"], first, ["population"]),
        "population_education": tables.population(country, last, 5, by_education=True),
        "boundary_changes": pd.DataFrame({"area": _MERGED, "former_area": [_MERGED, _FORMER]}),
        "parities": _before_merger(parities, first, ["women", "children_ever_born"]),
        "flows": tables.flows(country, last),
        "flows_by_age": tables.flows(country, last, "age"),
        "flows_by_reason": tables.flows(country, last, "reason"),
        "mortality": _mortality(country),
        "survival_ratios": _survival_ratios(country),
        "fertility": _fertility(country),
        "reclassification": _reclassification(country),
        "scenarios": pd.DataFrame(
            {
                "scenario": [
                    *("baseline", "published_tfr", "high_fertility", "low_fertility"),
                    *("no_migration", "constant_education", "open_borders"),
                ],
                "based_on": [None] * 6 + ["baseline"],
                "horizon": 2061,
                "description": [None] * 6 + ["Baseline, with net arrivals from abroad"],
            }
        ),
        "assumptions": pd.DataFrame(
            [
                ("published_tfr", "national_tfr", 2011, 2.7),
                ("published_tfr", "national_tfr", 2041, 2.1),
                ("open_borders", "international_net_migrants", 2011, 2000),
            ],
            columns=["scenario", "parameter", "year", "value"],
        ),
    }


def _before_merger(rows: pd.DataFrame, year: int, counts: list[str]) -> pd.DataFrame:
    """At the first census a third of one district was still an area of its own."""
    rows = rows.reset_index(drop=True)
    former = rows[(rows["area"] == _MERGED) & rows["date"].str.startswith(str(year))].copy()
    former[counts] //= 3
    rows.loc[former.index, counts] -= former[counts]
    return pd.concat([rows, former.assign(area=_FORMER)])


def _mortality(country: Country) -> pd.DataFrame:
    """Infant mortality for every district, and life expectancy for all but the last."""
    frailty = np.repeat(country.frailty, country.settings.districts_per_province, axis=0)
    index = pd.MultiIndex.from_product(
        [tables.district_names(country), SEXES], names=["area", "sex"]
    )
    rows = pd.DataFrame(
        {
            "life_expectancy": rates.person_years(frailty).sum(axis=-1).ravel(),
            "infant_mortality_rate": 1000 * (1 - rates.survivors(np.ones(1), frailty)).ravel(),
        },
        index,
    ).round(1)
    rows.loc[_MERGED, "life_expectancy"] = np.nan
    return rows.reset_index().assign(**tables.period(country))


def _survival_ratios(country: Country) -> pd.DataFrame:
    lived = rates.person_years(country.frailty.mean(axis=0))
    starts = np.arange(0, 80, 5)
    ratios = np.add.reduceat(lived, starts + 10, axis=1) / np.add.reduceat(lived, starts, axis=1)
    labels = [*(f"{age}-{age + 4}" for age in starts[:-1]), "75+"]
    index = pd.MultiIndex.from_product([[COUNTRY], SEXES, labels], names=["area", "sex", "age"])
    return pd.Series(ratios.round(4).ravel(), index, name="survival_ratio").reset_index()


def _fertility(country: Country) -> pd.DataFrame:
    """The first province alone registers its births."""
    tfr = country.tfr.reshape(-1, 2)[: country.settings.districts_per_province].mean(axis=0)
    pattern = rates.fertility_pattern(np.arange(15, 50) + 0.5).reshape(7, 5).mean(axis=1)
    labels = [f"{age}-{age + 4}" for age in range(15, 50, 5)]
    index = pd.MultiIndex.from_product(
        [tables.province_names(country)[:1], RESIDENCES, labels], names=["area", "residence", "age"]
    )
    rows = pd.Series(np.outer(tfr, pattern).round(4).ravel(), index, name="births_per_woman")
    return rows.reset_index().assign(
        **tables.period(country), sex_ratio_at_birth=rates.BOYS_PER_GIRL
    )


def _reclassification(country: Country) -> pd.DataFrame:
    first, last = country.settings.census_years
    regions = np.concatenate([e["region"][e["year"] >= first] for e in country.reclassified])
    return pd.DataFrame(
        {
            "area": tables.district_names(country),
            "first_year": first,
            "last_year": last,
            "population": np.bincount(regions // 2),
        }
    )


def example_map(names: list[str]) -> str:
    """Hexagons in rows of three, as GeoJSON."""
    features = []
    for index, name in enumerate(names):
        row, column = divmod(index, 3)
        x, y = (column + row / 2) * np.sqrt(3), -1.5 * row
        corners = np.pi / 6 + np.pi / 3 * (np.arange(7) % 6)
        ring = np.column_stack([x + np.cos(corners), y + np.sin(corners)]).round(4) + 0.0
        features.append(
            {
                "type": "Feature",
                "properties": {"name": name},
                "geometry": {"type": "Polygon", "coordinates": [ring.tolist()]},
            }
        )
    return json.dumps({"type": "FeatureCollection", "features": features}) + "\n"


def write_example(folder: Path) -> None:
    tables.write_dataset(example_tables(), folder)
    (folder / "boundaries.geojson").write_text(
        example_map([f"District {n}" for n in range(1, 7)]), "utf-8", newline="\n"
    )
