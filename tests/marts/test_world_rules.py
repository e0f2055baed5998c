"""Model life tables, world pathways and estimated net migration, on made-up inputs."""

import numpy as np
import pytest


def women(warehouse, area, dataset="child_mortality"):
    return warehouse.frame(
        f"from fct_life_table where dataset = '{dataset}' and area_id = '{area}' and sex = 'female'"
    ).set_index("age_from")


def assumed(warehouse, assumption, scenario="baseline"):
    return warehouse.frame(
        f"from fct_projection_assumption where dataset = 'rules' and scenario = '{scenario}' "
        f"and assumption = '{assumption}' and sex = 'female'"
    ).pivot(index="year", columns="area_id", values="value")


def test_a_high_life_expectancy_has_few_infant_deaths_and_few_centenarians(made_up):
    table = women(made_up, "Korea")
    assert table["ex"][0] == pytest.approx(86)
    assert table["nqx"][0] < 0.004
    assert 2_000 < table["lx"][100] < 8_000
    assert "model life table" in table["source"][0]


@pytest.mark.parametrize(
    ("area", "survivors"),
    [("Infants", {1: 97_500}), ("Children", {5: 90_000}), ("Both", {1: 96_000, 5: 95_500})],
)
def test_child_mortality_is_met_with_the_life_expectancy(made_up, area, survivors):
    table = women(made_up, area)
    assert table["ex"][0] == pytest.approx(65)
    assert table["lx"][list(survivors)].to_dict() == pytest.approx(survivors)


def test_child_mortality_alone_gives_a_table(made_up):
    table = women(made_up, "Alone")
    assert table["lx"][5] == pytest.approx(94_000)
    assert 62 < table["ex"][0] < 70
    e0 = made_up.frame(
        "from fct_life_table where dataset = 'child_mortality_gaps' and sex = 'both' and "
        "age_from = 0"
    ).set_index("area_id")["ex"]
    assert 51 < e0["Worse"] < e0["Land"] < e0["Better"] < 59


def test_child_mortality_that_no_table_can_have_is_a_finding(made_up):
    found = made_up.row(
        "from fct_check where check_name = 'result_child_mortality_fits' and area_id = 'Odd'"
    )
    assert "is not used" in found["message"]
    assert women(made_up, "Odd")["nqx"][0] < 0.005


def test_the_extremes_of_life_expectancy_invent_no_migration(made_up):
    rates = made_up.frame(
        "from fct_net_migration_total where dataset = 'e0-extremes' and method = 'life_table'"
    ).set_index("area_id")["net_rate_per_100"]
    assert abs(rates["Long"]) < 0.2
    assert abs(rates["Short"]) < 1.5
    assert 0.002 < women(made_up, "Long", "e0-extremes")["nqx"][0] < 0.006


def test_the_width_of_the_age_groups_changes_nothing(made_up):
    five, single = made_up.frame(
        "from fct_projection_indicator where dataset like 'projection-ages-%' and year = "
        "2051 and area_level = 0"
    )["population"]
    assert five == pytest.approx(single, rel=1e-4)


def test_regions_keep_a_narrowing_gap(made_up):
    tfr, e0 = assumed(made_up, "tfr"), assumed(made_up, "life_expectancy")
    assert np.allclose((e0["South"] - e0["North"]).pct_change().dropna(), 0.95 - 1)
    gap = tfr["North"] / tfr["South"]
    assert (gap.diff().dropna() < 0).all()
    assert gap.iloc[-1] > 1.2


def test_a_scenario_chooses_its_rules(made_up):
    runs = made_up.frame("from dim_scenario where dataset = 'rules'").set_index("scenario")
    rules = runs["fertility_rule"] + " " + runs["mortality_rule"]
    assert rules["baseline"] == rules["unheeded"] == "world_pathway world_pathway"
    assert rules["paper"] == "kc_2017 kc_2017"
    assert rules["older_file"] == "kc_2017 world_pathway"
    found = made_up.row(
        "from fct_check where dataset = 'rules' and check_name = 'result_assumptions_apply'"
    )
    assert "fertility_ultimate has no effect in scenario unheeded" in found["message"]
    assert made_up.has_none("from fct_projection_assumption", "rule is null or source is null")


def test_the_age_pattern_moves_later_and_stays_whole(made_up):
    by_year = made_up.frame(
        "select sum(value) as whole, sum(value * age_from) as age from fct_projection_assumption "
        "where dataset = 'rules' and scenario = 'baseline' and assumption = 'share_of_tfr' "
        "and area_id = 'South' group by year order by year"
    )
    assert np.allclose(by_year["whole"], 1)
    assert (by_year["age"].diff().dropna() > 0).all()


def test_estimated_net_migration_is_used_damped_and_can_be_turned_off(made_up):
    net = (
        made_up.frame(
            "select scenario, year, sum(in_migrants - out_migrants) filter (area_id = "
            "'North') as north, "
            "north / sum(start_population) as rate, "
            "sum(in_migrants - out_migrants) as everyone from fct_projection_component where "
            "dataset = 'rules' group by all"
        )
        .set_index(["scenario", "year"])
        .sort_index()
    )
    assert np.allclose(net["everyone"], 0, atol=1e-6)
    assert net.loc["baseline", 2011]["rate"] > 1.5 * net.loc["baseline", 2056]["rate"] > 0
    assert (net.loc["still", "north"] == 0).all()
    runs = made_up.frame("from dim_scenario where dataset = 'rules'").set_index("scenario")
    assert runs["migration_rule"][["baseline", "still"]].tolist() == [
        "estimated_net_migration",
        "none",
    ]
    assert "International migration is taken as zero" in runs["caveat"]["baseline"]
    assert "taken as zero" not in made_up.value(
        "select caveat from dim_scenario where scenario = 'exodus'"
    )


def test_the_summary_names_each_missing_input_once_and_offers_the_uns_rates(made_up):
    said = made_up.summary.partition("\nfour_censuses ")[2].partition("\n\n")[0]
    assert said.count("life_tables") == said.count("flows of migrants") == 1
    assert "For life tables, net migration (life table), fertility, NRR, projection:" in said
    assert "censal download un_wpp_2024 --country NAME --into" in said
    assert "un_wpp_2024" not in made_up.summary.partition("\nrules ")[2].partition("\n\n")[0]


def test_an_areas_own_older_rates_come_before_credited_ones_of_the_whole(made_up):
    rows = made_up.frame(
        "from fct_projection_assumption where dataset = 'stand_in' and year = 2011 "
        "and assumption in ('tfr', 'life_expectancy') and sex = 'female'"
    ).set_index(["area_id", "assumption"])
    assert rows.loc["North", "source"].str.contains("2002").all()
    assert rows.loc["South", "source"].str.contains("from Others").all()
    assert 75 < rows["value"]["North", "life_expectancy"] < 78
    assert "start from one life table in 2 of 2 regions" in made_up.value(
        "select caveat from dim_scenario where dataset = 'stand_in'"
    )


@pytest.mark.parametrize("dataset", ["named_countries", "stated_countries"])
def test_each_of_several_countries_is_as_if_alone(made_up, dataset):
    for mart in ("fct_forecast_total where", "fct_projection_indicator where year < 2040 and"):
        together, alone = (
            made_up.frame(
                f"from {mart} dataset = '{name}' and area_level > 0 order by year, area_id"
            ).query("area_id in ('a', 'b')")["population"]
            for name in (dataset, "one_country")
        )
        assert len(alone) > 4
        assert np.allclose(together, alone)


def test_a_country_of_foreign_workers_is_warned_of(made_up):
    found = made_up.frame("from fct_check where check_name = 'result_workers_may_leave'")
    assert {"foreign_men", "sound"} & set(found["dataset"]) == {"foreign_men"}
