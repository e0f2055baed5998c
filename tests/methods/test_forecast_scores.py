"""The forecast's array functions on real counts, as the fit calls them. Scores are in sample."""

import backtests
import numpy as np
import pytest
from forecast import log_scores
from forecast_intervals import coverage
from support import DATA, needs

pytestmark = needs("backtest", "small_areas")
P = backtests.PARAMETERS


@pytest.fixture(scope="module")
def small():
    return backtests.regions(DATA / "small_areas", (5,))


def test_small_areas_beat_hamilton_perry(small):
    scores = np.exp(log_scores(small, P).mean())
    assert scores["totals"] <= 0.83
    assert scores["ages"] <= 0.81


def test_the_intervals_of_small_areas_hold(small):
    totals = coverage(small, P).xs("total", level="band")
    assert len(totals) == 2
    assert totals["in_80"].between(0.75, 0.85).all()
    assert (totals["in_95"] >= 0.93).all()


def test_the_intervals_of_bands_and_groups_hold_in_regions():
    shares = coverage(backtests.regions(DATA / "backtest", (10,)), P)
    by_band = shares.groupby("band").mean()
    assert by_band["in_80"].between(0.65, 0.92).all()
    assert 0.75 <= by_band["in_80"].mean() <= 0.85


def test_the_steps_between_ten_year_intervals_are_as_good_as_the_others():
    tests = backtests.regions(DATA / "backtest", (5, 15), every=2)
    scores = np.exp(log_scores(tests, P).groupby("years").mean())
    assert list(scores.index) == [5, 15]
    assert (scores <= 0.85).all(axis=None)
