"""Censal: census files in; migration, fertility, forecasts and projections out.

`check`, `build`, `query` and `explain` do what the commands of those names do, and return data
frames. They raise the `CensalError` that the command would print.
"""

from typing import TYPE_CHECKING, Any

from censal.errors import CensalError, UsageError

if TYPE_CHECKING:
    from censal.api import build, check, explain, query

__all__ = ["CensalError", "UsageError", "build", "check", "explain", "query"]


def __getattr__(name: str) -> Any:
    """The functions are imported when first used, so that the commands start quickly."""
    if name not in __all__:
        raise AttributeError(f"module 'censal' has no attribute '{name}'")
    from censal import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
