"""A cube lists the labels of each variable once, and then a figure for each combination of them."""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd

from censal.errors import InputError
from censal.readers.formats import limits


class Variable(NamedTuple):
    labels: list[str]
    codes: list[str]


def size_of(variables: dict[str, Variable]) -> int:
    size = math.prod(len(variable.labels) for variable in variables.values())
    if not size or not variables:
        raise InputError("The file has a variable with no labels, or no variables.")
    limits.check_shape(size, len(variables) + 1, limits.MAX_SHEET_CELLS)
    return size


def combinations(variables: dict[str, Variable]) -> pd.DataFrame:
    """The labels of each cell, the last variable changing fastest, and any codes."""
    places, columns = np.arange(step := size_of(variables)), {}
    for name, (labels, codes) in variables.items():
        step //= len(labels)
        chosen = places // step % len(labels)
        columns[name] = pd.array(labels, dtype="str").take(chosen)
        if len(codes) == len(labels) > 1 and codes != labels:
            columns[f"{name} code"] = pd.array(codes, dtype="str").take(chosen)
    return pd.DataFrame(columns)
