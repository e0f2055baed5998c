"""Category labels and place names in their usual spellings."""

import csv
import re
from collections.abc import Callable, Iterable
from functools import cache

from censal.errors import did_you_mean
from censal.paths import seeds_dir
from censal.readers.cells.vocabulary import folded, meanings, words

TOTAL_WORDS = {"", *meanings("total")}
_UNSTATED = re.compile(
    r"not (stated|known|reported|specified)|n\.? ?s\.?|un(stated|known|specified|classifi\w+)"
)
_TOTAL_PHRASE = re.compile(r"(total|all|both|combined)\b(?! other)")


def _spellings(kind: str, whole: str) -> dict[str, set[str]]:
    names = dict.fromkeys(meanings(kind).values())
    known = {
        name: {k for k, meaning in meanings(kind).items() if meaning == name} for name in names
    }
    return known | {whole: known[whole] | TOTAL_WORDS}


SEXES = _spellings("sex", "both")
RESIDENCES = _spellings("residence", "total")
BASES = {
    "last_residence": {"", "last residence", "place of last residence", "previous residence"},
    "birthplace": {"birthplace", "birth place", "place of birth", "birth"},
}
DISTANCES = ("intra_district", "inter_district", "inter_state", "international", "unknown")


def is_total(label: str) -> bool:
    return folded(label) in TOTAL_WORDS


def is_unstated(label: str) -> bool:
    return bool(_UNSTATED.fullmatch(words(label))) or folded(label) in meanings("unstated")


def identifier(text: str) -> str:
    return words(text).replace(" ", "_")


def place_key(name: str) -> str:
    return words(name.replace("&", " and ").replace(".", ""))


def lookup(label: str, spellings: dict[str, set[str]]) -> str | None:
    text = folded(label)
    return next((name for name, known in spellings.items() if text in known), None)


def _one_of(label: str, spellings: dict[str, set[str]]) -> str:
    if name := lookup(label, spellings):
        return name
    raise ValueError(f"is not one of {', '.join(spellings)}")


def sex_parser(column: Iterable[str]) -> Callable[[str], str]:
    """Beside H or V for men (hombres, homens, varones), M stands for women."""
    written = set(map(words, column))
    letters = dict.fromkeys("hv", "male") | ({"m": "female"} if written & {"h", "v"} else {})
    if written >= {"m", "f"}:
        letters = {}
    return lambda label: letters.get(words(label)) or parse_sex(label)


def parse_sex(label: str) -> str:
    """Further categories are kept, but a code or a near miss of a usual one is refused."""
    if sex := lookup(label, SEXES):
        return sex
    text = words(label)
    if _TOTAL_PHRASE.match(text) or re.fullmatch(r"m(ales?|en)? ?(\+|&|/|and) ?(f|w)\w*", text):
        return "both"
    if is_unstated(text):
        return "unstated"
    hint = did_you_mean(text, ["male", "female", "males", "females", "persons", "total"], 0.72)
    advice = " Say what codes mean under `labels` in layout.yml."
    if hint or not any(map(str.isalpha, text)):
        raise ValueError(
            f"is not male, female, both or the name of a further category.{hint or advice}"
        )
    return text


def parse_residence(label: str) -> str:
    return _one_of(label, RESIDENCES)


def parse_flow_residence(label: str) -> str:
    if is_unstated(label) or words(label) == "neither":
        return "unclassified"
    return parse_residence(label)


def parse_basis(label: str) -> str:
    return _one_of(label, BASES)


def parse_age_at(text: str) -> str:
    if (moment := identifier(text).removeprefix("at_")) not in ("birth", "census"):
        raise ValueError("is neither birth nor census")
    return moment


def parse_distance(label: str) -> str:
    return _one_of(label, {name: {words(name)} for name in DISTANCES})


def parse_open_category(label: str) -> str:
    """Education and reason: any label, with the spellings of 'all' made one."""
    text = words(label)
    return "total" if is_total(text) or _TOTAL_PHRASE.match(text) else text


def parse_flag(label: str) -> bool:
    flags = {"true": {"true", "yes", "y", "1"}, "false": {"false", "no", "n", "0", ""}}
    return _one_of(label, flags) == "true"


@cache
def known_places() -> list[dict[str, str]]:
    """The alias seed: one row for each spelling of a country or of one of its states."""
    with (seeds_dir() / "reference" / "area_aliases.csv").open(encoding="utf-8") as handle:
        return list(csv.DictReader(handle))


@cache
def _standard_names() -> dict[str, str]:
    return {place_key(row["alias"]): row["area"] for row in known_places()}


def standard_name(name: str) -> str:
    """Today's spelling of a known place; any other name as it is."""
    return _standard_names().get(place_key(name), name)
