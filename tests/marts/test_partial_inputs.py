"""Rates given for other areas, ages or years than the population's are used, and marked."""

import pytest


def test_a_national_tfr_comes_before_reverse_survival(made_up):
    rows = made_up.frame(
        "from fct_projection_assumption where dataset = 'national_tfr' "
        "and assumption = 'tfr' and year = 2011"
    )
    assert rows["value"].tolist() == pytest.approx([5, 5], rel=0.02)
    assert rows["source"].str.contains("borrowed from All areas").all()


def test_a_later_count_of_one_area_is_no_base(made_up):
    run = made_up.row("from dim_scenario where dataset = 'national_tfr'")
    assert run[["base_year", "regions"]].tolist() == [2011, 2]


def test_wide_ages_of_migrants_are_split_evenly(made_up):
    rates = made_up.frame(
        "select age_from, sum(migrants) as migrants, bool_and(has_wide_ages) as is_marked "
        "from fct_migration_rate where dataset = 'national_tfr' and age_from < 30 "
        "group by all order by age_from"
    )
    assert rates["migrants"].tolist() == pytest.approx([200] * 4 + [1500] * 2)
    assert rates["is_marked"].all()


def test_rural_and_urban_rates_make_the_whole_areas(made_up):
    row = made_up.row(
        "from fct_reproduction where dataset = 'rates_of_parts' and area_id = 'North' "
        "and residence = 'total'"
    )
    assert row["fertility_method"] == "pooled"
    assert row["tfr"] == pytest.approx((4 + 3 * 2) / 4)
    assert row["female_life_expectancy"] == pytest.approx((62 + 3 * 70) / 4, abs=0.01)


def test_a_residence_known_only_at_the_destination_is_kept(made_up):
    row = made_up.row(
        "select destination_residence, sum(migrants) from fct_migration_rate "
        "where dataset = 'rates_of_parts' and migrants > 0 group by all"
    )
    assert row.tolist() == ["urban", pytest.approx(4000)]


def test_a_life_expectancy_closes_the_open_group(made_up):
    row = made_up.row(
        "from fct_reproduction where dataset = 'ten_year_groups' and area_id = 'North'"
    )
    assert row["female_life_expectancy"] == pytest.approx(79, abs=0.01)


def test_ten_year_groups_give_replacement_fertility_in_a_stationary_population(made_up):
    row = made_up.row(
        "from fct_reproduction where dataset = 'ten_year_groups' and area_id = 'North'"
    )
    assert row["fertility_method"] == "reverse_survival_0_9"
    assert row["tfr"] == pytest.approx(2, rel=0.005)


def test_ratios_for_the_interval_are_stretched_to_the_cohorts(made_up):
    ratios = made_up.frame(
        "from fct_survival_ratio where dataset = 'ratios_for_eight_years' and method = 'given' "
        "and area_id = 'North'"
    )["survival_ratio"]
    assert ratios.tolist() == pytest.approx([0.99**10] * 15, rel=1e-4)


def test_a_new_area_takes_its_former_areas_mortality(made_up):
    rows = made_up.frame("from fct_reproduction where dataset = 'split' and first_year = 2001")
    found = rows.set_index("area_id")["female_life_expectancy"]
    assert found[["Left", "Right", "Rest"]].tolist() == pytest.approx([60, 60, 68], abs=0.01)
