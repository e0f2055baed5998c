"""Read dataset folders into the typed input tables, every row with its file, sheet and row."""

import hashlib
from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from censal.paths import check_folders, dataset_name, seeds_dir
from censal.readers.age_schemes import settle_ages
from censal.readers.areas.countries import basis, patterns, with_countries
from censal.readers.areas.hierarchy import ROOT_ID
from censal.readers.areas.later_changes import set_later_changes_apart
from censal.readers.areas.resolve import report_unused_aliases, resolve_areas
from censal.readers.cache import readers_checksum
from censal.readers.census_days import complete_dates
from censal.readers.folder import about, read_folder
from censal.readers.formats.words import MOST_BYTES
from censal.readers.layouts.described.spec import LAYOUT_FILE
from censal.readers.layouts.india import between_censuses
from censal.readers.quantities import add_unstated_ages
from censal.readers.reading import Problem, Reading
from censal.readers.tables import (
    EXPECTATIONS_FILE,
    ORIGIN_FIELDS,
    PRINTED_TOTALS,
    READERS_ONLY,
    TABLES,
    TEXT,
    stored_schema,
)
from censal.readers.understood import describe, warn_of_the_future

Inputs = dict[str, pa.Table]


def _schema(*text: str, **others: pa.DataType) -> pa.Schema:
    return pa.schema(dict.fromkeys(text, TEXT) | others)


SCHEMAS = {
    **{name: stored_schema(table) for name, table in TABLES.items() if name not in READERS_ONLY},
    "later_changes": stored_schema(TABLES["boundary_changes"]),
    "printed_totals": stored_schema(PRINTED_TOTALS),
    "boundaries": _schema("dataset", "file", "area_id", geometry=pa.string(), is_merged=pa.bool_()),
    "datasets": _schema(
        *("dataset", "title", "source", "expectations", "patterns", "basis"),
        is_synthetic=pa.bool_(),
        is_bundled=pa.bool_(),
        leave_out_faulty=pa.bool_(),
    ),
    "areas": _schema(
        *("dataset", "area_id", "area_name", "parent_id", "level_name"),
        *("reference_country", "reference_name", "country_id"),
        area_level=pa.int32(),
        is_country=pa.bool_(),
    ),
    "source_files": _schema(
        *("dataset", "file", "sheet", "kind", "note", "sha256", "understood"),
        is_read=pa.bool_(),
        totals_include_unstated=pa.bool_(),
        rows_read=pa.int64(),
        sheet_id=pa.int32(),
        **dict.fromkeys(["unit", "rounded_to", "seems_rounded_to"], pa.float64()),
    ),
    "left_out": _schema(
        *("dataset", "file", "sheet", "input_table", "area_id", "check_name", "message"),
        source_row=pa.int32(),
        census_date=pa.date32(),
        last_year=pa.int32(),
    ),
    "problems": pa.schema(ORIGIN_FIELDS | dict.fromkeys(["input_table", "kind", "message"], TEXT)),
}


def read_datasets(
    folders: Sequence[Path], on_file: Callable[[str], object] = lambda _: None
) -> Inputs:
    """Never raises for what is in a file: that goes to the `problems` table."""
    check_folders(folders)
    parts = defaultdict(list)
    for folder in folders:
        for name, table in _read_dataset(folder, on_file):
            parts[name].append(table)
    return {
        name: pa.concat_tables([schema.empty_table(), *parts[name]])
        for name, schema in SCHEMAS.items()
    }


def write_inputs(folders: Sequence[Path], target: Path, leave_out_faulty: bool = False) -> str:
    """Write each input table as Parquet. Returns a checksum of all that was read, and of how."""
    inputs = read_datasets(folders)
    if leave_out_faulty or any(inputs["datasets"]["leave_out_faulty"].to_pylist()):
        from censal.quality.leave_out import without_faulty_series

        inputs = without_faulty_series(inputs, leave_out_faulty)
    for name, table in inputs.items():
        path = target / f"{name}.parquet"
        pq.write_table(table, path, row_group_size=2**17, write_statistics=False)
    files = [inputs[name].to_pylist() for name in ("datasets", "source_files", "left_out")]
    return hashlib.sha256(ascii((readers_checksum(), files)).encode()).hexdigest()


def _read_dataset(folder: Path, on_file: Callable[[str], object]) -> list[tuple[str, pa.Table]]:
    dataset = dataset_name(folder)
    readings = read_folder(folder, on_file)
    if not any(
        set(reading.tables) - READERS_ONLY or _is_unreadable(reading) for reading in readings
    ):
        message = (
            "The folder has no input tables with rows. Name files for their table, as in "
            "population.csv; `censal init` writes templates. For a file in another form, "
            "`censal layout FILE` shows what Censal makes of it."
        )
        readings.append(
            Reading("folder", ".", problems=[Problem("unreadable", message)], is_a_file=False)
        )
    areas = with_countries(resolve_areas(readings), readings)
    complete_dates(readings, areas)
    set_later_changes_apart(readings)
    has_unstated = about(readings).get("totals_include_unstated")
    for reading in readings:
        for name in reading.written:
            settle_ages(reading, name)
        reading.totals_include_unstated |= bool(has_unstated)
        if "population" in reading.written and reading.totals_include_unstated:
            add_unstated_ages(reading)
    areas = between_censuses.apply_known_changes(readings, areas)
    if any(reading.shapes for reading in readings) and list(areas["area_id"]) != [ROOT_ID]:
        from censal.readers.areas.boundaries import add_boundaries

        add_boundaries(readings, areas, between_censuses.district_codes(readings, areas))
    report_unused_aliases(readings)
    warn_of_the_future(readings)
    describe(readings, areas)
    # Sheets are numbered with these last, so that adding one leaves the other tables as they were.
    readings.sort(
        key=lambda reading: set(reading.tables) <= {"scenarios", "assumptions", "waivers"}
    )
    frames = {
        "areas": areas,
        "datasets": _describe_dataset(folder, readings).assign(
            patterns=patterns(areas, readings), basis=basis(readings)
        ),
        "source_files": _list_files(readings),
        "problems": _list_problems(readings),
    }
    tables = [(name, _to_arrow(name, rows, dataset=dataset)) for name, rows in frames.items()]
    for sheet_id, reading in enumerate(readings):
        for name in sorted(set(reading.tables) - READERS_ONLY):
            rows = reading.tables.pop(name).assign(sheet_id=sheet_id)
            origin = {"dataset": dataset, "file": reading.file, "sheet": reading.sheet}
            tables.append((name, _to_arrow(name, rows, **origin)))
    return tables


def _is_unreadable(reading: Reading) -> bool:
    return any(problem.kind != "assumed" for problem in reading.problems)


def _describe_dataset(folder: Path, readings: list[Reading]) -> pd.DataFrame:
    own = folder / EXPECTATIONS_FILE
    described = {
        "title": dataset_name(folder),
        "is_synthetic": False,
        "is_bundled": folder.resolve().parent == (seeds_dir() / "datasets").resolve(),
        "expectations": own.read_text("utf-8-sig", errors="replace")
        if own.is_file() and own.stat().st_size <= MOST_BYTES
        else None,
    }
    return pd.DataFrame([described | about(readings)])


def _list_files(readings: list[Reading]) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "file": reading.file,
            "sheet": reading.sheet,
            "sheet_id": sheet_id,
            "kind": reading.kind,
            "note": " ".join(reading.notes) or None,
            "understood": reading.understood,
            "sha256": reading.checksum,
            "is_read": bool(reading.tables) or reading.file in (EXPECTATIONS_FILE, LAYOUT_FILE),
            "totals_include_unstated": reading.totals_include_unstated,
            "unit": reading.unit,
            "rounded_to": reading.rounded_to,
            "seems_rounded_to": reading.seems_rounded_to,
            "rows_read": max(
                (t["source_row"].nunique() for t in reading.tables.values()), default=0
            ),
        }
        for sheet_id, reading in enumerate(readings)
        if reading.is_a_file
    )


def _list_problems(readings: list[Reading]) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "file": LAYOUT_FILE if problem.is_in_layout else reading.file,
            "sheet": None if problem.is_in_layout else reading.sheet,
            "source_row": problem.row,
            "input_table": next(
                (name for name in reading.tables if name in TABLES and name != "areas"),
                reading.kind,
            ),
            "kind": problem.kind,
            "message": problem.message,
        }
        for reading in readings
        for problem in dict.fromkeys(reading.problems)
    )


def _to_arrow(name: str, rows: pd.DataFrame, **constants: str | None) -> pa.Table:
    columns = []
    for field in SCHEMAS[name]:
        if constants.get(field.name) is not None:
            text = str(constants[field.name]).encode(errors="replace").decode()
            column = pa.DictionaryArray.from_arrays(np.zeros(len(rows), np.int32), [text])
        elif field.name not in rows or rows[field.name].isna().all():
            column = pa.nulls(len(rows), field.type)
        elif field.type == TEXT:
            codes, distinct = pd.factorize(rows[field.name])
            texts = [str(text).encode(errors="replace").decode() for text in distinct]
            column = pa.DictionaryArray.from_arrays(codes.astype(np.int32), texts, mask=codes < 0)
        else:
            column = pa.array(rows[field.name], from_pandas=True).cast(field.type, safe=False)
        columns.append(column)
    return pa.table(columns, schema=SCHEMAS[name])
