"""Read every file of a dataset folder: workbooks from the cache, or on several cores."""

import hashlib
import os
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing import get_context
from pathlib import Path

from censal.readers import cache
from censal.readers.files import FileOptions, read_file
from censal.readers.formats.limits import MAX_FILE_BYTES, MEGABYTE
from censal.readers.layouts.plain import table_named
from censal.readers.reading import Reading

_WORKBOOKS = {".xls", ".xlsx", ".xlsm"}
_BYTES_WORTH_MORE_PROCESSES = 8 * MEGABYTE
_MOST_PROCESSES = 4


def read_folder(folder: Path, on_file: Callable[[str], object]) -> list[Reading]:
    """The about table comes first, since it says how to read the rest."""
    paths = dataset_files(folder)
    first = [path for path in paths if table_named(path.stem) == "about"]
    readings = list(_read_files(folder, first, FileOptions(), on_file))
    rest = [path for path in paths if path not in first]
    return readings + list(_read_files(folder, rest, FileOptions.of(about(readings)), on_file))


def about(readings: list[Reading]) -> dict[str, object]:
    rows = [reading.tables["about"] for reading in readings if "about" in reading.tables]
    return rows[0].iloc[0].dropna().to_dict() if rows and len(rows[0]) else {}


def dataset_files(folder: Path) -> list[Path]:
    """Every file, in subfolders too, except hidden files and the lock files of office suites."""
    return sorted(
        path
        for path in folder.rglob("*")
        if not path.is_dir()
        and not any(
            part.startswith((".", "~$", "__MACOSX")) for part in path.relative_to(folder).parts
        )
    )


def _read_files(
    folder: Path, paths: list[Path], options: FileOptions, on_file: Callable[[str], object]
) -> Iterator[Reading]:
    files = {path: path.relative_to(folder).as_posix() for path in paths}
    checksums = {path: _checksum(path) for path in paths}
    entries = {
        path: cache.entry_for(checksums[path], files[path], options)
        for path in paths
        if path.suffix.lower() in _WORKBOOKS and checksums[path]
    }
    unread = [path for path, entry in entries.items() if not entry.exists()]
    with _processes(sum(path.stat().st_size for path in unread)) as pool:
        begun = {p: pool.submit(read_file, p, files[p], options) for p in unread} if pool else {}
        for path, file in files.items():
            on_file(file)
            readings = cache.load(entries[path]) if path in entries else None
            if readings is None:
                started = begun.pop(path, None)
                readings = started.result() if started else read_file(path, file, options)
                # The file may have been saved again while it was read.
                is_sound = any(reading.tables for reading in readings)
                if path in entries and is_sound and _checksum(path) == checksums[path]:
                    cache.save(entries[path], readings)
            for reading in readings:
                reading.checksum = checksums[path]
                yield reading
    if unread:
        cache.forget_unused()


@contextmanager
def _processes(size: int) -> Iterator[ProcessPoolExecutor | None]:
    cores = min(os.cpu_count() or 1, _MOST_PROCESSES)
    if size < _BYTES_WORTH_MORE_PROCESSES or cores == 1:
        yield None
        return
    with ProcessPoolExecutor(cores, get_context("spawn")) as pool:
        yield pool


def _checksum(path: Path) -> str | None:
    try:
        if not path.is_file() or path.stat().st_size > MAX_FILE_BYTES:
            return None
        with path.open("rb") as handle:
            return hashlib.file_digest(handle, "sha256").hexdigest()
    except OSError:
        return None
