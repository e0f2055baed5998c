import importlib
import inspect
import pkgutil
import re

import msdem
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq
from support import ROOT, needs, worked_example

import censal.methods
from censal.methods import projection
from censal.methods.intrinsic_rate import EMPTY_AGE_GROUP, NO_BIRTHS, solve_lotka
from censal.methods.ipf import InfeasibleError, ipf
from censal.methods.life_table import LifeTable, fit_life_expectancy, graduate
from censal.methods.log_link import fit_log_link
from censal.methods.migration_ages import cap_old_ages, split_by_duration
from censal.simulator import rates

quick = settings(derandomize=True, max_examples=25, deadline=None, database=None)
generators = st.integers(0, 10**6).map(np.random.default_rng)


@needs("worked_examples")
def test_ipf_worked_example():
    seed = worked_example("ipf_four_by_four", "input")["seed"].to_numpy().reshape(4, 4)
    margins = worked_example("ipf_four_by_four", "input_margins")
    fit = ipf(seed, [((0,), margins["row_target"]), ((1,), margins["col_target"])])
    assert (
        np.abs(fit.table.ravel() - worked_example("ipf_four_by_four", "expected")["fitted"]).max()
        < 5e-4
    )


@quick
@given(generators)
def test_ipf_meets_overlapping_margins_and_keeps_zeros(random):
    possible = random.random((3, 4, 5, 2)) > 0.1
    truth = random.uniform(1, 100, possible.shape) * possible
    margins = [
        ((0, 1), truth.sum((2, 3))),
        ((2, 1), truth.sum((0, 3)).T),
        ((3,), truth.sum((0, 1, 2))),
    ]
    fit = ipf(possible, margins)
    assert fit.converged
    assert (fit.table[~possible] == 0).all()
    assert np.allclose(fit.table.sum((0, 3)), truth.sum((0, 3)))
    assert np.allclose(fit.table.sum((2, 3)), truth.sum((2, 3)))
    again = ipf(truth, margins)
    assert again.iterations == 0
    assert (again.table == truth).all()


def test_ipf_reconciles_rounding_and_refuses_more():
    fit = ipf(np.ones((2, 2)), [((0,), [50, 50]), ((1,), [50.5, 50.5])])
    assert (fit.converged, fit.reconciled, fit.table.sum()) == (True, 0.5, 100)
    with pytest.raises(InfeasibleError, match="100 against 120"):
        ipf(np.ones((2, 2)), [((0,), [50, 50]), ((1,), [60, 60])])


def test_ipf_names_an_impossible_category():
    labels = {"age": ["0-4", "5-9"], "duration": ["0-4", "5-9"]}
    with pytest.raises(InfeasibleError, match="margin for duration 5-9 is 3"):
        ipf([[1, 0], [1, 1]], [((0,), [10, 0]), ((1,), [7, 3])], labels=labels)


def test_ipf_does_not_mistake_a_stall_for_convergence():
    fit = ipf(np.eye(2), [((0,), [10, 20]), ((1,), [20, 10])], max_iterations=50)
    assert (fit.converged, fit.iterations) == (False, 50)
    assert fit.error >= 0.5


def test_no_child_under_five_moved_five_years_ago():
    fit = split_by_duration(
        np.array([[100.0, 200, 300, 100]]), np.array([[[300.0, 100], [150, 150]]])
    )
    assert (fit.table[:, :, 0, 1] == 0).all()
    assert fit.table.sum((1, 3)).ravel() == pytest.approx([100, 200, 300, 100])


def test_capping_old_ages_keeps_the_volume():
    migrants = np.array([[10.0] * 16 + [90]])
    capped, is_capped = cap_old_ages(migrants, np.full((1, 17), 100.0))
    assert (capped[0, -1], capped.sum()) == pytest.approx((20, 250))
    assert np.flatnonzero(is_capped).tolist() == [16]


@quick
@given(generators)
def test_intrinsic_rates_agree_with_brent(random):
    ages = np.arange(17.5, 50, 5)
    schedules = random.random((5, 7)) * random.lognormal(-1, 2, (5, 1))
    expected = [brentq(lambda r, s=s: s @ np.exp(-r * ages) - 1, -2, 2) for s in schedules]
    assert solve_lotka(schedules, ages).rate == pytest.approx(expected, abs=1e-10)


def test_rows_without_a_root_do_not_fail_the_rest():
    roots = solve_lotka(np.array([[0, 0], [np.nan, 1], [0, np.e]]), np.array([20.0, 25]))
    assert roots.reason.tolist() == [NO_BIRTHS, EMPTY_AGE_GROUP, None]
    assert roots.rate == pytest.approx([np.nan, np.nan, 1 / 25], nan_ok=True)


def true_table(ages):
    above = rates.person_years(1.0)[::-1].cumsum()[::-1]
    return rates.survivors(ages.astype(float), 1.0), above[ages]


@pytest.mark.parametrize("open_age", [60, 85, 100, 110])
def test_graduation_keeps_the_table_and_finds_the_ages_between(open_age):
    ages = np.array([0, 1, *range(5, open_age + 1, 5)])
    table = graduate(ages.astype(float), *true_table(ages), 0.1)
    lx, tx = true_table(np.arange(101))
    assert table.tx[ages[ages <= 100]] == pytest.approx(tx[ages[ages <= 100]])
    assert np.abs(table.lx - lx).max() < 0.015


@quick
@given(st.floats(15, 98))
def test_relational_table_is_one_shift_of_the_standard(life_expectancy):
    lx, tx = true_table(np.arange(101))
    table = fit_life_expectancy(LifeTable(lx[None], tx[None]), np.array([life_expectancy]))
    assert table.life_expectancy == pytest.approx([life_expectancy])
    assert np.ptp(np.log(-np.log(table.lx[0, 1:])) - np.log(-np.log(lx[1:]))) < 1e-9


def test_log_link_recovers_its_curve():
    x = np.linspace(0.2, 0.9, 8)
    assert fit_log_link(x, np.exp(-2 - 3 * x)) == pytest.approx((-2, -3))


@needs("worked_examples")
def test_sweden():
    given = worked_example("preston_sweden_projection", "input")
    lived = given["nLx"].to_numpy(float)
    survival = np.append(lived[1:-1] / lived[:-2], [lived[-1] / lived[-2:].sum()] * 2)
    base = np.zeros((1, 2, 18, 1))
    base[0, projection.FEMALE, :, 0] = given["women_1993"]
    result = projection.project(
        base,
        projection.Rates(
            survival=np.broadcast_to(survival[:, None], (2, *base.shape)),
            birth_survival=np.full((2, 1, 2), lived[0] / 500_000),
            fertility=np.broadcast_to(given["asfr"].to_numpy()[:, None], (2, 1, 18, 1)),
            boys_per_girl=np.full((2, 1), 1.05),
        ),
    )
    expected = worked_example("preston_sweden_projection", "expected")[["women_1998", "women_2003"]]
    assert (
        np.abs(result.population[1:, 0, projection.FEMALE, :, 0] - expected.to_numpy().T).max() < 1
    )


@needs("benchmarks")
def test_the_engine_follows_msdem_on_its_own_inputs():
    gaps = 100 * np.abs(msdem.gaps(msdem.HABITS))
    text = " ".join((ROOT / "docs" / "projection.md").read_text().split())
    claim = re.search(r"\*\*([\d.]+) %\*\* of its output through 2050, and ([\d.]+) %", text)
    assert gaps[:9].max() <= float(claim[1]) < 0.2
    assert gaps.max() <= float(claim[2])


@quick
@given(generators)
def test_accounts_balance_under_any_rates(random):
    steps, shape = 3, (4, 2, 8, 3)
    base = random.uniform(0, 1000, shape) * (random.random(shape) > 0.3)
    moving = random.uniform(0, 0.3, (2, 8, 4, 4)) * (1 - np.eye(4))
    result = projection.project(
        base,
        projection.Rates(
            survival=random.random((steps, *shape)),
            birth_survival=random.random((steps, 4, 2)),
            fertility=random.uniform(0, 0.2, (steps, 4, 8, 3)) * (np.arange(8) > 2)[:, None],
            boys_per_girl=np.full((steps, 4), 1.05),
            progression=random.random((steps, 4, 2, 5, 2)),
            migration=projection.Migration(moving, random.uniform(0, 5, (steps, 4, 2, 3))),
            international=projection.International(
                random.normal(0, 9000, (steps, 4, 2)), np.ones(8)
            ),
            reclassification=projection.Reclassification(
                np.array([0, 2]), np.array([1, 3]), *random.normal(0, 0.5, (3, 2))
            ),
            national_tfr=np.array([2, np.nan, 1.5]),
        ),
    )
    parts = result.components
    gained = (
        parts["births"]
        + parts["in_migrants"]
        + parts["international_migrants"]
        + parts["reclassified"]
    )
    assert np.allclose(
        np.diff(result.population.sum(axis=(3, 4)), axis=0),
        gained - parts["deaths"] - parts["out_migrants"],
    )
    assert np.allclose((parts["in_migrants"] - parts["out_migrants"]).sum(axis=1), 0)
    assert np.allclose(parts["reclassified"].sum(axis=1), 0)
    assert (result.population >= 0).all()


@pytest.mark.parametrize(
    ("rows", "columns"),
    [([0.5, 0.5], [1.3, 1.3]), ([1] * 30, [1] * 48), ([0.5, 0.5], [0.52, 0.52])],
)
def test_ipf_does_not_take_a_large_share_for_rounding(rows, columns):
    with pytest.raises(InfeasibleError, match="more than rounding"):
        ipf(np.ones((len(rows), len(columns))), [((0,), rows), ((1,), columns)])


def test_every_public_function_has_a_docstring():
    for found in pkgutil.iter_modules(censal.methods.__path__):
        module = importlib.import_module(f"censal.methods.{found.name}")
        for name, function in inspect.getmembers(module, inspect.isfunction):
            assert name.startswith("_") or function.__doc__, f"{found.name}.{name}"
