"""Turn a column of text into typed columns, parsing each distinct label once."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
import pandas as pd

from censal.readers.cells import labels
from censal.readers.cells.ages import parse_span
from censal.readers.cells.dates import date_parser, parse_year, period_parser
from censal.readers.cells.numbers import parse_numbers
from censal.readers.reading import Reading, Sheet

# For these kinds an empty cell means "not split by this column".
_READ_WHEN_EMPTY = {"sex", "residence", "flow_residence", "category", "basis", "span", "flag"}

_PARSERS: dict[str, Callable[[str], Any]] = {
    "residence": labels.parse_residence,
    "flow_residence": labels.parse_flow_residence,
    "category": labels.parse_open_category,
    "basis": labels.parse_basis,
    "distance": labels.parse_distance,
    "flag": labels.parse_flag,
    "name": labels.identifier,
    "span": parse_span,
    "year": parse_year,
}


def parse_column(
    cells: pd.Series, name: str, kind: str, sheet: Sheet, reading: Reading
) -> dict[str, pd.Series]:
    """The typed columns of one written column. Cells that cannot be read are reported."""
    if kind in ("count", "rate"):
        return {name: parse_numbers(cells, name, kind == "count", sheet, reading)}
    codes, distinct = pd.factorize(cells)
    parser = _parser(name, kind, distinct)
    parsed: list[Any] = []
    errors: dict[int, str] = {}
    for code, label in enumerate(distinct):
        try:
            parsed.append(parser(label) if label or kind in _READ_WHEN_EMPTY else None)
        except ValueError as error:
            parsed.append(None)
            cause = str(error)
            errors[code] = f"{name} '{label[:80]}' {cause}{'' if cause[-1] in '.?' else '.'}"
    if errors:
        failed = pd.Series(codes, index=cells.index)
        reading.report(failed[failed.isin(errors)].drop_duplicates().map(errors))

    def spread(values: list[Any], dtype: str) -> pd.Series:
        return pd.Series(pd.array(values, dtype=dtype).take(codes), index=cells.index)

    if kind == "span":
        return {
            f"{name}_kind": spread([span and span.kind for span in parsed], "category"),
            f"{name}_from": spread([span and span.first for span in parsed], "Int16"),
            f"{name}_to": spread([span and span.last for span in parsed], "Int16"),
        }
    return {name: spread(parsed, {"year": "Int32", "flag": "boolean"}.get(kind, "category"))}


def label_fault(label: str, kind: str) -> str | None:
    """Why a column of that kind could not hold the label."""
    try:
        _parser("first_year", kind, [label])(label)
    except ValueError as error:
        return f"{error}{'' if str(error)[-1] in '.?' else '.'}"
    return None


def _parser(name: str, kind: str, distinct: Iterable[str]) -> Callable[[str], Any]:
    if kind == "date":
        return date_parser(distinct)
    if kind == "sex":
        return labels.sex_parser(distinct)
    if kind == "year" and name in ("first_year", "last_year"):
        return period_parser(0 if name == "first_year" else -1)
    return _PARSERS.get(kind, _one_line)


def constant(value: str | None, index: pd.Index) -> pd.Series:
    codes = np.full(len(index), -1 if value is None else 0, dtype=np.int8)
    return pd.Series(pd.Categorical.from_codes(codes, [value or ""]), index=index)


def _one_line(text: str) -> str:
    return " ".join(text.split())
