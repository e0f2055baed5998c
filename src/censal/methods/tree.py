"""Areas that lie in one another."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from censal.methods.cohorts import Array, divided


@dataclass(frozen=True)
class Tree:
    """`parents` is [area]: the position of the area that each lies in, or -1."""

    parents: NDArray[np.int64]

    @cached_property
    def levels(self) -> list[NDArray[np.int64]]:
        """The areas that lie in others, level by level from the top."""
        found, above = [], self.parents < 0
        while (above := (self.parents >= 0) & above[self.parents]).any():
            found.append(np.flatnonzero(above))
        return found

    def summed(self, own: Array) -> Array:
        """Adds each area's figures, which are the first axis, to the areas that it lies in."""
        sums = own.copy()
        for level in reversed(self.levels):
            _add_rows(sums, self.parents[level], sums[level])
        return sums

    def outermost(self, chosen: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """Those of the chosen areas that lie in no other chosen one."""
        is_within = np.zeros_like(chosen)
        for level in self.levels:
            is_within[level] = (is_within | chosen)[self.parents[level]]
        return chosen & ~is_within

    def above(self, area: int) -> list[int]:
        """The area, and all that it lies in."""
        return [area, *self.above(self.parents[area])] if area >= 0 else []

    def within(self, area: int) -> NDArray[np.int64]:
        """The area, and all that lie in it."""
        found = [area]
        for one in found:
            found += self._children.get(one, [])
        return np.array(found)

    @cached_property
    def _children(self) -> dict[int, list[int]]:
        children = defaultdict(list)
        for area, parent in enumerate(self.parents):
            children[int(parent)].append(area)
        return children

    def in_parts(self, figures: Array, is_known: NDArray[np.bool_]) -> Array:
        """For each area, the sum of the figures of the nearest known areas within it."""
        sums = np.zeros_like(figures)
        for level in reversed(self.levels):
            is_own = is_known[level].reshape(-1, *[1] * (figures.ndim - 1))
            _add_rows(sums, self.parents[level], np.where(is_own, figures[level], sums[level]))
        return sums

    def beyond_parts(self, people: Array, is_known: NDArray[np.bool_]) -> Array:
        """Each known area's people who are in none of its known parts, as [area, ...].

        Rounding leaves far fewer than a two-hundredth, so a smaller rest is none.
        """
        rest = people - self.in_parts(people, is_known)
        of_rest, of_all = (one.reshape(len(one), -1).sum(axis=1) for one in (rest, people))
        has_rest = is_known & (of_rest > of_all / 200)
        rest = rest.clip(0).reshape(len(rest), -1)
        return (rest * (has_rest * divided(of_rest, rest.sum(axis=1)))[:, None]).reshape(
            people.shape
        )


def _add_rows(sums: Array, rows: NDArray[np.int64], figures: Array) -> None:
    """As `np.add.at`, which is slow for long rows."""
    order = np.argsort(rows, kind="stable")
    distinct, firsts = np.unique(rows[order], return_index=True)
    sums[distinct] += np.add.reduceat(figures[order], firsts)
