"""A file with one row a person, added up as it streams by, so that it need not fit in memory."""

import csv
import io
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as pcsv

from censal.errors import InputError
from censal.readers.cells.numbers import parse_numbers
from censal.readers.formats import columnar, grid, limits, text
from censal.readers.reading import HEADER_SEARCH_ROWS, Remarks, Sheet

# Given the top of the file: the header's row, the columns that are used, and that of the weight.
Chooser = Callable[[Sheet], tuple[int, list[int], int | None]]

_SAMPLE_BYTES = 4 * limits.MEGABYTE
_MOST_COMBINATIONS = 8_000_000


def added_up(
    path: Path, file: str, encoding: str | None, mark: str | None, choose: Chooser
) -> Sheet:
    """One row for each combination of labels, numbered as its first person, with the sum last."""
    with path.open("rb") as handle:
        sample = handle.read(_SAMPLE_BYTES)
    try:
        if columnar.is_columnar(path):
            names = columnar.outline(path)[0]
            top = Sheet(file, None, grid.from_rows([names]), decimal_mark=".")
            header, used, weight = choose(top)
            texts = columnar.batches(path, [names[column] for column in used])
            batches: Iterator[pa.Table] = (pa.table(one, list(map(str, used))) for one in texts)
        else:
            lines = sample[: sample.rfind(b"\n") + 1] if len(sample) == _SAMPLE_BYTES else sample
            page, warning = text.code_page(lines, encoding)
            content = sample.decode(page, errors="replace")
            delimiter = text.find_delimiter(content)
            rows = csv.reader(io.StringIO(content, newline=""), delimiter=delimiter)
            head = grid.from_rows(
                row for _, row in zip(range(HEADER_SEARCH_ROWS), rows, strict=False)
            )
            top = Sheet(file, None, head, delimiter, mark, [warning] if warning else [])
            header, used, weight = choose(top)
            batches = _text_batches(path, page, top, header, used)
        sums = _sums(batches, top, header, weight)
    except (pa.ArrowException, UnicodeError, csv.Error) as error:
        raise InputError(f"The file cannot be read: {str(error)[:300]}") from error
    titles = top.cells.loc[[header]]
    labels = {c: sums[str(c)].str.strip() for c in used if c != weight}
    body = pd.DataFrame(labels | {len(titles.columns): sums["weight"].map(repr)})
    cells = pd.concat([titles, body.set_axis(sums["row"]).sort_index()]).fillna("").astype("str")
    return Sheet(file, None, cells, decimal_mark=".", assumptions=top.assumptions, is_added_up=True)


def _text_batches(
    path: Path, page: str, top: Sheet, header: int, used: list[int]
) -> Iterator[pa.Table]:
    names = list(map(str, top.cells.columns))
    reader = pcsv.open_csv(
        path,
        pcsv.ReadOptions(
            skip_rows=header,
            column_names=names,
            encoding=page.removesuffix("-sig"),
            block_size=16 * limits.MEGABYTE,
            use_threads=False,  # so that an error names its row
        ),
        pcsv.ParseOptions(
            delimiter=top.delimiter, ignore_empty_lines=False, newlines_in_values=True
        ),
        pcsv.ConvertOptions(
            include_columns=list(map(str, used)), column_types=dict.fromkeys(names, pa.string())
        ),
    )
    return (pa.table(batch) for batch in reader)


def _sums(batches: Iterator[pa.Table], top: Sheet, row: int, weight: int | None) -> pd.DataFrame:
    parts: list[pa.Table] = []
    for batch in batches:
        numbers = np.arange(row + 1, row + 1 + len(batch))
        row += len(batch)
        is_filled = np.any([pc.not_equal(column, "").to_numpy() for column in batch], axis=0)
        people = batch.append_column("row", [numbers]).filter(is_filled)
        keys = [name for name in batch.column_names if name != str(weight)]
        weights = np.ones(len(people)) if weight is None else _weights(people, weight, top)
        parts.append(_grouped(people.append_column("weight", [weights]), keys))
        if sum(map(len, parts[1:])) > max(len(parts[0]), 2_000_000):
            parts = [_grouped(pa.concat_tables(parts), keys)]
        if len(parts[0]) > _MOST_COMBINATIONS:
            raise InputError(f"Its labels make over {_MOST_COMBINATIONS:,} cells, the size limit.")
    if not parts:
        raise InputError("The file has a header and no rows.")
    return _grouped(pa.concat_tables(parts), keys).to_pandas()


def _grouped(people: pa.Table, keys: list[str]) -> pa.Table:
    sums = people.group_by(keys, use_threads=False).aggregate([("weight", "sum"), ("row", "min")])
    return sums.rename_columns({"weight_sum": "weight", "row_min": "row"})


def _weights(people: pa.Table, column: int, top: Sheet) -> np.ndarray:
    """Each distinct weight is parsed once. A bad one cannot be left to be found in a sum."""
    codes, distinct = pd.factorize(people[str(column)].to_pandas())
    rows = people["row"].to_numpy()[np.unique(codes, return_index=True)[1]]
    scratch = Remarks()
    cells = pd.Series(distinct, rows, dtype="str").str.strip()
    values = parse_numbers(cells, "The weight", False, top, scratch)
    scratch.report("The weight '" + cells[~(values >= 0)] + "' is missing or below zero.")
    if scratch.problems:
        raise InputError(scratch.problems[0].message, scratch.problems[0].row)
    return values.to_numpy()[codes]
