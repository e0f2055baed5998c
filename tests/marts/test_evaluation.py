"""The diagnosis of censuses, their adjustment, and closure."""

import json

import planted
import pytest
import world
from support import censal, needs, real_file

PAKISTAN = needs("pakistan_2017_2023")
ROW = "dataset, area_id, census_date, residence, sex"


def faults(warehouse, dataset, where="area_level = 0"):
    rows = warehouse.frame(f"from fct_census_diagnosis where dataset = '{dataset}' and {where}")
    return set(rows.query("verdict != 'good'")["test"])


@pytest.mark.parametrize(
    ("dataset", "tests"),
    [
        ("planted_nothing", set()),
        ("planted_deaths_moving", set()),
        ("planted_children", {"missed_children"}),
        ("planted_heaping", {"heaping"}),
        ("planted_heaping_single", {"heaping"}),
        ("planted_all_counted", {"missed_children", "heaping"}),
    ],
)
def test_the_diagnosis_finds_what_was_planted_and_nothing_else(made_up, dataset, tests):
    assert faults(made_up, dataset, "true") == tests


def test_a_sound_census_is_not_adjusted(made_up):
    rows = (
        "from fct_population_adjusted where dataset in ('planted_nothing', 'real_swings', 'open')"
    )
    assert made_up.has_none(rows, "population != counted")


@pytest.mark.parametrize(
    "case",
    [
        ("planted_children", 0, 4),
        ("planted_children_with_rates", 0, 4),
        ("planted_heaping", 10, 74),
        ("planted_heaping_single", 10, 74),
        ("planted_all_counted", 0, 74),
    ],
)
def test_most_of_a_planted_error_is_mended(made_up, case):
    assert planted.recovered(made_up, *case).min() > 2 / 3


def test_net_migration_is_nearer_the_truth_on_the_adjusted_basis(made_up, countries):
    counted, adjusted = (
        planted.migration_error(made_up, countries["open"], f"planted_all_{basis}", "life_table")
        for basis in planted.BASES
    )
    assert adjusted < counted / 4


def test_a_college_and_a_boom_outlast_the_smoothing_of_heaped_ages(made_up):
    people = made_up.frame(
        "from fct_population_adjusted where dataset = 'real_swings_heaped' and area_id = 'College' "
        "and sex = 'female' and year(census_date) = 2001"
    ).set_index("age_from")
    standing = people["population"] / people["population"].rolling(3, center=True).mean()
    assert people.loc[20, "population"] == people.loc[20, "counted"]
    assert standing[40] > 1.1
    assert standing[[55, 60, 65]].tolist() == pytest.approx([1, 1, 1], abs=0.03)


def assert_accounts_hold(warehouse):
    ledger = f"""
        from fct_population_adjusted as rows
        left join (select {ROW}, age_from as age, sum(people) as people
            from fct_adjustment group by all) using ({ROW})
        where age is not distinct from age_from
    """
    assert warehouse.has_none(ledger, "abs(population - counted - people) > 1e-6 or population < 0")
    totals = """
        with totals as (
            select dataset, area_id, census_date, sum(counted) as counted,
                sum(population) as adjusted
            from fct_population_adjusted group by all
        )
        select min(whole.adjusted) as whole, sum(parts.adjusted) as parts
        from totals as parts join dim_area using (dataset, area_id)
        join totals as whole on (parts.dataset, parent_id, parts.census_date)
            = (whole.dataset, whole.area_id, whole.census_date)
        group by whole.dataset, whole.area_id, whole.census_date
        having abs(sum(parts.counted) - min(whole.counted)) < 0.5
    """
    assert warehouse.has_none(totals, "abs(whole - parts) > 0.5")
    smoothing = (
        f"select sum(people) as net from fct_adjustment where step = 'smoothing' group by {ROW}"
    )
    assert warehouse.has_none(smoothing, "abs(net) > 1e-3")


def test_every_person_is_accounted_for(made_up):
    assert_accounts_hold(made_up)


@needs("india_districts")
def test_every_person_of_indias_districts_is_accounted_for(districts):
    assert_accounts_hold(districts)


@pytest.mark.parametrize(
    ("rows", "undercount"),
    [("true", 0.04), ("sex = 'male'", 0.05), ("age_from = 0", 0.1), ("area_id = 'North'", -0.01)],
)
def test_each_figure_of_a_survey_is_met(made_up, rows, undercount):
    assert made_up.value(
        "select 1 - sum(counted) / sum(population) from fct_population_adjusted "
        f"where dataset = 'surveyed' and area_level = 1 and year(census_date) = 2001 and {rows}"
    ) == pytest.approx(undercount, abs=1e-6)


def test_a_figure_of_coverage_that_has_no_counts_gets_a_finding(made_up):
    found = made_up.frame(
        "from fct_check where dataset = 'surveyed' and check_name = 'result_coverage_is_met'"
    )
    assert sorted(found["source_row"]) == [6, 7]


def test_the_adjusted_basis_reaches_every_method_and_adds_the_uncounted_once(made_up):
    where = "dataset = 'surveyed' and area_id = 'East'"
    counted = made_up.value(
        f"select sum(population) from fct_population where {where} and year(census_date) = 2011"
    )
    for query in (
        f"select distinct end_population from fct_net_migration_total where {where}",
        f"select distinct launch_population from fct_forecast_total where {where}",
        f"select population from fct_projection_indicator where {where} and year = 2011",
    ):
        assert made_up.frame(query).iloc[:, 0].tolist()[0] == pytest.approx(counted + 5000)
    marts = made_up.frame(
        "select table_name from duckdb_columns() where schema_name = 'main' "
        "and column_name = 'basis' and comment like 'The counts%'"
    )["table_name"]
    assert len(marts) > 20
    for mart in marts:
        asked = "dataset in ('surveyed', 'planted_nothing', 'planted_all_adjusted')"
        assert made_up.has_none(f"from {mart}", f"({asked}) != (basis = 'adjusted')"), mart
    note = f"select note from fct_area_summary where {where} and measure = 'net_migrants'"
    assert "From the adjusted counts." in made_up.value(note)


def test_the_summary_says_when_the_adjusted_basis_is_advisable(made_up):
    parts = {part.split()[0]: " ".join(part.split()) for part in made_up.summary.split("\n\n")}
    assert "The adjusted basis is advisable: it adds" in parts["planted_all_counted"]
    assert "Adjusted counts. The adjustment adds" in parts["planted_all_adjusted"]
    assert "Basis" not in parts["open"]


def tells_of_pakistans_faults(text):
    text = " ".join(text.split())
    return all(
        words in text
        for words in (
            "of the children were missed",
            "5.2 million infants beside 8.6 million children aged 4",
            "the men who reached 35-54 survive at 1.02",
        )
    )


@PAKISTAN
def test_a_build_tells_of_pakistans_faults(real):
    assert tells_of_pakistans_faults(real.summary)


@PAKISTAN
def test_so_does_a_check(real):
    result = censal("check", real_file("pakistan_2017_2023"))
    assert result.returncode == 0 and tells_of_pakistans_faults(result.stdout)
    checked = json.loads(censal("check", real_file("pakistan_2017_2023"), "--json").stdout)
    built = real.frame("from fct_census_diagnosis where dataset = 'pakistan_2017_2023'")
    assert {row["message"] for row in checked["diagnosis"]} <= set(built["message"])


@world.NEEDED
@pytest.mark.parametrize("register", ["sweden", "finland"])
def test_registers_are_good_in_every_region(abroad, register):
    assert faults(abroad, register, "true") == set()


@needs("india_states")
def test_counted_moves_belie_some_states_estimates(real):
    states = real.frame("from fct_closure where dataset = 'india_states'").set_index("area_name")
    assert round(states.loc["Tamil Nadu", "counted_net_migrants"], -3) == -75_000
    marks = states.loc[["Tamil Nadu", "Nagaland", "Gujarat", "Maharashtra"], "is_unexplained"]
    assert marks.tolist() == [True, True, False, False]
    assert "emigration" in states.loc["Kerala", "closure_warning"]


@needs("india_districts")
def test_a_states_mark_reaches_its_districts(districts):
    for mart in ("fct_net_migration_total", "fct_reproduction", "fct_forecast_total"):
        rows = f"from {mart} where area_name in ('Chennai', 'Pune') and is_unexplained is not null"
        assert districts.has_none(rows, "is_unexplained != (area_name = 'Chennai')"), mart
    summary = districts.frame(
        "from fct_area_summary where area_name = 'Chennai' and is_unexplained"
    )
    assert {"net_migrants", "nrr_star", "forecast"} <= set(summary["measure"])
    assert summary["is_marked"].all() and summary["note"].str.contains("Tamil Nadu").all()
    assert districts.value("select migration_rule from dim_scenario") == "estimated_net_migration"


def test_true_counts_close(made_up):
    assert made_up.has_none("from fct_closure where dataset = 'open'", "is_unexplained")


def test_a_survey_and_the_missed_children_together_give_the_true_total(made_up):
    found, truth = (
        made_up.value(
            f"select sum(population) from fct_population_adjusted where dataset = '{dataset}' "
            "and area_level = 0 and year(census_date) = 2001"
        )
        for dataset in ("planted_all_counted", "planted_nothing")
    )
    assert found == pytest.approx(truth, rel=0.001)


@pytest.mark.parametrize(("dataset", "area"), [("large_heaps", "Large"), ("small_heaps", "Small")])
def test_only_the_area_that_heaps_is_smoothed(made_up, dataset, area):
    rows = made_up.frame(f"from fct_adjustment where dataset = '{dataset}' and area_level = 1")
    assert set(rows["area_id"]) == {area}
