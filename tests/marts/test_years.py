"""People by year, single age, band and group, with and without controls."""

import io

import numpy as np
import pandas as pd
import plans
import pytest
from support import assert_shows_its_answer, needs


def cells(warehouse, name, area="Land"):
    rows = warehouse.frame(
        f"select year, age_from, sum(population) as people from fct_population_year "
        f"where dataset = 'plan_{name}' and area_id = '{area}' group by all"
    )
    return rows.pivot(index="age_from", columns="year", values="people")


def totals(warehouse, name, column="population"):
    rows = warehouse.frame(f"from fct_population_total where dataset = 'plan_{name}'")
    return rows.pivot(index="year", columns="area_name", values=column)


def test_nobody_is_negative_and_each_year_has_its_day(made_up):
    assert made_up.has_none(
        "from fct_population_year", "not (population >= 0 and isfinite(population))"
    )
    rows = made_up.frame("from fct_population_total where dataset = 'plan_free' and area_id = 'a'")
    assert set(rows["date"].dt.strftime("%m-%d")) == {"03-01"}
    kinds = rows.sort_values("year").groupby("kind")["year"].agg(list)
    assert kinds.to_dict() == {
        "counted": [2001, 2011],
        "between_counts": list(range(2002, 2011)),
        "forecast": list(range(2012, 2037)),
    }


def test_the_years_agree_with_the_counts_and_the_forecast(made_up):
    assert made_up.has_none(
        """select years.uncontrolled, forecast.population
        from fct_population_total as years join fct_forecast_total as forecast
            using (dataset, area_id, year)
        anti join intermediate.int_year_transfer using (dataset)""",
        "abs(uncontrolled - population) > 1e-6 * population + 1e-6",
    )
    assert made_up.has_none(
        """select dataset, area_id, year, sex, forecast.age_from, forecast.population,
            sum(years.population) as summed
        from fct_forecast as forecast join fct_population_year as years
            using (dataset, area_id, year, sex)
        where dataset in ('plan_singles', 'example')
            and divide(years.age_from, 5) * 5 = forecast.age_from
        group by all""",
        "abs(summed - population) > 1e-6",
    )
    assert made_up.has_none(
        """select dataset, area_id, year, uncontrolled, sum(counts.population) as counted
        from fct_population_total join fct_population as counts using (dataset, area_id, area_name)
        where date = census_date and kind = 'counted' and basis = 'counted'
        group by all""",
        "abs(uncontrolled - counted) > 0.005 * counted + 1e-6",
    )


@pytest.mark.parametrize("name", ["free", "controlled", "divided", "recounted", "singles"])
def test_areas_add_to_their_parents(made_up, name):
    assert made_up.has_none(
        f"""select min(whole.population) as expected, sum(part.population) as found
        from fct_population_year as part join dim_area using (dataset, area_id)
        join fct_population_year as whole using (dataset, year, sex, age_from)
        where dataset = 'plan_{name}' and whole.area_id = parent_id
        group by parent_id, year, sex, age_from""",
        "abs(found - expected) > 1e-6",
    )


def test_a_large_cohort_moves_up_an_age_a_year_and_students_stay(made_up):
    people = cells(made_up, "singles")
    for year in range(2005, 2022):
        assert people[year][year - 2004] > 1.3 * people[year][year - 2005], year
    town = cells(made_up, "singles", "c") / cells(made_up, "singles", "d")
    assert (town.loc[19, :2021] > 1.5).all()
    assert town.loc[22:30, :2021].to_numpy().max() < 1.2


def test_cohorts_have_no_steps_at_the_joins(made_up):
    people = np.log(cells(made_up, "free").loc[:70].to_numpy())
    yearly = people[1:, 1:] - people[:-1, :-1]
    assert np.abs(yearly[1:, 1:] - yearly[:-1, :-1]).max() < 0.01


def test_single_ages_are_the_censuss_own_only_where_they_are_sound(made_up):
    sound, heaped = (cells(made_up, name)[2011] for name in ("singles", "heaped"))
    assert sound[7] == 8 * round(3000 * 0.98**7)
    assert heaped[30] / heaped[31] < 1.05
    graduated = made_up.frame("select distinct dataset from fct_population_year where is_graduated")
    assert {"plan_singles", "plan_heaped"} & set(graduated["dataset"]) == {"plan_heaped"}


def test_controls_at_several_levels_are_met_to_the_person(made_up):
    rows = made_up.frame("from fct_population_year where dataset = 'plan_controlled'")
    for control in pd.read_csv(io.StringIO(plans.CONTROLS)).fillna("")[:-1].itertuples():
        first, last = map(int, (control.age or "0-100").split("-"))
        met = rows[
            (rows["area_id"] == control.area)
            & (rows["year"] == control.year)
            & rows["sex"].isin([control.sex] if control.sex else ["male", "female"])
            & rows["age_from"].between(first, last)
        ]
        assert met["population"].sum() == pytest.approx(control.population, abs=0.1)
        assert set(met["kind"]) == {"controlled"}


def test_the_gap_to_a_control_is_kept_and_changes_evenly(made_up):
    free = totals(made_up, "free")
    assert np.allclose(totals(made_up, "controlled", "uncontrolled"), free)
    gaps = (totals(made_up, "controlled") / free)["Land"]
    assert gaps[2001] == 1
    assert gaps.diff().abs().max() < 0.5 * (gaps - 1).abs().max()
    assert np.allclose(gaps.loc[2021:], gaps[2021], atol=0.02)


def test_a_total_that_was_imposed_has_no_interval(made_up):
    low = totals(made_up, "controlled", "lower_80")
    assert set(low.columns[low.loc[2021].isna()]) == {"Land", "West"}
    assert low.loc[2022].notna().all()
    assert low.loc[:2011].isna().all(axis=None)


def test_rounded_controls_add_up_to_the_widest(made_up):
    rounded = totals(made_up, "rounded").loc[2021]
    assert rounded["Land"] == pytest.approx(800_000, abs=0.1)
    assert rounded["West"] == pytest.approx(371_000, abs=500)
    assert totals(made_up, "nearly_all").loc[2021, "e"] == pytest.approx(50, abs=0.1)


def test_a_later_count_of_some_areas_or_without_ages_is_a_control(made_up):
    people = totals(made_up, "recounted")
    counted = made_up.value(
        "select sum(population) from fct_population "
        "where dataset = 'plan_recounted' and area_id = 'a' and year(census_date) = 2016"
    )
    assert people.loc[2016, "a"] == pytest.approx(counted)
    assert people.loc[[2019, 2020], "c"].mean() == pytest.approx(200_000, rel=0.002)
    assert np.allclose(people["b"], totals(made_up, "free")["b"])


def test_a_later_count_of_one_part_is_not_its_parents(made_up):
    years = made_up.frame(
        "from fct_area_summary where dataset = 'plan_partly_recounted' and measure = 'population'"
    ).set_index("area_id")["period"]
    assert years[["Land", "East", "c"]].tolist() == ["2019", "2011", "2019"]
    assert made_up.has_none(
        "from fct_population where dataset = 'plan_partly_recounted' and area_id = 'East'",
        "year(census_date) = 2019",
    )


def test_a_sum_of_only_some_areas_is_marked(made_up):
    sums = made_up.frame(
        "select distinct area_id, year(census_date) as year, lacks_areas from fct_population "
        "where dataset = 'plan_recounted' and source_table = 'sum of areas' and year > 2011 "
        "order by all"
    )
    assert sums.to_numpy().tolist() == [
        ["East", 2019, False],
        ["Land", 2016, True],
        ["West", 2016, True],
    ]
    note = made_up.value(
        "select note from fct_area_summary where dataset = 'break_merged_across' "
        "and area_id = 'B' and measure = 'population' and is_marked"
    )
    assert "fewer areas than an earlier census" in note


def test_what_cannot_be_made_is_told(made_up):
    said = " ".join(made_up.frame("from fct_check where dataset = 'plan_controlled'")["message"])
    assert "row 9: This control is not used: the yearly figures run from 2001 to 2036" in said
    assert "row 6: This band is not made: it cuts the open group, 80+" in said


def test_bands_are_sums_of_their_ages(made_up):
    bands = made_up.frame(
        "from fct_population_band where dataset = 'plan_controlled' and area_id = 'Land'"
    )
    people, bands = cells(made_up, "controlled"), bands.pivot(index="year", columns="band")
    assert set(bands["population"]) == {"=Young", "Mothers", "Dependent"}
    assert np.allclose(
        bands["population", "Dependent"], people.loc[:14].sum() + people.loc[65:].sum()
    )
    widths = (bands["upper_80"] / bands["population"]).loc[2022]
    assert widths["=Young"] > widths["Mothers"] > 1


def test_groups_overlap_take_shares_and_are_surer_than_their_areas(made_up):
    people = totals(made_up, "divided")
    assert np.allclose(people["Middle"], people["b"] + people["c"])
    assert np.allclose(people["Coast"], people["a"] / 4 + people["East"])
    widths = (totals(made_up, "divided", "upper_80") / people).loc[2031] - 1
    assert widths["b"] / np.sqrt(2) < widths["Middle"] < widths[["b", "c"]].min()
    assert made_up.has_none(
        "from fct_population_band where area_name = 'Middle'", "area_level is not null"
    )


def test_an_area_made_after_the_last_count_has_figures_from_its_date_on(made_up):
    people, free = totals(made_up, "divided"), totals(made_up, "free")
    assert people["Newtown"].dropna().index[0] == 2015
    assert np.allclose(people["Newtown"].loc[2015:], 0.4 * free["a"].loc[2015:])
    assert np.allclose(people["Both halves"], free["a"])
    assert np.allclose(people["West"], free["West"])


def test_a_new_area_takes_its_share_of_a_control_and_moves_no_census_day(made_up):
    people = totals(made_up, "divided_and_controlled")
    met = [people.loc[2014, "a"], people.loc[2018, "Newtown"], people.loc[2021, "Land"]]
    assert met == pytest.approx([190_000, 90_000, 800_000], abs=0.1)
    growth = people[["a", "Newtown"]].sum(axis=1).pct_change()
    assert 0 < growth[2015] < 1.5 * growth[2014]
    assert people["Land"].loc[2011:].pct_change().diff().abs().max() < 0.012
    assert made_up.has_none(
        "from fct_population_total where dataset = 'plan_divided_and_controlled'",
        "strftime(date, '%m-%d') != '07-01'",
    )


@pytest.mark.parametrize(
    ("plan", "words"),
    [
        ("divided", "In 2015 the group Coast loses the people who pass from a to Newtown"),
        ("divided_and_controlled", "In 2025 East loses the people who pass from c to Midtown"),
        ("squeezed", "The controls of other areas leave East 270,000 people in 2021"),
    ],
)
def test_what_a_table_may_not_have_meant_is_told(made_up, plan, words):
    found = made_up.frame(f"from fct_check where dataset = 'plan_{plan}'")
    told = found[found["message"].str.contains("who pass|other areas leave")]
    assert [words in message for message in told["message"]] == [True]


def test_scenarios_by_year_agree_with_their_steps(made_up):
    assert made_up.has_none(
        """select years.population as found, steps.population as expected
        from fct_projection_total as years
        join fct_projection_indicator as steps using (dataset, area_id, scenario, year)
        anti join intermediate.int_year_transfer using (dataset)""",
        "abs(found - expected) > 1e-6 * expected + 1e-6",
    )
    rows = made_up.frame(
        "from fct_projection_band where dataset = 'plan_divided' and area_name = 'Middle' "
        "and year = 2019 and scenario = 'high_fertility'"
    ).set_index("band")
    assert rows["difference_from_baseline"]["0-4"] > 0.04 * rows["population"]["0-4"]
    assert rows["difference_from_baseline"]["65+"] == pytest.approx(0, abs=0.01)


def test_past_the_limit_only_the_upper_levels_are_stored(with_options):
    stored = with_options.frame(
        "select distinct area_level from fct_population_year where dataset = 'example'"
    )
    assert set(stored["area_level"]) == {0, 1}
    assert "stored for up to 5 areas: here the 3 of the upper levels" in " ".join(
        with_options.summary.split()
    )


@needs("india_districts", "benchmarks")
def test_bihars_districts_add_up_to_the_official_projection(districts):
    rows = districts.frame("""
        select year, count(distinct area_id) as districts, sum(population) as population
        from fct_population_year where area_id like 'Bihar/%' and year between 2021 and 2031
        group by all order by year
    """)
    assert set(rows["districts"]) == {38}
    assert np.allclose(
        rows["population"], plans.official_totals("Bihar")["population"], atol=0.1, rtol=0
    )
    bands = districts.frame("""
        select band, sum(population) filter (area_level is null) as divisions,
            sum(population) filter (area_id = 'Bihar') as state
        from fct_population_band where year = 2026 group by all
    """)
    assert len(bands) == 4
    assert np.allclose(bands["divisions"], bands["state"])
    assert_shows_its_answer("bihar", districts)
