"""Age and duration labels as ranges of completed years."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from censal.readers.cells.dates import MONTHS
from censal.readers.cells.labels import is_total, is_unstated
from censal.readers.cells.numbers import ascii_digits
from censal.readers.cells.vocabulary import finder, meanings, without_accents

OLDEST_AGE = 130

_OPEN = re.compile(r"(\d+) ?(?:\+|-|(?:and|&|or)? ?(?:above|over|more|older|up))|(?:>=|≥) ?(\d+)")
_BELOW = re.compile(r"< ?(\d+)|(\d+) ?未満")
_UP_TO = re.compile(r"- ?(\d+)|(?:<=|≤) ?(\d+)|(\d+) (?:and|or) (?:<|younger)")
_RANGE = re.compile(r"(\d+) ?(?:-+|to|_) ?(\d+)")
# The only groups that a spreadsheet takes for dates.
_DATE_LIKE_GROUPS = {(1, 4), (5, 9), (10, 14), (10, 19), (5, 14)}


@dataclass(frozen=True)
class Span:
    """`last` is inclusive and None for an open group. A `bare` number may be a lower bound."""

    kind: Literal["group", "bare", "all", "unstated"]
    first: int | None = None
    last: int | None = None


def parse_span(label: str) -> Span:
    text = re.sub("[‐-―−~〜]", "-", without_accents(ascii_digits(label))).strip("'=\"")
    if is_total(text) or text == "lifetime":
        return Span("all")
    usual = finder("age word").sub(lambda word: f" {meanings('age word')[word[0]]} ", text)
    text = " ".join(re.sub(r"(?<!\d)\.|\((?:total)?\s*\)", " ", usual).split())
    if is_total(text):
        return Span("all")
    if is_unstated(text) or is_unstated(label):
        return Span("unstated")
    if text == "in 1st":  # as the Nordic offices call the first year of life
        return Span("group", 0, 0)
    span = _numeric_span(text) or _span_from_date(text)
    if span is None:
        raise ValueError("is not a label such as 7, 0-4, 85+, All ages or Not stated")
    if max(span.first or 0, span.last or 0) > OLDEST_AGE:
        raise ValueError(
            f"is over {OLDEST_AGE} years. A spreadsheet may have made a date of a group such as "
            "5-9, or it may be a code for 'Not stated'"
        )
    if span.last is not None and span.last < (span.first or 0):
        raise ValueError("ends before it starts")
    return span


@cache
def is_span(label: str) -> bool:
    try:
        parse_span(label)
    except ValueError:
        return False
    return True


def _numeric_span(text: str) -> Span | None:
    if bare := re.fullmatch(r"(\d+)(?:[.,]0+)?", text):
        return Span("bare", int(bare[1]), int(bare[1]))
    if closed := _RANGE.fullmatch(text):
        return Span("group", int(closed[1]), int(closed[2]))
    if below := _BELOW.fullmatch(text):
        return Span("group", 0, int(below[1] or below[2]) - 1)
    if (
        (up_to := _UP_TO.fullmatch(text))
        and (last := int("".join(up_to.groups("")))) % 5 == 4
        and text != "-9"
    ):
        return Span("group", 0, last)  # others, such as -1, are codes
    if above := _OPEN.fullmatch(text):
        return Span("group", int(above[1] or above[2]))
    return None


def _span_from_date(text: str) -> Span | None:
    """Undo 9-May, Oct-14, 2026-05-09 and the like, whichever of day and month came first."""
    tokens = re.findall(r"[a-z]+|\d+", re.sub(r"[t ]\d\d?:\d\d.*", "", text))
    if not all(token.isdecimal() or token[:3] in MONTHS for token in tokens):
        return None
    numbers = [int(token) if token.isdecimal() else MONTHS[token[:3]] for token in tokens]
    if len(numbers) not in (2, 3):
        return None
    if len(numbers) == 2:
        pairs = [[number % 100 for number in numbers]]
    else:
        year = numbers.pop(0 if numbers[0] > 31 else 2) % 100
        pairs = [numbers] + ([[max(numbers), year]] if 1 in numbers else [])
    groups = {(min(pair), max(pair)) for pair in pairs} & _DATE_LIKE_GROUPS
    return Span("group", *groups.pop()) if len(groups) == 1 else None
