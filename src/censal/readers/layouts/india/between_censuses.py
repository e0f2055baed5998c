"""What is known of India's censuses that their tables do not say: which districts were renamed
or redrawn, and whom a census left out. Both come from seeds, and apply only to official tables.
"""

import pandas as pd

from censal.paths import seeds_dir
from censal.readers.layouts.india.census_table import COUNTRY
from censal.readers.reading import Reading

_REGIONS = "india_district_regions.csv"
_UNCOUNTED = "india_uncounted.csv"
_AGE_TABLES = {"C-02", "C-08", "C-12", "C-13", "C-14"}


def apply_known_changes(readings: list[Reading], areas: pd.DataFrame) -> pd.DataFrame:
    """Add boundary changes and uncounted people to the readings, and return the areas."""
    tables = [r.tables["population"] for r in readings if r.kind in _AGE_TABLES and r.tables]
    if not tables:
        return areas
    counted = pd.concat(rows[["area_id", "census_date"]].drop_duplicates() for rows in tables)
    counted = set(counted.itertuples(index=False, name=None))
    regions = _regions(readings, counted)
    earlier = regions["census_date"] == regions.groupby("region")["census_date"].transform("min")
    pairs = regions[~earlier].merge(
        regions.loc[earlier, ["region", "area_id"]].rename(columns={"area_id": "former_area_id"})
    )
    is_unchanged = ~pairs["region"].duplicated(keep=False)
    new_names = dict(pairs.loc[is_unchanged, ["former_area_id", "area_id"]].to_numpy())
    new_names = {old: new for old, new in new_names.items() if old != new}
    _rename(readings, new_names)
    _add(readings, _REGIONS, "boundary_changes", pairs[~is_unchanged])
    _add(readings, _UNCOUNTED, "uncounted", _uncounted(readings, counted))
    return areas[~areas["area_id"].isin(new_names)]


def district_codes(readings: list[Reading], areas: pd.DataFrame) -> dict[str, str]:
    """The last census's codes of the districts, which maps have and the areas' ids do not."""
    rows = _seed(_REGIONS)
    rows = rows[
        (rows["census_date"] == rows["census_date"].max()) & rows["area_id"].isin(areas["area_id"])
    ]
    is_official = any(reading.kind in _AGE_TABLES for reading in readings)
    return (
        dict(zip(rows["district_code"].astype(str), rows["area_id"], strict=True))
        if is_official
        else {}
    )


def _seed(file: str) -> pd.DataFrame:
    rows = pd.read_csv(seeds_dir() / "reference" / file, parse_dates=["census_date"])
    return rows.assign(source_row=rows.index + 2, is_year_only=False)


def _add(readings: list[Reading], file: str, table: str, rows: pd.DataFrame) -> None:
    if not rows.empty:
        readings.append(Reading(table, f"Censal's {file}", tables={table: rows}, is_a_file=False))


def _regions(readings: list[Reading], counted: set[tuple]) -> pd.DataFrame:
    """The regions that are whole at both censuses, and of which the user's table says nothing."""
    rows = _seed(_REGIONS)
    own = {
        area
        for reading in readings
        if "boundary_changes" in reading.tables
        for column in ("area_id", "former_area_id")
        for area in reading.tables["boundary_changes"][column]
    }
    is_counted = pd.MultiIndex.from_frame(rows[["area_id", "census_date"]]).isin(counted)
    is_usable = (is_counted & ~rows["area_id"].isin(own)).groupby(rows["region"]).transform("all")
    # The seed's shares are rounded, and nobody may be lost to that.
    share = rows["share"] / rows.groupby("region")["share"].transform("sum")
    return rows.assign(share=share)[is_usable]


def _rename(readings: list[Reading], new_names: dict[str, str]) -> None:
    for reading in readings:
        for rows in reading.tables.values():
            for column in {"area_id", "origin_id", "destination_id"} & set(rows):
                if old := sorted(new_names.keys() & set(rows[column].unique())):
                    rows[column] = rows[column].map(lambda area: new_names.get(area, area))
                    if reading.tables.get("population") is rows:
                        pairs = ", ".join(f"{area} is {new_names[area]}" for area in old)
                        reading.notes.append(f"Under later names: {pairs}.")


def _uncounted(readings: list[Reading], counted: set[tuple]) -> pd.DataFrame:
    """A-2 adds an estimate of them, which is taken off so that it agrees with the age tables."""
    found = []
    for omission in _seed(_UNCOUNTED).to_dict("records"):
        within = [omission["area_id"], omission["area_id"].partition("/")[0]]
        affected = [area for area in within if (area, omission["census_date"]) in counted]
        by_sex = {sex: omission[sex] for sex in ("male", "female")}
        by_sex["both"] = sum(by_sex.values())
        found += [omission | {"area_id": area, "population": by_sex["both"]} for area in affected]
        for reading in readings:
            if affected and reading.kind == "A-2" and reading.tables:
                rows = reading.tables["population"]
                has_estimate = rows["area_id"].isin([*affected, COUNTRY]) & (
                    rows["census_date"] == omission["census_date"]
                )
                rows.loc[has_estimate, "population"] -= rows["sex"].map(by_sex).fillna(0)
                reading.notes.append(
                    f"Its estimate of {by_sex['both']:,} uncounted people of {within[0]} is taken "
                    f"off the totals for {omission['census_date'].year}, to match the age tables."
                )
    return pd.DataFrame(found)
