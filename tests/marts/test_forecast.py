"""The forecast on made-up counts and on India. test_abroad.py scores it."""

import numpy as np
import pandas as pd
import pytest
from support import DATA, needs


def totals(warehouse, dataset):
    rows = warehouse.frame(f"from fct_forecast_total where dataset = '{dataset}'")
    return rows.set_index(["area_id", "year"]).sort_index()


def test_every_dataset_with_two_censuses_by_age_has_one(made_up):
    datasets = set(made_up.frame("select distinct dataset from fct_forecast")["dataset"])
    hard = {
        "tiny",
        "split",
        "one_sided",
        "open_ages",
        "ten_year_groups",
        "seven_years",
        "interval-1y",
    }
    assert hard | {"yearly", "national_tfr", "no_sexes", "one_city"} <= datasets
    assert made_up.has_none("from fct_forecast", "not (isfinite(population) and population >= 0)")
    assert made_up.has_none("from fct_forecast", "area_id = 'Empty' and population > 0")
    assert set(totals(made_up, "national_tfr")["launch_year"]) == {2011}


def test_cells_add_to_their_parents_and_to_the_totals(made_up):
    cells = made_up.frame("from fct_forecast where dataset = 'four_censuses'")
    by_area = cells.pivot(index=["year", "sex", "age_from"], columns="area_id", values="population")
    assert np.allclose(by_area["West"], by_area["a"] + by_area["b"])
    assert np.allclose(by_area["Land"], by_area["West"] + by_area["East"])
    land = totals(made_up, "four_censuses").loc["Land"]
    assert list(land.index) == list(range(2006, 2031))
    assert np.allclose(
        land.query("not is_interpolated")["population"], by_area["Land"].groupby("year").sum()
    )
    assert land["population"][2012] == pytest.approx(land["population"][[2010, 2015]] @ [0.6, 0.4])


def test_intervals_nest_widen_and_say_where_they_are_untested(made_up):
    rows = totals(made_up, "four_censuses")
    bounds = rows[["lower_95", "lower_80", "population", "upper_80", "upper_95"]]
    assert (np.diff(bounds) > 0).all()
    assert ((rows["upper_80"] / rows["population"]).groupby("area_id").diff().dropna() > 0).all()
    assert list(rows.loc["Land"].query("not is_tested").index) == list(range(2026, 2031))
    assert "20 years ahead" in rows.loc["Land", 2026]["caveat"]
    assert "under 100 people" in totals(made_up, "tiny").loc["Hamlet", 2016]["caveat"]


def test_the_parts_of_a_change_add_up_to_it(made_up):
    assert made_up.has_none(
        "select *, fct_forecast_total.population as total from fct_forecast_change "
        "join fct_forecast_total using (dataset, area_id, year)",
        "abs(start_population + by_whole + by_growth_gap + by_age_pattern + by_births - total) "
        "> 1e-9 * total + 1e-6",
    )
    assert made_up.has_none(
        "from fct_forecast_change where area_level = 0",
        "abs(by_growth_gap) + abs(by_age_pattern) > 1e-6 * population",
    )


def test_people_who_are_born_are_surer_than_the_unborn(made_up):
    cells = made_up.frame(
        "select age_from, upper_80 / population as width from fct_forecast "
        "where dataset = 'sound' and area_id = 'a' and year = 2021 and sex = 'female'"
    ).set_index("age_from")["width"]
    assert min(cells[0], cells[5]) > cells[10] > cells[45] > 1


def test_an_area_with_people_is_never_forecast_empty(made_up):
    assert made_up.has_none("from fct_forecast_total", "launch_population > 0 and population <= 0")


def test_a_later_census_changes_no_earlier_launch(made_up):
    first, altered = (
        made_up.frame(
            f"from fct_backtest where dataset = '{name}' order by area_id, method, "
            "launch_year, year"
        )
        for name in ("four_censuses", "last_altered")
    )
    assert set(first["launch_year"]) == {1995, 2000}
    assert (first["actual"] != altered["actual"]).any()
    known = ["forecast", "lower_80", "upper_80", "lower_95", "upper_95"]
    pd.testing.assert_frame_equal(first[known], altered[known], rtol=1e-12)


def test_a_bad_record_widens_the_intervals(made_up):
    first, altered = (
        totals(made_up, name).loc["d", 2015] for name in ("four_censuses", "last_altered")
    )
    assert first["own_backtests"] == 2
    assert altered["upper_80"] / altered["population"] > first["upper_80"] / first["population"]


def test_the_summary_says_when_a_simple_method_did_better(made_up):
    errors = made_up.frame("from fct_backtest_score where dataset = 'unchanging'").set_index(
        "method"
    )
    assert errors["total_error"][["hamilton_perry", "constant_growth"]].max() < 1e-9
    said = " ".join(made_up.summary.partition("\nunchanging ")[2].partition("\n\n")[0].split())
    assert "Hamilton-Perry did better on this dataset, for totals and ages." in said


def test_a_split_area_has_its_former_areas_past(made_up):
    left = totals(made_up, "split").loc["Left", 2021]
    assert "Its past is adjusted for boundaries: given shares." in left["caveat"]
    assert set(
        made_up.frame("from fct_backtest where dataset = 'split' and area_level = 1")["area_id"]
    ) == {"Rest"}
    assert "borrowed from All areas" in totals(made_up, "one_sided").loc["New", 2021]["caveat"]


def test_a_country_with_one_city_is_forecast_whole(made_up):
    rows = totals(made_up, "one_city")
    growth = (rows["population"] / rows["launch_population"]).xs(2021, level="year")
    assert growth["Land"] == pytest.approx(growth["City"], rel=0.005)
    assert "none of its areas" in rows.loc["Land", 2021]["caveat"]


@pytest.mark.parametrize("dataset", ["new_town", "mining_camp"])
def test_an_area_that_sprang_up_does_not_swallow_the_others(made_up, dataset):
    """It has a third of the people. Its last ten years' ratios would give it nearly all."""
    rows = totals(made_up, dataset).xs(2031, level="year")
    shares = rows["population"] / rows["population"]["All areas"]
    assert 1 / 3 < shares["c"] < 2 / 3
    assert shares["a"] == pytest.approx(shares["b"], rel=0.15)
    people = made_up.frame(
        f"from fct_projection_indicator where dataset = '{dataset}' and year = 2031"
    ).set_index("area_id")["population"]
    assert 1 / 3 < people["c"] / people["All areas"] < 2 / 3


@pytest.mark.parametrize("year", [2001, 2011])
def test_people_known_to_be_left_out_are_added_and_said(made_up, year):
    short, sound = totals(made_up, f"short_{year}"), totals(made_up, "sound")
    assert np.allclose(short["population"], sound["population"], rtol=0.002)
    assert short.loc[["c", "All areas"], "caveat"].str.contains(f"are added: .* in {year}").all()
    assert made_up.has_none(
        f"from fct_backtest where dataset = 'short_{year}'", f"area_id = 'c' and year = {year}"
    )


def test_a_college_keeps_its_students_in_every_step(made_up):
    """Its share of those aged 20-24 is 0.73 at every census, and 0.35 at other ages."""
    people = made_up.frame("""
        select year, age_from, sum(population) filter (area_id = 'c') / sum(population) as share
        from fct_forecast where dataset = 'college' and area_level = 1 group by all
    """).pivot(index="year", columns="age_from", values="share")
    assert np.allclose(people[20], 0.73, rtol=0.1)
    assert np.allclose(people[25], 0.35, rtol=0.15)


def test_a_disaster_does_not_recur_in_full(made_up):
    after, sound = (totals(made_up, name).loc["All areas", 2021] for name in ("disaster", "sound"))
    assert after["population"] / sound["population"] > 0.6 * 0.75
    assert not after["is_tested"]
    assert "is taken not to recur" in after["caveat"]


def test_a_recount_of_one_area_is_no_count_of_the_whole(made_up):
    periods = made_up.frame(
        "from fct_area_summary where dataset = 'recounted' and measure = 'population'"
    ).set_index("area_id")["period"]
    assert periods[["All areas", "a", "b"]].tolist() == ["2011", "2017", "2011"]
    rows = totals(made_up, "recounted").xs(2021, level="year")
    assert set(rows["launch_year"]) == {2011}
    assert list(rows.index[rows["caveat"].str.contains("in 2017 is not used", na=False)]) == ["a"]


def test_nor_is_one_that_has_more_areas_than_the_whole_had(made_up):
    assert set(totals(made_up, "recounted_finely")["launch_year"]) == {2011}
    runs = made_up.frame("from dim_scenario where dataset = 'recounted_finely'")
    assert set(runs["base_year"]) == {2011}


def test_halves_of_ten_year_groups_are_marked(made_up):
    marked = made_up.frame("select distinct dataset from fct_forecast where is_from_wider_groups")
    assert {"ten_year_groups", "sound"} & set(marked["dataset"]) == {"ten_year_groups"}


def test_the_summary_gives_migration_the_years_that_it_is_for(made_up):
    rows = made_up.frame("""
        select period[-4:]::integer - period[:4]::integer as years, cohort_years
        from fct_area_summary
        join fct_net_migration_total using (dataset, area_id)
        where measure = 'net_migrants' and value = net_average and abs(shift_years) > 1.5
    """)
    assert (rows["years"] == rows["cohort_years"]).all()


def test_counts_with_no_sexes(made_up):
    assert set(made_up.frame("from fct_forecast where dataset = 'no_sexes'")["sex"]) == {"both"}
    assert (
        made_up.value("select max(abs(percent_error)) from fct_backtest where dataset = 'no_sexes'")
        < 5
    )


@needs("india_districts", "benchmarks")
def test_indias_districts(districts):
    rows = districts.frame("from fct_forecast_total where year = 2021")
    assert (rows["area_level"] == 2).sum() == 640
    official = pd.read_csv(DATA / "benchmarks" / "population_projections_state.csv")
    official = official[official["state_name_harmonized"].str.lower() == "india"].set_index("year")
    india = rows[rows["area_level"] == 0].iloc[0]
    assert india["lower_80"] < official["population"][2021] < india["upper_80"]
    assert "added: 127,108 in 2001" in rows.set_index("area_name")["caveat"]["Senapati"]


@needs("india_districts")
def test_indias_faulty_ages_do_not_grow(districts):
    """No cohort outgrows what the censuses showed, and the ages get no rougher than they were."""
    ages = (
        districts.frame("""
        select year, age_from, sum(population) as people
        from fct_forecast where area_level = 0 group by all
        union all
        select year(census_date), least(age_from, 80), sum(population)
        from fct_population where area_level = 0 and age_from is not null group by all
    """)
        .pivot(index="age_from", columns="year", values="people")
        .loc[:75]
    )
    largest = {year: (ages[year + 10].shift(-2) / ages[year]).max() for year in (2001, 2011, 2021)}
    assert largest[2001] > largest[2011] > largest[2021]
    roughness = np.log(ages).diff().diff().abs().mean()
    assert roughness.loc[2016:].max() < roughness[2001]


@needs("india_districts")
def test_the_cohorts_of_indias_districts_hold_together(districts):
    children = districts.frame(
        "select area_id, year, sum(population) as people from fct_forecast "
        "where age_from = 10 group by all"
    ).pivot(index="area_id", columns="year", values="people")
    falls, rises = children[2026] < 0.9 * children[2021], children[2031] > 1.1 * children[2026]
    assert (falls & rises).sum() < 15


@needs("india_districts")
def test_the_baseline_has_the_forecasts_migration_and_its_towns_grow(districts):
    rows = districts.frame("""
        select area_name, area_level, urban_share,
            baseline.population / forecast.population as ratio
        from fct_projection_indicator as baseline
        join fct_forecast_total as forecast using (area_id, area_name, area_level, year)
        where year = 2031
    """).set_index("area_name")
    assert rows["ratio"].between(0.8, 1.1).all()
    assert rows["urban_share"]["India"] == pytest.approx(0.371, abs=0.015)  # as in india_states
