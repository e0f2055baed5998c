"""Build beside the warehouse, then swap the finished file in, so that nothing is ever half done."""

import os
import shutil
import tempfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import duckdb
from filelock import FileLock, Timeout

from censal.errors import CensalError, UsageError
from censal.paths import DEFAULT_WAREHOUSE, check_folders
from censal.warehouse.connection import is_duckdb_file, open_warehouse, records
from censal.warehouse.dbt import OnStep, run_dbt

_UNCHANGED = "The warehouse was not changed."


class ChecksFailedError(CensalError):
    def __init__(self, findings: list[dict[str, Any]]) -> None:
        super().__init__(f"The input has errors. {_UNCHANGED}")
        self.findings = findings


def build_warehouse(
    datasets: Sequence[Path],
    warehouse: Path = DEFAULT_WAREHOUSE,
    variables: Mapping[str, object] | None = None,
    on_step: OnStep = lambda *_: None,
    on_wait: Callable[[], object] = lambda: None,
) -> None:
    check_folders(datasets)
    warehouse = warehouse.resolve()
    if warehouse.exists() and not _may_replace(warehouse):
        raise UsageError(f"'{warehouse}' exists and is not a warehouse, so it is not replaced.")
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
            if errors := run_dbt(datasets, Path(folder), variables or {}, on_step):
                raise _explain(built, errors)
            _swap_in(built, warehouse)
    finally:
        lock.release()


def _may_replace(path: Path) -> bool:
    """An earlier warehouse may be replaced, but no other file and no other database."""
    if not path.is_file() or not is_duckdb_file(path):
        return path.is_file() and path.stat().st_size == 0
    try:
        with open_warehouse(path) as connection:
            tables = connection.sql("select table_name from duckdb_tables()").fetchall()
    except CensalError:  # held by a program that writes, or damaged
        return True
    return not tables or ("stg_datasets",) in tables or ("dim_dataset",) in tables


def _explain(built: Path, errors: list[str]) -> CensalError:
    try:
        with open_warehouse(built) as connection:
            findings = records(connection, "from intermediate.int_check_finding")
    except (CensalError, duckdb.Error):
        findings = []
    if any(finding["severity"] == "error" for finding in findings):
        return ChecksFailedError(findings)
    return CensalError("\n".join([f"The build failed. {_UNCHANGED}", *errors[:4]]))


def _swap_in(built: Path, warehouse: Path) -> None:
    """A program that has the old file open keeps reading it until it reconnects."""
    try:
        with duckdb.connect(str(built)) as connection:
            connection.execute("checkpoint")
    except duckdb.Error as error:
        raise CensalError(f"The new warehouse could not be saved. {_UNCHANGED} {error}") from error
    with built.open("r+b") as handle:
        os.fsync(handle.fileno())
    if warehouse.exists():
        shutil.copymode(warehouse, built)
    try:
        # The old file's log would otherwise be replayed on the new one.
        warehouse.with_name(f"{warehouse.name}.wal").unlink(missing_ok=True)
        built.replace(warehouse)
    except PermissionError as error:  # Windows does not replace a file that is open
        kept = warehouse.with_stem(f"{warehouse.stem}.new")
        built.replace(kept)
        raise CensalError(f"'{warehouse}' is in use, so the new warehouse is '{kept}'.") from error
