"""Find the dataset and the areas that a user names."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from difflib import get_close_matches
from typing import Any

from duckdb import DuckDBPyConnection

from censal.errors import UsageError, did_you_mean
from censal.readers.cells.labels import place_key, standard_name

Place = dict[str, Any]


class NoSuchPlaceError(UsageError):
    """No area has the name, so another dataset may be tried."""


def require_known(what: str, asked: Sequence[str], known: Sequence[str]) -> None:
    for name in asked:
        if name not in known:
            hint = did_you_mean(name, known) or f" It has: {', '.join(known[:10])}." * bool(known)
            raise UsageError(f"The warehouse has no {what} '{name}'.{hint}")


def find_place(places: Sequence[Place], name: str) -> Place:
    """The one with that area_id, or else that area_name, in any case or known spelling."""
    spellings: list[Callable[[str], str]] = [str, lambda text: place_key(standard_name(text))]
    for spelled in spellings:
        wanted = spelled(name)
        found = [p for p in places if wanted in (spelled(p["area_id"]), spelled(p["area_name"]))]
        if len(datasets := list(dict.fromkeys(place["dataset"] for place in found))) > 1:
            listed = ", ".join(datasets[:10])
            raise UsageError(f"'{name}' is in several datasets: {listed}. Choose with --dataset.")
        found = [place for place in found if spelled(place["area_id"]) == wanted] or found
        if len(found) > 1:
            listed = " or ".join(place["area_id"] for place in found[:10])
            raise UsageError(f"'{name}' could be {listed}. Write one of those.")
        if found:
            return found[0]
    known = {place["area_name"].casefold(): place["area_name"] for place in places}
    near = [f"'{known[one]}'" for one in get_close_matches(name.casefold(), known, cutoff=0.5)]
    hint = f" Did you mean {' or '.join(near)}?" * bool(near)
    raise NoSuchPlaceError(f"No area is named '{name}'.{hint}")


def find_in_view(places: Sequence[Place], views: list[list[str]], name: str) -> Place:
    """In the first of the `datasets_in_view` that has it."""
    for view in views[:-1]:
        with suppress(NoSuchPlaceError):
            return find_place([place for place in places if place["dataset"] in view], name)
    return find_place([place for place in places if place["dataset"] in views[-1]], name)


def datasets_in_view(connection: DuckDBPyConnection, asked: Sequence[str]) -> list[list[str]]:
    """Where to look, in order: the datasets asked for, or the user's own and then the bundled."""
    rows = connection.sql("select dataset, is_bundled from dim_dataset order by all").fetchall()
    require_known("dataset", asked, [name for name, _ in rows])
    own, bundled = ([name for name, is_bundled in rows if is_bundled == b] for b in (False, True))
    return [list(asked)] if asked else [names for names in (own, own + bundled) if names]
