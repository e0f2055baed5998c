"""Score the years between counts, and the forecast under true totals. Nothing is fitted here.

    python fits/years.py FOLDER

The folder has a population table for each country, as `backtests.py` describes.
"""

import sys
from pathlib import Path

import backtests
import numpy as np
import pandas as pd
from forecast import errors

from censal.methods.cohorts import Array, divided
from censal.methods.controls import Series, controlled
from censal.methods.forecast import forecast
from censal.methods.graduation import graduate
from censal.methods.years import between


def between_scores(folder: Path) -> pd.Series:
    """The middle of three counts, five years apart, is withheld. Each country's log error in ages,
    over that of a straight line at each age.
    """
    rows = []
    for test in backtests.regions(folder, (5,)):
        last = test.launch.intervals[0]
        if last.years == 5:
            ends = last.areas[0][test.is_scored], test.later[5][test.is_scored]
            first_ages = 5 * np.arange(ends[0].shape[-1])
            earlier, later = (graduate(count, first_ages) for count in ends)
            singles = between(earlier, later, 10, np.array([5]))[0]
            estimates = np.add.reduceat(singles, first_ages, axis=-1), (ends[0] + ends[1]) / 2
            rows.append((test.country, _log_ratio(*estimates, test.launch.people[test.is_scored])))
    return _by_country(rows)


def controlled_scores(folder: Path) -> pd.Series:
    """Both methods are scaled to each area's true total at ten years."""
    rows = []
    for test in backtests.regions(folder, (10,)):
        counted = test.later[10][test.is_scored]
        totals, first_ages = counted.sum(axis=(1, 2)), 5 * np.arange(counted.shape[-1])
        singles = graduate(
            forecast(test.launch, backtests.PARAMETERS, 2).people[test.is_scored, 2], first_ages
        )
        everyone = slice(0, singles.shape[-1])
        series = [
            Series(np.array([area]), everyone, everyone, (0,), {0: total})
            for area, total in enumerate(totals)
        ]
        own = np.add.reduceat(controlled(singles[None], series, [])[0], first_ages, axis=-1)
        simple = test.simple[test.is_scored, 2]
        simple = simple * divided(totals, simple.sum(axis=(1, 2)))[:, None, None]
        rows.append((test.country, _log_ratio(own, simple, counted)))
    return _by_country(rows)


def _log_ratio(own: Array, usual: Array, counted: Array) -> float:
    return float(np.log(errors(own, counted)[1] / errors(usual, counted)[1]))


def _by_country(rows: list[tuple[str, float]]) -> pd.Series:
    return pd.DataFrame(rows, columns=["country", "score"]).groupby("country")["score"].mean()


if __name__ == "__main__":
    table = pd.DataFrame(
        {
            "between counts": between_scores(Path(sys.argv[1])),
            "under true totals": controlled_scores(Path(sys.argv[1])),
        }
    )
    table.loc["mean"] = table.mean()
    print(np.exp(table).round(2).to_string(na_rep=""))
