"""The usual words of census tables in several languages, from the seed usual_labels.csv."""

import csv
import re
import unicodedata
from functools import cache

from babel import Locale

from censal.paths import seeds_dir


def words(text: str) -> str:
    """Lower case, with one space for any run of spaces, underscores and hyphens."""
    return " ".join(re.sub(r"[_‐-―-]", " ", unicodedata.normalize("NFKC", text)).casefold().split())


def without_accents(text: str) -> str:
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.casefold()))
    return unicodedata.normalize("NFC", bare).replace("’", "'")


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
