"""Turn a column of text into typed columns, parsing each distinct label once."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
import pandas as pd

from censal.readers.cells import labels
from censal.readers.cells.ages import parse_span
from censal.readers.cells.dates import date_parser, parse_year, period_parser
from censal.readers.cells.numbers import parse_numbers
from censal.readers.reading import Remarks, Sheet
from censal.readers.tables import Table

# For these kinds an empty cell means "not split by this column".
_READ_WHEN_EMPTY = {"sex", "residence", "flow_residence", "category", "basis", "span", "flag"}

_PARSERS: dict[str, Callable[[str], Any]] = {
    "residence": labels.parse_residence,
    "flow_residence": labels.parse_flow_residence,
    "category": labels.parse_open_category,
    "basis": labels.parse_basis,
    "distance": labels.parse_distance,
    "age_at": labels.parse_age_at,
    "flag": labels.parse_flag,
    "name": labels.identifier,
    "span": parse_span,
    "year": parse_year,
}


def typed_rows(cells: pd.DataFrame, table: Table, sheet: Sheet, remarks: Remarks) -> pd.DataFrame:
    """From cells that have the table's column names. One that is absent reads as empty cells."""
    parsed: dict[str, Any] = {}
    for name in cells:
        kind = table.columns[name]
        parsed |= (values := parse_column(cells[name], name, kind, sheet, remarks))
        if name in table.required and name != "parent":
            empty = values[name].isna() if kind in ("count", "rate") else cells[name] == ""
            advice = " Write 0 or - for nil; a missing count is not guessed." * (kind == "count")
            remarks.report(pd.Series(f"{name} is empty.{advice}", index=cells.index[empty]))
    for name in (name for name in table.columns if name not in cells):
        blank = parse_column(
            pd.Series([""], dtype="str"), name, table.columns[name], sheet, remarks
        )
        parsed |= {column: one.array.take([0]).repeat(len(cells)) for column, one in blank.items()}
    rows = pd.DataFrame(parsed, index=cells.index)
    if table.one_of:
        lacking = rows.index[rows[list(table.one_of)].isna().all(axis=1)]
        remarks.report(pd.Series(f"The row has no {' or '.join(table.one_of)}.", index=lacking))
    return rows


def parse_column(
    cells: pd.Series, name: str, kind: str, sheet: Sheet, remarks: Remarks
) -> dict[str, pd.Series]:
    """The typed columns of one written column. Cells that cannot be read are reported."""
    if kind in ("count", "rate"):
        return {name: parse_numbers(cells, name, kind == "count", sheet, remarks)}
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
        remarks.report(failed[failed.isin(errors)].drop_duplicates().map(errors))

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
