"""What a column's heading says: the name of a column, or values such as '1998 Males'."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import cache

from censal.readers.cells.ages import is_span
from censal.readers.cells.vocabulary import finder, folded, meanings, without_accents

COUNTED = ("population", "births", "deaths")
THOUSANDS = r"(?i)thousand|\bmiles\b|milliers|milhares|tusen|\b1[ ,.]?000s?\b|千人"

_YEAR = re.compile(r"(?<![\d.,])(1[5-9]|2[01])\d\d(-\d\d-\d\d| ?- ?\d{4})?(?!\d)")
_SEX_LETTER = re.compile(r"(?<![^\W\d_])[hv](?![^\W\d_])")
_FILLER = re.compile(r"[()\[\]:,;/]|(?<!\d)_|_(?!\d)|\b(number|count|value|sexes)\b")


def column_named(heading: str, known: Collection[str]) -> str | None:
    """Which of the known columns a heading is, in any of the usual spellings and languages."""
    # Lx and lx differ by case alone; in a header that is all capitals, LX is lx.
    letters = "nlx" if re.fullmatch(r"L\(?x\)?", heading) else re.sub(r"[\W_]", "", folded(heading))
    name = {name.replace("_", ""): name for name in known}.get(letters) or _usual_names().get(
        letters
    )
    return name if name in known else None


@cache
def _usual_names() -> dict[str, str]:
    return {re.sub(r"[\W_]", "", label): name for label, name in meanings("column").items()}


def table_in(title: str) -> str | None:
    """What a title says is counted, if it names one thing and no rate or share of it."""
    text = folded(title)
    named = {meanings("column")[word] for word in finder("column").findall(text)}
    named |= set(re.findall("|".join(COUNTED), text))
    is_derived = re.search(
        r"\b(rates?|per|ratio|density|changes?|growth|tasas?|taux|taxas?|share|mean age)\b|%", text
    )
    tables = named & set(COUNTED)
    return tables.pop() if len(tables) == 1 and not is_derived else None


@dataclass
class Meaning:
    """`values` has any of date, sex, residence and age. `rest` is what was not understood."""

    values: dict[str, str] = field(default_factory=dict)
    is_total: bool = False
    rest: str = ""


def read_heading(parts: Iterable[str]) -> Meaning:
    meaning, rest = Meaning(), []
    for part in parts:
        text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", part)
        text = " ".join(_FILLER.sub(" ", without_accents(text)).split())
        if folded(text) in meanings("total") or text == "tl":
            meaning.is_total = True
            continue
        if column_named(text, ["age", "sex", "date", "residence"]):
            continue
        for name, pattern in (
            ("date", _YEAR),
            ("sex", finder("sex")),
            ("sex", _SEX_LETTER),
            ("residence", finder("residence")),
        ):
            if name not in meaning.values and (found := pattern.search(text)):
                meaning.values[name] = found[0]
                text = f"{text[: found.start()]} {text[found.end() :]}"
        text, totals = re.subn(rf"{finder('total').pattern}|\btl\b", " ", text)
        meaning.is_total |= totals > 0
        text = " ".join(word for word in text.split() if not column_named(word, COUNTED))
        text = re.sub(r"^[-–. ]+|[–. ]+$| -$", "", text)
        if text and "age" not in meaning.values and is_span(text):
            meaning.values["age"] = text
        elif text:
            rest.append(text)
    meaning.rest = " ".join(rest)
    return meaning
