"""The steps of the forecast, on counts whose future is known."""

import numpy as np
import pytest

from censal.methods.cohorts import aged, cohorts, per_five_years
from censal.methods.forecast import carry_forward
from censal.methods.forecast_error import band_error, group_error
from censal.methods.tree import Tree

COUNT = np.array([100.0, 200, 250, 50])


def test_a_count_ages_by_any_number_of_years():
    """Seven years on, those aged 10-14 are 0.4 of the 0-4s and 0.6 of the 5-9s."""
    assert aged(COUNT, 7) == pytest.approx([0, 60, 160, 380])
    assert cohorts(COUNT, COUNT, 7)[0] == pytest.approx([160, 380])


def test_a_five_year_cohort_takes_the_rate_of_those_that_had_its_age_halfway():
    assert per_five_years(np.array([0.2, 0.6]), 10) == pytest.approx([0.1, 0.2, 0.3])
    assert per_five_years(np.array([0.2, 0.6]), 5) == pytest.approx([0.2, 0.6])


def test_areas_are_summed_and_nested():
    tree = Tree(np.array([1, 3, 3, -1]))
    assert tree.summed(np.array([1.0, 10, 100, 0])) == pytest.approx([1, 11, 100, 111])
    assert tree.outermost(np.array([True, True, True, False])).tolist() == [
        False,
        True,
        True,
        False,
    ]


def test_areas_are_scaled_to_the_wholes_ratio():
    base = np.array([[[10.0, 0]], [[30, 0]]])
    ratios = np.ones((3, *base.shape))
    ratios[1, 0] = 3
    step = [np.array([[values]]) for values in ([-1, 1], [1, 1], [1, 0.5])]
    people = carry_forward(base, ratios, np.ones_like(ratios), *step, np.zeros((2, 2)))
    assert people[1, :, 0, 1] == pytest.approx([10, 10])


def test_a_band_of_everyone_has_the_error_of_the_total():
    p = dict.fromkeys(["settled_share", "movers_error", "unborn_error", "old_error"], 0.5)
    p |= {"age_horizon_power": 1, "chance_error": 1}
    assert band_error(10, 0.04, 900, np.array([900, 90, 300, 50]), p) == pytest.approx(0.04)


@pytest.mark.parametrize(("correlation", "own"), [(1, 0.04), (0, 0.02)])
def test_the_errors_of_four_equal_areas_cancel_as_far_as_they_are_their_own(correlation, own):
    error = group_error(0.03, 0.04, 4 * 0.01**2, {"error_correlation": correlation})
    assert error == pytest.approx(np.hypot(0.03, own))
