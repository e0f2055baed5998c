"""Inputs that invite a wrong number. The datasets are in tests/datasets and cases.py."""

import pandas as pd
import pytest
from support import ROOT

# These tables' death rates rise faster past their end than Censal's extrapolation has them do.
OLD_AGE_YEARS = 0.5


def women(warehouse, dataset, area="Land"):
    return warehouse.frame(
        f"from fct_life_table where dataset = '{dataset}' and area_id = '{area}' and sex = 'female'"
    ).set_index("age_from")


def findings(warehouse, dataset):
    rows = warehouse.frame(f"from fct_check where dataset = '{dataset}'")
    return rows.groupby("check_name")["message"].agg(" ".join)


def rate(warehouse, dataset):
    return warehouse.value(
        f"select net_rate_per_100 from fct_net_migration_total where dataset = '{dataset}' "
        "and area_id = 'North' and method = 'life_table'"
    )


def test_the_control_is_closed_and_has_no_findings(made_up):
    assert abs(rate(made_up, "control")) < 0.1
    assert made_up.has_none("from fct_check", "dataset = 'control'")
    # This one's rates are half the control's, with the same children.
    assert set(findings(made_up, "asfr-hfd-labels").index) == {
        "result_fertility_sources_agree",
        "result_forecast_and_baseline_agree",
    }


def test_no_deaths_in_the_last_closed_group(made_up):
    assert women(made_up, "zero-deaths-with-census")["ex"][0] == pytest.approx(
        83.7, abs=OLD_AGE_YEARS
    )
    assert "few deaths" in findings(made_up, "zero-deaths-with-census")["life_table_closes_well"]


def test_certain_death_falls_evenly(made_up):
    assert women(made_up, "qx-one-at-90-with-census")["ex"][90] == pytest.approx(2.5)
    assert abs(rate(made_up, "qx-one-at-90-with-census")) < 0.5


def test_people_older_than_the_life_table_allows(made_up):
    found = findings(made_up, "qx-one-with-census")
    assert "nobody reach age 80" in found["life_table_reaches_the_oldest"]


def test_a_first_group_of_five_years(made_up):
    tables = made_up.frame(
        "from fct_life_table where dataset = 'lt-0-4-own-lx' and age_from = 5 and round(lx) = 94095"
    )
    assert tables[["lx", "nqx"]].iloc[0].tolist() == pytest.approx([94_095, 0.0055], abs=5e-5)


def test_a_last_lower_bound_that_leaves_survivors_is_closed(made_up):
    table = women(made_up, "lt-lower-bounds-last-closed")
    assert table["ex"][0] == pytest.approx(82.1, abs=OLD_AGE_YEARS)
    assert table["nqx"][80] == pytest.approx(0.25943268)
    assert "80-84" in findings(made_up, "lt-lower-bounds-last-closed")["reading_assumption"]


def test_a_life_expectancy_that_the_table_contradicts(made_up):
    assert women(made_up, "lt-e0-disagrees")["ex"][85] == pytest.approx(4.3, abs=0.2)
    assert "the stated 70" in findings(made_up, "lt-e0-disagrees")["stated_rates_agree"]


def test_rates_that_contradict_their_tfr(made_up):
    message = findings(made_up, "asfr-shares-with-tfr")["stated_rates_agree"]
    assert "a TFR of 5, which disagrees with the stated 1.6" in message


def test_no_births(made_up):
    south = made_up.row(
        "from fct_reproduction where dataset = 'fertility-zero-births' and area_id = 'South'"
    )
    assert south[["nrr_star", "r_star", "migration_class"]].isna().all()
    assert south["r_star_reason"] == "no births"
    assert "South" in findings(made_up, "fertility-zero-births")["fertility_is_plausible"]


def test_the_ends_of_single_ages_of_mothers_count_once(made_up):
    rates = pd.read_csv(ROOT / "tests/datasets/asfr-hfd-labels/fertility.csv")["births_per_woman"]
    tfr = "select tfr from fct_fertility where dataset = 'asfr-hfd-labels' and method = 'observed'"
    assert made_up.value(tfr) == pytest.approx(rates.sum(), abs=1e-9)


def test_namibia_is_a_parent(made_up):
    root = made_up.row(
        "select area_id, sum(population) from fct_population where dataset = 'area-na-is-parent' "
        "and area_level = 0 and year(census_date) = 2011 group by all"
    )
    assert root.tolist() == ["NA", 1_682_617]


def test_a_year_is_too_short_for_five_year_ages(made_up):
    assert made_up.has_none("from fct_net_migration", "dataset = 'interval-1y'")
    assert "too short an interval" in findings(made_up, "interval-1y")["censuses_are_comparable"]


def test_yearly_counts_are_paired_five_years_apart(made_up):
    periods = made_up.frame(
        "select year(start_date), year(end_date), round(net_forward, 6) from "
        "fct_net_migration_total "
        "where dataset = 'yearly' and area_id = 'North' order by all"
    )
    assert periods.to_numpy().tolist() == [[1996, 2001, 500], [2001, 2006, 500]]
    assert findings(made_up, "yearly")["censuses_are_comparable"].count("too short") == 2


def test_unbelievable_results_are_findings_and_can_be_waived(made_up):
    rows = made_up.frame(
        "from fct_check where dataset = 'unbelievable' and check_name like 'result%'"
    )
    assert {
        ("result_tfr_is_plausible", "North", "a boarding school"),
        ("result_migrants_fit_the_population", "South", ""),
        ("result_old_ages_do_not_dominate", "All areas", ""),
    } <= set(rows[["check_name", "area_id", "waiver_reason"]].fillna("").itertuples(index=False))
    assert "unused_waiver" not in findings(made_up, "unbelievable")
    assert "- result_old_ages_do_not_dominate: Net migration of" in made_up.summary
