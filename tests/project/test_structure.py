"""The shape of the dbt project: what may read what, and what each model must say of itself."""

import re
from functools import cache

from support import ROOT, models

from censal.quality.rules import load_rules
from censal.readers.dataset import SCHEMAS


def lineage(links, model):
    reached, frontier = set(), [f"model.censal.{model}"]
    while frontier:
        found = set(links[frontier.pop()]) - reached
        reached |= found
        frontier += found
    return reached


def parents(node):
    return {key.split(".")[-1] for key in node["depends_on"]["nodes"]}


def folder(node):
    return node["original_file_path"].split("/")[-2]


def test_no_model_that_adds_floats_runs_beside_the_checks(documented):
    manifest, _ = documented
    before, after = (lineage(manifest[k], "int_check_finding") for k in ("parent_map", "child_map"))
    beside = {node["name"] for key, node in models(manifest).items() if key not in before | after}
    assert beside == {
        "int_check_finding",
        "dim_source_file",
        "stg_boundaries",
    }


def test_marts_have_contracts_and_wait_for_the_checks(documented):
    manifest, _ = documented
    behind_gate = lineage(manifest["child_map"], "int_checks_passed")
    marts = {key: node for key, node in models(manifest).items() if node["schema"] == "main"}
    assert all(node["config"]["contract"]["enforced"] for node in marts.values())
    assert {node["name"] for key, node in marts.items() if key not in behind_gate} == {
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
    int_area_ancestor int_area_lender int_assumption int_assumption_finding int_census
    int_check_query int_checks_passed int_fertility_pattern int_flow int_flow_cell
    fct_forecast_change int_input_finding int_life_expectancy_known
    int_pair_caveat int_projection_area int_projection_label int_projection_target int_scenario
    dim_area dim_area_shape dim_dataset dim_dataset_coverage dim_scenario dim_source_file fct_check
    fct_forecast fct_migration_flow fct_migration_rate fct_population fct_population_education
    fct_projection_indicator fct_result_check fct_survival_ratio fct_transition_probability
    fct_census_diagnosis fct_closure fct_completeness fct_completeness_age fct_child_mortality
    fct_pf_ratio int_evaluation_finding int_year_area int_year_band int_year_group int_year_past
    fct_population_year fct_population_band fct_population_total fct_projection_band
    fct_projection_total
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


def test_no_sql_has_an_operator_that_the_formatter_breaks():
    """sqlfmt reads // as a comment and ** as two operators. Use divide() and pow()."""
    paths = [
        path
        for folder in ("models", "macros", "src", "analyses")
        for path in (ROOT / folder).rglob("*.sql")
    ]
    assert [path.name for path in paths if re.search(r"//|\* ?\*", path.read_text())] == []


def test_the_models_before_the_gate_are_in_one_folder(documented):
    manifest, _ = documented
    before = lineage(manifest["parent_map"], "int_checks_passed") | {
        "model.censal.int_checks_passed"
    }
    sql = {key: node for key, node in models(manifest).items() if node["language"] == "sql"}
    assert {key for key, node in sql.items() if folder(node) == "inputs"} == {
        key for key in before & set(sql) if folder(sql[key]) != "staging"
    }


def test_the_checks_wait_for_every_input_table_and_name_their_inputs_once(documented):
    manifest, _ = documented
    nodes = {node["name"]: node for node in models(manifest).values()}
    assert parents(nodes["int_check_finding"]) == {"int_check_query"}
    before = {key.split(".")[-1] for key in lineage(manifest["parent_map"], "int_check_query")}
    assert {f"stg_{table}" for table in SCHEMAS} - before == {"stg_boundaries"}
    macros = {macro["name"] for macro in manifest["macros"].values()}
    assert {f"rule__{rule.name}" for rule in load_rules()} == {
        m for m in macros if m.startswith("rule__")
    }
    for path in (ROOT / "macros" / "checks").iterdir():
        assert not re.findall(r"(?:from|join)\s+(?:int|stg)_\w+", path.read_text()), path.name


def test_no_model_has_a_hook(documented):
    hooks = [
        n["config"][when]
        for n in models(documented[0]).values()
        for when in ("pre-hook", "post-hook")
    ]
    assert hooks and not any(hooks)


COUNTS = {
    *("stg_population", "stg_uncounted", "stg_exposures", "int_count_revised", "int_table_count"),
    *("int_combined_count", "int_census_cell", "int_population", "int_census", "int_event_rate"),
}


def test_no_method_goes_round_the_base(documented):
    """The counts as they were enumerated are only checked, evaluated and published."""
    readers = [node for node in models(documented[0]).values() if parents(node) & COUNTS]
    others = {n["name"] for n in readers if folder(n) not in ("inputs", "evaluation", "base")}
    assert others == {"fct_population"}


def test_evaluation_does_not_read_the_base(documented):
    manifest, _ = documented
    after_base = lineage(manifest["child_map"], "int_base_count")
    nodes = models(manifest).items()
    evaluation = {
        key for key, node in nodes if "intermediate/evaluation" in node["original_file_path"]
    }
    assert evaluation and not evaluation & after_base


def test_the_longest_chain_of_models_does_not_grow(documented):
    nodes = models(documented[0])

    @cache
    def depth(key):
        return 1 + max(
            (depth(p) for p in nodes[key]["depends_on"]["nodes"] if p in nodes), default=0
        )

    assert max(map(depth, nodes)) <= 60


def test_sentences_are_made_last_and_never_read():
    prose = r"(?:\w*source|\w*caveat|\w*warning|note|description|message|wording)"
    reads = re.compile(
        rf"\b{prose}(?:\s+(?:not\s+)?i?like\b|\s*!?=\s*'|\??\.(?:match|startsWith|includes)\()"
    )
    ranks = re.compile(r"\bpreference\s*(?:[<>=]+\s*\d)")
    paths = [*ROOT.glob("models/*/**/*.sql"), *ROOT.glob("macros/**/*.sql")]
    paths += [*ROOT.glob("src/censal/report/*/*.*s*"), ROOT / "src/censal/cli/summary.py"]
    for path in paths:
        code = re.sub(r"--.*|(?s:\{#.*?#\})|\{\{.*?(?:choice\(|~).*?\}\}", "", path.read_text())
        assert not reads.findall(code) + ranks.findall(code), path.name
        if "intermediate" in path.parts and path.parent.name != "findings":
            sentences = [text for text in re.findall(r"'([^']*)'", code) if len(text.split()) > 3]
            assert path.stem == "int_checks_passed" or not sentences + re.findall(
                r"say_\w+", code
            ), path.name


def test_each_model_that_is_joined_to_states_its_grain(documented):
    """tests/marts/test_grains.py holds it to that."""
    without = {
        node["name"]
        for node in models(documented[0]).values()
        if node["schema"] == "intermediate" and "grain" not in node["config"]["meta"]
    }
    assert all(re.fullmatch(r"int_(\w+_finding|replication_\w+|checks_passed)", n) for n in without)
