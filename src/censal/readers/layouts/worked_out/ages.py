"""Ages in any language, known by their numbers and their order, and codes by their sums."""

import re
from collections import Counter

import numpy as np
import pandas as pd

from censal.readers.cells.ages import OLDEST_AGE, Span, is_span, parse_span
from censal.readers.cells.numbers import ascii_digits
from censal.readers.cells.vocabulary import says
from censal.readers.layouts.worked_out.work import QuestionError, Work

_OPEN = 999
_MOST_ODD = 8
_OLD = 45
_MOST_UNSTATED = 0.05
_SMOOTH = 0.25  # the usual step from one age's count to the next, as a logarithm


def by_numbers(labels: list[str]) -> dict[str, str]:
    """Labels in Censal's words. The wording that most share is one age; another marks an end."""
    digits = {
        a: re.findall(r"\d{1,9}", re.sub(r"(?<=\d)\D+999$", "", ascii_digits(a)))
        for a in labels
        if not says("infant age", a)
    }
    numbers = {a: list(dict.fromkeys(map(int, found))) for a, found in digits.items()}
    numbers = {
        a: found for a, found in numbers.items() if 0 < len(found) < 3 and max(found) <= OLDEST_AGE
    }
    ranges = {a: found for a, found in numbers.items() if len(found) == 2 and found[0] < found[1]}
    # In '5 to under 10' and '5 tot 10', a group ends before the next one starts.
    starts = {found[0] for found in numbers.values()}
    is_before = (
        sum(last in starts for _, last in ranges.values()) > max(1, 0.8 * len(ranges) - 1)
        and len(ranges) > len(numbers) / 2
    )
    groups = {label: (first, last - is_before) for label, (first, last) in ranges.items()}
    meanings = {label: label for label in labels if is_span(label)}
    meanings |= {
        a: f"{first}-{last}"
        for a, (first, last) in groups.items()
        if is_before or a not in meanings
    }
    singles = {label: found[0] for label, found in numbers.items() if len(found) == 1}
    wordings = Counter(re.sub(r"\d+", "", label) for label in numbers)
    for label, age in singles.items():
        others = [n for a, n in singles.items() if a != label] + [
            n for g in groups.values() for n in g
        ]
        is_odd = others and wordings[re.sub(r"\d+", "", label)] < min(5, max(wordings.values()))
        if label in meanings or label.startswith("-"):
            continue
        if is_odd and age >= _OLD:
            meanings[label] = f"{age + (age == max(others))}+"
        elif is_odd and 0 < age <= min(others) and (age == min(others) or age > 1):
            meanings[label] = f"0-{min(others) - 1}"
        else:
            meanings[label] = str(age)
    return meanings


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
    if not work.figures.is_spelled_out:
        _drop_overlaps(work, name, {a: span for a, span in spans.items() if a not in odd})
        _refuse_serial_numbers(work, spans)
    for label in odd[:_MOST_ODD]:
        _read_odd(
            work,
            name,
            label,
            {a: s for a, s in spans.items() if a in work.labels("age") and a not in odd},
        )


def _read_odd(work: Work, name: str, label: str, spans: dict[str, Span]) -> None:
    """The total, the first year, those of unstated age, or a part of what other labels hold."""
    sums = work.tally.sums(name, work.keys)
    cells = pd.DataFrame(sums.values, sums.labels).dropna(axis=1, subset=[label]).sum(axis=1)
    labels, bounds = work.labels("age"), _bounds(spans)
    stated = cells[list(_finest(bounds) or spans)].sum() or np.nan
    meant = work.found.labels.get("age", {})
    totals = [
        a for a in labels if is_span(one := meant.get(a, a)) and parse_span(one).kind == "all"
    ]
    is_whole = bool(totals) and abs(cells[totals[0]] - stated) <= 0.2 * cells[label]
    share, is_wordy = cells[label] / stated, not re.search(r"\d\D+\d|\d +\w", label)
    if not totals and 1 - 1e-3 < share < 1 + _MOST_UNSTATED:
        work.relabel("age", {label: "All ages"})
    elif work.figures.is_spelled_out:
        return
    elif is_whole:
        work.drop(name, [label], "The other ages make up the total without {}.")
    elif (
        min(bounds.values())[0] == 1
        and labels.index(label) < min(map(labels.index, spans))
        and is_wordy
    ):
        work.relabel("age", {label: "0"})
        work.figures.assume(f"The age '{label}' is read as under 1, since it comes before 1.")
    elif share < _MOST_UNSTATED and is_wordy:
        work.relabel("age", {label: "Not stated"})
        work.figures.assume(f"The age '{label}' has few people, and is read as not stated.")


def _bounds(spans: dict[str, Span]) -> dict[str, tuple[int, int]]:
    """Where each group starts, and where the next would. The highest bare age is open."""
    top = max(span.first or 0 for span in spans.values())
    return {
        label: (
            s.first or 0,
            _OPEN if s.last is None or (s.kind, s.first) == ("bare", top) else s.last + 1,
        )
        for label, s in spans.items()
    }


def _refuse_serial_numbers(work: Work, spans: dict[str, Span]) -> None:
    firsts = sorted(span.first or 0 for span in spans.values() if span.kind == "bare")
    if (
        5 < len(firsts) == len(spans)
        and firsts[0] <= 1
        and firsts[-1] < 25
        and not work.given.table
    ):
        line = "labels: {age: {1: 0-4, 2: 5-9, ...}}"
        answers = {line: "if they are codes", "table: population": "if they are years of age"}
        raise QuestionError(f"Are the ages {firsts[0]} to {firsts[-1]} codes?", answers, work)


def _drop_overlaps(work: Work, name: str, spans: dict[str, Span]) -> None:
    """Groups such as 15-44 and 18+ are left out wherever finer ones cover the same ages."""
    bounds = _bounds(spans)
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
    """The most groups that follow on from the youngest age to the oldest, at fives if they can."""
    chains: dict[int, set[str]] = {min((first for first, _ in bounds.values()), default=0): set()}

    def worth(chain: set[str]) -> tuple[int, int]:
        return sum(bounds[label][0] % 5 == 0 for label in chain), len(chain)

    for label, (first, end) in sorted(bounds.items(), key=lambda item: item[1]):
        if first in chains:
            chains[end] = max(chains.get(end, set()), chains[first] | {label}, key=worth)
    return chains.get(max((end for _, end in bounds.values()), default=0), set())
