"""A first layout.yml for a file, with TODO wherever its contents do not tell."""

import json
import re
from collections.abc import Iterator
from pathlib import Path

from censal.errors import InputError, UsageError
from censal.readers.cells.columns import label_fault
from censal.readers.cells.headings import THOUSANDS
from censal.readers.files import FileOptions, read_file
from censal.readers.formats.archives import is_archive, members
from censal.readers.formats.sheets import open_sheets
from censal.readers.layouts.described.guess import YEAR, guess
from censal.readers.layouts.described.unfold import find_headings
from censal.readers.layouts.plain import table_of
from censal.readers.reading import Sheet
from censal.readers.tables import TABLES

_TODO = "TODO"


def draft(path: Path) -> str:
    if not path.is_file():
        raise UsageError(f"'{path}' {'is not a file' if path.exists() else 'does not exist'}.")
    lines: list[str] = []
    try:
        for inner, file in members(path, path.name) if is_archive(path) else [(path, path.name)]:
            lines += _file_lines(inner, file)
    except InputError as error:
        raise InputError(f"{path}{f', row {error.row}' * bool(error.row)}: {error}") from error
    return "\n".join(lines)


def _file_lines(path: Path, file: str) -> Iterator[str]:
    sheets = [sheet for sheet in open_sheets(path, file, top_only=True) if not sheet.cells.empty]
    if not sheets:
        raise InputError("The file is empty.")
    is_small = not any(sheet.is_cut for sheet in sheets)
    readings = read_file(path, file, FileOptions()) if is_small else []
    if refused := [p for r in readings if r.is_recognised and not r.tables for p in r.problems]:
        yield _comment(f"{_TODO}: {refused[0].message}")
    if known := [r for r in readings if r.tables]:
        yield _comment(f"{file} is read as {known[0].kind}, with no layout. To narrow it:")
        yield f"- file: {_text(file)}"
        yield "  # keep: {area: [one, another]}"
        return
    for sheet in sheets:
        if sheet.cells.shape[1] > 1 and len(sheet.cells) > 1:
            yield from _entry(sheet)
        else:
            yield _comment(f"{_TODO}: {sheet.name or file} does not seem to hold a table.")


def _entry(sheet: Sheet) -> Iterator[str]:
    found = guess(sheet, table_of(sheet))
    layout = found.layout
    first, last = layout.header
    if sexes := found.may_be_sexes:
        value = TABLES[layout.table or "population"].figure
        for told in (layout.columns, found.doubts, found.others):
            for name in {value, *sexes} & set(told):
                del told[name]
        found.missing = [name for name in found.missing if name != "sex"]
    yield f"- file: {_text(sheet.file)}"
    if sheet.name:
        yield f"  sheet: {_text(sheet.name)}"
    yield f"  table: {layout.table or f'population  # {_TODO}: check; nothing in the file says so'}"
    yield f"  header: {first}" + f"-{last}" * (last > first)
    yield f"  columns: {_pairs(layout.columns)}"
    for name, reason in found.doubts.items():
        yield f"  # {_TODO}: check {name}, which is just {reason}."
    if layout.wide:
        yield f"  wide: {_pairs({name: str(rule) for name, rule in layout.wide.items()})}"
    if sexes:
        yield f"  wide: {{sex: {_pairs(dict.fromkeys(sexes, _TODO))}}}  # male, female or both"
    table = TABLES[layout.table or "population"]
    headings = find_headings(sheet, layout)
    for name in {"sex", "age", "residence"} & set(layout.columns):
        body = sheet.cells.loc[last + 1 :]
        cells = body.loc[(body != "").sum(axis=1) > 2, headings.find(layout.columns[name])]
        if unread := [label for label in cells.unique() if label_fault(label, table.columns[name])]:
            labels = _pairs(dict.fromkeys(unread[:8], _TODO))
            yield f"  # {_TODO}: say what these mean, as in labels: {{{name}: {labels}}}"
    years = set(re.findall(YEAR, found.title)) or set(re.findall(YEAR, sheet.file))
    usual = {"sex": "both", "age": "All ages", "area": "Total"}
    usual |= dict.fromkeys(
        ["date", "first_year", "last_year"], years.pop() if len(years) == 1 else _TODO
    )
    if len(days := set(re.findall(rf"{YEAR}-\d\d-\d\d", found.title))) == 1:
        usual["date"] = days.pop()
    if found.missing:
        values = _pairs({name: usual.get(name, _TODO) for name in found.missing})
        yield f"  set: {values}  # {_TODO}: no column was found for these"
    if re.search(THOUSANDS, found.title):
        yield f"  unit: 1000  # {_TODO}: check; the title speaks of thousands"
    for name, labels_seen in list(found.others.items())[:8]:
        seen = ", ".join(label[:20] for label in labels_seen)
        yield "  " + _comment(f"{_TODO}: {name} is not used ({seen}). If it splits rows, use keep.")


def _comment(text: str) -> str:
    return "# " + " ".join(text.split())


def _text(text: str) -> str:
    is_plain = re.fullmatch(r"\w([\w .()（）/+-]*[\w)）+])?", text)
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def _pairs(pairs: dict[str, str]) -> str:
    return "{" + ", ".join(f"{_text(key)}: {_text(value)}" for key, value in pairs.items()) + "}"
