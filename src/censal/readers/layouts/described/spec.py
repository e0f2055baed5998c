"""layout.yml, checked word by word. Every value is kept as text, so NO is Norway and 01 is 01."""

import math
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from fnmatch import fnmatch
from pathlib import Path, PurePosixPath
from typing import Any

import yaml

from censal.errors import InputError, did_you_mean
from censal.readers.cells.columns import label_fault
from censal.readers.formats.text import decode
from censal.readers.tables import TABLES

LAYOUT_FILE = "layout.yml"
AUTO = "auto"
MISSING = "missing"
MARKS = {".": ".", "point": ".", ",": ",", "comma": ","}
# What a layout may map besides a table's own columns.
FURTHER_COLUMNS = {"date": "text", "year": "text", "name": "text", "parent": "text"}

_MOST_BYTES = 1_000_000


class Word(str):
    """A piece of layout.yml, which knows its line."""

    line = 0

    def __repr__(self) -> str:
        return f"{super().__repr__()}@{self.line}"


class LayoutError(InputError):
    """A mistake in layout.yml. Its row is a line of that file."""

    def __init__(self, message: str, word: str | None = None) -> None:
        super().__init__(message, getattr(word, "line", None))


@dataclass
class Layout:
    file: str = "*"
    sheet: str | None = None
    table: str | None = None
    skip: bool = False
    encoding: str | None = None
    decimal_mark: str | None = None
    header: list[int] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    # Censal's column -> its value for each heading, a row of the header, or AUTO.
    wide: dict[str, dict[str, str] | str] = field(default_factory=dict)
    headings: list[str] = field(default_factory=list)
    value: str | None = None
    above: dict[str, str] = field(default_factory=dict)
    fill: list[str] = field(default_factory=list)
    weight: str | None = None
    labels: dict[str, dict[str, str]] = field(default_factory=dict)
    set: dict[str, str] = field(default_factory=dict)
    keep: dict[str, list[str]] = field(default_factory=dict)
    drop: dict[str, list[str]] = field(default_factory=dict)
    unit: float | None = None
    per: float | None = None
    rounded_to: float | None = None
    suppressed: dict[str, str] = field(default_factory=dict)
    diagonal: str | None = None
    totals_include_unstated: bool = False

    def covers(self, file: str) -> bool:
        """A packed file answers to its archive's name as well as its own."""
        path = PurePosixPath(file)
        names = {file, path.name, path.name.removesuffix(".gz")}
        names |= {str(parent) for parent in path.parents if parent.suffix.lower() == ".zip"}
        return any(fits(name, self.file) for name in names)

    @property
    def is_written(self) -> bool:
        return isinstance(self.file, Word)

    @property
    def is_a_pattern(self) -> bool:
        return bool(re.search(r"[*?]", self.file + (self.sheet or "")))


def fits(name: str, pattern: str) -> bool:
    name, pattern = name.strip().casefold(), pattern.casefold()
    return name == pattern or fnmatch(name, pattern)


def load_layouts(path: Path) -> list[Layout]:
    if path.stat().st_size > _MOST_BYTES:
        raise LayoutError("The file is over 1 MB, the size limit.")
    try:
        root = yaml.compose(decode(path.read_bytes(), None)[0], yaml.SafeLoader)
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        message = f"This is not YAML: {getattr(error, 'problem', 'it cannot be parsed')}."
        advice = " Put names with *, :, # or commas in quotes, and indent with spaces."
        raise InputError(message + advice, mark and mark.line + 1) from error
    entries = root.value if isinstance(root, yaml.SequenceNode) else [root] if root else []
    return [_layout(entry) for entry in entries]


def _layout(node: yaml.Node) -> Layout:
    written = _pairs(node)
    for key in written:
        one_of(key, _KEYS, "a key of a layout")
    if "file" not in written:
        raise LayoutError("The entry needs `file`: a name or a pattern.", _at(node))
    layout = Layout(**{str(key): _KEYS[key](value) for key, value in written.items()})
    if layout.table:
        check_columns(layout, layout.table)
    return layout


def check_columns(layout: Layout, table: str) -> None:
    """Every name must be a column of the table, and every value one that the column can hold."""
    kinds = FURTHER_COLUMNS | TABLES[table].columns
    for name in (*layout.columns, *layout.wide, *layout.above, *layout.labels, *layout.set):
        one_of(name, kinds, f"a column of {table}")
    if layout.per and table not in ("fertility", "life_tables"):
        raise LayoutError(f"`per` is for rates. For counts of {table}, use `unit`.", layout.file)
    if layout.value:
        one_of(layout.value, TABLES[table].numbers, f"a column of numbers in {table}")
    values = list(layout.set.items())
    for name, meanings in (*layout.labels.items(), *layout.wide.items()):
        if isinstance(meanings, dict):
            values += [(name, value) for value in meanings.values()]
    for name, value in values:
        if fault := label_fault(value, kinds[name]):
            raise LayoutError(f"{name} '{value}' {fault}", value)
    sources = [*layout.columns, *layout.wide, *layout.above]
    for name in [*sources, *layout.set]:
        if sources.count(name) + (name in layout.set) > 1:
            raise LayoutError(f"{name} is given twice, among columns, wide, above and set.", name)


def one_of(word: str, known: Collection[str], what: str) -> str:
    if word not in known:
        hint = did_you_mean(word, known) or f" There are: {', '.join(known)}."
        raise LayoutError(f"'{word}' is not {what}.{hint}", word)
    return word


def _at(node: yaml.Node, text: str = "") -> Word:
    word = Word(text.strip())
    word.line = node.start_mark.line + 1
    return word


def _word(node: yaml.Node) -> Word:
    if not isinstance(node, yaml.ScalarNode):
        raise LayoutError("A single value is needed here, not a list or pairs.", _at(node))
    return _at(node, node.value)


def _words(node: yaml.Node) -> list[Word]:
    return [_word(item) for item in (node.value if isinstance(node, yaml.SequenceNode) else [node])]


def _pairs(node: yaml.Node) -> dict[Word, yaml.Node]:
    if not isinstance(node, yaml.MappingNode):
        raise LayoutError("Pairs are needed here, as in {area: Region}.", _at(node))
    pairs: dict[Word, yaml.Node] = {}
    for key, value in node.value:
        if (word := _word(key)) in pairs:
            raise LayoutError(f"'{word}' is given twice.", word)
        pairs[word] = value
    return pairs


def _each(read: Callable[[yaml.Node], Any]) -> Callable[[yaml.Node], dict[Word, Any]]:
    return lambda node: {key: read(value) for key, value in _pairs(node).items()}


def _choice(known: Collection[str], what: str) -> Callable[[yaml.Node], str]:
    return lambda node: one_of(_word(node), known, what)


def _flag(node: yaml.Node) -> bool:
    flags = ["true", "yes", "false", "no"]
    return one_of(_at(node, _word(node).lower()), flags, "true or false") in flags[:2]


def _number(node: yaml.Node) -> float:
    word = _word(node)
    number = float(word) if re.fullmatch(r"\d*\.?\d+(e\d+)?", word) else math.inf
    if number in (0, math.inf):
        raise LayoutError(f"'{word}' is not a number above zero, such as 1000.", word)
    return number


def _row_range(node: yaml.Node) -> list[int]:
    """The first and last row."""
    text = "-".join(_words(node))
    rows = [int(row) for row in text.split("-")] if re.fullmatch(r"\d+(-\d+)*", text) else []
    if not rows or rows != sorted(rows):
        raise LayoutError(f"'{text}' is not a row, or rows such as 2-4.", _at(node))
    return [rows[0], rows[-1]]


def _wide(node: yaml.Node) -> dict[Word, Any]:
    def headings(value: yaml.Node) -> dict[Word, Word] | Word:
        if isinstance(value, yaml.MappingNode):
            return _each(_word)(value)
        if isinstance(value, yaml.SequenceNode):
            return {word: word for word in _words(value)}
        word = _word(value)
        return word if word.isdecimal() else Word(one_of(word, [AUTO], "a row number or auto"))

    if isinstance(node, yaml.MappingNode):
        return _each(headings)(node)
    return dict.fromkeys(_words(node), AUTO)


def _suppressed(node: yaml.Node) -> Word:
    word = _word(node)
    if not re.fullmatch(r"\d*\.?\d+", word):
        one_of(word, [MISSING], "a count such as 0, or missing")
    return word


def _encoding(node: yaml.Node) -> Word:
    word = _word(node)
    try:
        "a".encode(word)
    except LookupError:
        raise LayoutError(f"'{word}' is not an encoding such as cp1252 or cp932.", word) from None
    return word


_KEYS: dict[str, Callable[[yaml.Node], Any]] = {
    **dict.fromkeys(["file", "sheet", "value", "weight"], _word),
    **dict.fromkeys(["skip", "totals_include_unstated"], _flag),
    **dict.fromkeys(["header", "rows"], _row_range),
    **dict.fromkeys(["columns", "above", "set"], _each(_word)),
    **dict.fromkeys(["headings", "fill"], _words),
    **dict.fromkeys(["keep", "drop"], _each(_words)),
    **dict.fromkeys(["unit", "per", "rounded_to"], _number),
    "table": _choice([name for name in TABLES if name != "about"], "an input table"),
    "encoding": _encoding,
    "decimal_mark": lambda node: MARKS[_choice(MARKS, "a decimal mark")(node)],
    "wide": _wide,
    "labels": _each(_each(_word)),
    "suppressed": _each(_suppressed),
    "diagonal": _choice(["stayers", "movers"], "what a diagonal holds"),
}
