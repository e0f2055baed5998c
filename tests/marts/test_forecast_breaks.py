"""Breaks are not trends. Without its break, each dataset of breaks.py is `no_break`."""

import numpy as np
import pytest


def people(warehouse, name, where="true"):
    rows = warehouse.frame(
        f"select area_id, sum(population) as people from fct_forecast "
        f"where dataset = 'break_{name}' and year = 2041 and {where} group by all"
    )
    return rows.set_index("area_id")["people"]


def findings(warehouse, check):
    rows = warehouse.frame(f"from fct_check where dataset like 'break%' and check_name = '{check}'")
    return {(row.dataset.removeprefix("break_"), row.area_id) for row in rows.itertuples()}


def caveat(warehouse, name, area):
    return warehouse.value(
        f"select caveat from fct_forecast_total "
        f"where dataset = 'break_{name}' and area_id = '{area}' and year = 2031"
    )


@pytest.mark.parametrize("name", ["merged", "merged_with_zeros", "merged_across"])
def test_an_undeclared_merger_moves_neither_the_whole_nor_the_other_areas(made_up, name):
    areas = ["Land", "North", "Town"]
    assert np.allclose(people(made_up, name)[areas], people(made_up, "no_break")[areas], rtol=0.002)


def test_a_redrawing_is_told_of_and_nothing_else_is_taken_for_one(made_up):
    mergers = ("merged", "merged_with_zeros", "merged_across")
    assert findings(made_up, "result_redrawing_is_declared") == {
        *((name, area) for name in mergers for area in ("South", "East")),
        ("merged_with_zeros", "Joined"),
    }
    assert "seems to have been redrawn before 2021" in caveat(made_up, "merged", "South")


def test_a_closed_barracks_exports_nobody(made_up):
    closed, usual = (
        people(made_up, name, "age_from between 30 and 40")
        for name in ("barracks_closed", "no_break")
    )
    assert np.allclose(closed[usual.index], usual, rtol=0.05)


@pytest.mark.parametrize("name", ["children_missed", "all_children_missed"])
def test_children_that_one_census_missed_are_no_growth_of_the_next_ones(made_up, name):
    found, usual = (people(made_up, one, "age_from < 25") for one in (name, "no_break"))
    assert np.allclose(found[usual.index], usual, rtol=0.02)


def test_the_change_in_exceptional_years_is_not_carried_on(made_up):
    usual, carried, listed = (people(made_up, n) for n in ("no_break", "flood", "flood_listed"))
    assert carried["East"] < 0.65 * usual["East"]
    assert listed["East"] == pytest.approx(0.75 * usual["East"], rel=0.005)
    assert listed["North"] == pytest.approx(usual["North"], rel=0.005)
    assert "exceptional years 2015-2016" in caveat(made_up, "flood_listed", "East")
    assert people(made_up, "war_listed")["Land"] == pytest.approx(0.9 * usual["Land"], rel=0.02)
    assert ("flood_listed", "Town") in findings(made_up, "result_rows_take_effect")


@pytest.mark.parametrize(
    ("check", "found"),
    [
        ("future_is_plausible", ("boom_town", "New")),
        ("cohorts_hold_together", ("heaped_town", "Town")),
        ("forecast_and_baseline_agree", ("fertile_rates", "Land")),
    ],
)
def test_the_future_is_checked(made_up, check, found):
    assert findings(made_up, f"result_{check}") == {found}


def test_a_whole_that_is_no_country_says_so(made_up):
    assert "It takes Land for a country" in caveat(made_up, "no_break", "North")
    assert made_up.has_none(
        "from fct_forecast_total where dataset = 'one_country'", "caveat like '%for a country%'"
    )
