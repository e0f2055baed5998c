"""One list often has a country, its regions and their towns, which must not be added up."""

import re

import numpy as np
import pandas as pd

from censal.readers.cells.labels import is_total
from censal.readers.cells.vocabulary import countries
from censal.readers.layouts.figures import VALUE, Figures, some
from censal.readers.reading import KnownArea

_FEWEST_PEOPLE = 100  # smaller areas are often equal by chance


def nest_areas(figures: Figures, codes: dict[str, str] | None = None) -> dict[str, str]:
    """Find each area's parent from codes or counts. Warns where an area may still hold others."""
    cells = figures.cells
    labels = [label for label in cells["area"].unique() if not is_total(label)]
    counts = pd.to_numeric(cells[VALUE].str.replace("[, ]", "", regex=True), "coerce").fillna(0)
    cell = cells.groupby([c for c in cells if c not in ("area", VALUE)]).ngroup().to_numpy()
    # A second sum, with uneven weights, rules out totals that agree by chance.
    sums = pd.DataFrame(
        {"area": cells["area"], "plain": counts, "mixed": counts * (1 + cell * 7919 % 101)}
    )
    sums = sums.groupby("area").sum().loc[labels]
    in_label = {label: found[1] for label in labels if (found := re.match(r"(\d+)\b", label))}
    parents = _by_codes(sums["plain"], codes or in_label) or _by_sums(sums) or _by_sums(sums[::-1])
    tops = sums["plain"].drop(list(parents))
    if len(tops) > 1 and tops.max() >= tops.sum() - tops.max() > 0:
        largest, others = tops.idxmax(), tops.index.drop(tops.idxmax())
        if _is_country(largest) and not any(map(_is_country, others)):
            parents |= dict.fromkeys(others, largest)
            figures.warn(
                f"{some(others)} are taken to lie in {largest}. If not, give an areas table."
            )
        elif (
            largest == labels[0]
            and len(labels) == cells["area"].nunique()
            and not _is_country(largest)
        ):
            figures.warn(
                f"{largest} has more than all the other areas together, and is added to them. If "
                "they lie in it, say so in an areas table, or `drop` it in layout.yml."
            )
    if parents:
        figures.areas = [KnownArea(label, label, parents.get(label)) for label in labels]
        figures.notes.append(f"{len(set(parents.values()))} areas hold others of the list.")
    return parents


def _is_country(label: str) -> bool:
    name = re.sub(r"(?i)^(\d+ |all )", "", label).casefold()
    languages = ("en", "es", "fr", "pt", "de", "it", "sv", "nb", "da", "fi", "is")
    return any(name in map(str.casefold, countries(language).values()) for language in languages)


def _by_codes(people: pd.Series, codes: dict[str, str]) -> dict[str, str]:
    """A code starts with its parent's, and the whole's is zeros. Serial numbers say nothing."""
    named = {codes[label]: label for label in people.index if label in codes}
    numbers = sorted(int(code) for code in named if code.isdecimal() and code == str(int(code)))
    if len(numbers) == len(named) > 9 and numbers[-1] - numbers[0] < 2 * len(numbers):
        return {}
    whole = next((label for code, label in named.items() if not code.strip("0")), None)
    parents = {}
    for code, label in named.items():
        starts = (code[:length] for length in range(len(code) - 1, 0, -1))
        parent = next((named[start] for start in starts if start in named), whole)
        if parent and parent != label:
            parents[label] = parent
    within = people.groupby(parents).sum()
    return parents if (within <= 1.01 * people[within.index]).all() else {}


def _by_sums(sums: pd.DataFrame) -> dict[str, str]:
    """An area that is the sum of those after it holds them. One alone must share its name."""
    labels, values = list(sums.index), sums.to_numpy()
    parents: dict[str, str] = {}
    later: list[int] = []
    for position in reversed(range(len(labels))):
        running = np.cumsum(values[later], axis=0)
        fits = np.flatnonzero(np.isclose(running, values[position], rtol=1e-12).all(axis=1))
        parts = [labels[part] for part in later[: fits[-1] + 1]] if len(fits) else []
        words = [
            {*re.findall(r"[^\W\d]{4}", name.casefold())[:3]} for name in (labels[position], *parts)
        ]
        if values[position][0] >= _FEWEST_PEOPLE and (
            len(parts) > 1 or (parts and words[0] & words[1])
        ):
            parents |= dict.fromkeys(parts, labels[position])
            later = later[len(parts) :]
        later.insert(0, position)
    return parents
