"""PC-Axis files, as a sheet with a column for each variable and a row for each cell.

pyaxis reads the format too, but keeps no line numbers and cannot read files with KEYS.
"""

import math
import re

import numpy as np
import pandas as pd

from censal.errors import InputError
from censal.readers.formats import limits
from censal.readers.reading import Cube

_STATEMENT = re.compile(r'\s*([A-Z][A-Z0-9_-]*)(\[[^\]]*\])?(?:\(((?:"[^"]*"|[^")])*)\))?\s*=')
_VALUE = re.compile(r'(?:"[^"]*"|[^";])*+;')
_CELL = re.compile(r'"[^"]*"|[^\s,;"]+')


def is_pcaxis(text: str) -> bool:
    head = text[:200_000]
    return bool(_STATEMENT.match(head) and re.search(r"(?m)^\s*(STUB|HEADING)\s*=", head))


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
    if missing := [name for name in stub + heading if ("VALUES", name) not in keywords]:
        raise InputError(f"The PC-Axis file lists no VALUES for '{missing[0]}'.")
    cells, lines = [], []
    first_line = text.count("\n", 0, statement.end()) + 1
    for number, content in enumerate(text[statement.end() :].split("\n"), first_line):
        found = _CELL.findall(content.rstrip("\x1a"))
        cells += found
        lines += [number] * len(found)
    data = pd.DataFrame({"value": pd.Series(cells, dtype="str").str.strip('"'), "line": lines})
    keyed = [name for name in stub if ("KEYS", name) in keywords]
    variables = _variables(keywords, stub + heading, keyed, data)
    return Cube(variables, data.loc[variables.index], keywords)


def _variables(
    keywords: dict[tuple[str, ...], list[str]],
    names: list[str],
    keyed: list[str],
    data: pd.DataFrame,
) -> pd.DataFrame:
    """The labels of each cell. With KEYS, a row starts with its labels and may be absent."""
    listed = {name: keywords["VALUES", name] for name in names if name not in keyed}
    size = math.prod(map(len, listed.values()))
    rows = len(data) // (size + len(keyed)) if keyed else 1
    limits.check_shape(rows * size, len(names) + 1, limits.MAX_SHEET_CELLS)
    if len(data) != rows * (size + len(keyed)):
        raise InputError(
            f"The PC-Axis file has {len(data):,} cells where its variables make "
            f"{rows * (size + len(keyed)):,}. It may be cut short.",
            int(data["line"].max()) if len(data) else None,
        )
    places = np.arange(len(data)).reshape(rows, -1)
    product = pd.MultiIndex.from_product(listed.values(), names=listed).to_frame(index=False)
    variables = product.iloc[np.tile(np.arange(size), rows)].reset_index(drop=True)
    for column, name in enumerate(keyed):
        codes = dict(zip(keywords.get(("CODES", name), []), keywords["VALUES", name], strict=False))
        keys = data["value"].iloc[places[:, column]].str.strip()
        is_coded = keywords["KEYS", name] == ["CODES"]
        variables[name] = (keys.replace(codes) if is_coded else keys).repeat(size).to_numpy()
    return variables[names].astype("str").set_axis(places[:, len(keyed) :].ravel())


def _strings(text: str) -> list[str]:
    """Commas part the items of a list. Quoted pieces with none between them are one long item."""
    items = re.findall(r'(?:"[^"]*"\s*)+|[^",\s][^",]*', text)
    return [re.sub(r'"\s*"|"', "", item.strip()).strip() for item in items]
