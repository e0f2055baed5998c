"""What a column's heading says: the name of a column, or values such as '1998 Males'."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import cache

from censal.readers.cells.ages import is_span
from censal.readers.cells.dates import YEAR, as_dates
from censal.readers.cells.labels import is_total, is_unstated
from censal.readers.cells.numbers import ascii_digits
from censal.readers.cells.vocabulary import finder, folded, meanings, says, without_accents

COUNTED = ("population", "births", "deaths")

_YEAR = re.compile(r"(?<![\d.,])(1[5-9]|2[01])\d\d(-\d\d-\d\d| ?- ?\d{4})?(?!\d)")
_DATE = re.compile(
    rf"\d\d?\.\d\d?\.{YEAR}|{YEAR}(-\d\d-\d\d| ?[-–] ?{YEAR}| ?[MQKH]\d\d?|\.\d\d)?年?"
)
_FURTHER_SEX = re.compile(r"intersex\w*|transgender|diverse?|third gender|non binary")
_PER = re.compile(r"\b(per|pour|por|je) (1[ ,.]?00|\w*thousand|mil|cent|km|sq|wom|capita|house)")
# Words that would make a count of people seem something else.
_NO_SUBJECT = re.compile(r"\b(mean|average)(?= (annual )?popul)|\b(at|of) death\b|\bby .*")
_CENSUS = re.compile(r"\b(census|censo|censos|censimento|recensement|zensus)\b")
_DWELLINGS = re.compile(r"\b(hous\w+|viviendas?|hogares|logements|domicilios|dwellings)\b")
_NO_UNIT = re.compile(
    r"(\b(per|pour|por|je|least|nearest|over|than|under|de|square|sq\.?)( a| one)? "
    r"|(?<![\d'(])[2-9]\d{0,2} ?|\b1 )"
    r"(1[ ,.]?000|thousand|mil\w*)"
)
_POWER_OF_TEN = re.compile(
    r"(?:^|\b(?:in|en|i|x|w|v) ?|[(×*:] ?|, (?=1 ?000$))"
    r"(10{0,2}(?:[ ,.]?000)+|100(?= p))s?\b(?![ ,.]?\d)"
    r"|(?<![\d,.] )(?<![\w,.])(000)s?\b"
)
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


@cache
def variable_named(name: str) -> str | None:
    """What a variable's name says: area, date, sex, age, a code, or another that parts people."""
    *above, last = ("" if name.endswith("]") and " [" in name else name).split(" / ")
    name = " ".join([*above[-1:], last]) if last[:1] in "(" or last[0].islower() else last
    if role := column_named(name, ["area", "date", "sex", "age"]):
        return role
    said = says("variable", name)
    order = ("origin", "code", "age", "other", "sex", "area", "date")
    return next((role for role in order if role in said), None)


def is_code(name: str, labels: list[str]) -> bool:
    is_terse = all(re.fullmatch(r"[A-Z\d_.-]*\d[A-Z\d_.-]*|[A-Z]{2,3}|", a) for a in labels[:200])
    return variable_named(name) == "code" or is_terse


def subject_of(text: str, counts_only: bool = False) -> str | None:
    """population, births or deaths; 'other' for other things, and 'not count' for rates."""
    text = _NO_SUBJECT.sub(" ", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)))
    text = _DWELLINGS.sub("", text) if _CENSUS.search(text) else text
    if not counts_only and (says("not count", text) or _PER.search(text)):
        return "not count"
    named = says("subject", text)
    return "other" if "other" in named or len(named) > 1 else next(iter(named), None)


def are_subjects(labels: list[str]) -> bool:
    """Whether they say what is counted. A few places have such words in their names."""
    return 3 * sum(map(bool, map(subject_of, labels[:50]))) >= len(labels[:50])


def unit_in(text: str) -> float | None:
    """Not the thousand of 'per 1,000' or of 'at least a thousand inhabitants'."""
    text = _NO_UNIT.sub(" ", without_accents(text))
    powers = (re.sub(r"\D", "", power) or "1000" for power, _ in _POWER_OF_TEN.findall(text))
    units = says("unit", text) | set(powers)
    return float(units.pop()) if len(units) == 1 else None


@cache
def kind_of(label: str) -> str:
    """By sight: date, sex, age, residence, total (which may be of any of them) or other."""
    text = folded(label)
    if is_total(label) or is_unstated(label):
        return "total"
    for kind in ("sex", "residence"):
        if text in meanings(kind) and (len(text) > 1 or text in "mf" or text > "\u2e80"):
            return kind
    if _FURTHER_SEX.fullmatch(text):
        return "sex"
    if is_span(label):
        return "age"
    is_terse = len(text) < 25 and re.search(r"\d{4}", text) and not says("sex", label, shortest=2)
    date = as_dates([label])[label] if is_terse else None
    return "date" if date and ("-" in date or not re.search(r"[^\W\d年년]", text)) else "other"


def parts_of(
    label: str, kinds: Collection[str] = ("date", "sex", "residence", "age")
) -> dict[str, str]:
    """The date, sex, residence and age in a joined label, and the `rest` as it was written."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<!\d)_|_(?!\d)", " ", ascii_digits(label))
    found: dict[str, str] = {}
    for kind in kinds:
        bare = "".join((without_accents(c) or c)[0] for c in text)
        if kind == "age":
            places = _age_places(text)
        elif kind == "date":
            places = [m.span() for m in _DATE.finditer(text)]
        else:
            # A letter stands for a word only beside numbers, and 'Male (Persons)' is male.
            words = [
                m
                for m in finder(kind).finditer(bare)
                if not m[0].isascii() or len(m[0]) > 1 or (m[0] in "mfp" and re.search(r"\d", bare))
            ]
            words.sort(key=lambda m: meanings(kind)[m[0]] in ("both", "total"))
            places = [m.span() for m in words]
        if places:
            found[kind] = text[slice(*places[0])].strip(" _")
        for first, end in places if kind != "age" else places[:1]:
            start = first - (kind != "age" and text[:first].endswith("-"))  # as in 0-4-male
            text = text[:start] + " " * (end - start) + text[end:]
    return found | {
        "rest": " ".join(re.sub(r"!!|[;|:,_]|\(\s*\)|(?<!\S)[-–/](?!\S)", " ", text).split())
    }


def _age_places(text: str) -> list[tuple[int, int]]:
    """The runs of words with a number that read as an age, the longest first."""
    words = [m.span() for m in re.finditer(r"[^\s;|!(),:]+", text)][-12:]
    runs = [(a[0], b[1]) for n, a in enumerate(words) for b in words[n : n + 6]]
    ages = [
        run
        for run in runs
        if re.search(r"\d", part := text[slice(*run)])
        and not re.search(r"[;|!(]", part)
        and is_span(part.strip("_"))
    ]
    return sorted(ages, key=lambda run: run[0] - run[1])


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
