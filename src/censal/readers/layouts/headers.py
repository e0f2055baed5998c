"""Find the header of an ordinary table among titles and notes."""

import re
from dataclasses import dataclass, field

from censal.errors import InputError, did_you_mean
from censal.readers.cells import labels
from censal.readers.reading import Sheet
from censal.readers.tables import Table

_SYNONYMS = {
    "agegroup": "age",
    "ages": "age",
    "gender": "sex",
    "censusdate": "date",
    "censusyear": "date",
    "year": "date",
    "asfr": "births_per_woman",
    "e0": "life_expectancy",
    "qx": "nqx",
    "mx": "nmx",
    "ax": "nax",
    "file": "in_file",
}
_SEX_WORDS = {sex: {word for word in known if word} for sex, known in labels.SEXES.items()}


@dataclass
class Header:
    row: int
    positions: dict[str, int] = field(default_factory=dict)
    # Males and females as columns: (sex, residence) -> value column -> position.
    by_sex: dict[tuple[str, str | None], dict[str, int]] = field(default_factory=dict)
    unused: dict[int, str] = field(default_factory=dict)
    repeated: list[str] = field(default_factory=list)

    @property
    def names(self) -> set[str]:
        wide = {name for values in self.by_sex.values() for name in values}
        return set(self.positions) | wide | ({"sex"} if wide else set())


def find_header(sheet: Sheet, name: str, table: Table) -> Header:
    candidates = [_read_header(number, cells, table) for number, cells in sheet.top()]
    header = max(candidates, key=lambda candidate: len(candidate.names))
    if header.repeated:
        raise InputError(f"The header has the column {header.repeated[0]} twice.", header.row)
    missing = [column for column in table.required if column not in header.names]
    if table.one_of and not header.names & set(table.one_of):
        missing.append(" or ".join(table.one_of))
    if missing:
        found = ", ".join(f"'{cell[:40]}'" for cell in sheet.cells.loc[header.row] if cell)
        raise InputError(
            f"The {name} table has no column named {'; '.join(missing)}. "
            f"The nearest thing to a header is {found}.",
            header.row,
        )
    return header


def unused_column_message(label: str, table: Table) -> str:
    return f"The column '{label}' is not used.{did_you_mean(label, table.columns)}"


def _read_header(number: int, cells: list[str], table: Table) -> Header:
    header = Header(number)
    names = [_column_name(cell, table) for cell in cells]
    may_be_wide = "sex" in table.columns and "sex" not in names
    for position, (cell, name) in enumerate(zip(cells, names, strict=True)):
        target = header.positions
        if not name and may_be_wide and (wide := _sex_column(cell, table)):
            sex, residence, name = wide
            target = header.by_sex.setdefault((sex, residence), {})
        if name in target:
            header.repeated.append(cell)
        elif name:
            target[name] = position
        elif cell:
            header.unused[position] = cell
    # Beside columns of males and females, a plain value column is their total.
    for name in {name for values in header.by_sex.values() for name in values}:
        if name in header.positions:
            header.by_sex.setdefault(("both", None), {})[name] = header.positions.pop(name)
    return header


def _column_name(cell: str, table: Table) -> str | None:
    # Lx and lx differ by case alone; in a header that is all capitals, LX is lx.
    letters = "nlx" if re.fullmatch(r"L\(?x\)?", cell) else re.sub(r"[\W_]", "", labels.words(cell))
    names = {name.replace("_", ""): name for name in table.columns}
    name = names.get(letters) or _SYNONYMS.get(letters)
    return name if name in table.columns else None


def _sex_column(cell: str, table: Table) -> tuple[str, str | None, str] | None:
    """Read a header such as 'Males', 'Rural females' or 'lx_female'."""
    parts = labels.words(cell.replace("(", " ").replace(")", " ")).split()
    parts = [part for part in parts if part != "sexes"]
    residence = next((part for part in parts if part in ("rural", "urban")), None)
    sexes = {part: sex for part in parts if (sex := labels.lookup(part, _SEX_WORDS))}
    sexes |= {part: part for part in parts if part == "transgender"}
    if not sexes:
        return None
    sex = next((sex for sex in sexes.values() if sex != "both"), "both")
    rest = " ".join(part for part in parts if part not in sexes and part != residence)
    values = [name for name, kind in table.required.items() if kind in ("count", "rate")]
    name = _column_name(rest, table) if rest else next(iter(values), None)
    if name is None or table.columns[name] not in ("count", "rate"):
        return None
    return sex, residence, name
