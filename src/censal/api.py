"""The commands as functions, for notebooks and scripts. docs/python.md has examples."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

import duckdb
import pandas as pd

from censal.errors import CensalError
from censal.explanation.figures import explain_figure
from censal.explanation.text import as_text, input_lines
from censal.paths import DEFAULT_WAREHOUSE
from censal.warehouse.connection import open_warehouse

Location = str | PathLike[str]
_FINDING = [
    "dataset",
    "severity",
    "check_name",
    "file",
    "sheet",
    "source_row",
    "area_id",
    "message",
    "spoils",
    "waiver_reason",
]


def check(folder: Location, *, leave_out_faulty: bool = False) -> pd.DataFrame:
    """A dataset's findings, one a row. A `severity` of `error` would stop a build.

    `attrs["diagnosis"]` has the verdicts on its censuses, as a list of dicts.
    """
    from censal.quality.release import check_release

    result = check_release(Path(folder), leave_out_faulty=leave_out_faulty)
    findings = pd.DataFrame(result["findings"], columns=_FINDING)
    findings.attrs["diagnosis"] = result["diagnosis"]
    return findings


def build(
    *folders: Location | Sequence[Location],
    warehouse: Location = DEFAULT_WAREHOUSE,
    variables: dict[str, object] | None = None,
    leave_out_faulty: bool = False,
) -> pd.DataFrame:
    """Build the warehouse, and return `dim_dataset_coverage`: what was built, and what was not.

    With no folder it builds the bundled datasets and those in data/. If the input has errors, the
    error that is raised has them all as `findings`.
    """
    from censal.warehouse.build import ChecksFailedError, build_warehouse, chosen_folders
    from censal.warehouse.dbt import parse_vars

    chosen = parse_vars([f"{name}={value}" for name, value in (variables or {}).items()])
    listed = ([one] if isinstance(one, str | PathLike) else one for one in folders)
    paths = chosen_folders([Path(folder) for some in listed for folder in some], chosen)
    try:
        build_warehouse(paths, Path(warehouse), chosen, leave_out_faulty=leave_out_faulty)
    except ChecksFailedError as error:
        said = [
            f"{found['location']}: {found['message']}"
            for found in error.findings
            if found["severity"] == "error"
        ]
        error.args = ("\n".join([str(error), *said[:10]]),)
        raise
    return query("from dim_dataset_coverage order by dataset, position", warehouse=warehouse)


def query(sql: str, warehouse: Location = DEFAULT_WAREHOUSE) -> pd.DataFrame:
    """Run SQL on the warehouse, read-only."""
    with open_warehouse(Path(warehouse)) as connection:
        try:
            result = connection.sql(sql)
            return pd.DataFrame() if result is None else result.df()
        except duckdb.Error as error:
            raise CensalError(str(error)) from error


def explain(
    measure: str,
    area: str | int,
    dataset: str | None = None,
    warehouse: Location = DEFAULT_WAREHOUSE,
) -> pd.DataFrame:
    """How a figure of `fct_area_summary` was made, with a row for each thing said of it.

    `section` is figure, part, input, other_estimate or finding. `attrs["text"]` is what the command
    prints, and `attrs["json"]` what it prints with --json.
    """
    with open_warehouse(Path(warehouse)) as connection:
        figure = explain_figure(connection, measure, str(area), dataset)
    rows = [
        ("figure", figure["measure"], figure["value"], figure["arithmetic"]),
        *(("part", one["label"], one["value"], one["working"]) for one in figure["parts"]),
        *(("input", one["input"], None, " ".join(input_lines(one))) for one in figure["inputs"]),
        *(
            ("other_estimate", one["estimate"], one["value"], "")
            for one in figure["other_estimates"]
        ),
        *(("finding", "", None, one["doubt"]) for one in figure["findings"]),
    ]
    frame = pd.DataFrame(rows, columns=["section", "label", "value", "detail"])
    frame.attrs |= {"text": as_text(figure), "json": figure}
    return frame
