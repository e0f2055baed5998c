"""Build beside the warehouse, then swap the finished file in, so that nothing is ever half done."""

import shutil
import tempfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import duckdb
from filelock import FileLock, Timeout

from censal.errors import CensalError
from censal.paths import DEFAULT_WAREHOUSE, check_folders, default_datasets
from censal.warehouse.connection import InUseError, open_warehouse, records
from censal.warehouse.dbt import OnStep, run_dbt
from censal.warehouse.reuse import LastBuild
from censal.warehouse.swap import UNCHANGED, inspected, save, swap_in

_MEMORY_ADVICE = "CENSAL_MEMORY, such as 8GB, sets how much memory DuckDB uses before the disk."


class ChecksFailedError(CensalError):
    def __init__(self, findings: list[dict[str, Any]]) -> None:
        super().__init__(f"The input has errors. {UNCHANGED}")
        self.findings = findings


def chosen_folders(folders: Sequence[Path], variables: Mapping[str, object]) -> list[Path]:
    """Those that were named, or else the default ones."""
    return list(folders) or default_datasets(variables.get("bundled_datasets") != "exclude")


def build_warehouse(
    datasets: Sequence[Path],
    warehouse: Path = DEFAULT_WAREHOUSE,
    variables: Mapping[str, object] | None = None,
    on_step: OnStep = lambda *_: None,
    on_wait: Callable[[], object] = lambda: None,
    on_held: Callable[[], object] = lambda: None,
    leave_out_faulty: bool = False,
) -> list[str]:
    """Returns the names of the user's own tables and views, which were carried over."""
    check_folders(datasets)
    warehouse = warehouse.resolve()
    try:
        with inspected(warehouse):
            pass
    except InUseError:  # the program may have gone by the time of the swap
        on_held()
    warehouse.parent.mkdir(parents=True, exist_ok=True)
    prefix = f".{warehouse.name}.building-"
    lock = FileLock(warehouse.with_name(f".{warehouse.name}.lock"))
    try:
        lock.acquire(timeout=0)
    except Timeout:
        on_wait()
        lock.acquire()
    try:
        for left_by_killed_build in warehouse.parent.iterdir():
            if left_by_killed_build.name.startswith(prefix):
                shutil.rmtree(left_by_killed_build, ignore_errors=True)
        with tempfile.TemporaryDirectory(prefix=prefix, dir=warehouse.parent) as folder:
            built = Path(folder, DEFAULT_WAREHOUSE)
            last = LastBuild(warehouse, variables or {})
            last.copy_to(built)
            if errors := run_dbt(
                datasets, Path(folder), variables or {}, on_step, leave_out_faulty
            ):
                raise _explain(built, errors)
            save(built)
            last.remember(built)
            return swap_in(built, warehouse)
    finally:
        lock.release()


def _explain(built: Path, errors: list[str]) -> CensalError:
    try:
        with open_warehouse(built) as connection:
            findings = records(connection, "from intermediate.int_check_finding")
    except (CensalError, duckdb.Error):
        findings = []
    if any(finding["severity"] == "error" for finding in findings):
        return ChecksFailedError(findings)
    advice = [_MEMORY_ADVICE] if any("memory" in error.lower() for error in errors) else []
    return CensalError("\n".join([f"The build failed. {UNCHANGED}", *errors[:4], *advice]))
