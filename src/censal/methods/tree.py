"""Areas that lie in one another."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from censal.methods.cohorts import Array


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
            np.add.at(sums, self.parents[level], sums[level])
        return sums

    def outermost(self, chosen: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """Those of the chosen areas that lie in no other chosen one."""
        is_within = np.zeros_like(chosen)
        for level in self.levels:
            is_within[level] = (is_within | chosen)[self.parents[level]]
        return chosen & ~is_within
