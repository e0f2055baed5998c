"""A table of any shape as one row for each figure, with a column for each variable.

A variable is a set of labels: a column of them, a row of the header, the names above blocks of
rows, or one part of any of these, such as the sex in 'Males 0-4'.
"""

import math
import re
from collections.abc import Callable

import numpy as np
import pandas as pd
from xlsxwriter.utility import xl_col_to_name

from censal.readers.cells.dates import month_names
from censal.readers.cells.headings import kind_of, parts_of, subject_of, unit_in, variable_named
from censal.readers.cells.numbers import MISSING_MARK
from censal.readers.cells.vocabulary import folded, meanings, says
from censal.readers.formats.grid import stacked
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import VALUE, WORKED_OUT, Figures
from censal.readers.layouts.worked_out.shape import Shape, lines_of, shape_of
from censal.readers.reading import Sheet

_MOST_JOINED_LABELS = 5000
_OFTEN_BLANK = 0.3
_OLD = 60
_LAST_NUMBER = r"([0-9]+)[^0-9]*$"
_SPLITTERS: list[Callable[[str], list[str]]] = [
    re.compile(r"\s*(?:!!|[;|])\s*").split,
    re.compile(r"\s+[-–/]\s+|[,:]\s+|_").split,
    lambda label: label.rsplit(" ", 1),
    lambda label: label.split(" ", 1),
]


def spread(sheet: Sheet, layout: Layout) -> Figures:
    shape = shape_of(sheet, layout)
    down, across = _down(shape, layout), _across(shape)
    rows = np.tile(np.arange(len(down)), len(across))
    own = down.iloc[rows].copy()
    for name in across:
        own[name] = across[name].array.repeat(len(down))
    values = stacked(shape.body.loc[shape.has_figures, shape.figures])
    figures = Figures(WORKED_OUT, None, values.to_frame(VALUE), own, footer=shape.footer)
    # A unit often stands between the header and the first figures.
    first_lines = lines_of(shape.body.loc[: shape.has_figures.idxmax() - 1])
    figures.title = lines_of(shape.top) + list(filter(unit_in, first_lines))
    figures.missing = MISSING_MARK
    skipped = shape.body[~shape.has_figures].loc[shape.has_figures.idxmax() :]
    is_row = (skipped[[*shape.labels, *shape.figures]] != "").all(axis=1) & bool(shape.labels)
    if is_row.any() and "above" not in down:
        figures.assume("A row with words for its figures is left out.", is_row.idxmax())
    figures.spare, figures.headings = list(own), list(across)
    figures.unused_columns = set(sheet.cells) - {*shape.figures, *shape.labels}
    figures.letters = {xl_col_to_name(c): shape.headings.reference(c) for c in shape.labels}
    first, last = shape.headings.first, shape.headings.last
    figures.shape = Layout(header=[first, last], figures=shape.headings.spans(shape.figures))
    return figures


def _down(shape: Shape, layout: Layout) -> pd.DataFrame:
    rows = shape.body[shape.has_figures]
    filled = {shape.headings.find(name) for name in layout.fill}
    found: dict[str, pd.Series] = {}
    starts = pd.Series(False, rows.index)
    for column in shape.labels:
        cells = _bare(rows[column])
        # A label that is printed once stands for the rows below, within the label to its left.
        is_ditto = (cells == "").mean() >= _OFTEN_BLANK and (cells.head(3) != "").any()
        is_ditto &= not ((cells == cells.shift()) & (cells != "")).any()
        if column in filled or (is_ditto and column != shape.labels[-1]):
            cells = cells.mask(cells == "").groupby(starts.cumsum()).ffill().fillna("")
            starts |= rows[column] != ""
        name = shape.headings.reference(column)
        outline = _outline(name, cells) if column in (shape.labels[0], shape.labels[-1]) else {}
        found |= {name: cells} | (outline or _parts(name, cells, 0.5))
        if (outer := f"{name} [other]") in outline:
            found |= _parts(outer, outline[outer], 0.3)
    variables = pd.DataFrame(found | _months(found), rows.index)
    if not shape.has_figures.all() and variables.duplicated().mean() > _OFTEN_BLANK:
        above = _above(shape)
        parts = _outline("above", above) or _parts("above", above, 0.5)
        for name, labels in ({"above": above} | parts).items():
            variables[name] = labels.reindex([0, *shape.body.index]).ffill().fillna("")
    return variables


def _bare(labels: pd.Series) -> pd.Series:
    """Without a last colon, or the code or name that comes before each, as in 'A05: 5-9'."""
    distinct = labels.drop_duplicates()
    bare = (
        distinct.str.replace(r"^[^:]*: +(.)", r"\1", regex=True)
        if distinct.str.contains(": ").all()
        else distinct
    )
    bare = bare.str.removesuffix(":")
    return (
        labels.map(dict(zip(distinct, bare, strict=True)))
        if bare.is_unique and (bare != distinct).any()
        else labels
    )


def _months(variables: dict[str, pd.Series]) -> dict[str, pd.Series]:
    """A column of months and one of years make one of dates."""
    years = [one for one in variables.values() if one.str.fullmatch(r"(19|20)\d\d").all()]
    for name, labels in variables.items():
        if years and labels.nunique() <= 12:
            is_numbered = says("infant age", name) and variable_named(name) != "age"
            months = {
                a: a if is_numbered and a.isdecimal() else month_names().get(a.lower())
                for a in labels.unique()
            }
            if all(months.values()):
                return {f"{name} [date]": years[0] + "M" + labels.map(months).astype("str")}
    return {}


def _above(shape: Shape) -> pd.Series:
    """The name of each block, without the 'Sex:' before it. The first may be among the titles."""
    lines = pd.Series(
        lines_of(shape.body[~shape.has_figures], None), shape.body.index[~shape.has_figures], "str"
    )
    if shape.has_figures.iloc[0]:
        prefix, kind = lines.iloc[0].rpartition(":")[0], kind_of(lines.iloc[0])
        titles = [
            t
            for t in lines_of(shape.top)
            if (t.startswith(prefix) if prefix else kind_of(t) == kind != "other")
        ]
        lines = pd.concat([pd.Series(titles[-1:], [0] * len(titles[-1:]), "str"), lines])
    return lines.str.replace(r"^[^:]*: +", "", regex=True)


def _across(shape: Shape) -> pd.DataFrame:
    cells = shape.headings.cells.T
    # Tables that stand side by side have their names over their own columns of labels.
    is_name = (cells.loc[shape.labels[:1]].map(kind_of).isin(["sex", "date"])).any()
    cells.loc[cells.index < shape.figures[0], ~is_name] = ""
    found: dict[str, pd.Series] = {}
    starts = pd.Series(False, cells.index)
    for row in cells:
        written = labels = cells[row].str.replace(r"[^\S\n]+", " ", regex=True)
        if row != cells.columns[-1]:
            labels = labels.mask(labels == "").groupby(starts.cumsum()).ffill().fillna("")
            starts |= (written != "") & (labels != labels.shift())
        labels = labels[shape.figures]
        found |= {f"row {row}": labels} | _parts(f"row {row}", labels, 0.1)
    return pd.DataFrame(found, shape.figures)


def _parts(name: str, labels: pd.Series, often: float) -> dict[str, pd.Series]:
    """Joined labels, split so that each part meets every other, or else by sight."""
    distinct = list(labels.unique())
    if len(distinct) > _MOST_JOINED_LABELS or variable_named(name) or _are_of_one_kind(distinct):
        return {}
    crossed = _crossed(distinct)
    parts = crossed if len(crossed) else _by_sight(distinct, often)
    codes = pd.Index(distinct).get_indexer(labels)
    found = {}
    for part in parts:
        column = found[f"{name} [{part}]"] = pd.Series(parts[part].array.take(codes), labels.index)
        found |= _parts(f"{name} [{part}]", column, often) if len(crossed) else {}
    return found


def _are_of_one_kind(labels: list[str]) -> bool:
    """Words around ages, in a language that is not known, part nothing if no age comes twice."""
    kinds = {kind_of(label) for label in labels[:300]} - {"total"}
    numbers = [tuple(re.findall(r"\d+", label)) for label in labels if kind_of(label) != "total"]
    are_ages = len(set(numbers)) > max(3, len(numbers) - 3) and not kinds & {"sex", "date"}
    are_ages &= all(len(n) < 4 for found in numbers for n in found) and numbers.count(()) < 3
    return (len(kinds) < 2 and "other" not in kinds) or (
        are_ages and not any(map(subject_of, labels))
    )


def _by_sight(labels: list[str], often: float) -> pd.DataFrame:
    sample = labels[:: 1 + len(labels) // 100] + labels[-20:]
    seen = pd.DataFrame([parts_of(label) for label in sample]).drop(columns="rest")
    kinds = []
    for kind in (kind for kind in ("date", "sex", "residence", "age") if kind in seen):
        found = seen[kind].dropna()
        # A place may have a number or one sex in its name, but not a range of ages or both sexes.
        is_sure = len(found) == len(seen) or found.map(folded).map(meanings(kind)).nunique() > 1
        is_sure = not found.str.isdecimal().all() if kind == "age" else is_sure or kind == "date"
        kinds += [kind] * (is_sure and len(found) >= often * len(seen))
    parts = pd.DataFrame([parts_of(a, kinds) for a in labels if kinds], dtype="str").fillna("")
    if "age" in parts:  # the open group may be in words that are not known, as in 85ov
        ages, rest = (parts[c].str.extract(_LAST_NUMBER)[0].astype(float) for c in ("age", "rest"))
        is_open = (parts["age"] == "") & (rest - ages.max()).isin([0, 1]) & (rest >= _OLD)
        parts.loc[is_open, ["age", "rest"]] = parts.loc[is_open, ["rest", "age"]].to_numpy()
    return parts


def _crossed(labels: list[str]) -> pd.DataFrame:
    for split in _SPLITTERS:
        pieces = [split(label) for label in labels]
        if len({*map(len, pieces)}) == 1:
            parts = pd.DataFrame(pieces, dtype="str").rename(columns=lambda place: place + 1)
            sizes = [size for size in parts.nunique() if size > 1]
            # A few places may be North Hill, South Hill, North Dale and South Dale.
            is_sure = len(labels) > 9 or (
                len(labels) > 3 and any(kind_of(piece) != "other" for piece in pieces[0])
            )
            is_joined = (is_sure and len(sizes) > 1) or (
                split is _SPLITTERS[0] and len(pieces[0]) > 1
            )
            if is_joined and math.prod(sizes) <= 1.2 * len(labels):
                return parts
    return pd.DataFrame()


def _outline(name: str, labels: pd.Series) -> dict[str, pd.Series]:
    """One column may hold an area, then its sexes, then their ages. Each holds until the next."""
    if labels.nunique() > min(_MOST_JOINED_LABELS, 0.75 * len(labels)):
        return {}
    kinds = labels.map({label: kind_of(label) for label in labels.unique()})
    times = labels.map(labels.value_counts())
    inner = kinds[kinds != "total"].mode()
    if inner.empty or (usual := times[kinds == inner[0]].median()) < 2:
        return {}
    # A label that recurs as often as the inner ones do is one of them, in other words.
    kinds = kinds.mask((kinds != "total") & (times >= usual), inner[0])
    order = list(kinds[kinds != "total"].value_counts(ascending=True).index)
    is_followed = (kinds.shift(-1) != kinds)[kinds == order[0]].mean() > 0.7
    if len(order) < 2 or not is_followed or kinds[kinds != "total"].iloc[0] == order[-1] != "age":
        return {}
    # A total is of the same kind as the other labels that open a block like its own.
    after = labels.shift(-1)
    opens = kinds[kinds.isin(order[:-1])].groupby(after).first()
    kinds = kinds.mask(kinds == "total", after.map(opens).fillna(order[-1]))
    starts = pd.Series(False, labels.index)
    found = {}
    for kind in order:
        own = labels.where(kinds == kind)
        found[f"{name} [{kind}]"] = own.groupby(starts.cumsum()).ffill().fillna("")
        starts |= kinds == kind
    return found
