"""Which rows of a table are the sums of others, beyond what chance would give."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from censal.readers.quantities import step_of

_MOST_CELLS = 300
_MOST_VALUES = 3_000_000
_FITTING = 0.8  # of the cells, so that a misprint does not hide a total
_SHAPE = 0.02  # how far two places of one size usually differ in their share of an age or a sex
_MOST_WHOLES = 400


@dataclass
class Sums:
    labels: list[str]
    values: np.ndarray  # a row for each label, NaN where it has no figure
    # Powers of ten by which a fit must be less likely than chance.
    doubt: float = 1.5
    step: float = 1

    def among(self, labels: list[str]) -> "Sums":
        rows = pd.Index(self.labels).get_indexer(labels)
        return replace(self, labels=labels, values=self.values[rows])

    @property
    def sizes(self) -> pd.Series:
        return pd.Series(np.nan_to_num(self.values[:, 0]), self.labels)

    def evidence(self, whole: int, parts: list[int]) -> float:
        """Minus the logarithm of the chance that the parts would come so near to the whole."""
        total, within = self.values[whole], self.values[parts]
        is_known = (total > 0) & ~np.isnan(within).all(axis=0)
        total, gaps = total[is_known], np.abs(total - np.nansum(within, axis=0))[is_known]
        fits = gaps <= self._slack(total, len(parts))
        if not fits.any() or fits.mean() < _FITTING:
            return -np.inf
        total, first = np.unique(total[fits], return_index=True)
        odds = total / len(parts) / (2 * gaps[fits][first] + self.grain)
        # Where the parts are in the same proportion throughout, one cell says all there is.
        shares = np.nan_to_num(within[0][is_known][fits][first]) / total
        further = np.log10(np.maximum(_SHAPE * odds[:-1], 1)).sum()
        return float(np.log10(odds[-1]) + further * (len(parts) < 2 or np.ptp(shares) > 1e-9))

    @property
    def grain(self) -> float:
        """Round numbers add up by chance more often, which matters where much doubt is asked."""
        return self.step if self.doubt > 2 else min(self.step, 1)

    def total(self) -> str | None:
        """The label that is the sum of all the others."""
        whole = int(np.nansum(self.values, axis=1).argmax())
        parts = [row for row in range(len(self.labels)) if row != whole]
        is_sum = len(parts) > 1 and self.evidence(whole, parts) >= self.doubt
        return self.labels[whole] if is_sum else None

    def lesser_half(self) -> list[str]:
        """Where the list is of the same people twice over, the half with fewer labels."""
        running = np.cumsum(np.nan_to_num(self.values), axis=0)
        if len(running) < 5:
            return []
        cut = int(np.abs(2 * running[:, 0] - running[-1, 0]).argmin()) + 1
        halves = sorted([self.labels[:cut], self.labels[cut:]], key=len)
        pair = replace(self, values=np.array([running[cut - 1], running[-1] - running[cut - 1]]))
        is_same = pair.evidence(0, [1]) > np.log10(len(running)) + self.doubt + 2
        return halves[0] if is_same and 1 < len(halves[0]) < len(halves[1]) else []

    def parents(self) -> dict[str, str]:
        """Parts follow their whole, come before it, lie together elsewhere, or lie anywhere."""
        rows = list(range(len(self.labels)))
        found = max(self._adjoining(rows), self._adjoining(rows[::-1]), key=len)
        is_top = ~np.isin(rows, list(found))
        sizes = np.nan_to_num(self.values[:, 0])
        childless = set(rows) - set(found.values())
        for whole in sorted(childless, key=sizes.__getitem__)[-_MOST_WHOLES:]:
            top = whole
            while top in found:
                top = found[top]
            others = np.flatnonzero(is_top & (np.arange(len(rows)) != top))
            parts = self._run(whole, others, sizes) or self._scattered(whole, others, sizes)
            found |= dict.fromkeys(parts, whole)
            is_top[parts] = False
        return {self.labels[part]: self.labels[whole] for part, whole in found.items()}

    def _is_sure(self, whole: int, parts: list[int], tries: int) -> bool:
        """One part alone must share the whole's name, or be like it in many cells."""
        names = [self.labels[row].casefold().strip(" .->")[:5] for row in (whole, parts[0])]
        doubt = self.doubt + 4 * (len(parts) == 1 and names[0] != names[1])
        return self.evidence(whole, parts) >= np.log10(tries) + doubt

    def _adjoining(self, rows: list[int]) -> dict[int, int]:
        found: dict[int, int] = {}
        sizes = np.nan_to_num(self.values[:, 0])
        stack: list[int] = []
        running = np.zeros(len(rows) + 1)
        for row in rows[::-1]:
            top, size = len(stack), sizes[row]
            near = running[top] - size + np.array([-1, 1]) * self._slack(size, top)
            first, last = np.searchsorted(running[:top], near) if size > 0 else (0, 0)
            places = range(first, min(last, first + 20))
            starts = (
                s
                for s in places
                if abs(running[top] - running[s] - size) <= self._slack(size, top - s)
            )
            fits = {start: self.evidence(row, stack[start:]) for start in starts}
            start = max(fits, key=fits.__getitem__, default=None)
            if start is not None and self._is_sure(row, stack[start:], len(rows)):
                found |= dict.fromkeys(stack[start:], row)
                del stack[start:]
            running[len(stack) + 1] = running[len(stack)] + size
            stack.append(row)
        return found

    def _slack(self, size: Any, parts: int) -> Any:
        """How far rounding can take a sum from its parts."""
        return np.minimum(0.05 * size, 1e-5 * size + self.step * (1 + parts**0.5))

    def _run(self, whole: int, others: np.ndarray, sizes: np.ndarray) -> list[int]:
        running = np.concatenate([[0], np.cumsum(sizes[others])])
        if (
            len(others) > 1
            and running[-1] < 2 * sizes[whole]
            and self._is_sure(whole, list(others), 1)
        ):
            return list(others)
        slack = self._slack(sizes[whole], len(others))
        ends = np.searchsorted(running, running + sizes[whole] - slack).clip(max=len(others))
        gaps = np.abs(running[ends] - running - sizes[whole])
        for start in np.argsort(gaps)[: min(3, (gaps <= slack).sum())]:
            parts = list(others[start : ends[start]])
            if len(parts) > 1 and self._is_sure(whole, parts, len(self.labels) ** 2):
                return parts
        return []

    def _scattered(self, whole: int, others: np.ndarray, sizes: np.ndarray) -> list[int]:
        """With more cells than rows, least squares tells which rows make up the whole."""
        smaller = others[(sizes[others] > 0) & (sizes[others] < sizes[whole])]
        if not 1 < len(smaller) < len(others) + 1 < 0.8 * self.values.shape[1]:
            return []
        values = np.nan_to_num(self.values[[whole, *smaller]])
        weights = np.linalg.lstsq(values[1:].T, values[0], rcond=None)[0]
        parts = [row for row, weight in zip(smaller, weights, strict=True) if weight > 0.5]
        return parts if len(parts) > 1 and self._is_sure(whole, parts, 10**6) else []


def comparable(labels: pd.Series, cells: np.ndarray, numbers: np.ndarray) -> Sums:
    """The labels' figures side by side, in the cells that most of them have, the largest first."""
    is_known = ~np.isnan(numbers)
    rows, distinct = pd.factorize(labels)
    rows, cells, numbers = rows[is_known], cells[is_known], numbers[is_known]
    order = np.lexsort([-np.bincount(cells, numbers), -np.bincount(cells)])
    chosen = order[: max(1, min(_MOST_CELLS, _MOST_VALUES // max(len(distinct), 1)))]
    columns = pd.Index(chosen).get_indexer(cells)
    values = np.full((len(distinct), max(len(chosen), 1)), np.nan)
    values[rows[columns >= 0], columns[columns >= 0]] = numbers[columns >= 0]
    return Sums(list(distinct), values, step=step_of(pd.Series(values.ravel()[:50_000])) or 0.001)
