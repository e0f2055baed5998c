"""Excel workbooks. calamine reads the cells quickly, but gives an error cell as an empty one."""

import datetime as dt
import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

import pandas as pd
from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetVisibleEnum

from censal.errors import InputError
from censal.readers.formats import grid, limits
from censal.readers.reading import Sheet

# Sheet name -> (row from 1, column from 0) -> the error as shown.
Errors = dict[str, dict[tuple[int, int], str]]

# What a file with an error cell must hold somewhere. Only then is it read again, more slowly.
_XLSX_ERROR = re.compile(rb""" t=["']e["']""")
_XLS_ERROR = re.compile(rb"(?s)\x05\x02\x08\x00.{7}\x01|\x06\x00.{8}\x02.{5}\xff\xff")


def workbook_sheets(path: Path, file: str, is_zipped: bool) -> Iterator[Sheet]:
    try:
        if is_zipped:
            limits.check_zipped_workbook(path)
        content = path.read_bytes()
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        errors = _xlsx_errors(content) if is_zipped else _xls_errors(content)
        for about in workbook.sheets_metadata:
            if about.visible == SheetVisibleEnum.Visible:
                cells = workbook.get_sheet_by_name(about.name)
                yield _sheet(file, cells, errors.get(about.name, {}))
            else:
                yield Sheet(file, about.name, pd.DataFrame(), is_hidden=True)
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        message = f"The workbook cannot be opened ({error}). It may be damaged or have a password."
        raise InputError(message) from error


def _sheet(file: str, source: CalamineSheet, errors: dict[tuple[int, int], str]) -> Sheet:
    rows = source.to_python(skip_empty_area=False)
    for (number, column), shown in errors.items():
        rows += [[] for _ in range(number - len(rows))]
        rows[number - 1] += [""] * (column + 1 - len(rows[number - 1]))
        rows[number - 1][column] = shown
    decimals = set()

    def text(number: int, cell: object) -> str:
        if isinstance(cell, float):
            decimals.add((number, repr(cell)))
        return cell.date().isoformat() if isinstance(cell, dt.datetime) else str(cell)

    cells = grid.from_rows(
        [str(int(c)) if isinstance(c, float) and c.is_integer() else text(n, c) for c in row]
        for n, row in enumerate(rows, 1)
    )
    merged = [
        (range(top + 1, bottom + 2), range(left, right + 1))
        for (top, left), (bottom, right) in source.merged_cell_ranges or ()
    ]
    return Sheet(file, source.name, cells, stored_decimals=decimals, errors=errors, merged=merged)


def _xlsx_errors(content: bytes) -> Errors:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = (name for name in archive.namelist() if "worksheets/" in name)
        if not any(_XLSX_ERROR.search(archive.read(part)) for part in parts):
            return {}
    import openpyxl

    with warnings.catch_warnings(action="ignore"):
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        for sheet in book.worksheets:
            sheet.reset_dimensions()
        return {
            sheet.title: {
                (cell.row, cell.column - 1): str(cell.value)
                for row in sheet.iter_rows()
                for cell in row
                if cell.data_type == "e"
            }
            for sheet in book.worksheets
        }


def _xls_errors(content: bytes) -> Errors:
    if not _XLS_ERROR.search(content):
        return {}
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), ignore_workbook_corruption=True
    )
    return {
        sheet.name: {
            (number, column): xlrd.error_text_from_code.get(cell.value, "#ERROR")
            for number, row in enumerate(sheet.get_rows(), 1)
            for column, cell in enumerate(row)
            if cell.ctype == xlrd.XL_CELL_ERROR
        }
        for sheet in book.sheets()
    }
