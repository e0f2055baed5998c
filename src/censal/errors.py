"""Errors that are the user's to mend, shown as a message without a traceback."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from pathlib import Path


class CensalError(Exception):
    """Something went wrong that the message explains."""


class UsageError(CensalError):
    """A command was given a path or name that cannot work."""


class InputError(CensalError):
    """A file, or a cell in it, cannot be read."""

    def __init__(self, message: str, row: int | None = None) -> None:
        super().__init__(message)
        self.row = row


def did_you_mean(word: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    """A sentence naming the nearest known word, or nothing if none is near."""
    spelled = {name.casefold(): name for name in known}
    nearest = get_close_matches(word.casefold(), spelled, n=1, cutoff=cutoff)
    return f" Did you mean '{spelled[nearest[0]]}'?" if nearest else ""


def refuse_to_overwrite(paths: Sequence[Path]) -> None:
    """Stop before anything is written, if there are such files."""
    if paths:
        others = f" and {len(paths) - 1} more" * (len(paths) > 1)
        raise UsageError(
            f"'{paths[0]}'{others} would be overwritten, and is not as Censal wrote it. "
            "Nothing was written. Move it, or choose another place."
        )
