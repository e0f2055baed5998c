"""Find the dataset and the areas that a user names."""

from collections.abc import Sequence

import pandas as pd
from duckdb import DuckDBPyConnection

from censal.errors import UsageError, did_you_mean
from censal.readers.cells.labels import place_key, standard_name


def require_known(what: str, asked: Sequence[str], known: Sequence[str]) -> None:
    for name in asked:
        if name not in known:
            hint = did_you_mean(name, known) or f" It has: {', '.join(known[:10])}." * bool(known)
            raise UsageError(f"The warehouse has no {what} '{name}'.{hint}")


def find_place(places: pd.DataFrame, name: str) -> pd.Series:
    """The row with that area_id, or else that area_name, in any case or known spelling."""
    key = place_key(standard_name(name))
    for is_named in (
        lambda: places["area_id"] == name,
        lambda: places["area_name"] == name,
        lambda: places["area_id"].map(place_key) == place_key(name),
        lambda: places["area_name"].map(standard_name).map(place_key) == key,
    ):
        found = places[is_named()]
        if len(found) == 1:
            return found.iloc[0]
        if found["dataset"].nunique() > 1:
            datasets = ", ".join(found["dataset"].unique()[:10])
            raise UsageError(f"'{name}' is in several datasets: {datasets}. Choose with --dataset.")
        if len(found):
            raise UsageError(f"'{name}' could be {' or '.join(found['area_id'][:10])}. Write one.")
    hint = did_you_mean(name, [*places["area_name"], *places["area_id"]], cutoff=0.5)
    raise UsageError(f"No area is named '{name}'.{hint}")


def datasets_in_view(connection: DuckDBPyConnection, asked: Sequence[str]) -> list[list[str]]:
    """Where to look, in order: the datasets asked for, or the user's own and then the bundled."""
    rows = connection.sql("select dataset, is_bundled from dim_dataset order by all").fetchall()
    require_known("dataset", asked, [name for name, _ in rows])
    own, bundled = ([name for name, is_bundled in rows if is_bundled == b] for b in (False, True))
    return [list(asked)] if asked else [names for names in (own, own + bundled) if names]
