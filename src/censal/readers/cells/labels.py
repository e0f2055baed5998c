"""Category labels and place names in their usual spellings."""

import csv
import re
import unicodedata
from functools import cache

from censal.errors import did_you_mean
from censal.paths import seeds_dir

TOTAL_WORDS = {"", "total", "totals", "all", "t", "grand total", "sum", "overall"}
UNSTATED = re.compile(
    r"not (stated|known|reported|specified)|n\.? ?s\.?|un(stated|known|specified|classifi\w+)"
)
_TOTAL_PHRASE = re.compile(r"(total|all|both|combined)\b(?! other)")

SEXES = {
    "male": {"m", "male", "males", "man", "men", "boys", "पुरुष", "مرد"},
    "female": {"f", "female", "females", "woman", "women", "w", "girls", "महिला", "स्त्री", "خواتین"},
    "both": TOTAL_WORDS | {"both", "both sexes", "all sexes", "person", "persons", "p", "b", "mf"},
}
RESIDENCES = {
    "rural": {"r", "rural", "ग्रामीण", "دیہی"},
    "urban": {"u", "urban", "शहरी", "नगरीय", "شہری"},
    "total": TOTAL_WORDS | {"both", "combined", "all areas"},
}
BASES = {
    "last_residence": {"", "last residence", "place of last residence", "previous residence"},
    "birthplace": {"birthplace", "birth place", "place of birth", "birth"},
}
DISTANCES = ("intra_district", "inter_district", "inter_state", "international", "unknown")


def words(text: str) -> str:
    """Lower case, with one space for any run of spaces, underscores and hyphens."""
    return " ".join(re.sub(r"[_‐-―-]", " ", unicodedata.normalize("NFKC", text)).casefold().split())


def identifier(text: str) -> str:
    return words(text).replace(" ", "_")


def place_key(name: str) -> str:
    return words(name.replace("&", " and ").replace(".", ""))


def lookup(label: str, spellings: dict[str, set[str]]) -> str | None:
    text = words(label).rstrip(".")
    return next((name for name, known in spellings.items() if text in known), None)


def _one_of(label: str, spellings: dict[str, set[str]]) -> str:
    if name := lookup(label, spellings):
        return name
    raise ValueError(f"is not one of {', '.join(spellings)}")


def parse_sex(label: str) -> str:
    """Further categories are kept, but a code or a near miss of a usual one is refused."""
    if sex := lookup(label, SEXES):
        return sex
    text = words(label)
    if _TOTAL_PHRASE.match(text) or re.fullmatch(r"m(ales?|en)? ?(\+|&|/|and) ?(f|w)\w*", text):
        return "both"
    if UNSTATED.fullmatch(text):
        return "unstated"
    hint = did_you_mean(text, ["male", "female", "males", "females", "persons", "total"], 0.72)
    if hint or not any(map(str.isalpha, text)):
        raise ValueError(f"is not male, female, both or the name of a further category.{hint}")
    return text


def parse_residence(label: str) -> str:
    return _one_of(label, RESIDENCES)


def parse_flow_residence(label: str) -> str:
    if UNSTATED.fullmatch(words(label)) or words(label) == "neither":
        return "unclassified"
    return parse_residence(label)


def parse_basis(label: str) -> str:
    return _one_of(label, BASES)


def parse_distance(label: str) -> str:
    return _one_of(label, {name: {words(name)} for name in DISTANCES})


def parse_open_category(label: str) -> str:
    """Education and reason: any label, with the spellings of 'all' made one."""
    text = words(label)
    is_total = text in TOTAL_WORDS or _TOTAL_PHRASE.match(text)
    return "total" if is_total else text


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
