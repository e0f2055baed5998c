"""What the evaluation of the censuses found, in a few lines."""

from collections.abc import Iterator
from typing import Any

Row = dict[str, Any]

_ADVISABLE = 0.01  # of a country's people; a smaller change is within the adjustment's own error
_CENSUSES_SHOWN = 2


def worst_verdicts(verdicts: list[Row]) -> Iterator[str]:
    """The worst that each test found, from rows that have the countries and the worst first."""
    faults = [row for row in verdicts if row["verdict"] != "good"]
    for test in dict.fromkeys(row["test"] for row in faults):
        first, *others = (row for row in faults if row["test"] == test)
        # A root that is only the sum of one area repeats that area's words.
        areas = {row["area_id"] for row in others if row["message"] != first["message"]}
        areas -= {first["area_id"]}
        where = f", {first['area_name']}" * (first["area_level"] > 0)
        more = f" Also in {len(areas)} other area{'s' * (len(areas) > 1)}." * bool(areas)
        yield f"{first['verdict'].capitalize()}{where}: {first['message']}{more}"


def basis_advice(basis: str, changes: list[Row]) -> str | None:
    large = [row for row in changes if abs(row["share_added"]) + row["share_moved"] >= _ADVISABLE]
    shown = (large or changes)[:_CENSUSES_SHOWN]
    more = len(large or changes) - len(shown)
    effect = "; ".join(map(_change, shown)) + f"; and changes {more} more censuses" * (more > 0)
    if basis == "adjusted":
        return f"Adjusted counts. The adjustment {effect or 'changes nothing'}."
    if not changes:
        return None
    advice = "is advisable" if large else "would change little"
    return (
        f"As counted. The adjusted basis {advice}: it {effect}. To use it, set basis to adjusted "
        "in the about table, or build with --var basis=adjusted."
    )


def _change(row: Row) -> str:
    verb = "adds" if row["added"] > 0 else "takes off"
    parts = [
        f"{verb} {abs(row['added']):,.0f} people ({100 * abs(row['share_added']):.1f} %)"
        * (abs(row["added"]) >= 0.5),
        f"moves {100 * row['share_moved']:.1f} % between ages" * (row["share_moved"] >= 0.0005),
    ]
    where = f"{row['area_name']} " * (row["area_level"] > 0)
    return f"{' and '.join(filter(None, parts)) or 'moves a few people'} in {where}{row['year']}"
