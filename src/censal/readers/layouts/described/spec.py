"""What a layout.yml may say. pydantic checks its shape, and each mistake is named with its line."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field, fields
from fnmatch import fnmatch
from pathlib import Path, PurePosixPath
from typing import Annotated, Any

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    InstanceOf,
    TypeAdapter,
    ValidationError,
)

from censal.errors import InputError, did_you_mean
from censal.readers.cells.columns import label_fault
from censal.readers.formats.words import Word, read_yaml
from censal.readers.tables import TABLES

LAYOUT_FILE = "layout.yml"
AUTO = "auto"
MISSING = "missing"
MARKS = {".": ".", "point": ".", ",": ",", "comma": ","}
# What a layout may map besides a table's own columns.
FURTHER_COLUMNS = dict.fromkeys(["date", "year", "name", "parent", "code", "measure"], "text")

# By the start of pydantic's name for the fault.
_FAULTS = {
    ("dict", "dataclass"): "Pairs are needed here, as in {{area: Region}}.",
    (
        "is_instance",
        "float_type",
        "bool_type",
    ): "A single value is needed here, not a list or pairs.",
    ("bool",): "'{}' is not true or false.",
    ("float", "greater", "finite"): "'{}' is not a number above zero, such as 1000.",
}


class LayoutError(InputError):
    """A mistake in layout.yml. Its row is a line of that file."""

    def __init__(self, message: str, word: object = None) -> None:
        super().__init__(message, getattr(word, "line", None))


def one_of(word: str, known: Collection[str], what: str) -> str:
    if word not in known:
        hint = did_you_mean(word, known) or f" There are: {', '.join(known)}."
        raise LayoutError(f"'{word}' is not {what}.{hint}", word)
    return word


def _choice(known: Collection[str], what: str) -> AfterValidator:
    return AfterValidator(lambda word: one_of(word, known, what))


def _listed(value: object) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _first_and_last(words: list[str]) -> list[int]:
    text = "-".join(words)
    rows = [int(row) for row in text.split("-")] if re.fullmatch(r"\d+(-\d+)*", text) else []
    if not rows or rows != sorted(rows):
        raise LayoutError(f"'{text}' is not a row, or rows such as 2-4.", next(iter(words), None))
    return [rows[0], rows[-1]]


def _wide(value: Any) -> object:
    """A column alone is found by itself, and a list of headings are their own values."""
    if not isinstance(value, dict):
        return dict.fromkeys(_TEXTS.validate_python(value), AUTO)
    return {name: _headings(rule) for name, rule in value.items()}


def _headings(rule: Any) -> object:
    if isinstance(rule, str):
        return rule if rule.isdecimal() else one_of(rule, [AUTO], "a row number or auto")
    return {word: word for word in _TEXTS.validate_python(rule)} if isinstance(rule, list) else rule


def _count_or_missing(word: str) -> str:
    is_count = re.fullmatch(r"\d*\.?\d+", word)
    return word if is_count else one_of(word, [MISSING], "a count such as 0, or missing")


def _day(word: str) -> str:
    if not re.fullmatch(r"\d\d-\d\d", word) or label_fault(f"2001-{word}", "date"):
        raise LayoutError(f"'{word}' is not a month and day such as 12-31.", word)
    return word


def _encoding(word: str) -> str:
    try:
        "a".encode(word)
    except LookupError:
        raise LayoutError(f"'{word}' is not an encoding such as cp1252 or cp932.", word) from None
    return word


Text = InstanceOf[str]  # pydantic's own str would make a Word forget its line
Texts = Annotated[list[Text], BeforeValidator(_listed)]
Number = Annotated[float, Field(gt=0, allow_inf_nan=False)]
Rows = Annotated[
    list[int], BeforeValidator(lambda rows: _first_and_last(_TEXTS.validate_python(rows)))
]
_TEXTS: TypeAdapter[list[str]] = TypeAdapter(Texts)


@dataclass
class Layout:
    file: Text = "*"
    sheet: Text | None = None
    table: (
        Annotated[Text, _choice([n for n in TABLES if n != "about"], "an input table")] | None
    ) = None
    skip: bool = False
    encoding: Annotated[Text, AfterValidator(_encoding)] | None = None
    decimal_mark: (
        Annotated[Text, _choice(MARKS, "a decimal mark"), AfterValidator(MARKS.get)] | None
    ) = None
    header: Rows = field(default_factory=list)
    rows: Rows = field(default_factory=list)
    figures: Texts = field(default_factory=list)
    columns: dict[Text, Text] = field(default_factory=dict)
    # Censal's column -> its value for each heading, a row of the header, or AUTO.
    wide: Annotated[dict[Text, dict[Text, Text] | Text], BeforeValidator(_wide)] = field(
        default_factory=dict
    )
    headings: Texts = field(default_factory=list)
    value: Text | None = None
    above: dict[Text, Text] = field(default_factory=dict)
    fill: Texts = field(default_factory=list)
    weight: Text | None = None
    labels: dict[Text, dict[Text, Text]] = field(default_factory=dict)
    set: dict[Text, Text] = field(default_factory=dict)
    keep: dict[Text, Texts] = field(default_factory=dict)
    drop: dict[Text, Texts] = field(default_factory=dict)
    sum: Texts = field(default_factory=list)
    day: Annotated[Text, AfterValidator(_day)] | None = None
    unit: Number | None = None
    per: Number | None = None
    rounded_to: Number | None = None
    suppressed: dict[Text, Annotated[Text, AfterValidator(_count_or_missing)]] = field(
        default_factory=dict
    )
    diagonal: Annotated[Text, _choice(["stayers", "movers"], "what a diagonal holds")] | None = None
    totals_include_unstated: bool = False

    def covers(self, file: str) -> bool:
        """A packed file answers to its archive's name as well as its own."""
        path = PurePosixPath(file)
        names = {file, path.name, path.name.removesuffix(".gz")}
        names |= {str(parent) for parent in path.parents if parent.suffix.lower() == ".zip"}
        return any(fits(name, self.file) for name in names)

    def over(self, found: "Layout") -> "Layout":
        """Each key that this layout gives overrides what was worked out, and so does each pair."""
        keys = {
            key.name: (getattr(self, key.name), getattr(found, key.name)) for key in fields(self)
        }
        merged = {
            name: theirs | ours if isinstance(ours, dict) else ours or theirs
            for name, (ours, theirs) in keys.items()
        }
        labels = {n: self.labels.get(n, {}) | found.labels.get(n, {}) for n in merged["labels"]}
        return Layout(**merged | {"labels": labels, "sum": [*self.sum, *found.sum]})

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
    entries = _listed(read_yaml(path) or [])
    try:
        layouts = TypeAdapter(list[Layout]).validate_python(entries)
    except ValidationError as errors:
        error = errors.errors()[0]
        words = (text for kinds, text in _FAULTS.items() if error["type"].startswith(kinds))
        message = next(words, f"{error['msg']}.").format(error["input"])
        raise LayoutError(message, error["input"]) from None
    for entry, layout in zip(entries, layouts, strict=True):
        for key in entry:
            one_of(key, [known.name for known in fields(Layout)], "a key of a layout")
        if "file" not in entry:
            raise LayoutError("The entry needs `file`: a name or a pattern.", entry)
        if layout.table:
            check_columns(layout, layout.table)
    return layouts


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
        if "*" not in value and (fault := label_fault(value, kinds[name])):
            raise LayoutError(f"{name} '{value}' {fault}", value)
    sources = [*layout.columns, *layout.wide, *layout.above]
    for name in [*sources, *layout.set]:
        if sources.count(name) + (name in layout.set) > 1:
            raise LayoutError(f"{name} is given twice, among columns, wide, above and set.", name)
