"""Graduation, the years between counts, and controls, against a published case and real counts."""

import numpy as np
import pytest
from support import DATA, needs, worked_example
from years import between_scores, controlled_scores

from censal.methods.graduation import graduate
from censal.methods.ipf import fit_sums


@needs("worked_examples")
def test_the_spline_gives_demotools_sample():
    groups = worked_example("evaluation/graduation", "population")
    first_ages = groups["age"].str.extract(r"(\d+)")[0].astype(int).to_numpy()
    found = graduate(groups["population"].to_numpy(float), first_ages)
    expected = worked_example("evaluation/graduation", "expected")["monotone"]
    assert found[:100] == pytest.approx(expected[:100], abs=0.001)


def test_graduation_keeps_each_group_and_is_never_negative():
    random = np.random.default_rng(3)
    for first_ages in ([0, 1, *range(5, 90, 5)], [0, 10, 20, 30, 40, 50], [0, 15, 65], [0, 5]):
        groups = random.integers(0, 900, (50, len(first_ages))) * (
            random.random((50, len(first_ages))) > 0.4
        )
        singles = graduate(groups.astype(float), np.array(first_ages))
        assert singles.min() >= 0
        assert np.allclose(np.add.reduceat(singles, first_ages, axis=1), groups)


def test_sums_of_any_cells_are_fitted_as_margins_are():
    """Rows and columns of an even seed give their product. The last cell is in neither."""
    rows, columns = np.array([0, 0, 1, 1, -1]), np.array([0, 1, 0, 1, -1])
    found = fit_sums(np.ones(5), [(rows, np.array([30.0, 70])), (columns, np.array([20.0, 80]))])
    assert found == pytest.approx([6, 24, 14, 56, 1])


@needs("backtest")
def test_following_cohorts_beats_a_straight_line():
    assert np.exp(between_scores(DATA / "backtest").mean()) <= 0.45


@needs("backtest")
def test_a_controlled_forecast_beats_hamilton_perry_scaled():
    assert np.exp(controlled_scores(DATA / "backtest").mean()) <= 0.85
