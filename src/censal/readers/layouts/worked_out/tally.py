"""The figures as numbers, with the questions that can be put to them about their variables."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from censal.readers.areas.sums import Sums, comparable


@dataclass
class Tally:
    labels: pd.DataFrame  # a categorical column for each variable
    numbers: np.ndarray
    _distinct: dict[str, list[str]] = field(default_factory=dict)

    def of(self, name: str) -> list[str]:
        """A variable's labels, in the file's order."""
        if name not in self._distinct:
            self._distinct[name] = list(self.labels[name].unique())
        return self._distinct[name]

    def where(self, is_kept: np.ndarray | pd.Series) -> "Tally":
        mask = np.asarray(is_kept)
        return Tally(self.labels[mask], self.numbers[mask])

    def only(self, name: str, labels: Collection[str]) -> "Tally":
        return self.where(self.labels[name].isin(labels))

    def keys(self, names: Iterable[str]) -> np.ndarray:
        """A number for each combination of the labels of these variables, from 0 up."""
        keys = np.zeros(len(self.labels), np.int64)
        for name in names:
            column = self.labels[name].cat
            if keys.max(initial=0) > 2**38:
                keys = pd.factorize(keys)[0]
            keys = keys * len(column.categories) + column.codes.to_numpy()
        return pd.factorize(keys)[0]

    def size(self, names: Iterable[str]) -> int:
        return int(self.keys(names).max(initial=-1)) + 1

    def by(self, name: str) -> pd.Series:
        """The mean figure of each label."""
        means = pd.Series(self.numbers).groupby(self.labels[name].array, observed=True, sort=False)
        return means.mean().fillna(0).rename(str)

    def sums(self, name: str, others: Iterable[str]) -> Sums:
        """A row for each label of the variable, and a column for each cell of the others."""
        cells = self.keys(other for other in others if other != name)
        return comparable(self.labels[name], cells, self.numbers)
