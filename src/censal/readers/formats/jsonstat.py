"""JSON-stat files (json-stat.org, versions 1 and 2), as the cube that a PC-Axis file would give.

pyjstat reads the format too, but drops roles and units, and has no limit on a cube's size.
"""

import json
import re
from typing import Any

import numpy as np
import pandas as pd

from censal.errors import InputError
from censal.readers.formats.cubes import Variable, combinations
from censal.readers.reading import Cube

_ROLES = {"time": "TIMEVAL", "geo": "MAP"}


def is_jsonstat(text: str) -> bool:
    return bool(re.match(r"\s*\{", text)) and '"dimension"' in text and '"value"' in text


def read_cube(text: str) -> Cube:
    try:
        content = json.loads(text, parse_float=str)
        datasets = [content] if "dimension" in content else list(content.values())
        if len(datasets) > 1:
            raise InputError("The JSON-stat file holds several datasets. Download one at a time.")
        return _cube(datasets[0])
    except json.JSONDecodeError as error:
        raise InputError(f"This is not JSON: {error.msg}.", error.lineno) from error
    except (
        LookupError,
        TypeError,
        AttributeError,
        ValueError,
        OverflowError,
        RecursionError,
    ) as error:
        raise InputError(f"The file is not JSON-stat as specified ({error!r:.80}).") from error


def _cube(dataset: dict[str, Any]) -> Cube:
    dimensions = dataset["dimension"]
    described = dimensions | dataset  # version 1 has the ids and roles among the dimensions
    keywords: dict[tuple[str, ...], list[str]] = {("TITLE",): [str(dataset.get("label", ""))]}
    variables = {}
    for key in described["id"]:
        name, category = str(dimensions[key].get("label", key)), dimensions[key]["category"]
        index = category.get("index", list(category.get("label", ())))
        codes = sorted(index, key=index.__getitem__) if isinstance(index, dict) else index
        labels = {code: str(category.get("label", {}).get(code, code)) for code in codes}
        variables[name] = Variable(list(labels.values()), list(map(str, codes)))
        for role, keyword in _ROLES.items():
            if key in (described.get("role") or {}).get(role, ()):
                keywords[keyword, name] = []
        for code, unit in category.get("unit", {}).items():
            scale = ["thousands"] * (unit.get("multiplier") == 3)
            keywords["UNITS", labels[code]] = [str(unit.get("base", unit.get("label", ""))), *scale]
    cells, given = combinations(variables), dataset["value"]
    values = np.full(len(cells), "", object)
    if isinstance(given, list) and len(given) != len(cells):
        raise InputError(
            f"The file has {len(given):,} values where its variables make {len(cells):,}."
        )
    for place, value in given.items() if isinstance(given, dict) else enumerate(given):
        values[int(place)] = "" if value is None else str(value)
    # The file is often one line, so a figure's row is its place among the values.
    data = pd.DataFrame({"value": pd.array(values, dtype="str"), "line": np.arange(len(cells)) + 1})
    return Cube("JSON-stat", cells, data, keywords)
