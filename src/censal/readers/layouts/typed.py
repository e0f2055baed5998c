"""Figures, as text, become the typed rows of an input table, with what their layout says."""

from dataclasses import replace

import numpy as np
import pandas as pd

from censal.errors import InputError
from censal.readers.areas.hierarchy import ROOT_WORDS
from censal.readers.cells.columns import constant, typed_rows
from censal.readers.cells.labels import place_key
from censal.readers.cells.numbers import parse_numbers
from censal.readers.cells.vocabulary import words
from censal.readers.layouts.described.spec import MISSING, Layout, LayoutError, check_columns
from censal.readers.layouts.figures import PLAIN, VALUE, WORKED_OUT, WRITTEN, Figures, some
from censal.readers.layouts.narrowing import (
    columns_by_labels,
    name_of,
    narrow,
    relabel,
    take_columns,
)
from censal.readers.layouts.worked_out.solve import work_out
from censal.readers.layouts.worked_out.tidy import tidy
from censal.readers.quantities import Counting, add_people, scale, summed, tell_rounding
from censal.readers.reading import KnownArea, Reading, Remarks, Sheet
from censal.readers.tables import TABLES

OF_FIGURES = (
    "population",
    "births",
    "deaths",
    "exposures",
    "life_tables",
    "fertility",
    "mortality",
    "flows",
)
_WITH_AN_OWN_SUBJECT = ("population", "flows")


def add_figures(
    reading: Reading, figures: Figures, layout: Layout, sheet: Sheet, usual: Counting
) -> None:
    """`usual` is what the about table says, which holds unless the source or the layout knows."""
    if not (figures.is_official or figures.kind == PLAIN):
        figures.table = layout.table or figures.table
    if figures.kind != WRITTEN:
        layout = replace(layout, columns=columns_by_labels(figures, layout) | layout.columns)
        take_columns(figures, layout.columns)
    late = {name for name in (*layout.keep, *layout.drop) if _awaits_a_role(figures, name)}
    narrow(figures, layout, without=late)
    if len(figures.cells):
        figures.settle(figures)
    is_open = figures.spare and figures.table in (None, *OF_FIGURES) and len(figures.cells)
    founds = work_out(figures, layout, sheet, bool(usual.unit)) if is_open else [Layout()]
    for found in list(founds):
        part = replace(figures, cells=figures.cells.copy(), table=found.table or figures.table)
        take_columns(part, found.columns)
        narrow(part, found)
        narrow(part, layout, without={*layout.keep, *layout.drop} - late)
        if len(part.cells):
            part.tell_table_by_ages()
            _add_rows(reading, part, layout.over(found), sheet, usual)
            reading.layouts += [found] * (figures.kind == WORKED_OUT)
        if len(part.cells) or not (figures.kind == WORKED_OUT or figures.is_official):
            is_nameless = figures.kind in (PLAIN, WRITTEN, WORKED_OUT)
            reading.kind = str(part.table) if is_nameless else figures.kind
    reading.tables |= figures.beside
    reading.is_plain = figures.kind == PLAIN
    reading.is_subject_guessed = figures.is_subject_guessed
    reading.notes += [note for note in figures.notes if note not in reading.notes]
    reading.problems += figures.problems
    reading.unused_columns = figures.unused_columns


def _awaits_a_role(figures: Figures, name: str) -> bool:
    """A filter may name a column of Censal's that has yet to be worked out."""
    is_ours = name in ("area", "date", "year", "sex", "age", "residence")
    is_there = name in figures.cells or name_of(figures, name, strict=False) in figures.own
    return bool(figures.spare) and is_ours and not is_there


def _add_rows(
    reading: Reading, figures: Figures, layout: Layout, sheet: Sheet, usual: Counting
) -> None:
    name = figures.table or ""
    check_columns(layout, name)
    figures.cells = figures.cells.assign(**{k: str(v) for k, v in layout.set.items()})
    relabel(figures, layout)
    if layout.day and "date" in figures.cells and "date" in TABLES[name].columns:
        dates = figures.cells["date"]
        figures.cells["date"] = dates.mask(dates.str.fullmatch(r"\d{4}"), dates + f"-{layout.day}")
    if figures.kind == WORKED_OUT:
        tidy(figures, layout)
    value = _name_columns(figures, layout, name)
    if layout.weight:
        _mark_unanswered(figures)
    is_diagonal = _diagonal(figures, layout)
    if is_diagonal.any():
        has_number = figures.cells[value].str.contains(r"\d").to_numpy()
        figures.cells[value] = figures.cells[value].mask(is_diagonal & ~has_number, "0")
    _settle_marks(figures, layout, value)
    if figures.cells.empty:
        return
    rows = _parse(figures, name, sheet, layout.decimal_mark or figures.decimal_mark)
    if is_diagonal.any():
        rows = _without_stayers(rows, _diagonal(figures, layout), reading)
    if "source_table" in TABLES[name].derived:
        rows["source_table"] = constant(_source_table(figures, name, rows), rows.index)
    is_known = figures.unit is not None
    counting = Counting(
        layout.unit or figures.unit or usual.unit or (1 if layout.weight else None),
        layout.rounded_to or (figures.rounded_to if is_known else usual.rounded_to),
    )
    if not figures.is_official:
        scale(rows, name, counting, reading, layout.per or figures.per)
        reading.written.add(name)
    if figures.grand_total is not None:
        printed = parse_numbers(figures.grand_total, value, True, sheet, reading) * (
            counting.unit or 1
        )
        reading.tables["printed_totals"] = pd.DataFrame(
            {"source_row": printed.index, "printed": printed, "parts": rows[value].sum()}
        ).assign(area="Total", input_table=name, cell="The rows above", cells=len(rows) + 1)
    if layout.weight:
        rows = add_people(rows, name)
    elif layout.sum:
        rows = summed(rows, TABLES[name].figure)
    if figures.kind == WORKED_OUT or sheet.cube:
        tell_rounding(rows, name, reading)
    earlier = [reading.tables[name]] if name in reading.tables else []
    reading.tables[name] = pd.concat([*earlier, rows], ignore_index=True)
    reading.totals_include_unstated |= layout.totals_include_unstated
    reading.known_areas += figures.areas
    reading.indents = sheet.indents
    is_pooled = reading.is_recognised and name not in _WITH_AN_OWN_SUBJECT
    reading.may_name_other_areas = is_pooled or figures.is_pooled


def _name_columns(figures: Figures, layout: Layout, name: str) -> str:
    """Give the figure its column, a year its period, and areas their names and parents."""
    table, cells = TABLES[name], figures.cells
    usual = "tfr" if name == "fertility" and "age" not in cells else (table.numbers or [VALUE])[0]
    value = layout.value or figures.value or usual
    when = next((cells[column] for column in ("year", "date") if column in cells), None)
    if when is not None:
        dates = [c for c in ("date", "year", "first_year", "last_year") if c in table.columns]
        lacking = (column for column in dates if column not in (*cells, *table.one_of))
        cells = cells.assign(**dict.fromkeys(lacking, when))
    cells = cells.rename(columns={VALUE: value})
    if name != "areas" and "area" in cells and {"name", "parent"} & set(cells):
        listed = cells.reindex(columns=["area", "name", "parent"], fill_value="").drop_duplicates()
        figures.areas += [KnownArea(a, n or a, p or None) for a, n, p in listed.to_numpy()]
    missing = [column for column in table.required if column not in cells]
    if table.one_of and not set(cells) & set(table.one_of):
        missing.append(" or ".join(table.one_of))
    if missing:
        message = (
            f"Nothing gives {' and '.join(missing)} for the {name} table. Name a column under "
            f"`columns`, headings under `wide`, or one value under `set`. The file has: "
            f"{some(figures.own, 12)}."
        )
        raise LayoutError(message, layout.file) if layout.is_written else InputError(message)
    figures.cells = cells[[column for column in table.columns if column in cells]]
    return value if value in cells else next((c for c in table.numbers if c in cells), value)


def _mark_unanswered(figures: Figures) -> None:
    """In a table an empty cell means all; of a person, it means that there was no answer."""
    for name in ("age", "sex", "education", "residence", "duration", "reason"):
        if name in figures.cells and (is_empty := figures.cells[name].isin(["", "."])).any():
            label = "unclassified" if name == "education" else "Not stated"
            figures.cells[name] = figures.cells[name].mask(is_empty.to_numpy(), label)
            figures.assume(f"People with an empty {name} are read as '{label}'.", is_empty.idxmax())


def _settle_marks(figures: Figures, layout: Layout, value: str) -> None:
    """What the user says a mark means, and the source's own mark for a missing figure."""
    if value not in figures.cells:
        return
    for mark, meaning in layout.suppressed.items():
        is_marked = (figures.cells[value] == mark).to_numpy()
        if is_marked.any():
            fate = "are left out" if meaning == MISSING else f"are taken as {meaning}"
            message = f"{is_marked.sum():,} cells marked '{mark}' {fate}, as the layout says."
            figures.assume(message, figures.cells.index[is_marked][0])
            figures.cells[value] = figures.cells[value].mask(is_marked, str(meaning))
            figures.keep(~is_marked | (meaning != MISSING))
    if figures.missing is not None:
        is_missing = figures.cells[value].str.fullmatch(figures.missing)
        if layout.sum and is_missing.any():  # a sum that lacks a part is no figure either
            is_missing[:] = figures.highest(is_missing, list(figures.cells.columns.drop(value)))
        if is_missing.any():
            message = f"{is_missing.sum():,} cells have no figure."
            if figures.kind == WORKED_OUT:
                figures.assume(message, figures.cells.index[is_missing.array].min())
            figures.notes.append(message)
            figures.keep(~is_missing)


def _parse(figures: Figures, name: str, sheet: Sheet, mark: str | None) -> pd.DataFrame:
    """Rows are numbered afresh for the parsers, since a row of the file may hold many figures."""
    source_rows, cells = figures.cells.index, figures.cells.reset_index(drop=True)
    table = TABLES[name]
    written = [c for c in table.numbers if c in cells and not pd.api.types.is_float_dtype(cells[c])]
    stored = {
        (place, text)
        for column in (written if sheet.stored_decimals else ())
        for place, (row, text) in enumerate(zip(source_rows, cells[column], strict=True))
        if (row, text) in sheet.stored_decimals
    }
    renumbered = replace(sheet, stored_decimals=stored, decimal_mark=mark or sheet.decimal_mark)
    remarks = Remarks()
    rows = typed_rows(cells, table, renumbered, remarks)
    figures.problems += [replace(p, row=int(source_rows[p.row or 0])) for p in remarks.problems]
    return rows.assign(source_row=source_rows.to_numpy())


def _source_table(figures: Figures, name: str, rows: pd.DataFrame) -> str:
    """Flows by age and flows by reason describe the same people, so they are kept apart."""
    if figures.is_official or name != "flows":
        return figures.kind if figures.is_official else name
    splits = {"age": (rows["age_kind"] != "all").any(), "reason": (rows["reason"] != "total").any()}
    return name + "".join(f" by {column}" for column, is_split in splits.items() if is_split)


def _diagonal(figures: Figures, layout: Layout) -> np.ndarray:
    cells = figures.cells
    if layout.diagonal != "stayers":
        return np.zeros(len(cells), bool)
    if figures.table != "flows":
        raise LayoutError("Only flows have a diagonal.", layout.diagonal)
    origin, destination = (
        cells[end].map({label: place_key(label) for label in cells[end].unique()})
        for end in ("origin", "destination")
    )
    is_same = (origin == destination) & ~origin.isin(ROOT_WORDS)
    if "origin_residence" in cells and "destination_residence" in cells:
        is_same &= (
            cells["origin_residence"].str.lower() == cells["destination_residence"].str.lower()
        )
    return is_same.to_numpy()


def _without_stayers(rows: pd.DataFrame, is_diagonal: np.ndarray, reading: Reading) -> pd.DataFrame:
    """They are taken out of the table's totals too, so that those can still be checked."""
    stayers, moves = rows[is_diagonal], rows[~is_diagonal].reset_index(drop=True)
    keys = [c for c in rows if c not in ("origin", "destination", "migrants", "source_row")]
    is_total = {
        end: moves[end].isin(
            [label for label in moves[end].unique() if words(str(label)) in ROOT_WORDS]
        )
        for end in ("origin", "destination")
    }
    for ends in (["origin"], ["destination"], []):
        is_margin = np.all([is_total[end] != (end in ends) for end in is_total], axis=0)
        sums = stayers.groupby(keys + ends, dropna=False)["migrants"].sum().reset_index()
        within = moves.loc[is_margin, keys + ends].merge(sums, how="left")["migrants"]
        moves.loc[is_margin, "migrants"] -= within.fillna(0).to_numpy()
    reading.notes.append(f"{len(stayers):,} cells on the diagonal hold stayers, and are left out.")
    return moves
