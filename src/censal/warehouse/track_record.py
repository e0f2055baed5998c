"""How the forecast did on a dataset's own past, in a sentence or two."""

from itertools import groupby
from typing import Any

from duckdb import DuckDBPyConnection

from censal.warehouse.connection import records

NO_RECORD = "A back-test on this dataset would take a third census, five years or more earlier."
_SIMPLE = {"hamilton_perry": "Hamilton-Perry", "constant_growth": "constant growth"}
_ERRORS = {"total_error": "totals", "age_structure_error": "ages"}


def track_records(connection: DuckDBPyConnection) -> dict[str, str]:
    """By dataset, at the horizon nearest to ten years."""
    scores = records(
        connection,
        """
        from fct_backtest_score
        qualify 1 = rank() over (
            partition by dataset order by abs(horizon_years - 10), horizon_years
        )
        order by dataset
        """,
    )
    by_dataset = groupby(scores, lambda row: row["dataset"])
    return {name: _record({row["method"]: row for row in rows}) for name, rows in by_dataset}


def _record(scores: dict[str, dict[str, Any]]) -> str:
    own = scores["forecast"]
    others = ", ".join(
        f"{name} {scores[key]['total_error']:.1f} %" for key, name in _SIMPLE.items()
    )
    launches = (
        "one earlier census" if own["launches"] == 1 else f"{own['launches']} earlier censuses"
    )
    totals = "the smallest areas' totals" if own["areas"] > 1 else "totals"
    sentences = [
        f"From {launches}, {totals} {own['horizon_years']} years on were off by "
        f"{own['total_error']:.1f} % on average ({others}), and "
        f"{100 * own['share_within_80']:.0f} % lay in the 80 % interval."
    ]
    for key, name in _SIMPLE.items():
        if won := [
            what for error, what in _ERRORS.items() if scores[key][error] < own[error] - 1e-9
        ]:
            sentences.append(
                f"{name[0].upper()}{name[1:]} did better on this dataset, for {' and '.join(won)}."
            )
    return " ".join(sentences)
