"""Ages in any language, known by their numbers and their order, and codes by their sums."""

import re
from collections import Counter

import numpy as np
import pandas as pd

from censal.readers.cells.ages import OLDEST_AGE, Span, is_span, parse_span
from censal.readers.cells.numbers import ascii_digits
from censal.readers.layouts.figures import WRITTEN
from censal.readers.layouts.worked_out.work import QuestionError, Work

_OPEN = 999
_MOST_UNSTATED = 0.1
_SMOOTH = 0.25  # the usual step from one age's count to the next, as a logarithm


def by_numbers(labels: list[str]) -> dict[str, str]:
    """Labels in Censal's words. The wording that most share is one age; another marks an end."""
    numbers = {a: [int(n) for n in re.findall(r"\d{1,9}", ascii_digits(a))] for a in labels}
    numbers = {a: found for a, found in numbers.items() if found and max(found) <= OLDEST_AGE}
    wording = {label: re.sub(r"\d+", "", label) for label in numbers}
    usual = Counter(wording.values())
    meanings = {}
    for label, found in numbers.items():
        others = [n for other, own in numbers.items() if other != label for n in own]
        is_odd = usual[wording[label]] == 1 and bool(others)
        if is_span(label):
            meanings[label] = label
        elif len(found) == 2 and found[0] <= found[1]:
            meanings[label] = f"{found[0]}-{found[1]}"
        elif len(found) > 1 or label.startswith("-"):
            continue
        elif is_odd and found[0] >= max(others):
            meanings[label] = f"{found[0] + (found[0] == max(others))}+"
        elif is_odd and 0 < found[0] <= min(others) and (found[0] == min(others) or found[0] > 1):
            meanings[label] = f"0-{min(others) - 1}"
        else:
            meanings[label] = str(found[0])
    return {label: label for label in labels if is_span(label)} | meanings


def _spans(labels: list[str]) -> dict[str, Span]:
    spans = {label: parse_span(meaning) for label, meaning in by_numbers(labels).items()}
    return {label: span for label, span in spans.items() if span.first is not None}


def first_ages(work: Work) -> np.ndarray:
    """Of each figure, NaN for a total."""
    firsts = {label: span.first for label, span in _spans(work.labels("age")).items()}
    return work.tally.labels[work.roles["age"][0]].map(firsts).to_numpy(float, na_value=np.nan)


def are_ages(work: Work, name: str) -> bool:
    """They follow on from each other into old age, and so, where they are bare, do their counts."""
    labels = work.tally.of(name)
    spans = _spans(labels) if len(labels) < 300 else {}
    if len(spans) < max(3, len(labels) - 3):
        return False
    firsts = {span.first or 0: label for label, span in spans.items()}
    ends = [span.last + 1 for span in spans.values() if span.kind == "group" and span.last]
    if len(ends) > 1:
        return sum(end in firsts or end - 1 in firsts for end in ends) >= 0.6 * len(ends)
    sizes = work.tally.by(name)[[firsts[first] for first in sorted(firsts)]]
    is_smooth = np.median(np.abs(np.diff(np.log1p(sizes)))) < _SMOOTH
    is_even = np.isin(np.diff(sorted(firsts)), (1, 5, 10)).mean() > 0.8
    return bool(is_smooth and is_even and min(firsts) <= 15 and max(firsts) >= 45)


def read(work: Work) -> None:
    if "age" not in work.roles or len(labels := work.labels("age")) > 1000:
        return
    name, meanings = work.roles["age"][0], by_numbers(labels)
    spans = _spans(labels)
    work.relabel("age", meanings)
    if not spans:
        return
    # A bare number far beyond the rest is a code, as 99 is after 85.
    top, *lower = sorted(spans, key=lambda label: -(spans[label].first or 0))
    is_code = top in ("98", "99") and len(lower) > 5 and (spans[lower[0]].first or 0) < 94
    odd = [label for label in labels if label not in meanings] + [top] * is_code
    if work.figures.kind != WRITTEN:
        _drop_overlaps(work, name, {a: span for a, span in spans.items() if a not in odd})
        _refuse_serial_numbers(work, spans)
    ages = [label for label in work.labels("age") if label in spans and label not in odd]
    for label in odd[:3]:
        _read_odd(work, name, label, ages, min(spans[age].first or 0 for age in ages))


def _read_odd(work: Work, name: str, label: str, ages: list[str], youngest: int) -> None:
    sums = work.tally.sums(name, work.keys)
    cells = pd.DataFrame(sums.values, sums.labels).dropna(axis=1, subset=[label])
    share = cells.loc[label].sum() / (cells.loc[ages].sum(axis=None) or np.nan)
    labels = work.labels("age")
    if 1 - 1e-3 < share < 1 + _MOST_UNSTATED:
        meaning = "All ages"
    elif youngest == 1 and labels.index(label) < labels.index(ages[0]):
        meaning = "0"
    elif share < _MOST_UNSTATED and work.figures.kind != WRITTEN:
        meaning = "Not stated"
    else:
        return
    work.relabel("age", {label: meaning})
    say = work.figures.notes.append if meaning == "All ages" else work.figures.assume
    say(f"The age '{label}' is read as '{meaning}', by its figures.")


def _refuse_serial_numbers(work: Work, spans: dict[str, Span]) -> None:
    firsts = sorted(span.first or 0 for span in spans.values() if span.kind == "bare")
    if (
        5 < len(firsts) == len(spans)
        and firsts[0] <= 1
        and firsts[-1] < 25
        and not work.given.table
    ):
        line = f"labels: {{age: {{{firsts[0]}: 0-4, {firsts[1]}: 5-9, ...}}}}"
        answers = {line: "if they are codes", "table: population": "if they are years of age"}
        raise QuestionError(f"Are the ages {firsts[0]} to {firsts[-1]} codes?", answers, work)


def _drop_overlaps(work: Work, name: str, spans: dict[str, Span]) -> None:
    """Groups such as 15-44 and 18+ are left out wherever finer ones cover the same ages."""
    bounds = {a: (s.first or 0, _OPEN if s.last is None else s.last + 1) for a, s in spans.items()}
    ordered = sorted(set(bounds.values()))
    if not any(a[0] < b[0] < a[1] - 1 < b[1] - 1 for a in ordered for b in ordered):
        return
    series = work.tally.keys([key for key in work.keys if key != name and key not in work.spare])
    labels = work.tally.labels[name].cat
    has = np.zeros((series.max() + 1, len(labels.categories)), bool)
    has[series, labels.codes] = True
    needed: set[str] = set()
    for scheme in np.unique(has, axis=0):
        given = {label: bounds[label] for label in labels.categories[scheme] if label in bounds}
        needed |= _finest(given) or set(given)
    work.drop(
        name,
        [label for label in bounds if label not in needed],
        "Ages that overlap finer ones are left out: {}.",
    )


def _finest(bounds: dict[str, tuple[int, int]]) -> set[str]:
    """The most groups that follow on from each other, from the youngest age to the oldest."""
    chains: dict[int, set[str]] = {min((first for first, _ in bounds.values()), default=0): set()}
    for label, (first, end) in sorted(bounds.items(), key=lambda item: item[1]):
        if first in chains and len(chains[first]) >= len(chains.get(end, ())):
            chains[end] = chains[first] | {label}
    return chains.get(max((end for _, end in bounds.values()), default=0), set())
