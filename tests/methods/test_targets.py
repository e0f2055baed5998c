"""An area gets the figure that is assumed for it, and its regions keep their differences."""

import numpy as np
import pytest

from censal.methods.targets import Target, fertility_factors, shifted_means

PEOPLE = np.array([[1.0, 1, 2]])
LIVES = np.array([[60.0, 70, 80]])


def target(value, covered, free, layer=0):
    return Target(np.array([value]), np.array(covered), np.array(free), layer)


def test_regions_are_shifted_alike():
    found = shifted_means([target(75, [0, 1, 2], [0, 1, 2])], LIVES, PEOPLE)
    assert found[0] == pytest.approx([62.5, 72.5, 82.5])


def test_two_targets_that_cross_are_both_met():
    found = shifted_means([target(66, [0, 1], [0, 1]), target(76, [1, 2], [2])], LIVES, PEOPLE)
    assert found[0] == pytest.approx([61, 71, 78.5])


@pytest.mark.parametrize(("layer", "expected"), [(0, [50, 70, 80]), (1, [50, 67.5, 77.5])])
def test_only_targets_of_one_layer_make_up_for_each_other(layer, expected):
    whole = target(70, [0, 1, 2], [0, 1, 2] if layer else [1, 2], layer)
    assert shifted_means([target(50, [0], [0]), whole], LIVES, PEOPLE)[0] == pytest.approx(expected)


def test_scaled_rates_give_the_tfr_of_the_pooled_women():
    random = np.random.default_rng(1)
    women = random.uniform(100, 900, (1, 3, 7))
    births = women * random.uniform(0, 0.6, (1, 3, 7))
    factors = fertility_factors([target(2.8, [0, 1], [0, 1])], births, women)[0]
    assert factors == pytest.approx([factors[0], factors[0], 1])
    assert (factors[0] * births[0, :2].sum(0) / women[0, :2].sum(0)).sum() == pytest.approx(2.8)
