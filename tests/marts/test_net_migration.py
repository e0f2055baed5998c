import numpy as np
import pytest
from planted import true_moves
from support import needs, worked_example


def test_chained_ratios_flip_mistris_sign(made_up):
    total = made_up.row(
        "from fct_net_migration_total where dataset = 'india_2001_2011' and method = 'life_table'"
    )
    found = total[["net_forward", "net_reverse", "net_average"]].tolist()
    assert found == pytest.approx([11_220_580, 14_881_272, 13_050_926], abs=0.5)
    assert "coverage" in total["caveat"]
    assert total["population_not_estimated"] == 112_806_778 + 126_928_126


def test_the_mart_gives_perveens_ratios_from_the_census_dates(made_up):
    gaps = made_up.frame(
        "select survival_ratio / value - 1 as gap from fct_survival_ratio "
        "join reference.published_perveen "
        "on table_name = '3' and row_label = start_age_from::text and column_label = sex "
        "where dataset = 'pakistan_1972_1981'"
    )["gap"]
    # The paper shifts by 1.5418 years and the dates give 1.5417: 4 in a million at 3 % a year.
    assert len(gaps) == 28
    assert gaps.abs().max() < 5e-6


@needs("pakistan_2017_2023")
def test_pakistans_provinces_sum_to_zero_in_every_adult_cohort(real):
    rows = real.frame(
        "from fct_net_migration where dataset = 'pakistan_2017_2023' and area_level = 1"
    )
    assert set(rows["area_name"]) == {
        "Punjab",
        "Sindh",
        "Khyber Pakhtunkhwa",
        "Balochistan",
        "Islamabad",
    }
    adults = rows[~rows["is_child_estimate"]]
    sums = adults.groupby(["sex", "age_from"])[["net_forward", "net_reverse", "net_average"]].sum()
    assert sums.abs().max().max() < 1e-3
    assert adults["net_average"].abs().max() > 100_000
    assert sorted(set(adults["age_from"])) == [6, *range(10, 80, 5)]
    assert rows["shift_years"].iloc[0] == pytest.approx(14 / 360)


@needs("worked_examples")
def test_bombay(real):
    expected = worked_example("manual6_bombay_life_table_survival", "expected")
    rows = real.frame(
        "from fct_net_migration where area_name = 'Bombay' and method = 'given' order by age_from"
    )
    assert rows["age_from"].tolist() == expected["age_1951"].tolist()
    assert np.abs(rows["net_forward"] - expected["net_forward"]).max() <= 0.5
    assert rows["net_forward"].sum() == pytest.approx(562_043, abs=1)


@pytest.mark.parametrize(("method", "per_100"), [("life_table", 0.3), ("census", 1.2)])
def test_estimates_recover_the_simulators_moves(made_up, countries, method, per_100):
    """docs/net-migration.md explains the two bounds."""
    estimates = made_up.frame(
        "from fct_net_migration_total where dataset = 'open' and area_level = 2 "
        f"and method = '{method}' order by area_id"
    )
    truth = true_moves(countries["open"])
    errors = 100 * (estimates["net_average"] - truth) / estimates["start_population"]
    assert round(errors.abs().max(), 1) <= per_100


def test_levels_add_up(made_up):
    sums = made_up.frame(
        "select method, area_level, sum(net_forward) as net from fct_net_migration "
        "where (dataset = 'open' or (dataset = 'example' and method = 'given')) "
        "and not is_child_estimate group by all"
    )
    assert sums.groupby("method").size().to_dict() == {"census": 3, "given": 3, "life_table": 3}
    assert (sums.groupby("method")["net"].agg(np.ptp) < 1e-6).all()


def test_single_ages_make_exact_cohorts_and_groups_are_shifted(made_up):
    exact = made_up.frame(
        "from fct_net_migration where dataset = 'seven_years' and area_id = 'North' "
        "and sex = 'male' order by age_from"
    )
    assert exact[["age_from", "age_to", "is_child_estimate"]].head(4).to_numpy().tolist() == [
        [0, 4, True],
        [5, 6, True],
        [7, 9, False],
        [10, 14, False],
    ]
    assert exact["survival_ratio"].iloc[2:-1].tolist() == pytest.approx([1] * 15)
    assert exact["survival_ratio"].iloc[-1] == pytest.approx(5 / 12)
    assert set(exact["shift_years"]) == {0}
    assert (
        made_up.value(
            "select distinct shift_years from fct_net_migration "
            "where dataset = 'eight_years_grouped'"
        )
        == 2
    )


def test_censuses_that_close_at_different_ages(made_up):
    assert (
        made_up.value(
            "select distinct age_from from fct_net_migration where dataset = 'open_ages' "
            "and age_to is null"
        )
        == 70
    )


def test_a_split_applies_to_its_own_pair_of_censuses(made_up):
    totals = made_up.frame(
        "from fct_net_migration_total where dataset = 'split' and area_level = 1 "
        "and method = 'census'"
    )
    areas = totals.groupby(totals["end_date"].dt.year)["area_id"].agg(set).to_dict()
    assert areas == {2001: {"Old", "Rest"}, 2011: {"Left", "Right", "Rest"}}
    old = totals.query("area_id == 'Old'")["end_population"].item()
    parts = totals.set_index("area_id").loc[["Left", "Right"]]
    assert parts["start_population"].tolist() == pytest.approx([0.6 * old, 0.4 * old])
    assert set(parts["boundary_adjustment"]) == {"given shares"}


def test_a_split_without_shares_is_marked(made_up):
    adjustment = (
        "select boundary_adjustment from fct_net_migration_total "
        "where dataset = 'split_without_shares' and area_id = 'Left'"
    )
    assert made_up.value(adjustment) == "estimated shares"


def test_an_area_in_one_census_is_left_out_and_reported(made_up):
    totals = made_up.frame("from fct_net_migration_total where dataset = 'one_sided'").set_index(
        "area_id"
    )
    assert set(totals.index) == {"All areas", "North", "South"}
    assert totals["boundary_adjustment"]["All areas"] == "areas left out"
    assert (
        totals["end_population"]["All areas"] == totals["end_population"][["North", "South"]].sum()
    )
    assert "New has ages" in made_up.value(
        "select message from fct_check where dataset = 'one_sided' and file is not null"
    )


def test_options_change_children_and_smooth_ages(made_up, with_options):
    children = (
        "select age_from, sex, sum(net_average) as net from fct_net_migration "
        "where dataset = 'example' and method = 'census' and area_level = 2 "
        "and is_child_estimate group by all"
    )
    assert with_options.frame(children)["net"].abs().max() < 1e-6
    assert made_up.frame(children)["net"].abs().max() > 0.1
    total = (
        "from fct_net_migration_total where dataset = 'example' and method = 'given' "
        "and area_level = 0"
    )
    plain, smoothed = made_up.row(total), with_options.row(total)
    assert (plain["is_smoothed"], smoothed["is_smoothed"]) == (False, True)
    assert smoothed["end_population"] == pytest.approx(plain["end_population"])
    assert smoothed["net_average"] != pytest.approx(plain["net_average"])
