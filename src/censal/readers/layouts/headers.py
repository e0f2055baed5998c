"""Find the header of an ordinary table among titles and notes."""

from dataclasses import dataclass, field

from censal.errors import InputError, did_you_mean
from censal.readers.cells import labels
from censal.readers.cells.headings import column_named
from censal.readers.reading import Sheet
from censal.readers.tables import Table

LAYOUT_ADVICE = (
    "To read it as it is, describe it in layout.yml; `censal layout FILE` prints a start."
)
_SEX_WORDS = {sex: {word for word in known if word} for sex, known in labels.SEXES.items()}


class HeaderError(InputError):
    """No row has the names of the table's columns."""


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
    row = sheet.header_row(lambda cells: len(_read_header(0, cells, table).names))
    row = row or sheet.cells.index[0]
    header = _read_header(row, list(sheet.cells.loc[row]), table)
    missing = [column for column in table.required if column not in header.names]
    if table.one_of and not header.names & set(table.one_of):
        missing.append(" or ".join(table.one_of))
    if missing:
        found = ", ".join(f"'{cell[:40]}'" for cell in sheet.cells.loc[header.row] if cell)
        raise HeaderError(
            f"The {name} table has no column named {'; '.join(missing)}. "
            f"The nearest thing to a header is {found}. {LAYOUT_ADVICE}",
            header.row,
        )
    if header.repeated:
        raise InputError(f"The header has the column {header.repeated[0]} twice.", header.row)
    return header


def unused_column_message(label: str, table: Table) -> str:
    return f"The column '{label}' is not used.{did_you_mean(label, table.columns)}"


def _read_header(number: int, cells: list[str], table: Table) -> Header:
    header = Header(number)
    known = {*table.columns, *["date"] * ("first_year" in table.columns)}
    names = [column_named(cell, known) for cell in cells]
    # A synonym gives way to a column that has the very name.
    exact = {labels.identifier(cell) for cell in cells}
    exact |= {"date"} if "first_year" in exact else set()
    names = [
        None if name in exact - {"lx", "nlx", labels.identifier(cell)} else name
        for cell, name in zip(cells, names, strict=True)
    ]
    # Beside H or V for men, M is for women, which only a reader of whole columns can tell.
    may_be_wide = "sex" in table.columns and "sex" not in names and not {"h", "v"} & exact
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
    if "first_year" in table.columns and "date" in header.positions:
        year = header.positions.pop("date")
        header.positions = {"first_year": year, "last_year": year} | header.positions
    # Beside columns of males and females, a plain value column is their total.
    for name in {name for values in header.by_sex.values() for name in values}:
        if name in header.positions:
            header.by_sex.setdefault(("both", None), {})[name] = header.positions.pop(name)
    return header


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
    values = [name for name in table.numbers if name in table.required]
    name = column_named(rest, table.columns) if rest else next(iter(values), None)
    if name is None or table.columns[name] not in ("count", "rate"):
        return None
    return sex, residence, name
