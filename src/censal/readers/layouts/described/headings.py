"""A header of one or more rows, and which of its columns a layout means."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import groupby

from xlsxwriter.utility import xl_col_to_name

from censal.errors import InputError, did_you_mean
from censal.readers.cells.headings import read_heading
from censal.readers.cells.vocabulary import words
from censal.readers.layouts.described.spec import AUTO, Layout, LayoutError, fits
from censal.readers.reading import Sheet

_READ_FROM_HEADINGS = {"date", "year", "sex", "residence", "age"}


class Headings:
    """Each column's heading, as its text in each row of the header."""

    def __init__(self, sheet: Sheet, first: int, last: int) -> None:
        self.file, self.first, self.last = sheet.file, first, last
        cells = self.cells = sheet.unmerged(sheet.cells.loc[first:last])
        if cells.empty:
            raise InputError("The layout's header row is empty.", first)
        if not sheet.merged:
            # An upper heading stands over the columns to its right, up to the next one.
            upper = cells.iloc[:-1]
            cells = cells.copy()
            cells.iloc[:-1] = upper.mask(upper == "").ffill(axis=1).fillna("")
        self._cells = cells
        self.parts: dict[int, list[str]] = {
            column: list(dict.fromkeys(" ".join(part.split()) for part in cells[column] if part))
            for column in cells
        }

    def name(self, column: int) -> str:
        return " / ".join(self.parts[column]) or xl_col_to_name(column)

    def named(self, name: str) -> list[int]:
        """By the whole heading, else by one of its rows, else by the column's letter."""
        whole = [c for c in self.parts if self.parts[c] and words(self.name(c)) == words(name)]
        partly = [c for c, parts in self.parts.items() if words(name) in map(words, parts)]
        fitting = [c for c in self.parts if "*" in name and fits(self.name(c), name)]
        return whole or partly or fitting or [c for c in self.parts if xl_col_to_name(c) == name]

    def reference(self, column: int) -> str:
        """The name by which a layout can call it."""
        name = self.name(column)
        is_only = [c for c in self.parts if self.name(c) == name] == [column]
        return name if is_only else xl_col_to_name(column)

    def spans(self, columns: list[int]) -> list[str]:
        """As letters, with ranges such as C-H."""
        runs = [
            [c for _, c in run] for _, run in groupby(enumerate(columns), lambda p: p[1] - p[0])
        ]
        return ["-".join(map(xl_col_to_name, dict.fromkeys([run[0], run[-1]]))) for run in runs]

    def spanned(self, names: list[str]) -> list[int]:
        """The columns with these headings, letters, patterns or ranges of letters."""
        letters = {xl_col_to_name(column): column for column in self.parts}
        found: set[int] = set()
        for name in names:
            ends = [letters[end] for end in name.split("-") if end in letters]
            is_range = len(ends) == name.count("-") + 1
            if not (columns := range(ends[0], ends[-1] + 1) if is_range else self.named(name)):
                raise self.unknown(name)
            found.update(columns)
        return sorted(found)

    def find(self, name: str) -> int:
        if found := self.named(name):
            if len(found) > 1:
                letters = " and ".join(map(xl_col_to_name, found[:2]))
                message = f"'{name}' heads columns {letters} of {self.file}. Give a letter."
                raise LayoutError(message, name)
            return found[0]
        raise self.unknown(name)

    def unknown(self, name: str, others: Iterable[str] = ()) -> LayoutError:
        known = list(dict.fromkeys(part for parts in self.parts.values() for part in parts))
        hint = did_you_mean(name, [*known, *others]) or f" It has: {', '.join(known[:15])}."
        return LayoutError(f"{self.file} has no column '{name}' in row {self.last}.{hint}", name)

    def wide_columns(self, layout: Layout, taken: Iterable[int]) -> dict[int, dict[str, str]]:
        """The columns whose headings are values, each with those values."""
        left = {c: list(parts) for c, parts in self.parts.items() if parts and c not in taken}
        if layout.headings:
            left = self._holding(layout.headings, left)[1]
        found: dict[int, dict[str, str]] = {column: {} for column in left}
        for name, rule in layout.wide.items():
            if isinstance(rule, dict):
                headings, left = self._holding(rule, left)
                values = {column: rule[heading] for column, heading in headings.items()}
            elif rule != AUTO:
                if int(rule) not in self._cells.index:
                    raise LayoutError(f"Row {rule} of {self.file} is not in the header.", rule)
                values = {c: text for c in left if (text := self._cells.at[int(rule), c])}
                left = {c: [part for part in left[c] if part != values[c]] for c in values}
            else:
                continue
            found = {column: found[column] | {name: value} for column, value in values.items()}
        if names := [name for name, rule in layout.wide.items() if rule == AUTO]:
            found = {c: found[c] | values for c, values in self._read(names, left).items()}
        if not found:
            name = next(iter(layout.wide))
            raise LayoutError(f"No heading in row {self.last} of {self.file} gives {name}.", name)
        return found

    def _holding(
        self, names: Iterable[str], left: dict[int, list[str]]
    ) -> tuple[dict[int, str], dict[int, list[str]]]:
        """The columns with one of these names in their heading, and what else that says."""
        names = list(names)
        held: dict[int, str] = {}
        rest: dict[int, list[str]] = {}
        for name in names:
            in_a_row = [c for c in left if words(name) in map(words, self.parts[c])]
            exact = in_a_row or [column for column in self.named(name) if column in left]
            pattern = re.compile(rf"(?i)(?<![^\W_]){re.escape(name)}(?![^\W_])")
            within = [c for c in left if any(map(pattern.search, self.parts[c]))]
            if not (exact or within or self.named(name)):
                raise self.unknown(name)
            for column in exact or [column for column in within if column not in held]:
                held[column] = name
                rest[column] = [p for part in left[column] if (p := pattern.sub("", part).strip())]
        return dict(sorted(held.items())), rest

    def _read(self, names: list[str], left: dict[int, list[str]]) -> dict[int, dict[str, str]]:
        """Dates, sexes and ages are known by sight. Any other column takes what is left."""
        free = [name for name in names if name not in _READ_FROM_HEADINGS]
        if free == names[:1] == names:
            return {column: {free[0]: parts[-1]} for column, parts in left.items() if parts}
        if free:
            message = f"Say which row of the header, or which headings, give {free[0]}."
            raise LayoutError(message, free[0])
        found, rests = {}, {}
        for column, parts in left.items():
            meaning = read_heading(parts)
            values = {name: meaning.values.pop(name.replace("year", "date"), "") for name in names}
            is_dated = values.get("date", values.get("year")) != ""
            if is_dated and (meaning.is_total or any(values.values())):
                found[column] = {name: value or "Total" for name, value in values.items()}
                rests[column] = " ".join([meaning.rest, *meaning.values.values()]).strip()
        counts = Counter(rests.values()).most_common(2)
        if len(counts) == 2 and 2 * counts[1][1] > counts[0][1] and counts[0][0]:
            raise LayoutError(
                f"The headings of {self.file} differ in more than {' and '.join(names)}: "
                f"'{counts[0][0]}' and '{counts[1][0]}'. Add that to wide, or choose with "
                "headings.",
                names[0],
            )
        return {column: found[column] for column in found if rests[column] == counts[0][0]}
