"""Read every file of a dataset folder: workbooks from the cache, or on several cores."""

import hashlib
import os
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing import get_context
from pathlib import Path
from typing import Any

import pandas as pd

from censal.errors import InputError, did_you_mean
from censal.readers import cache
from censal.readers.files import FileOptions, read_file
from censal.readers.formats.archives import HIDDEN
from censal.readers.formats.limits import MAX_FILE_BYTES, MEGABYTE
from censal.readers.layouts.described.spec import LAYOUT_FILE, Layout, fits, load_layouts
from censal.readers.layouts.headers import LAYOUT_ADVICE
from censal.readers.layouts.plain import table_named
from censal.readers.reading import Problem, Reading

_WORKBOOKS = {".xls", ".xlsx", ".xlsm"}
_BYTES_WORTH_MORE_PROCESSES = 8 * MEGABYTE
_MOST_PROCESSES = 4


def read_folder(folder: Path, on_file: Callable[[str], object]) -> list[Reading]:
    """The about table and the layouts come first, since they say how to read the rest."""
    paths = dataset_files(folder)
    first = [path for path in paths if table_named(path.stem) == "about"]
    readings = list(_read_files(folder, first, FileOptions(), on_file))
    for reading in readings:
        _check_about(reading)
    for reading in [reading for reading in readings if "about" in reading.tables][1:]:
        reading.assume("Only the first about table is used.")
    try:
        layouts = load_layouts(folder / LAYOUT_FILE) if folder / LAYOUT_FILE in paths else []
    except InputError as error:
        problem = Problem("unreadable", str(error), error.row)
        return [*readings, Reading("layout", LAYOUT_FILE, problems=[problem])]
    rest = [path for path in paths if path not in first]
    readings += _read_files(folder, rest, FileOptions.of(about(readings), layouts), on_file)
    _report_unused(layouts, readings)
    _prefer_own_tables(readings)
    return readings


def _check_about(reading: Reading) -> None:
    if (rows := reading.tables.get("about")) is not None:
        for row in rows["source_row"][1:2]:
            reading.assume("Only the first row of about is used.", row)
        for name in ("unit", "rounded_to"):
            wrong = rows.loc[rows[name] <= 0, "source_row"]
            reading.report(pd.Series(f"{name} must be above zero, such as 1000.", index=wrong))


def _report_unused(layouts: list[Layout], readings: list[Reading]) -> None:
    for layout in layouts:
        covered = [reading for reading in readings if layout.covers(reading.file)]
        sheets = [reading.sheet or "" for reading in covered]
        if not covered:
            word, what, known = layout.file, "No file", [reading.file for reading in readings]
        elif layout.sheet and not any(fits(sheet, layout.sheet) for sheet in sheets):
            word, what, known = layout.sheet, f"No sheet of {layout.file}", sheets
        else:
            continue
        message = f"{what} is called '{word}'.{did_you_mean(word, filter(None, known), 0.3)}"
        own = next(reading for reading in readings if reading.file == LAYOUT_FILE)
        own.problems.append(Problem("unreadable", message, getattr(word, "line", None)))


def _prefer_own_tables(readings: list[Reading]) -> None:
    """A download or a zip that lies beside the user's own table is most often its source."""

    def is_unasked(reading: Reading) -> bool:
        is_zipped = ".zip/" in reading.file.lower()
        return (reading.is_recognised or is_zipped) and not reading.is_described

    own = {
        r.kind: r.file
        for r in readings
        if r.kind in r.tables and not (is_unasked(r) or r.is_described)
    }
    has_tables = any(set(reading.tables) - {"about"} for reading in readings)
    for reading in filter(is_unasked, readings):
        if has_tables and not reading.tables:  # one that cannot be used does not stop the rest
            reading.problems = [
                p if p.kind == "assumed" else Problem("assumed", f"Not read. {p.message}", p.row)
                for p in reading.problems
            ]
        if (
            own.keys() - {"about", "areas", "aliases", "waivers"}
            and reading.is_subject_guessed
            and reading.is_worked_out
        ):
            reading.pass_over(f"Not read, since it does not say what it counts. {LAYOUT_ADVICE}")
            reading.assume(reading.notes[0])
        for name in set(own) & set(reading.tables):
            del reading.tables[name]
            reading.written.discard(name)
            reading.known_areas = reading.known_areas if reading.tables else []
            reading.problems = reading.problems if reading.tables else []
            reading.assume(
                f"Its {name} is not read, since {own[name]} gives that table. To read both, name "
                f'it in layout.yml: `- file: "{reading.file}"`.'
            )


def about(readings: list[Reading]) -> dict[str, Any]:
    rows = [reading.tables["about"] for reading in readings if "about" in reading.tables]
    return rows[0].iloc[0].dropna().to_dict() if rows and len(rows[0]) else {}


def dataset_files(folder: Path) -> list[Path]:
    """Every file, in subfolders too, except hidden files and the lock files of office suites."""
    return sorted(
        path
        for path in folder.rglob("*")
        if not path.is_dir()
        and not any(part.startswith(HIDDEN) for part in path.relative_to(folder).parts)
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
        # The other processes start from the last file, and this one from the first.
        begun = {p: pool.submit(read_file, p, files[p], options) for p in unread[::-1] if pool}
        for path, file in files.items():
            on_file(file)
            readings = cache.load(entries[path]) if path in entries else None
            if readings is None:
                started = begun.pop(path, None)
                if started and not started.cancel():
                    readings = started.result()
                else:
                    readings = read_file(path, file, options)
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
    with ProcessPoolExecutor(cores - 1, get_context("spawn")) as pool:
        yield pool


def _checksum(path: Path) -> str | None:
    try:
        if not path.is_file() or path.stat().st_size > MAX_FILE_BYTES:
            return None
        with path.open("rb") as handle:
            return hashlib.file_digest(handle, "sha256").hexdigest()
    except OSError:
        return None
