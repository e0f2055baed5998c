"""Put a finished build in the warehouse's place, with all that its user added, or not at all."""

import itertools
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb

from censal.errors import CensalError, UsageError
from censal.warehouse.connection import InUseError, is_duckdb_file, open_warehouse, sql_text
from censal.warehouse.contents import censals_tables, users_objects

UNCHANGED = "The warehouse was not changed."


@contextmanager
def inspected(warehouse: Path) -> Iterator[duckdb.DuckDBPyConnection | None]:
    """The earlier warehouse, if there is one. While it is open here, no program can write to it.

    Raises for any other file, and for one that cannot be looked into.
    """
    if not warehouse.exists() or (warehouse.is_file() and warehouse.stat().st_size == 0):
        yield None
        return
    refusal = f"'{warehouse}' exists and is not a warehouse, so it is not replaced."
    if not warehouse.is_file() or not is_duckdb_file(warehouse):
        raise UsageError(refusal)
    try:
        connection = open_warehouse(warehouse)
    except InUseError:
        raise
    except CensalError as error:
        raise UsageError(f"{error}\nSo it is not replaced. Move it, or name another.") from error
    with connection:
        if not censals_tables(connection) and users_objects(connection):
            raise UsageError(refusal)
        yield connection


def save(built: Path) -> None:
    """Move all that is in its log into the file itself."""
    try:
        with duckdb.connect(str(built)) as connection:
            connection.execute("checkpoint")
    except duckdb.Error as error:
        raise CensalError(f"The new warehouse could not be saved. {UNCHANGED} {error}") from error


def swap_in(built: Path, warehouse: Path) -> list[str]:
    """Returns the names of what was carried over. Readers keep the old file till they reconnect."""
    try:
        with inspected(warehouse) as earlier:
            carried = users_objects(earlier) if earlier else []
            if earlier and carried:
                _carry_over(earlier, built, carried)
            with built.open("r+b") as handle:
                os.fsync(handle.fileno())
            if earlier:
                shutil.copymode(warehouse, built)
                if os.name == "nt":  # there an open file cannot be replaced, whoever has it
                    earlier.close()
            _replace(built, warehouse)
    except (CensalError, PermissionError) as error:
        kept = _unused_name(warehouse)
        built.rename(kept)
        raise CensalError(
            f"{error}\n{UNCHANGED} The finished build is kept as '{kept}'; use it with "
            "--warehouse. Or mend the cause and build again, which keeps any tables of your own."
        ) from error
    return carried


def _carry_over(connection: duckdb.DuckDBPyConnection, built: Path, names: list[str]) -> None:
    """DuckDB copies a database with its keys, indexes and comments, but only a whole one."""
    ours = censals_tables(connection)
    try:
        connection.execute(f"attach {sql_text(str(built.with_name('own.duckdb')))} as own")
        connection.execute("copy from database warehouse to own")
        for table in ours:
            connection.execute(f"drop table own.{table}")
        connection.execute(f"attach {sql_text(str(built))} as built (storage_version 'v1.0.0')")
        connection.execute("copy from database own to built")
        connection.execute("checkpoint built")
    except duckdb.Error as error:
        raise CensalError(
            f"What you added to the warehouse ({', '.join(names[:10])}) cannot be carried over. "
            f"Rename it, or move it to a database of your own. DuckDB says: {error}"
        ) from error
    finally:
        connection.execute("detach database if exists built; detach database if exists own")


def _replace(built: Path, warehouse: Path) -> None:
    """The old file's log has been read with it, and must not be replayed on the new one."""
    log, set_aside = warehouse.with_name(f"{warehouse.name}.wal"), built.with_name("old.wal")
    with suppress(FileNotFoundError):
        log.rename(set_aside)
    try:
        built.replace(warehouse)
    finally:
        if built.exists() and set_aside.exists():
            set_aside.rename(log)


def _unused_name(warehouse: Path) -> Path:
    endings = itertools.chain([""], map(str, itertools.count(2)))
    names = (warehouse.with_stem(f"{warehouse.stem}.new{ending}") for ending in endings)
    return next(n for n in names if not (n.exists() or n.with_name(f"{n.name}.wal").exists()))
