"""Add the UN's rates to a user's dataset: never over a file, and never in place of their own."""

from pathlib import Path

import pandas as pd

from censal.download import wpp
from censal.download.wpp_files import CREDIT, LAST_COUNT, LICENCE, Prospects
from censal.errors import CensalError
from censal.readers.dataset import Inputs, read_datasets
from censal.readers.files import FileOptions
from censal.readers.folder import about, read_folder

# What the UN's table would stand in for, and the columns of the user's own that would give it.
_OWN = {
    "life_tables": {
        "life_tables": ["age_from"],
        "deaths": ["age_from"],
        "mortality": ["life_expectancy", "infant_mortality_rate", "under_five_mortality_rate"],
    },
    "fertility": {"fertility": ["first_year"], "births": ["age_from"], "parities": ["women"]},
}
_YEARS_THAT_A_RATE_SERVES = 20


def add_rates(prospects: Prospects, code: int, folder: Path) -> list[str]:
    """Returns what was done and what was not."""
    before = read_datasets([folder])
    errors = [row for row in before["problems"].to_pylist() if row["kind"] != "assumed"]
    years = before["population"]["census_date"].to_pandas().dropna()
    if errors or years.empty:
        cause = (
            f"{errors[0]['file']}: {errors[0]['message']}" if errors else "It has no population."
        )
        raise CensalError(f"No rates were added to {folder}. {cause} `censal check` says more.")
    first, last = years.min().year, years.max().year
    periods = [
        y
        for y in range(1950, min(max(last, LAST_COUNT) + 5, 2100), 5)
        if first - 15 < y <= last + 2
    ]
    if not periods:
        raise CensalError(f"The UN's rates begin in 1950, and the last census is of {last}.")
    areas = before["areas"].to_pandas().astype({"area_id": object, "parent_id": object})
    if areas["country_id"].nunique() > 1:
        raise CensalError(f"No rates were added, since {folder} has several countries.")
    root = _country(areas, before)
    options = FileOptions.of(about(read_folder(folder, lambda _: None)), [])
    notes, written = [], []
    for name, rows in wpp.rates(prospects, code, root, periods).items():
        path = folder / f"{name}_{wpp.NAME}.csv"
        own = _own_rates(before, name, last)
        if _cover_everyone(set(own["area_id"]), areas, before):
            notes.append(f"Not added: {name}, since {own['file'].iloc[0]} covers every area.")
        elif path.exists() or path.is_symlink():
            notes.append(f"Not added: {name}, since {path.name} is there already.")
        else:
            text = wpp.as_csv(rows, options.decimal_mark or ".")
            with path.open("x", encoding=options.encoding or "utf-8", newline="") as handle:
                handle.write(text)
            written.append(path)
            kept = " Areas with rates of their own keep them." * (not own.empty)
            notes.append(f"Added {path.name}: {periods[0]}-{periods[-1] + 5}, for {root}.{kept}")
    if written:
        _undo_unless_sound(folder, before, written)
        notes.append(
            f"They are the rates of {prospects.countries[code]} as a whole. Credit: "
            f"{CREDIT}. {LICENCE}."
        )
    return notes


def _country(areas: pd.DataFrame, inputs: Inputs) -> str:
    """The root, unless that is only the sum of one area."""
    (root,), parts = (areas.loc[areas["area_level"] == level, "area_id"] for level in (0, 1))
    is_counted = (inputs["population"]["area_id"].to_pandas() == root).any()
    return str(parts.iloc[0] if len(parts) == 1 and not is_counted else root)


def _own_rates(inputs: Inputs, name: str, census_year: int) -> pd.DataFrame:
    found = []
    for table, columns in _OWN[name].items():
        rows = inputs[table].to_pandas(date_as_object=False).dropna(subset=columns, how="all")
        if "last_year" not in rows:  # parities give fertility only from two censuses
            rows = rows[rows.groupby("area_id")["census_date"].transform("nunique") > 1]
            rows = rows.assign(last_year=rows["census_date"].dt.year)
        is_near = (rows["last_year"] - census_year).abs() <= _YEARS_THAT_A_RATE_SERVES
        found.append(rows.loc[is_near, ["area_id", "file"]].astype(object))
    return pd.concat(found)


def _cover_everyone(served: set[str], areas: pd.DataFrame, inputs: Inputs) -> bool:
    """Whether each smallest area of the last census has rates, or lies in an area that has."""
    counts = inputs["population"].select(["area_id", "census_date"]).to_pandas()
    counted = set(counts.loc[counts["census_date"] == counts["census_date"].max(), "area_id"])
    for area in areas.sort_values("area_level").itertuples():
        if area.parent_id in served:
            served = served | {area.area_id}
    return counted - set(areas.loc[areas["area_id"].isin(counted), "parent_id"]) <= served


def _undo_unless_sound(folder: Path, before: Inputs, written: list[Path]) -> None:
    """A layout may cover the new files, or they may take the place of a recognised download."""
    after = read_datasets([folder])
    old, new = (
        {
            (row["file"], row["sheet"]): row["rows_read"]
            for row in inputs["source_files"].to_pylist()
        }
        for inputs in (before, after)
    )
    known = {row["message"] for row in before["problems"].to_pylist()}
    problems = [row for row in after["problems"].to_pylist() if row["message"] not in known]
    if problems or not old.items() <= new.items():
        for path in written:
            path.unlink()
        cause = f" {problems[0]['file']}: {problems[0]['message']}" if problems else ""
        raise CensalError(
            f"No rates were added, since they would change how {folder} is read.{cause}"
        )
