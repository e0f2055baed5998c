import numpy as np
import pytest
from support import needs

SHIPPED = {
    "baseline",
    "published_tfr",
    "high_fertility",
    "low_fertility",
    "no_migration",
    "constant_education",
}


@needs("india_2011")
def test_india_has_every_cell_of_six_scenarios(real):
    cells = real.frame(
        "select scenario, count(*) as n, max(year) as last from fct_projection "
        "where dataset = 'india_2011' group by all"
    )
    assert set(cells["scenario"]) == SHIPPED
    assert set(cells["n"]) == {70 * 2 * 21 * 6 * 19}
    assert set(cells["last"]) == {2101}
    base = (
        "select sum(population) from fct_projection where dataset = 'india_2011' "
        "and scenario = 'baseline' and year = 2011"
    )
    assert real.value(base) == pytest.approx(1_210_854_977, abs=1)


@needs("india_2011")
def test_the_national_tfr_is_the_stated_one(real):
    tfr = real.frame(
        "from fct_projection_indicator where dataset = 'india_2011' "
        "and scenario = 'published_tfr' and area_level = 0"
    ).set_index("year")["tfr"]
    assert tfr[[2011, 2041, 2096]].tolist() == pytest.approx([2.35, 1.85, 1.85])


@needs("india_2011")
def test_assumptions_follow_the_papers_rules(real):
    rows = real.frame(
        "from fct_projection_assumption where dataset = 'india_2011' and scenario = 'baseline'"
    )
    of = dict(iter(rows.groupby("assumption")))
    e0 = of["life_expectancy"].pivot(
        index=["area_id", "sex", "year"], columns="residence", values="value"
    )
    assert (e0["rural"] <= e0["urban"]).all()
    gains = e0["urban"].unstack().diff(axis=1)
    assert gains.max().max() <= 3
    assert np.allclose(gains[2081].unstack(), [1, 0.75])
    top = (
        of["progression_ratio"]
        .query("education == 'post_secondary'")
        .groupby("residence")["value"]
        .max()
    )
    assert top.to_dict() == {"rural": 0.5, "urban": 0.7}
    unschooled = of["tfr"].query(
        "area_id == 'Bihar' and education == 'no_education' and year == 2096"
    )
    assert dict(zip(unschooled["residence"], unschooled["value"], strict=True)) == {
        "rural": 2.08,
        "urban": 1.75,
    }
    assert (
        of["reclassified_per_5_years"].query("source.str.contains('constant')")["area_id"].nunique()
        == 7
    )
    assert rows["source"].notna().all()


@needs("india_2011")
def test_urban_upper_secondary_ratios_are_the_papers(real):
    ratios = real.frame(
        "select sex, sum(population) filter (education in ('upper_secondary', "
        "'post_secondary')) / sum(population) as ratio "
        "from fct_projection where dataset = 'india_2011' and scenario = 'baseline' "
        "and year = 2011 and age_from = 20 "
        "and residence = 'urban' and education like '%secondary' group by all order by sex"
    )
    assert ratios["ratio"].tolist() == pytest.approx([0.834, 0.817], abs=0.0005)


@needs("india_districts")
def test_districts_run_baseline_alone_and_are_labelled(districts):
    run = districts.row("from dim_scenario")
    assert (run["scenario"], run["regions"], run["has_migration"]) == ("baseline", 1280, True)
    assert "estimated net migration" in run["caveat"]
    assert "Borrowed rates" in run["caveat"]
    assert districts.value("select count(distinct area_id) from fct_projection") == 640


@needs("india_districts")
def test_indias_cities_outgrow_their_states_by_estimated_migration(districts):
    people = districts.frame("from fct_projection_indicator where year <= 2021")
    people = people.pivot(index="area_id", columns="year", values="population")
    growth = people[2021] / people[2011]
    for city in ("Karnataka/Bangalore", "Maharashtra/Thane", "Gujarat/Surat"):
        assert growth[city] > growth[city.partition("/")[0]] + 0.05
    # Senapati's count trebled. With its uncounted it grew by 69 %, and only that is carried on.
    senapati = districts.frame(
        "from fct_projection_assumption where area_name = 'Senapati' "
        "and assumption = 'net_migration_per_5_years'"
    )
    assert 0 < senapati["value"].mean() < np.log(1.69) / 2
    assert districts.value("select fertility_rule from dim_scenario") == "kc_2017"


def test_scenarios_do_what_they_say(made_up):
    last = made_up.frame(
        "from fct_projection_indicator where dataset = 'example' and area_level = 0 and year = 2061"
    ).set_index("scenario")
    people = last["population"]
    assert people["low_fertility"] < people["baseline"] < people["high_fertility"]
    assert people["open_borders"] > people["baseline"] + 50 * 2000
    schooled = last["women_20_39_lower_secondary_share"]
    assert schooled["constant_education"] < schooled["baseline"] - 0.1
    moved = made_up.frame(
        "select scenario, sum(in_migrants) as n from fct_projection_component "
        "where dataset = 'example' group by all"
    )
    assert set(moved.query("n == 0")["scenario"]) == {"no_migration"}


def test_a_users_scenario_inherits_and_interpolates(made_up):
    tfr = made_up.frame(
        "from fct_projection_assumption where dataset = 'scenarios' and assumption = 'tfr'"
    )
    tfr = tfr.pivot(index=["area_id", "year"], columns="scenario", values="value")
    ratio = tfr["mine"] / tfr["baseline"]
    assert ratio["North"].tolist() == pytest.approx([1, 1.5, 2, 2])
    assert ratio["South"].tolist() == pytest.approx([1] * 4)
    abroad = (
        "select sum(international_migrants) from fct_projection_component "
        "where dataset = 'scenarios' and scenario = 'mine'"
    )
    assert made_up.value(abroad) == pytest.approx(-200 * 20)


def test_a_scenario_can_give_its_own_rates(made_up):
    rows = made_up.frame("from fct_projection_indicator where scenario = 'fixed' and year < 2031")
    assert len(rows) == 3 * 4
    whole = rows.query("area_level == 0")
    assert np.allclose(whole[["tfr", "male_life_expectancy"]], [1.5, 80])


def test_multipliers_build_on_the_scenario_below_and_on_a_national_path(made_up):
    expected = {
        "baseline": 2.6,
        "high_fertility": 2.6 * 1.05,
        "published_tfr": 2.4,
        "above_path": 3,
    }
    first = "dataset = 'stacked' and year = 2011"
    results = made_up.frame(f"from fct_projection_indicator where {first} and area_level = 0")
    assumed = made_up.frame(f"from fct_projection_assumption where {first} and assumption = 'tfr'")
    for scenario, tfr in expected.items():
        assert results[results["scenario"] == scenario]["tfr"].item() == pytest.approx(tfr)
        found = assumed[assumed["scenario"] == scenario]["value"].tolist()
        assert found == pytest.approx([tfr, tfr], rel=0.001)


def test_migrants_of_one_sex_replace_only_their_share(made_up):
    by_sex = made_up.frame(
        "select sum(international_migrants) as n, sum(start_population) as people "
        "from fct_projection_component where scenario = 'few_men' and year = 2011 "
        "group by sex order by sex"
    )
    women = by_sex["people"][0] / by_sex["people"].sum()
    assert by_sex["n"].tolist() == pytest.approx([5000 * women, 500])


def test_the_horizon_is_inherited_and_a_cut_in_emigration_is_said(made_up):
    runs = made_up.frame("from dim_scenario where dataset = 'stacked'")
    assert set(runs["horizon"]) == {2021}
    assert runs[runs["caveat"].str.contains("is cut")]["scenario"].tolist() == ["emptied"]


def test_education_residence_and_flows_are_optional(made_up):
    cells = made_up.row(
        "select distinct residence, education from fct_projection where dataset = 'tiny'"
    )
    assert cells.tolist() == ["total", "total"]
    assert set(made_up.frame("from dim_scenario where dataset = 'tiny'")["scenario"]) == SHIPPED - {
        "published_tfr"
    }


def test_indicators_add_up_at_every_level(made_up):
    levels = made_up.frame(
        "select area_level, sum(population) as people from fct_projection_indicator "
        "where dataset = 'example' and scenario = 'baseline' and year = 2041 group by all"
    )
    cells = made_up.value(
        "select sum(population) from fct_projection where dataset = 'example' "
        "and scenario = 'baseline' and year = 2041"
    )
    assert levels["people"].tolist() == pytest.approx([cells] * 3)


def test_flows_of_larger_areas_are_set_beside_the_estimated_migration(made_up):
    run = made_up.row("from dim_scenario where dataset = 'flows_above'")
    assert run["migration_rule"] == "estimated_net_migration"
    assert "Counted flows have the same sign in 2 of 2 larger areas" in run["caveat"]
