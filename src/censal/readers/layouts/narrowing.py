"""A layout's keep, drop and labels, matched to what a file really holds."""

import re
from collections.abc import Collection

import numpy as np
import pandas as pd

from censal.errors import did_you_mean
from censal.readers.cells.ages import is_span
from censal.readers.cells.vocabulary import words
from censal.readers.layouts.described.spec import Layout, LayoutError, fits
from censal.readers.layouts.figures import VALUE, Figures, some
from censal.readers.layouts.paths import areas_of


def narrow(figures: Figures, layout: Layout, without: Collection[str] = ()) -> None:
    """A filter names a column of the file, or failing that one of Censal's."""
    is_kept = np.ones(len(figures.cells), bool)
    for filters, is_wanted in ((layout.keep, True), (layout.drop, False)):
        for name in (name for name in filters if name not in without):
            cells = column_of(figures, name)
            is_kept &= _matching(cells, name, filters[name], layout, figures) == is_wanted
    if len(is_kept) and not is_kept.all():
        if not is_kept.any() and not layout.is_a_pattern:
            raise LayoutError("keep and drop leave no row.", next(iter(layout.keep | layout.drop)))
        if layout.is_written:
            figures.notes.append(f"keep and drop leave out {(~is_kept).sum():,} figures.")
        figures.keep(is_kept)


def name_of(figures: Figures, name: str, strict: bool = True) -> str:
    """The file's column that a layout means: by its heading, one row of that, or a letter."""
    for column in (name, *figures.own):
        if column in figures.own and words(name) in map(
            words, [column, column.replace(" / ", " "), *column.split(" / ")]
        ):
            return str(column)
    if name in figures.letters or not strict:
        return figures.letters.get(name, name)
    known = list(dict.fromkeys([*figures.own, *figures.cells.columns.drop(VALUE, errors="ignore")]))
    hint = did_you_mean(name, known) or f" It has: {some(known, 15)}."
    raise LayoutError(f"The file has no column '{name}'.{hint}", name)


def column_of(figures: Figures, name: str) -> pd.Series:
    ours = "date" if name == "year" and "year" not in figures.cells else name
    is_theirs = name in figures.own or name_of(figures, name, strict=False) in figures.own
    if ours in figures.cells and name not in figures.own and (ours == name or not is_theirs):
        return figures.cells[ours]
    return figures.own[name_of(figures, name)]


def take_columns(figures: Figures, columns: dict[str, str]) -> None:
    """An area may be given by several columns, as in 'Region > District', and have a code."""
    for name, own in columns.items():
        if name == "area" and (" > " in own or "code" in columns):
            levels = pd.DataFrame({n: column_of(figures, n).array for n in own.split(" > ")})
            codes = column_of(figures, columns["code"]) if "code" in columns else None
            labels, areas = areas_of(levels, codes)
            figures.cells[name], figures.areas = labels.array, figures.areas + areas
        elif name != "code":
            figures.cells[name] = column_of(figures, own).array


def columns_by_labels(figures: Figures, layout: Layout) -> dict[str, str]:
    """To say what some labels mean is to say what their column is."""
    found = {}
    for name, meanings in layout.labels.items():
        distinct = {own: figures.own[own].drop_duplicates() for own in figures.spare}
        shares = {
            own: (relabelled(c, dict.fromkeys(meanings, "\0")) == "\0").mean()
            for own, c in distinct.items()
        }
        if name not in figures.cells and max(shares.values(), default=0) >= 0.5:
            found[name] = max(shares, key=shares.__getitem__)
    return found


def relabel(figures: Figures, layout: Layout) -> None:
    for name, meanings in layout.labels.items():
        if name not in figures.cells:
            raise LayoutError(f"There are labels for {name}, but no column gives it.", name)
        written = {_key(label): label for label in figures.cells[name].unique()}
        others = [label for key, label in written.items() if key not in map(_key, meanings)]
        for label in meanings:
            is_lost = _key(label) not in written and not re.search(r"[\d*]", label)
            if is_lost and hasattr(label, "line") and (hint := did_you_mean(label, others, 0.8)):
                figures.assume(f"layout.yml, line {label.line}: no {name} is '{label}'.{hint}")
        figures.cells[name] = relabelled(figures.cells[name], meanings)


def relabelled(cells: pd.Series, meanings: dict[str, str]) -> pd.Series:
    """In a pattern, * stands for any text, and each * of the meaning for what it stood for."""
    if not meanings:
        return cells
    keys = {_key(label): meaning for label, meaning in meanings.items()}
    patterns = {label: meaning for label, meaning in meanings.items() if 0 < label.count("*") < 4}

    def meant(cell: str) -> str:
        if cell in meanings or _key(cell) in keys:
            return str(meanings.get(cell, keys.get(_key(cell))))
        for label, meaning in patterns.items():
            pattern = "(.*?)".join(map(re.escape, label.split("*")))
            if found := re.fullmatch(pattern, cell[:200], re.IGNORECASE):
                for text in found.groups():
                    meaning = meaning.replace("*", text, 1)
                return meaning
        return cell

    return cells.map({cell: meant(cell) for cell in cells.unique()})


def _key(label: str) -> str:
    """Spreadsheets drop a code's leading zeros, and statistics programs add .0."""
    number = re.fullmatch(r"0*(\d+)(\.0+)?", label)
    return number[1] if number else " ".join(label.casefold().split())


def _matching(
    cells: pd.Series, name: str, labels: list[str], layout: Layout, figures: Figures
) -> np.ndarray:
    distinct = list(cells.unique())
    exact, found = set(distinct), set()
    for label in labels:
        is_exact = label in exact and not hasattr(label, "line")
        matched = [label] if is_exact else [cell for cell in distinct if _is_meant(cell, label)]
        found.update(matched)
        if not matched:
            hint = did_you_mean(label, distinct) or f" It has: {some(distinct, 8)}."
            message = f"No row has '{label}' under {name}.{hint}"
            if not layout.is_a_pattern:
                raise LayoutError(message, label)
            figures.assume(f"layout.yml, line {getattr(label, 'line', 0)}: {message}")
    return cells.isin(found).to_numpy()


def _is_meant(cell: str, label: str) -> bool:
    """By its text, by a pattern such as 'Region *', or by a range such as 1990..2020."""
    number = re.fullmatch(r"(\d+)(?:-\d\d-\d\d)?", cell)
    if bounds := re.fullmatch(r"(\d+)\.\.(\d+)", label):
        ends = [number[1]] if number else re.findall(r"\d+", cell) if is_span(cell) else []
        return bool(ends) and all(int(bounds[1]) <= int(end) <= int(bounds[2]) for end in ends)
    is_pattern = "*" in label and fits(cell, label)
    return _key(label) in (_key(cell), number and number[1]) or is_pattern
