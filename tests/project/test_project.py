"""The dbt project as a whole: its lineage, documentation and analyses."""

import json
import os
import re
import shutil

import pandas as pd
import pytest
from support import BUNDLED, ROOT, Warehouse, dbt, needs, write

from censal.quality.rules import load_rules
from censal.simulator.example import write_example

ANALYSES = sorted((ROOT / "analyses").glob("*.sql"))


@pytest.fixture(scope="module")
def documented(plain_dbt_build):
    folder = plain_dbt_build.path.parent
    assert dbt(folder, "docs", "generate").returncode == 0
    return [
        json.loads((folder / "target" / f"{name}.json").read_text())
        for name in ("manifest", "catalog")
    ]


def models(manifest):
    return {
        key: node for key, node in manifest["nodes"].items() if node["resource_type"] == "model"
    }


def test_every_model_and_column_is_described(documented):
    manifest, catalog = documented
    for key, built in catalog["nodes"].items():
        node = manifest["nodes"][key]
        assert node["description"], key
        described = {name for name, column in node["columns"].items() if column["description"]}
        assert described == set(built["columns"]), key
    unstored = set(models(manifest)) - set(catalog["nodes"])
    assert unstored == {"model.censal.int_count"}


def lineage(links, model):
    reached, frontier = set(), [f"model.censal.{model}"]
    while frontier:
        found = set(links[frontier.pop()]) - reached
        reached |= found
        frontier += found
    return reached


def test_no_model_that_adds_floats_runs_beside_the_checks(documented):
    manifest, _ = documented
    before, after = (lineage(manifest[k], "int_check_finding") for k in ("parent_map", "child_map"))
    beside = {node["name"] for key, node in models(manifest).items() if key not in before | after}
    assert beside == {
        "int_check_finding",
        "dim_source_file",
        "stg_boundaries",
        "int_forecast_mother",
    }


def test_marts_have_contracts_and_wait_for_the_checks(documented):
    manifest, _ = documented
    behind_gate = lineage(manifest["child_map"], "int_checks_passed")
    marts = {key: node for key, node in models(manifest).items() if node["schema"] == "main"}
    assert all(node["config"]["contract"]["enforced"] for node in marts.values())
    assert {node["name"] for key, node in marts.items() if key not in behind_gate} == {
        "fct_check",
        "dim_source_file",
    }


def test_only_the_replication_reads_published_results(documented):
    manifest, _ = documented
    readers = [
        n
        for n in models(manifest).values()
        if any(".published_" in key for key in n["depends_on"]["nodes"])
    ]
    assert len(readers) == 6
    assert all(node["original_file_path"].startswith("models/replication/") for node in readers)


def test_data_flows_one_way_from_sources_through_staging(documented):
    for node in models(documented[0]).values():
        parents = [key.split(".") for key in node["depends_on"]["nodes"]]
        is_staging = node["schema"] == "staging"
        assert is_staging == ([kind for kind, *_ in parents] == ["source"]), node["name"]
        assert node["language"] == "sql" or not is_staging
        if node["schema"] != "main":
            assert not [p for p in parents if p[-1].startswith(("dim_", "fct_", "rpt_"))], node[
                "name"
            ]


def test_each_model_says_what_it_computes_and_nests_no_query():
    paths = list((ROOT / "models").rglob("*.sql"))
    assert len(paths) > 100
    for path in paths:
        text = path.read_text()
        assert re.match(r"-- (?!depends_on)", text), path.name
        opened = re.findall(r"(\S+)\s*\(\s*(?:select|from)\b", text)
        assert set(opened) <= {"as", "materialized"}, path.name


def test_each_model_has_its_inputs_before_its_steps():
    for path in (ROOT / "models").rglob("*.sql"):
        steps = re.findall(r"(?ms)^    (\w+) as (.*?)(?=^    \w+ as |^select)", path.read_text())
        earlier, has_begun = [], False
        for name, sql in steps:
            reads_a_step = bool(set(re.findall(r"(?:from|join)\s+(\w+)", sql)) & set(earlier))
            works = reads_a_step or bool(re.search(r"\b(group by|union|join|over \()", sql))
            if 'ref("' in sql:
                assert not reads_a_step and (works or not has_begun), (path.name, name)
            has_begun |= works
            earlier.append(name)


# These choose, label, list or add up rows, and work nothing out.
WITHOUT_A_FORMULA = """
    int_area int_area_ancestor int_area_lender int_assumption int_census int_census_date
    int_checks_passed int_education int_event_cell int_fertility_pattern int_fertility_supplied
    int_flow int_flow_cell int_forecast_mother int_forecast_sum int_life_expectancy_known
    int_pair_caveat int_pair_presence int_projection_age_pattern int_projection_area
    int_projection_label int_projection_region int_scenario dim_area dim_area_shape dim_dataset
    dim_dataset_coverage dim_scenario dim_source_file fct_check fct_forecast fct_migration_flow
    fct_migration_rate fct_population fct_population_education fct_projection_indicator
    fct_result_check fct_survival_ratio fct_transition_probability fct_vital_event
"""


def test_each_formula_has_a_unit_test(documented):
    """The replication needs none: each of its rows is set beside a printed figure."""
    tested = {test["model"] for test in documented[0]["unit_tests"].values()}
    written = {
        path.stem
        for layer in ("intermediate", "marts")
        for path in (ROOT / "models" / layer).rglob("*.sql")
    }
    assert written - tested == set(WITHOUT_A_FORMULA.split())


def test_the_exposure_lists_the_marts_that_the_report_reads(documented):
    queries = " ".join(
        path.read_text()
        for path in (ROOT / "src/censal/report").rglob("*")
        if path.suffix in (".py", ".sql")
    )
    exposed = documented[0]["exposures"]["exposure.censal.report"]["depends_on"]["nodes"]
    assert {key.split(".")[-1] for key in exposed} == set(
        re.findall(r"\b(?:dim|fct|rpt|int|stg)_\w+", queries)
    )


def test_no_sql_has_an_operator_that_the_formatter_breaks():
    """sqlfmt reads // as a comment and ** as two operators. Use divide() and pow()."""
    paths = [
        path
        for folder in ("models", "macros", "src", "analyses")
        for path in (ROOT / folder).rglob("*.sql")
    ]
    assert [path.name for path in paths if re.search(r"//|\* ?\*", path.read_text())] == []


def test_no_selection_builds_marts_from_unchecked_or_mixed_readings(tmp_path, plain_dbt_build):
    shutil.copy(plain_dbt_build.path, tmp_path)
    write(tmp_path / "in" / "bad", population="area,date,sex,age,population\nA,2011,both,0+,5OO\n")

    def run(*selection):
        return dbt(tmp_path, "run", "--select", *selection, env=os.environ | {"CENSAL_DATA": "in"})

    def build(selection):
        result = run(*selection)
        assert result.returncode == 1
        assert Warehouse(tmp_path / "warehouse.duckdb").has_none(
            "from fct_population", "dataset = 'bad'"
        )
        return " ".join(result.stdout.split())

    assert "not yet built from the present files" in build(["stg_population+,+fct_population"])
    checked = build(["+fct_population", "fct_check"])
    assert "bad/population.csv, row 2: population '5OO' is not a number." in checked
    assert "marts still hold results of other files" in checked
    assert run("int_checks_passed", "--empty").returncode == 0
    assert "needs int_checks_passed" in build(["int_area+,+fct_population"])
    assert Warehouse(tmp_path / "warehouse.duckdb").value(
        "select message from fct_check where dataset = 'bad'"
    )


# Analysis -> the first row of its answer, from the census tables or the papers.
ANSWERS = {
    "largest_flows_between_states": ["Uttar Pradesh", "NCT of Delhi", 2_854_297],
    "states_that_gain_most": ["Maharashtra"],
    "why_women_and_men_move": ["female", "marriage"],
    "rural_loss_by_distance": ["inter_district"],
    "highest_fertility": ["Bihar"],
    "below_replacement": ["Goa"],
    "when_population_peaks": ["low_fertility"],
    "oldest_states_in_2051": ["Kerala"],
    "worst_age_heaping": ["Bihar"],
    "pakistans_net_migration": ["Islamabad"],
}


def test_every_analysis_has_an_answer():
    assert {path.stem for path in ANALYSES} == set(ANSWERS)


@needs("pakistan_2017_2023", "india_2011")
@pytest.mark.parametrize("path", ANALYSES, ids=lambda path: path.stem)
def test_analysis(real, path):
    answer = real.frame(re.sub(r'{{ ref\("(\w+)"\) }}', r"\1", path.read_text()))
    expected = ANSWERS[path.stem]
    assert answer.iloc[0].tolist()[: len(expected)] == expected


def test_the_docs_name_every_rule_parameter_and_mart(documented):
    parameters = pd.read_csv(ROOT / "seeds/scenarios/scenario_parameters.csv")["parameter"]
    marts = [node["name"] for node in models(documented[0]).values() if node["schema"] == "main"]
    rules = [rule.name for rule in load_rules()]
    for page, names in {"checking": rules, "scenarios": parameters, "marts": marts}.items():
        text = (ROOT / "docs" / f"{page}.md").read_text()
        assert [name for name in names if f"`{name}`" not in text] == []


def test_links_in_the_docs_lead_somewhere():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    links = [
        (page.parent / file if file else page, anchor)
        for page in pages
        for file, anchor in re.findall(r"]\(([^#)]*)#?([^)]*)\)", page.read_text())
    ]
    assert links
    for target, anchor in links:
        assert target.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings]


def test_the_example_is_what_the_simulator_gives(tmp_path):
    write_example(tmp_path)
    simulated, bundled = (
        {p.name: p.read_text() for p in f.iterdir()} for f in (tmp_path, BUNDLED / "example")
    )
    assert simulated == bundled
