"""Carry counts forward by ratios. A population has the axes [area, sex, five-year age].

Sex is male then female, and the last age is open. Each cell is a ratio times its source. For span 1
or 2 that is its cohort so many steps before, and for span 0 it is the mothers of the same step.
"""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def carry_forward(
    base: Array,
    ratios: Array,
    lasting: Array,
    spans: NDArray[np.int64],
    powers: Array,
    whole: Array,
    mothers: Array,
) -> Array:
    """Returns [step, area, sex, age], from the base on.

    `ratios` and `lasting` are [span, area, sex, age]; the second is a further, constant factor.
    `mothers` weighs women as [age of child, age].
    The rest are [step - 1, sex, age]: the span, the power that the ratios are raised to, and the
    ratio of all areas together, to which they are scaled unless it is NaN. A span of -1 is skipped.
    """
    people = np.zeros((len(spans) + 1, *base.shape))
    people[0] = base
    for step in range(1, len(people)):
        for span in (1, 2, 0):
            cells = spans[step - 1] == span
            if cells.any():
                if span:
                    source = _older(people[step - span], span)
                else:
                    source = np.broadcast_to((people[step, :, 1] @ mothers.T)[:, None], base.shape)
                faded = ratios[span][:, cells] ** powers[step - 1][cells]
                wanted = source[:, cells] * faded * lasting[span][:, cells]
                totals = whole[step - 1][cells] * source[:, cells].sum(axis=0)
                people[step][:, cells] = _scaled(wanted, totals)
    return people


def _older(people: Array, groups: int) -> Array:
    older = np.zeros_like(people)
    older[..., groups:] = people[..., :-groups]
    older[..., -1] += people[..., -groups:].sum(axis=-1)
    return older


def _scaled(people: Array, totals: Array) -> Array:
    sums = people.sum(axis=0)
    return people * np.divide(
        totals, sums, np.ones_like(sums), where=(sums > 0) & ~np.isnan(totals)
    )
