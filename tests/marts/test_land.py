"""Births and deaths that are a part of the whole, or are on other borders. See land.py."""

import pytest
from land import E0, GIRLS, TFR, UNUSED

ALL = "East Land North South"
TOLERANCE = {"tfr": 0.005, "ex": 0.1}  # events are whole numbers, and the ages are grouped
RATES = {
    "tfr": "from fct_fertility where method = 'observed'",
    "ex": "from fct_life_table where age_from = 0 and sex = 'female'",
}


def of(case):
    return f"dataset = 'land_{case}'"


def findings(made_up, case, rule):
    rows = made_up.frame(f"from fct_check where {of(case)} and check_name = '{rule}'")
    return dict(zip(rows["area_id"], rows["message"], strict=True))


# Case -> the areas that have a TFR that is not in doubt, and those that have such a life table.
BELIEVED = {
    "whole": (ALL, ALL),
    "merger_restated": ("Land North South", "Land North South"),
    "merger_as_it_was": (ALL, ALL),
    "merger_midway": (ALL, ALL),
    "merger_zero_filled": (ALL, ALL),
    "split_midway": (ALL, ALL),
    "split_restated": (ALL, ALL),
    "transfer": (ALL, ALL),
    "transfer_undated": ("East Land", "East Land"),
    "change_after_the_census": (ALL, ALL),
    "towns_only": ("East", "East"),
    "girls_only": ("", ALL),
    "boys_row_lost": ("East North", ALL),
    "women_only": (ALL, ALL),
    "some_parts": ("North South", "North South"),
    "parts_short": ("Land", "Land"),
    "whole_short": ("East North South", "East North South"),
    "births_row_lost": ("East North", ALL),
    "deaths_row_lost": (ALL, "East North"),
    "lone_row_lost": ("", "Land South"),
    "year_of_zeros": (ALL, ALL),
    "year_absent": (ALL, ALL),
    "unknown_sex": (ALL, ALL),
    "unknown_sex_and_age": (ALL, ALL),
    "nine_months_in_one_area": (ALL, ALL),
    "year_twice": (ALL, ALL),
    "two_short_years": (ALL, ALL),
    "three_short_years": (ALL, ALL),
    "ten_months": (ALL, ALL),
    "four_years_of_five": (ALL, ALL),
    "deaths_twice": (ALL, ""),
    "people_of_towns_only": ("", ""),
    "born_next_door": ("East North", ALL),
    "digit_lost": ("East North", ALL),
    "infants_lost": (ALL, ""),
    "yearly_means": ("", ""),
    "one_area_halved": ("North South", "North South"),
    "given_tfr_mistyped": ("Land", ALL),
    "wide_deaths": (ALL, ALL),
    "mothers_under_25": (ALL, ALL),
    "wide_people": ("Land North South", ALL),
    "uncounted_in_the_whole": (ALL, ALL),
}


@pytest.mark.parametrize("case", BELIEVED)
def test_each_rate_is_the_true_one_or_is_in_doubt(made_up, case):
    for (column, rates), truth, areas in zip(RATES.items(), (TFR, E0), BELIEVED[case], strict=True):
        found = made_up.row(f"""select count(*), coalesce(max(abs({column} - {truth})), 0) as gap,
            coalesce(string_agg(distinct area_id, ' ' order by area_id), '') as areas
            {rates} and {of(case)} and residence = 'total' and doubt is null""")
        assert found["areas"] == areas
        assert found["gap"] < TOLERANCE[column]


@pytest.mark.parametrize(
    "case",
    sorted(
        {*BELIEVED, "half_a_year"}
        - {
            "towns_only",
            "some_parts",
            "yearly_means",
            "infants_lost",
            "deaths_twice",
            "people_of_towns_only",
        }
    ),
)
def test_the_projection_starts_near_the_truth(made_up, case):
    """The first step's rates are those of up to ten years after the last that are believed."""
    start = made_up.frame(f"from fct_projection_indicator where {of(case)} and year = 2021")
    assert start["tfr"].to_numpy() == pytest.approx(TFR, abs=0.06)
    assert start["female_life_expectancy"].between(E0, E0 + 2).all()


@pytest.mark.parametrize(
    "case",
    [case for case in BELIEVED if case.startswith(("merger", "split", "unknown", "year_"))]
    + ["transfer", "half_a_year", "nine_months_in_one_area"],
)
def test_redrawn_areas_and_short_years_make_no_migrants(made_up, case):
    found = made_up.frame(f"from fct_net_migration_vital where {of(case)}")
    assert {"Land", "North", "South"} <= set(found["area_id"])
    assert found["net_migration"].abs().max() < 50  # of 700,000 births, each row rounded


@pytest.mark.parametrize("case", ["girls_only", "yearly_means", "one_area_halved"])
def test_a_part_of_the_events_gives_no_net_migration(made_up, case):
    assert made_up.has_none("from fct_net_migration_vital", of(case))


@pytest.mark.parametrize(
    ("case", "rule", "areas", "words"),
    [
        ("towns_only", "events_give_rates", "Land", "only some of its"),
        ("some_parts", "events_give_rates", "Land", "only some of its"),
        ("girls_only", "events_are_whole", "East North South", "of one sex only"),
        ("women_only", "events_are_whole", "East", "male have no rows"),
        ("parts_short", "events_add_to_parent", "Land", "75 %"),
        ("births_row_lost", "events_are_whole", "South", "ages 25-29"),
        ("infants_lost", "events_are_whole", "East North South", "at ages 0,"),
        ("deaths_row_lost", "events_are_whole", "South", "ages 85+"),
        ("year_of_zeros", "events_are_whole", "East", "2020-2020"),
        ("year_absent", "events_are_whole", "East", "have no rows"),
        ("half_a_year", "rates_fit_other_years", "East North South", "50 %"),
        ("nine_months_in_one_area", "rates_fit_other_years", "North", "75 %"),
        ("ten_months", "rates_fit_other_years", "East North South", "83 %"),
        ("deaths_twice", "rates_fit_the_census", "Land", "of what the old people"),
        ("yearly_means", "rates_fit_the_census", "East North South", "yearly means"),
        ("one_area_halved", "rates_fit_other_areas", "East", "50 %"),
        ("wide_deaths", "events_give_rates", "East", "too wide"),
        ("wide_people", "ages_are_alike", "East", "0-14, 15-64, 65+"),
        ("change_after_the_census", "events_give_rates", "North", "on those borders"),
    ],
)
def test_the_finding_names_the_area_and_the_cause(made_up, case, rule, areas, words):
    found = findings(made_up, case, rule)
    assert sorted(found) == areas.split()
    assert [message for message in found.values() if words not in message] == []


@pytest.mark.parametrize(
    "case",
    [
        "whole",
        "epidemic",
        "epidemic_ends",
        "merger_restated",
        "split_midway",
        "mothers_under_25",
        "unknown_sex",
    ],
)
def test_sound_events_raise_no_alarm(made_up, case):
    assert made_up.has_none("from fct_check", of(case))


def test_a_village_may_have_no_births_at_an_age(made_up):
    rows = f"from fct_check where {of('village')}"
    assert made_up.has_none(rows, "check_name != 'events_give_rates'")
    assert made_up.has_none(
        f"{RATES['tfr']} and {of('village')} and area_id = 'Village'", "doubt is not null"
    )


def test_the_towns_keep_their_own_rates(made_up):
    towns = made_up.frame(f"{RATES['tfr']} and {of('towns_only')} and residence = 'urban'")
    assert set(towns["area_id"]) == set(ALL.split())
    assert towns["tfr"].to_numpy() == pytest.approx(TFR, abs=TOLERANCE["tfr"])


def test_a_small_area_shares_the_doubt_of_its_whole(made_up):
    town = f"{RATES['tfr']} and {of('half_a_year')} and area_id = 'Town'"
    assert made_up.has_none(town, "(doubt is not null) != (first_year = 2020)")


def test_a_waiver_lets_a_rate_start_the_projection(made_up):
    east = f"from fct_projection_indicator where {of('one_area_waived')} and area_id = 'East'"
    assert made_up.row(f"{east} and year = 2021")["tfr"] == pytest.approx(TFR / 2, abs=0.05)


@pytest.mark.parametrize("case", ["uncounted_in_a_part", "uncounted_in_the_whole"])
def test_the_uncounted_are_in_the_base_and_are_no_migrants(made_up, case):
    base = made_up.frame(f"from fct_projection_indicator where {of(case)} and year = 2021")
    truth = {area: 2 * girls * E0 for area, girls in (GIRLS | {"Land": 7000}).items()}
    assert dict(zip(base["area_id"], base["population"], strict=True)) == pytest.approx(
        truth, rel=1e-4
    )
    moves = "from fct_projection_assumption where assumption = 'net_migration_per_5_years'"
    assert made_up.frame(f"{moves} and {of(case)}")["value"].to_numpy() == pytest.approx(
        0, abs=0.002
    )


def test_each_row_that_does_nothing_has_a_finding(made_up):
    named = made_up.frame(f"from fct_check where {of('rows_unused')}")
    named = named[named["check_name"] != "life_table_closes_well"]
    assert set(named["file"]) == {f"{table}.csv" for table in UNUSED} - {"flows.csv"}
    assert sorted(named.query("file == 'assumptions.csv'")["source_row"]) == [2, 3, 4, 7]


def assumed(made_up, scenario, column):
    rows = made_up.frame(
        f"from fct_projection_indicator where dataset = 'assumed' and scenario = '{scenario}'"
    )
    return rows.pivot(index="year", columns="area_id", values=column).dropna()


def test_an_assumed_tfr_scales_the_districts(made_up):
    before, after = (assumed(made_up, name, "tfr") for name in ("baseline", "province"))
    assert after["Province 1"].to_numpy() == pytest.approx(3.5, abs=1e-5)
    factors = (after / before).iloc[0]
    assert factors[["District 2", "District 3"]].to_numpy() == pytest.approx(
        factors["District 1"], rel=0.002
    )
    assert after["District 1"].iloc[0] > 1.03 * after["District 3"].iloc[0]
    assert factors["Province 2"] == pytest.approx(1, abs=0.001)


@pytest.mark.parametrize(
    ("column", "whole", "part"),
    [("tfr", 2.5, 1.5), ("female_life_expectancy", 70, 60), ("male_life_expectancy", 70, 60)],
)
def test_the_other_areas_make_up_for_a_part_with_its_own_figure(made_up, column, whole, part):
    found = assumed(made_up, "nested", column)
    assert found["Exampleland"].to_numpy() == pytest.approx(whole, abs=1e-4)
    assert found["District 1"].to_numpy() == pytest.approx(part, abs=1e-4)


def test_an_assumed_life_expectancy_keeps_the_gaps_in_years(made_up):
    before, after = (
        assumed(made_up, name, "female_life_expectancy") for name in ("baseline", "nested")
    )
    gap = before["District 2"] - before["District 4"]
    assert gap.min() > 2
    assert (after["District 2"] - after["District 4"]).to_numpy() == pytest.approx(gap, abs=1e-4)


def test_a_tfr_that_its_parts_exceed_gets_a_finding(made_up):
    found = made_up.row(
        "from fct_check where dataset = 'assumed' and check_name = 'result_assumptions_apply'"
    )
    assert "scenario too_low cannot be met" in found["message"]


def test_a_sum_is_marked_where_many_of_its_people_have_split_ages(made_up):
    marked = made_up.frame(f"from fct_reproduction where {of('wide_people')} and has_split_ages")
    assert set(marked["area_id"]) == {"East", "Land"}


def test_a_scenario_on_top_changes_only_what_it_names(made_up):
    below, top = (assumed(made_up, name, "tfr") for name in ("nested", "on_top"))
    assert top["District 1"].to_numpy() == pytest.approx(4, abs=1e-5)
    assert top["District 5"].iloc[0] == pytest.approx(below["District 5"].iloc[0], abs=0.002)
