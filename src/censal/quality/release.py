"""Check one release of a dataset without building anything."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import duckdb

from censal import helper
from censal.errors import CensalError
from censal.paths import check_folders, dataset_name
from censal.readers.dataset import Inputs, read_datasets


def check_release(
    folder: Path,
    against: Path | None = None,
    data_docs: Path | None = None,
    on_file: Callable[[str], object] = lambda _: None,
    leave_out_faulty: bool = False,
) -> dict[str, Any]:
    """The findings, diagnosis and files and, given an older release, the changes, as plain data."""
    for given in filter(None, (folder, against)):
        check_folders([given])
    helper.call("censal.quality.expectations:start")
    from censal.quality.changes import compare_releases
    from censal.quality.diagnosis import diagnose
    from censal.quality.leave_out import without_faulty_series
    from censal.quality.suite import run_checks

    inputs = read_datasets([folder], on_file)
    with duckdb.connect() as connection:
        kept = without_faulty_series(inputs, leave_out_faulty)
        findings = run_checks(connection, kept, data_docs).to_pylist()
        errors = sum(finding["severity"] == "error" for finding in findings)
        diagnosis = [] if errors else diagnose(connection)
    result = {
        "dataset": dataset_name(folder),
        "errors": errors,
        "warnings": len(findings) - errors,
        "findings": findings,
        "diagnosis": diagnosis,
        "files": inputs["source_files"].drop_columns(["dataset", "sheet_id"]).to_pylist(),
    }
    # Rows that cannot be read would pass for rows that were removed.
    if against and not _unreadable(inputs):
        old = read_datasets([against], on_file)
        if problems := _unreadable(old):
            raise CensalError(
                f"The older release cannot be read; check it on its own. {problems[0]}"
            )
        result["changes"] = compare_releases(old, inputs)
    return result


def _unreadable(inputs: Inputs) -> list[str]:
    problems = inputs["problems"].to_pylist()
    return [f"{p['file']}: {p['message']}" for p in problems if p["kind"] != "assumed"]
