"""Give an area its assumed TFR or life expectancy, and keep its regions' differences."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from censal.methods.projection import Array, Index

_SWEEPS = 30
_TINY = 1e-12


@dataclass(frozen=True)
class Target:
    """The `covered` regions are to have `values`, one for each step. Only the `free` ones move.

    Layers are met from the highest down, each on the result of the last. Within a layer, an
    area's free regions make up for those of its parts that have targets of their own.
    """

    values: Array
    covered: Index
    free: Index
    layer: int = 0


def fertility_factors(targets: Sequence[Target], births: Array, women: Array) -> Array:
    """Factors on the regions' rates, as [step, region]. Both arrays are [step, region, age]."""

    def parts_of_tfr(regions: Index) -> Array:
        return (births[:, regions] / women[:, regions].sum(axis=1, keepdims=True)).sum(axis=2)

    def scale(factors: Array, weights: Array, gap: Array) -> Array:
        present = (factors * weights).sum(axis=1, keepdims=True)
        return (factors * (1 + gap / present.clip(_TINY**2))).clip(_TINY)

    return _meet(targets, np.ones(births.shape[:2]), parts_of_tfr, scale)


def shifted_means(targets: Sequence[Target], values: Array, people: Array) -> Array:
    """The values, shifted until their means over people are the targets. All: [step, region]."""

    def shares(regions: Index) -> Array:
        return people[:, regions] / people[:, regions].sum(axis=1, keepdims=True)

    def shift(values: Array, weights: Array, gap: Array) -> Array:
        return values + gap / weights.sum(axis=1, keepdims=True)

    return _meet(targets, values.copy(), shares, shift)


def _meet(
    targets: Sequence[Target],
    state: Array,
    weights_of: Callable[[Index], Array],
    move: Callable[[Array, Array, Array], Array],
) -> Array:
    """Smaller areas come first, so one sweep is enough unless two targets cross."""
    ordered = sorted(targets, key=lambda target: (-target.layer, len(target.covered)))
    for _, layer in groupby(ordered, lambda target: target.layer):
        weighted = [(one, weights_of(one.covered)) for one in layer if len(one.free)]
        for _ in range(_SWEEPS):
            before = state.copy()
            for target, weights in weighted:
                gap = target.values - (state[:, target.covered] * weights).sum(axis=1)
                of_free = weights[:, np.searchsorted(target.covered, target.free)]
                state[:, target.free] = move(state[:, target.free], of_free, gap[:, None])
            if np.allclose(state, before, rtol=1e-10, atol=0):
                break
    return state
