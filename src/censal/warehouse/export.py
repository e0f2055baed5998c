"""Write the marts as files, with a dictionary of their columns."""

import codecs
import datetime as dt
import shutil
import tempfile
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import openpyxl
import pyarrow.parquet as pq
import xlsxwriter
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from censal.errors import UsageError, refuse_to_overwrite
from censal.warehouse.connection import sql_text
from censal.warehouse.contents import mart_names
from censal.warehouse.places import require_known

MAX_SHEET_ROWS = 1_048_576
DICTIONARY = "data_dictionary"
_MANY_COLUMNS = 10


def export(
    connection: DuckDBPyConnection,
    folder: Path,
    file_format: str,
    tables: Sequence[str] = (),
    datasets: Sequence[str] = (),
    on_table: Callable[[str, int, int], object] = lambda *_: None,
) -> list[str]:
    """One file a mart. Returns what the user should know."""
    marts = mart_names(connection)
    require_known("mart", tables, marts)
    require_known(
        "dataset",
        datasets,
        [d for (d,) in connection.sql("select dataset from dim_dataset").fetchall()],
    )
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"'{folder}' is a file, not a folder.")
    folder.mkdir(parents=True, exist_ok=True)
    wanted = f"dataset in ({', '.join(map(sql_text, datasets))})" if datasets else "true"
    relations = {name: connection.table(name).filter(wanted) for name in tables or marts}
    earlier = [path.stem for path in folder.iterdir() if path.stem in marts]
    relations[DICTIONARY] = _dictionary(connection, [*relations, *earlier])
    notes, paths = [], {}
    for name, rows in relations.items():
        suffix = "csv" if name == DICTIONARY and file_format == "parquet" else file_format
        if suffix == "xlsx" and len(rows) >= MAX_SHEET_ROWS:
            suffix = "csv"
            notes.append(
                f"{name} has {len(rows):,} rows, too many for a sheet "
                f"({MAX_SHEET_ROWS - 1:,}), so it is written as CSV. "
                "Narrow it with --dataset, or use --format parquet."
            )
        paths[name] = folder / f"{name}.{suffix}"
    refuse_to_overwrite(
        [
            p
            for name, p in paths.items()
            if p.exists() and not _is_export(p, relations[name].columns)
        ]
    )
    for done, (name, rows) in enumerate(relations.items()):
        on_table(name, done, len(relations))
        # Written apart and then moved, so that a failure leaves no half file.
        with tempfile.TemporaryDirectory(prefix=".export-", dir=folder) as scratch:
            path = Path(scratch, paths[name].name)
            _WRITERS[path.suffix[1:]](rows, path)
            path.replace(paths[name])
    return notes


def _is_export(path: Path, columns: list[str]) -> bool:
    """An earlier export has the table's columns, less any added since, and no other sheet."""
    try:
        if path.suffix == ".parquet":
            header = pq.read_schema(path).names
        elif path.suffix == ".csv":
            with path.open(encoding="utf-8-sig") as handle:
                header = handle.readline(10_000).rstrip("\n").split(",")
        else:
            with closing(openpyxl.load_workbook(path, read_only=True)) as book:
                (sheet,) = book.worksheets
                header = list(next(sheet.values)) if sheet.title == path.stem else []
    except Exception:  # whatever it is, it is not ours
        return False
    # Releases add columns at the end. A file with only the first few is someone's own selection.
    return header == columns[: len(header)] and len(header) > min(0.6 * len(columns), _MANY_COLUMNS)


def _dictionary(connection: DuckDBPyConnection, names: list[str]) -> DuckDBPyRelation:
    return connection.sql(f"""
        select table_name, column_name, data_type, columns.comment as description,
            tables.comment as table_description
        from duckdb_columns() as columns
        join duckdb_tables() as tables using (database_name, schema_name, table_name)
        where database_name = 'warehouse' and schema_name = 'main'
            and table_name in ({", ".join(map(sql_text, names))})
        order by table_name, column_index
    """)


def _write_parquet(rows: DuckDBPyRelation, path: Path) -> None:
    rows.write_parquet(str(path))


def _write_csv(rows: DuckDBPyRelation, path: Path) -> None:
    """CSV has no types, so text that a spreadsheet would take for a formula or a date is changed:
    '=1+1' gains a leading apostrophe, and '5-9' becomes '5 to 9'.
    """
    columns = [
        rf"""{name}.regexp_replace('^([=+@\t\r-])', '''\1')
            .regexp_replace('^(\d+)-(\d+)$', '\1 to \2') as {name}"""
        if str(kind) == "VARCHAR"
        else name
        for name, kind in zip((f'"{name}"' for name in rows.columns), rows.types, strict=True)
    ]
    plain = path.with_suffix(".part")
    rows.select(", ".join(columns)).write_csv(str(plain), header=True, compression="none")
    with plain.open("rb") as source, path.open("wb") as target:
        # Excel needs a byte-order mark to read anything beyond ASCII.
        if not all(block.isascii() for block in iter(lambda: source.read(2**20), b"")):
            target.write(codecs.BOM_UTF8)
        source.seek(0)
        shutil.copyfileobj(source, target)


def _write_xlsx(rows: DuckDBPyRelation, path: Path) -> None:
    options = {
        "constant_memory": True,
        "strings_to_formulas": False,
        "strings_to_urls": False,
        "nan_inf_to_errors": True,
        "default_date_format": "yyyy-mm-dd",
        "tmpdir": str(path.parent),
    }
    with xlsxwriter.Workbook(path, options) as workbook:
        sheet = workbook.add_worksheet(path.stem)
        # The default handler would still make an array formula of text such as {=1+1}.
        sheet.add_write_handler(str, lambda sheet, *cell: sheet.write_string(*cell))
        sheet.add_write_handler(dt.date, _write_early_date)
        sheet.freeze_panes(1, 0)
        sheet.set_column(0, len(rows.columns) - 1, 16)
        sheet.write_row(0, 0, rows.columns, workbook.add_format({"bold": True}))
        number = 0
        for batch in rows.to_arrow_reader(10_000):
            for row in zip(*batch.to_pydict().values(), strict=True):
                number += 1
                sheet.write_row(number, 0, row)


def _write_early_date(sheet: Any, row: int, column: int, date: dt.date, *_: object) -> Any:
    """Spreadsheets have no dates before 1900, and disagree on those before its March."""
    if date < dt.date(1900, 3, 1):
        return sheet.write_string(row, column, date.isoformat())
    return None


_WRITERS = {"parquet": _write_parquet, "csv": _write_csv, "xlsx": _write_xlsx}
