"""The dbt project as a whole: its documentation, selections and analyses."""

import os
import re
import shutil

import pandas as pd
import pytest
from support import BUNDLED, ROOT, Warehouse, dbt, models, needs, write

from censal.quality.rules import load_rules
from censal.simulator.example import write_example

ANALYSES = sorted((ROOT / "analyses").glob("*.sql"))


def test_every_model_and_column_is_described(documented):
    manifest, catalog = documented
    for key, built in catalog["nodes"].items():
        node = manifest["nodes"][key]
        assert node["description"], key
        described = {name for name, column in node["columns"].items() if column["description"]}
        assert described == set(built["columns"]), key
    assert set(models(manifest)) <= set(catalog["nodes"])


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


def test_no_selection_builds_marts_from_unchecked_or_mixed_readings(tmp_path, plain_dbt_build):
    shutil.copy(plain_dbt_build.path, tmp_path)
    write(tmp_path / "in" / "bad", population="area,date,sex,age,population\nA,2011,both,0+,5OO\n")

    def run(*selection):
        variables = os.environ | {"CENSAL_DATA": "in"}
        return dbt(tmp_path, "run", "--select", *selection, parsed=plain_dbt_build, env=variables)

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


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("select dataset,", "select 1 as extra, dataset,", "differ in: extra INTEGER"),
        ("rows_read,", "rows_read::text as rows_read,", "rows_read BIGINT, rows_read VARCHAR"),
        ("}}", "}}, range(2)", "has 2 rows for"),
    ],
)
def test_a_mart_that_breaks_its_contract_is_not_stored(
    tmp_path, plain_dbt_build, old, new, message
):
    project = tmp_path / "project"
    shutil.copytree(
        ROOT, project, ignore=shutil.ignore_patterns(".*", "data", "target", "*.duckdb")
    )
    shutil.copy(plain_dbt_build.path, tmp_path)
    model = next(project.rglob("dim_source_file.sql"))
    model.write_text(model.read_text().replace(old, new))
    result = dbt(
        tmp_path, "run", "--select", "dim_source_file", project=project, parsed=plain_dbt_build
    )
    assert (result.returncode, message in result.stdout) == (1, True), result.stdout
    stored = Warehouse(tmp_path / "warehouse.duckdb")
    assert stored.checksums(["dim_source_file"]) == plain_dbt_build.checksums(["dim_source_file"])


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
