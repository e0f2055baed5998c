"""A layout's keep, drop and labels, matched to what a file really holds."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from censal.errors import did_you_mean
from censal.readers.cells.ages import is_span
from censal.readers.cells.vocabulary import words
from censal.readers.layouts.described.spec import Layout, LayoutError, fits
from censal.readers.layouts.described.unfold import find_headings
from censal.readers.layouts.figures import VALUE, Figures, some
from censal.readers.reading import Sheet


def narrow(figures: Figures, layout: Layout) -> None:
    """A filter names a column of the file, or failing that one of Censal's."""
    is_kept = np.ones(len(figures.cells), bool)
    for filters, is_wanted in ((layout.keep, True), (layout.drop, False)):
        for name, labels in filters.items():
            cells = column_of(figures, name)
            is_kept &= _matching(cells, name, labels, layout, figures) == is_wanted
    if len(is_kept) and not is_kept.all():
        if not is_kept.any() and not layout.is_a_pattern:
            raise LayoutError("keep and drop leave no row.", next(iter(layout.keep | layout.drop)))
        figures.notes.append(f"keep and drop leave out {(~is_kept).sum():,} figures.")
        figures.keep(is_kept)


def narrowed_sheet(sheet: Sheet, layout: Layout) -> Sheet:
    """For readers that take the sheet as it is."""
    if not (layout.keep or layout.drop):
        return sheet
    headings = find_headings(sheet, layout)
    body = sheet.unmerged(sheet.cells.loc[headings.last + 1 :], across=False)
    own = pd.DataFrame({name: body[headings.find(name)] for name in layout.keep | layout.drop})
    figures = Figures("", None, own[[]], own)
    narrow(figures, layout)
    cells = pd.concat([sheet.cells.loc[: headings.last], body.loc[figures.own.index]])
    said = [problem.message for problem in figures.warnings]
    return replace(sheet, cells=cells, assumptions=sheet.assumptions + said)


def column_of(figures: Figures, name: str) -> pd.Series:
    for rows in (figures.own, figures.cells):
        if name in rows:
            return rows[name]
    for column in figures.own:
        if words(name) in map(words, [column, *column.split(" / ")]):
            return figures.own[column]
    if name == "year" and "date" in figures.cells:
        return figures.cells["date"]
    known = list(dict.fromkeys([*figures.own, *figures.cells.columns.drop(VALUE, errors="ignore")]))
    hint = did_you_mean(name, known) or f" It has: {some(known, 15)}."
    raise LayoutError(f"The file has no column '{name}'.{hint}", name)


def relabel(figures: Figures, layout: Layout) -> None:
    for name, meanings in layout.labels.items():
        if name not in figures.cells:
            raise LayoutError(f"There are labels for {name}, but no column gives it.", name)
        written = {_key(label): label for label in figures.cells[name].unique()}
        keys = {_key(label): meaning for label, meaning in meanings.items()}
        others = [label for key, label in written.items() if key not in keys]
        for label in meanings:
            is_word = not re.search(r"\d", label)
            if (
                _key(label) not in written
                and is_word
                and (hint := did_you_mean(label, others, 0.8))
            ):
                line = getattr(label, "line", 0)
                figures.warn(f"layout.yml, line {line}: no {name} is '{label}'.{hint}")
        cells = figures.cells[name]
        figures.cells[name] = cells.map({c: str(keys.get(_key(c), c)) for c in cells.unique()})


def _key(label: str) -> str:
    """Spreadsheets drop a code's leading zeros, and statistics programs add .0."""
    number = re.fullmatch(r"0*(\d+)(\.0+)?", label)
    return number[1] if number else " ".join(label.casefold().split())


def _matching(
    cells: pd.Series, name: str, labels: list[str], layout: Layout, figures: Figures
) -> np.ndarray:
    distinct = list(cells.unique())
    found: set[str] = set()
    for label in labels:
        matched = [cell for cell in distinct if _is_meant(cell, label)]
        found.update(matched)
        if not matched:
            hint = did_you_mean(label, distinct) or f" It has: {some(distinct, 8)}."
            message = f"No row has '{label}' under {name}.{hint}"
            if not layout.is_a_pattern:
                raise LayoutError(message, label)
            figures.warn(f"layout.yml, line {getattr(label, 'line', 0)}: {message}")
    return cells.isin(found).to_numpy()


def _is_meant(cell: str, label: str) -> bool:
    """By its text, by a pattern such as 'Region *', or by a range such as 1990..2020."""
    number = re.fullmatch(r"(\d+)(?:-\d\d-\d\d)?", cell)
    if bounds := re.fullmatch(r"(\d+)\.\.(\d+)", label):
        ends = [number[1]] if number else re.findall(r"\d+", cell) if is_span(cell) else []
        return bool(ends) and all(int(bounds[1]) <= int(end) <= int(bounds[2]) for end in ends)
    is_pattern = "*" in label and fits(cell, label)
    return _key(label) in (_key(cell), number and number[1]) or is_pattern
