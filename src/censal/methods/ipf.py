"""Iterative proportional fitting in any number of dimensions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from string import ascii_letters

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Index = NDArray[np.int64]
Axes = tuple[int, ...]
Labels = Mapping[str, Sequence[object]]


class InfeasibleError(ValueError):
    """No table with the seed's zeros can have these margins."""


@dataclass(frozen=True)
class Fit:
    """`error` is the largest gap between a margin and its target, over the target (at least 1).

    `reconciled` is the largest change made to a target so that the margins agree.
    """

    table: Array
    iterations: int
    error: float
    converged: bool
    reconciled: float


def ipf(
    seed: ArrayLike,
    margins: Sequence[tuple[Axes, ArrayLike]],
    tolerance: float = 1e-9,
    max_iterations: int = 1000,
    labels: Labels | None = None,
    rounding: float = 0.5,
) -> Fit:
    """Scale `seed` until its sums equal each margin, given as (axes kept, target).

    The seed may have any axes. A target has those that it keeps, in their given order.
    Margins may share axes. Zeros in the seed stay zero. Where rounding explains a gap between
    two margins on a shared sum, the later is scaled to the earlier; any other gap is an error.
    It explains at most `rounding` for each cell in the sum, and at most 5 % of the sum or one
    unit (twice `rounding`). In margins that are not whole units it explains at most 1 %.
    `labels` names each axis and its categories, for errors.
    """
    table = np.array(seed, dtype=float)
    targets = [_as_target(table, axes, target) for axes, target in margins]
    if not all(np.isfinite(a).all() and (a >= 0).all() for a in (table, *targets)):
        raise ValueError("The seed and the margins must be finite and not negative.")
    reconciled = _reconcile(targets, rounding, labels)
    _check_support(table, targets, labels)
    iterations = 0
    while (error := _error(table, targets)) > tolerance and iterations < max_iterations:
        iterations += 1
        for target in targets:
            table *= _ratio(target, _sum_to(table, target.shape))
    return Fit(table, iterations, error, error <= tolerance, reconciled)


def _as_target(table: Array, axes: Axes, target: ArrayLike) -> Array:
    """The target with the table's axes, of length 1 where it sums over them."""
    values = np.array(target, dtype=float)
    expected = tuple(table.shape[axis] for axis in axes)
    if values.shape != expected:
        raise ValueError(f"The margin on axes {axes} has shape {values.shape}, not {expected}.")
    shape = [size if axis in axes else 1 for axis, size in enumerate(table.shape)]
    return values.transpose(np.argsort(axes)).reshape(shape)


def _sum_to(values: Array, shape: Sequence[int]) -> Array:
    axes = ascii_letters[: values.ndim]
    kept = "".join(axis for axis, size in zip(axes, shape, strict=True) if size != 1)
    return np.einsum(f"{axes}->{kept}", values).reshape(shape)


def _ratio(target: Array, current: Array) -> Array:
    return np.divide(target, current, np.zeros_like(target), where=current > 0)


def _error(table: Array, targets: list[Array]) -> float:
    gaps = (np.abs(_sum_to(table, t.shape) - t) / np.maximum(t, 1) for t in targets)
    return max(float(gap.max(initial=0)) for gap in gaps)


def _reconcile(targets: list[Array], rounding: float, labels: Labels | None) -> float:
    largest = 0.0
    units = (target / (2 * rounding or 1) for target in targets)
    in_units = [np.allclose(values, values.round(), rtol=0) for values in units]
    for position, later in enumerate(targets):
        before = later.copy()
        for number, earlier in enumerate(targets[:position]):
            shared = tuple(np.minimum(earlier.shape, later.shape))
            wanted, found = _sum_to(earlier, shared), _sum_to(later, shared)
            cells = (earlier.size + later.size) / max(wanted.size, 1)
            smaller = np.minimum(wanted, found)
            is_rounded = in_units[number] and in_units[position]
            plausible = np.maximum(0.05 * smaller, 2 * rounding) if is_rounded else 0.01 * smaller
            apart = np.abs(wanted - found) > np.minimum(rounding * cells, plausible) + 1e-9 * wanted
            if apart.any():
                at = tuple(np.argwhere(apart)[0])
                raise InfeasibleError(
                    f"Margins {number} and {position} disagree by more than rounding on "
                    f"{_name(at, shared, labels)}: {wanted[at]:,.6g} against {found[at]:,.6g}."
                )
            later *= _ratio(wanted, found)
        largest = max(largest, float(np.abs(later - before).max(initial=0)))
    return largest


def _check_support(table: Array, targets: list[Array], labels: Labels | None) -> None:
    possible = (table > 0).astype(float)
    for target in targets:
        possible *= target > 0
    for target in targets:
        empty = (target > 0) & (_sum_to(possible, target.shape) == 0)
        if empty.any():
            at = tuple(np.argwhere(empty)[0])
            raise InfeasibleError(
                f"The margin for {_name(at, target.shape, labels)} is {target[at]:,.6g}, "
                "but every cell in it must be zero."
            )


def _name(index: Sequence[int], shape: Sequence[int], labels: Labels | None) -> str:
    names = labels or {f"axis {axis} =": range(size) for axis, size in enumerate(shape)}
    parts = [
        f"{name} {categories[position]}"
        for (name, categories), position, size in zip(names.items(), index, shape, strict=True)
        if size > 1
    ]
    return ", ".join(parts) or "the grand total"


def fit_sums(
    seed: Array, margins: Sequence[tuple[Index, Array]], max_iterations: int = 1000
) -> Array:
    """`ipf` for margins that are any sets of cells, and need not cover the table.

    A margin is an array like the seed, and its targets [target]. The array numbers each cell with
    the target that it counts towards, or with -1. Where margins disagree, as rounded ones do, the
    earlier holds. A target whose cells are empty is not met.
    """
    # Cells that count towards the same targets are scaled alike, and so are fitted as one.
    kind = np.zeros(seed.size, np.int64)
    for numbers, targets in margins:
        _, first, kind = np.unique(
            kind * (len(targets) + 1) + numbers.ravel() + 1, return_index=True, return_inverse=True
        )
    start = np.bincount(kind, seed.ravel()).astype(float)
    # The number 0 is then of the cells that a margin leaves free.
    sets = [
        (numbers.ravel()[first] + 1, np.append(np.nan, targets)) for numbers, targets in margins
    ]
    rests = [_rest(outer, inner, start) for outer, inner in combinations(sets, 2)]
    table = start.copy()
    for _ in range(max_iterations):
        before = table.copy()
        for numbers, targets in reversed([*sets, *rests]):
            sums = np.bincount(numbers, table, len(targets)).astype(float)
            table *= np.where(np.isnan(targets), 1, _ratio(targets, sums))[numbers]
        if np.abs(table - before).sum() < 1e-4:
            break
    return seed * _ratio(table, start)[kind].reshape(seed.shape)


def _rest(
    outer: tuple[Index, Array], inner: tuple[Index, Array], seed: Array
) -> tuple[Index, Array]:
    """The margin of what each outer target has beyond the inner ones that lie wholly within it.

    Without it, a small rest would take very many rounds to fit.
    """
    (above, totals), (below, parts) = outer, inner
    lowest, highest = np.full(len(parts), len(totals)), np.zeros(len(parts), np.int64)
    np.minimum.at(lowest, below, above)
    np.maximum.at(highest, below, above)
    is_within = (lowest == highest) & ~np.isnan(parts) & (np.bincount(below, seed, len(parts)) > 0)
    rest = totals - np.bincount(highest[is_within], parts[is_within], len(totals))
    return np.where(is_within[below], 0, above), rest.clip(1e-9)
