"""PC-Axis files, as a sheet with a column for each variable and a row for each cell.

pyaxis reads the format too, but keeps no line numbers and cannot read files with KEYS.
"""

import math
import re

import numpy as np
import pandas as pd

from censal.errors import InputError
from censal.readers.formats.cubes import Variable, combinations, size_of
from censal.readers.reading import Cube

_STATEMENT = re.compile(r'\s*([A-Z][A-Z0-9_-]*)(\[[^\]]*\])?(?:\(((?:"[^"]*"|[^")])*)\))?\s*=')
_VALUE = re.compile(r'(?:"[^"]*"|[^";])*+;')
_CELL = re.compile(r'"[^"]*"|[^\s,;"]+')


def is_pcaxis(text: str) -> bool:
    head = text[:200_000]
    return bool(_STATEMENT.match(head) and re.search(r"(?m)(^|;)[ \t]*(STUB|HEADING)\s*=", head))


def code_page(data: bytes) -> str | None:
    declared = re.search(rb'(?m)^CODEPAGE="([\w-]+)"', data[:5000])
    return declared[1].decode() if declared else None


def read_cube(text: str) -> Cube:
    """Of a file in several languages, the main one is read."""
    keywords: dict[tuple[str, ...], list[str]] = {}
    position = 0
    while (statement := _STATEMENT.match(text, position)) and statement[1] != "DATA":
        if not (value := _VALUE.match(text, statement.end())):
            break
        if not statement[2]:
            keywords[statement[1], *_strings(statement[3] or "")] = _strings(value[0][:-1])
        position = value.end()
    if not statement or statement[1] != "DATA":
        line = text.count("\n", 0, position) + 2
        raise InputError("The PC-Axis file breaks off before its DATA.", line)
    stub, heading = (keywords.get((name,), []) for name in ("STUB", "HEADING"))
    variables = {name: _variable(keywords, name) for name in stub + heading}
    size_of(variables)
    cells, lines = [], []
    first_line = text.count("\n", 0, statement.end()) + 1
    for number, content in enumerate(text[statement.end() :].split("\n"), first_line):
        found = _CELL.findall(content.rstrip("\x1a"))
        cells += found
        lines += [number] * len(found)
    data = pd.DataFrame({"value": pd.Series(cells, dtype="str").str.strip('"'), "line": lines})
    keyed = {name: keywords["KEYS", name] for name in stub if ("KEYS", name) in keywords}
    width = math.prod(len(one.labels) for name, one in variables.items() if name not in keyed)
    rows = max(len(data) // (width + len(keyed)), 1) if keyed else 1
    if len(data) != rows * (width + len(keyed)):
        raise InputError(
            f"The PC-Axis file has {len(data):,} cells where its variables make "
            f"{rows * (width + len(keyed)):,}. It may be cut short.",
            int(data["line"].max()) if len(data) else first_line,
        )
    if keyed:
        variables = {name: variables[name] for name in keyed} | variables
        data = _with_nil_rows(data, variables, keyed, rows)
    return Cube("PC-Axis", combinations(variables), data, keywords)


def _variable(keywords: dict[tuple[str, ...], list[str]], name: str) -> Variable:
    """TIMEVAL may stand in for VALUES, as a list or as a range such as TLIST(A1, "2001"-"2011")."""
    times = re.findall(r"\d{4,8}", " ".join(keywords.get(("TIMEVAL", name), [])))
    is_range = not keywords.get(("TIMEVAL", name), [")"])[0].endswith(")")
    if is_range and len(times) == 2 and len(times[0]) == len(times[1]) == 4:
        times = [str(year) for year in range(int(times[0]), int(times[1]) + 1)]
    if not (labels := keywords.get(("VALUES", name)) or times):
        raise InputError(f"The PC-Axis file lists no VALUES for '{name}'.")
    return Variable(labels, keywords.get(("CODES", name), []))


def _with_nil_rows(
    data: pd.DataFrame, variables: dict[str, Variable], keyed: dict[str, list[str]], rows: int
) -> pd.DataFrame:
    """With KEYS, a row starts with its labels or codes, and a row of zeros is left out."""
    values, lines = (data[column].to_numpy().reshape(rows, -1) for column in data)
    places = np.zeros(rows, np.int64)
    for column, (name, by) in enumerate(keyed.items()):
        listed = variables[name].codes if by == ["CODES"] else variables[name].labels
        known = {key: place for place, key in enumerate(listed[: len(variables[name].labels)])}
        found = np.array([known.get(key.strip(), -1) for key in values[:, column]])
        if (found < 0).any():
            row = found.argmin()
            raise InputError(f"'{values[row, column]}' is no key of '{name}'.", int(lines[row, 0]))
        places = places * len(variables[name].labels) + found
    if (is_repeat := pd.Series(places).duplicated()).any():
        raise InputError(
            "The row has the same keys as an earlier one.", int(lines[is_repeat, 0][0])
        )
    width = values.shape[1] - len(keyed)
    cells = (places[:, None] * width + np.arange(width)).ravel()
    given = {"value": values[:, len(keyed) :].ravel(), "line": lines[:, len(keyed) :].ravel()}
    whole = pd.DataFrame(given, cells).reindex(range(size_of(variables)))
    return whole.fillna({"value": "0", "line": lines[0, 0]}).astype({"value": "str", "line": int})


def _strings(text: str) -> list[str]:
    """Commas part the items of a list. Quoted pieces with none between them are one long item."""
    items = re.findall(r'(?:"[^"]*"\s*)+|[^",\s][^",]*', text)
    return [re.sub(r'"\s*"|"', "", item.strip()).strip() for item in items]
