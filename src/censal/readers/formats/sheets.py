"""Open any supported file as sheets of text, so that every reader sees one form."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import pyarrow as pa

from censal.errors import InputError
from censal.readers.formats import columnar, grid, jsonstat, limits, pcaxis, text
from censal.readers.formats.workbook import workbook_sheets
from censal.readers.reading import Sheet

_TABLE_SUFFIXES = {".csv", ".tsv", ".txt", ".xls", ".xlsx", ".xlsm", ".px", *columnar.SUFFIXES}
_HLD_POOLED_FILE = "res"
_TOP_BYTES = 32 * limits.MEGABYTE


def is_supported(path: Path) -> bool:
    if path.suffix.lower() in (".json", ".jsonstat") and path.is_file():
        with path.open("rb") as handle:
            return b'"dimension"' in handle.read(_TOP_BYTES)
    return path.suffix.lower() in _TABLE_SUFFIXES or path.name == _HLD_POOLED_FILE


def is_workbook(path: Path) -> bool:
    return _magic(path) in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def _magic(path: Path) -> bytes:
    with path.open("rb") as handle:
        return handle.read(4)


def open_sheets(
    path: Path, file: str, encoding: str | None = None, top_only: bool = False
) -> Iterator[Sheet]:
    """The format is told from the first bytes, because people rename files."""
    if is_workbook(path) or not top_only:
        limits.check_file_size(path)
    if columnar.is_columnar(path):
        yield _columnar_sheet(path, file, top_only)
    elif is_workbook(path):
        yield from workbook_sheets(path, file, is_zipped=_magic(path).startswith(b"PK"))
    else:
        with path.open("rb") as handle:
            data = handle.read(_TOP_BYTES if top_only else -1)
        is_cut = len(data) < path.stat().st_size
        yield _text_sheet(data[: data.rfind(b"\n") + 1] if is_cut else data, file, encoding)


def _text_sheet(data: bytes, file: str, encoding: str | None) -> Sheet:
    content, warning = text.decode(data, encoding or pcaxis.code_page(data))
    assumptions = [warning] if warning else []
    if "\0" in content.rstrip("\0"):
        raise InputError("The file is not text, a workbook or Parquet. It may be damaged.")
    if content.startswith("version https://git-lfs"):
        raise InputError("The file is a Git LFS pointer, not the data it points to.")
    if (is_json := jsonstat.is_jsonstat(content)) or pcaxis.is_pcaxis(content):
        cube = (jsonstat if is_json else pcaxis).read_cube(content)
        names = grid.from_rows([list(cube.variables)])
        return Sheet(file, None, names, assumptions=assumptions, cube=cube)
    delimiter = text.find_delimiter(content)
    cells = grid.from_rows(text.split_rows(content.rstrip("\0"), delimiter))
    return Sheet(file, None, cells, delimiter, assumptions=assumptions)


def _columnar_sheet(path: Path, file: str, top_only: bool) -> Sheet:
    names, rows = columnar.outline(path)
    limits.check_shape(0 if top_only else rows, len(names), limits.MAX_DENSE_CELLS)
    keys = list(map(str, range(len(names))))
    parts = [pa.table([pa.array([name]) for name in names], keys)]
    for batch in islice(columnar.batches(path, names), 1 if top_only else None):
        parts.append(pa.table(batch, keys))
        limits.check_shape(sum(map(len, parts)), len(names), limits.MAX_DENSE_CELLS)
    return Sheet(file, None, grid.from_table(pa.concat_tables(parts)), decimal_mark=".")
