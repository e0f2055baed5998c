"""Lay the workbook out. Text is always written as text, so that no name becomes a formula."""

import re
import tempfile
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import openpyxl
import pandas as pd
import xlsxwriter
from duckdb import DuckDBPyConnection

from censal.errors import UsageError, refuse_to_overwrite
from censal.workbook.choice import Choice
from censal.workbook.figures import EVERYONE, FORECAST, read_figures
from censal.workbook.notes import Notes

_AUTHOR = "Censal"
_NOTE_WIDTH = 95
_PEOPLE, _SIGNED, _PERCENT = "#,##0", "+#,##0;-#,##0;0", "+0.0;-0.0;0.0"
# A place's id, the row's further labels, its figures, and their number format or formats.
Row = tuple[str, Sequence[str], Iterable[float], str | Sequence[str]]


def write_workbook(connection: DuckDBPyConnection, choice: Choice, folder: Path) -> Path:
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"'{folder}' is a file, not a folder.")
    path = folder / f"{choice.dataset}.xlsx"
    refuse_to_overwrite([path] * (path.exists() and not _is_ours(path)))
    rows = read_figures(connection, choice)
    if rows.empty:
        raise UsageError("Those areas have no figures in those years.")
    folder.mkdir(parents=True, exist_ok=True)
    # Written apart and then moved, so that a failure leaves no half file.
    with tempfile.TemporaryDirectory(prefix=".export-", dir=folder) as scratch:
        with xlsxwriter.Workbook(Path(scratch, "book"), {"tmpdir": scratch}) as book:
            _Layout(book, choice, rows).write(Notes(connection, choice, rows))
        Path(scratch, "book").replace(path)
    return path


def _is_ours(path: Path) -> bool:
    try:
        with closing(openpyxl.load_workbook(path, read_only=True)) as book:
            return bool(book.properties.creator == book.properties.lastModifiedBy == _AUTHOR)
    except Exception:  # whatever it is, it is not ours
        return False


class _Layout:
    def __init__(self, book: xlsxwriter.Workbook, choice: Choice, rows: pd.DataFrame) -> None:
        self._book, self._choice, self._rows = book, choice, rows
        self._places = choice.shown[choice.shown.index.isin(rows["area_id"])]
        self._bands = dict(sorted(set(zip(rows["band_position"], rows["band"], strict=True))))
        self._scenarios = choice.scenarios or [FORECAST]
        self._formats: dict[tuple, Any] = {}

    def write(self, notes: Notes) -> None:
        self._book.set_properties({"title": notes.title(), "author": _AUTHOR})
        self._read_me(notes)
        self._headlines(notes.redrawn().index)
        labels = ["Scenario"] * bool(self._choice.scenarios)
        for position, band in self._bands.items():
            self._table(band, f"{band}: people", labels, self._choice.years, self._people(position))
        if not self._choice.scenarios and self._rows["lower_80"].notna().any():
            title = "Ranges: about 8 counts in 10 lie between low and high"
            self._table("Ranges", title, ["Band", "Bound"], self._choice.years, self._ranges())

    def _across(self, band: int, column: str = "people", scenario: str = FORECAST) -> pd.DataFrame:
        rows = self._rows[
            (self._rows["band_position"] == band) & (self._rows["scenario"] == scenario)
        ]
        by_year = rows.pivot(index="area_id", columns="year", values=column)
        return by_year.reindex(index=self._places.index, columns=self._choice.years)

    def _people(self, band: int) -> Iterator[Row]:
        first, *others = self._scenarios
        tables = {name: self._across(band, scenario=name) for name in self._scenarios}
        differences = {f"{name} less {first}": tables[name] - tables[first] for name in others}
        for name, table in (tables | differences).items():
            for place, people in zip(table.index, table.to_numpy(), strict=True):
                yield place, [name] * bool(name), people, _PEOPLE if name in tables else _SIGNED

    def _ranges(self) -> Iterator[Row]:
        for position, band in self._bands.items():
            low, high = (
                self._across(position, f"{side}_80").round() for side in ("lower", "upper")
            )
            for place, lows, highs in zip(low.index, low.to_numpy(), high.to_numpy(), strict=True):
                yield place, [band, "low"], lows, _PEOPLE
                yield place, [band, "high"], highs, _PEOPLE

    def _headlines(self, redrawn: pd.Index) -> None:
        first, last = self._choice.years[0], self._choice.years[-1]
        scenario = self._scenarios[0]
        people = self._across(EVERYONE, scenario=scenario)
        columns = {f"People in {year}": (people[year], _PEOPLE) for year in (first, last)}
        if first != last:
            change = (people[last] - people[first]).mask(people.index.isin(redrawn))
            columns["Change"] = change, _SIGNED
            columns["Change, %"] = 100 * change / people[first].where(people[first] > 0), _PERCENT
        if not scenario:
            for side, word in (("lower", "Low"), ("upper", "High")):
                columns[f"{word} in {last}"] = (
                    self._across(EVERYONE, f"{side}_80")[last].round(),
                    _PEOPLE,
                )
            free = self._across(EVERYONE, "uncontrolled")[last]
            if (
                (free != self._across(EVERYONE, "population")[last])
                .where(free.notna(), False)
                .any()
            ):
                columns[f"{last} without the given totals"] = free.round(), _PEOPLE
        for position, band in list(self._bands.items())[1:]:
            shares = (
                100
                * self._across(position, scenario=scenario)[last]
                / people[last].where(people[last] > 0)
            )
            columns[f"{band}, % of all in {last}"] = shares, "0.0"
        columns = {name: column for name, column in columns.items() if column[0].notna().any()}
        table = pd.concat({name: values for name, (values, _) in columns.items()}, axis=1)
        formats = [number_format for _, number_format in columns.values()]
        rows: Iterable[Row] = (
            (place, [], values, formats)
            for place, values in zip(table.index, table.to_numpy(), strict=True)
        )
        self._table(
            "Headlines", "Headlines" + f": {scenario}" * bool(scenario), [], list(table), rows
        )

    def _read_me(self, notes: Notes) -> None:
        sheet = self._sheet("Read me")
        sheet.hide_gridlines(2)
        sheet.set_column(0, 0, _NOTE_WIDTH)
        sheet.write_string(0, 0, notes.title(), self._format(bold=True, font_size=14))
        row = 1
        for heading, paragraphs in notes.sections().items():
            sheet.write_string(row + 1, 0, heading, self._format(bold=True, font_size=12))
            for row, text in enumerate(paragraphs, row + 2):  # noqa: B020
                sheet.write_string(row, 0, text.strip(), self._format(text_wrap=True, valign="top"))
                sheet.set_row(row, 15 * len(textwrap.wrap(text, _NOTE_WIDTH)) + 4)
            row += 1

    def _table(
        self, name: str, title: str, labels: list[str], headings: Sequence, rows: Iterable[Row]
    ) -> None:
        sheet, labels = self._sheet(name), ["Area", "Within", *labels]
        sheet.write_string(0, 0, title, self._format(bold=True, font_size=14))
        for column, heading in enumerate([*labels, *headings]):
            align = "left" if column < len(labels) else "right"
            write = sheet.write_string if isinstance(heading, str) else sheet.write_number
            write(
                2, column, heading, self._format(bold=True, bottom=1, align=align, text_wrap=True)
            )
        sheet.set_row(2, 46 if isinstance(headings[0], str) else 15)
        top = self._places["area_level"].min()
        names, places = self._choice.places["area_name"].to_dict(), self._places.to_dict("index")
        parents, widths = set(self._places["parent_id"]), [12] * len(labels)
        row = 2
        for row, (place, further, figures, formats) in enumerate(rows, 3):
            is_group, bold = pd.isna(places[place]["area_level"]), place in parents
            indent = 0 if is_group else int(places[place]["area_level"] - top)
            within = "Group" if is_group else names.get(places[place]["parent_id"], "")
            for column, text in enumerate([names[place], within, *further]):
                style = self._format(bold=bold, italic=is_group, indent=indent * (column == 0))
                sheet.write_string(row, column, text, style)
                widths[column] = max(widths[column], min(len(text) + 2 * indent + 2, 45))
            for column, value in enumerate(figures):
                if value == value:  # it is not NaN
                    number = formats if isinstance(formats, str) else formats[column]
                    style = self._format(bold=bold, italic=is_group, num_format=number)
                    sheet.write_number(row, len(labels) + column, value, style)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.set_column(len(labels), len(labels) + len(headings) - 1, 14)
        sheet.freeze_panes(3, 1)
        sheet.autofilter(2, 0, row, len(labels) - 1)
        sheet.repeat_rows(2)
        sheet.repeat_columns(0)

    def _sheet(self, name: str) -> Any:
        """Spreadsheets refuse some characters in a sheet's name, and more than 31."""
        taken = {sheet.name.casefold() for sheet in self._book.worksheets()} | {"history"}
        name = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", name)[:27].strip("' ") or "Band"
        numbered = (name + f" {number}" * (number > 1) for number in range(1, len(taken) + 2))
        sheet = self._book.add_worksheet(next(n for n in numbered if n.casefold() not in taken))
        sheet.set_landscape()
        sheet.fit_to_pages(1 + (len(self._choice.years) - 1) // 13 * (len(taken) > 2), 0)
        return sheet

    def _format(self, **properties: Any) -> Any:
        key = tuple(properties.items())
        if key not in self._formats:
            self._formats[key] = self._book.add_format(properties)
        return self._formats[key]
