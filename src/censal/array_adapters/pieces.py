"""The boundary changes after the last count, as pieces of areas that change hands.

A piece keeps its people and its controls when it passes to another area, so no change of border
makes or loses anyone.
"""

from dataclasses import dataclass

import numpy as np

from censal.array_adapters.frames import Frame
from censal.array_adapters.rows import Index
from censal.methods.cohorts import Array


@dataclass(frozen=True)
class Pieces:
    """Each is a share of its origin at the last count. `owners` is [piece, year].

    The first pieces are what each area keeps, in the areas' order.
    """

    areas: int
    origins: Index
    shares: Array
    owners: Index

    @classmethod
    def of(cls, frame: Frame, first_year: int, years: int) -> "Pieces":
        origins = np.arange(len(frame.area_nos))
        shares, owners = np.ones(len(origins)), np.repeat(origins[:, None], years, axis=1)
        for year, formers, takers, given in frame.each_transfer():
            change, source = np.nonzero(formers[:, None] == owners[:, -1])
            moved, passed = shares[source] * given[change], owners[source]
            passed[:, max(year - first_year, 0) :] = takers[change, None]
            kept = (shares - np.bincount(source, moved, len(shares))).clip(0)
            origins, shares = np.append(origins, origins[source]), np.append(kept, moved)
            owners = np.concatenate([owners, passed])
        return cls(len(frame.area_nos), origins, shares, owners)

    def cut(self, own: Array) -> Array:
        """[piece, year, ...] from [area, year, ...] on the borders of the last count."""
        return own[self.origins] * self.shares.reshape(-1, *[1] * (own.ndim - 1))

    def joined(self, pieces: Array) -> Array:
        """[area, year, ...] on each year's own borders."""
        own = pieces[: self.areas].copy()
        np.add.at(own, (self.owners[self.areas :], np.arange(own.shape[1])), pieces[self.areas :])
        return own

    def held_by(self, areas: Index, year: int) -> Index:
        return np.flatnonzero(np.isin(self.owners[:, year], areas))
