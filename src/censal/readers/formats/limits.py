"""Refuse files far beyond real use before they are loaded."""

import re
import zipfile
from pathlib import Path

from censal.errors import InputError

MEGABYTE = 2**20
MAX_FILE_BYTES = 1024 * MEGABYTE
MAX_INFLATED_BYTES = 512 * MEGABYTE
MAX_MAP_BYTES = 200 * MEGABYTE
MAX_SHEET_CELLS = 50_000_000
MAX_DENSE_CELLS = 250_000_000  # of a table that is no workbook, and whose rows are mostly full
MAX_COLUMNS = 1_000
MAX_ARCHIVE_FILES = 2_000

# Without a column past ZZ or a row past 9,999, a sheet is within the limits.
_FAR_CELL = re.compile(rb"""r=["'](?:[A-Z]{3}|[A-Z]{0,2}\d{5})""")
_WIDE_CELL = re.compile(rb"""c [^>]*?r=["']([A-Z]{2,3})\d""")
_LONG_ROW = re.compile(rb""" r=["'][A-Z]*(\d{5,})["']""")


def check_file_size(path: Path) -> None:
    if (size := path.stat().st_size) > MAX_FILE_BYTES:
        raise InputError(
            f"The file has {size // MEGABYTE:,} MB; the size limit is "
            f"{MAX_FILE_BYTES // MEGABYTE:,} MB. Split it, or save it as Parquet."
        )


def check_archive(files: int, size: int) -> None:
    if size > MAX_FILE_BYTES or files > MAX_ARCHIVE_FILES:
        raise InputError(
            f"The archive unpacks to more than the size limit, which is "
            f"{MAX_FILE_BYTES // MEGABYTE:,} MB in {MAX_ARCHIVE_FILES:,} files. Unpack what "
            "you need."
        )


def check_shape(rows: int, columns: int, max_cells: int) -> None:
    if columns > MAX_COLUMNS or rows * columns > max_cells:
        raise InputError(
            f"The table spans {rows:,} rows by {columns:,} columns; the size limit is "
            f"{MAX_COLUMNS:,} columns and {max_cells:,} cells. Delete stray cells, or split it."
        )


def check_zipped_workbook(path: Path) -> None:
    """A small workbook can inflate hugely, or have one far-off cell that makes a vast grid."""
    with zipfile.ZipFile(path) as archive:
        inflated = sum(part.file_size for part in archive.infolist())
        if inflated > MAX_INFLATED_BYTES:
            raise InputError(
                f"The workbook inflates to {inflated // MEGABYTE:,} MB; the size limit is "
                f"{MAX_INFLATED_BYTES // MEGABYTE:,} MB. Save the table as CSV or Parquet."
            )
        for part in archive.infolist():
            # Reading each part also fails on one that is longer than it declares.
            content = archive.read(part)
            if b"sheetData" in content and _FAR_CELL.search(content):
                rows = max(map(int, _LONG_ROW.findall(content)), default=9_999)
                columns = max(map(_column_number, set(_WIDE_CELL.findall(content))), default=26)
                check_shape(rows, columns, MAX_SHEET_CELLS)


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + letter - ord("A") + 1
    return number
