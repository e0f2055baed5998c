"""Which country each area lies in, whose patterns it follows, and which counts it goes by."""

import pandas as pd

from censal.readers.areas.resolve import tables_named
from censal.readers.cells.labels import place_key
from censal.readers.cells.vocabulary import countries, is_country, without_accents
from censal.readers.reading import Reading


def with_countries(areas: pd.DataFrame, readings: list[Reading]) -> pd.DataFrame:
    """An area above the level of the countries is its own. At level 0, all lie in the root."""
    level = _stated_level(readings, areas["area_level"].max())
    level = _named_level(areas) if level is None else level
    country: dict[str, str] = {}
    for area in areas.sort_values("area_level").itertuples():
        country[area.area_id] = country[area.parent_id] if area.area_level > level else area.area_id
    names = areas["area_name"].where(areas["area_level"] <= level)
    is_named = names.map(lambda name: level > 0 or is_country(name, name), "ignore").eq(True)
    return areas.assign(country_id=areas["area_id"].map(country), is_country=is_named)


def patterns(areas: pd.DataFrame, readings: list[Reading]) -> str:
    """As the about table says, or else India's for India or a part of it."""
    is_india = areas["country_id"].nunique() == 1 and "India" in set(areas["reference_country"])
    return _stated(readings, "patterns", "india", "world") or ("india" if is_india else "world")


def basis(readings: list[Reading]) -> str:
    return _stated(readings, "basis", "counted", "adjusted") or "counted"


def _stated(readings: list[Reading], column: str, one: str, other: str) -> str | None:
    for reading, rows in tables_named(readings, "about"):
        for row in rows.head(1).dropna(subset=column).to_dict("records"):
            if row[column] in (one, other):
                return str(row[column])
            message = f"{column} '{row[column]}' is neither {one} nor {other}."
            reading.report(pd.Series({row["source_row"]: message}))
    return None


def _stated_level(readings: list[Reading], deepest: int) -> int | None:
    for reading, rows in tables_named(readings, "about"):
        for row in rows.head(1).dropna(subset="country_level").itertuples():
            if row.country_level in range(deepest + 1):
                return int(row.country_level)
            message = f"country_level must be an area_level of the dataset, from 0 to {deepest}."
            reading.report(pd.Series({row.source_row: message}))
    return None


def _named_level(areas: pd.DataFrame) -> int:
    """The first at which several areas, and most, have the names of countries."""
    known = {_key(name) for code, name in countries().items() if code.isalpha()}
    named = areas["area_name"].map(_key).isin(known).groupby(areas["area_level"])
    levels = named.sum().index[(named.sum() > 1) & (named.mean() > 0.5)]
    return int(levels[0]) if len(levels) else 0


def _key(name: str) -> str:
    return place_key(without_accents(name))
