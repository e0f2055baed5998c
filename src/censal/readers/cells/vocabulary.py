"""The usual words of census tables in several languages, from the seed usual_labels.csv."""

import csv
import re
import unicodedata
from functools import cache, lru_cache

from babel import Locale
from babel.core import get_global

from censal.paths import seeds_dir

_NO_COUNTRIES = ("EU", "EZ", "UN", "QO", "ZZ", "XA", "XB")
_LANGUAGES = "en es fr pt de it nl sv nb da fi is pl ru cs sk hu ro hr sl et lv lt tr el bg uk"


@lru_cache(2**16)
def words(text: str) -> str:
    """Lower case, with one space for any run of spaces, underscores and hyphens."""
    return " ".join(re.sub(r"[_‐-―-]", " ", unicodedata.normalize("NFKC", text)).casefold().split())


def without_accents(text: str) -> str:
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.casefold()))
    return unicodedata.normalize("NFC", bare).replace("’", "'")


@lru_cache(2**16)
def folded(text: str) -> str:
    return words(without_accents(text)).rstrip(".")


@cache
def meanings(kind: str) -> dict[str, str]:
    """Each label of that kind, folded, with what it stands for."""
    with (seeds_dir() / "reference" / "usual_labels.csv").open(encoding="utf-8") as handle:
        rows = [row for row in csv.DictReader(handle) if row["kind"] == kind]
    return {folded(row["label"]): row["meaning"] for row in rows}


@cache
def finder(kind: str) -> re.Pattern[str]:
    """Finds those labels within a longer text, as whole words where the script has spaces."""
    patterns = (
        re.escape(label)
        if max(label) > "\u2e80"
        else rf"(?<![^\W\d_]){re.escape(label)}" + r"(?![^\W\d_])" * label[-1].isalpha()
        for label in sorted(meanings(kind), key=len, reverse=True)
    )
    return re.compile("|".join(patterns))


@cache
def countries(language: str = "en") -> dict[str, str]:
    return dict(Locale(language).territories)


def says(kind: str, text: str, shortest: int = 1) -> set[str]:
    """What the labels of that kind in a text stand for. Scripts without spaces have short words."""
    found = finder(kind).findall(folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)))
    return {meanings(kind)[word] for word in found if len(word) >= shortest or word > "\u2e80"}


@cache
def _country_names() -> set[str]:
    names = (item for language in _LANGUAGES.split() for item in countries(language).items())
    found = {folded(name) for code, name in names if code.isalpha() and code not in _NO_COUNTRIES}
    return found | {name.replace(" & ", " and ") for name in found}


def is_country(name: str, code: str = "") -> bool:
    """By its name in one of the usual languages, or by its code of three letters."""
    text = re.sub(r"^(\d+ |all )| ?\(.*\)$| of america$", "", folded(name))
    is_coded = re.fullmatch("[A-Z]{3}", code) and code in get_global("territory_aliases")
    return text in _country_names() or bool(is_coded)
