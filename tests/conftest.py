"""Warehouses take most of the time, so each is built once and shared."""

import json
import os
import re
import shutil

import cases
import censuses
import plans
import pytest
import world
from support import (
    BUNDLED,
    ROOT,
    Warehouse,
    build,
    dbt,
    downloaded,
    has,
    real_file,
    worked_example,
    write,
)

from censal.simulator import Settings, simulate


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="Count a skipped test as a failure.")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Two halves of about equal time, such that no large warehouse is built by both."""
    shared = {"made_up", "real", "districts", "environment", "stored"}
    files = {item.path for item in items if shared & set(item.fixturenames)}
    files -= {item.path for item in items if "plain_dbt_build" in item.fixturenames}
    for item in items:
        is_of_results = item.path in files or shared & set(item.fixturenames)
        item.add_marker(pytest.mark.xdist_group("results" if is_of_results else "others"))


def pytest_sessionfinish(session):
    if hasattr(session.config, "workerinput"):
        return
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if session.config.getoption("--no-skips") and reporter.stats.get("skipped"):
        reporter.write_line("\nFAILED: tests were skipped, and --no-skips was given.")
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    os.environ["XDG_CACHE_HOME"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session")
def plain_dbt_build(tmp_path_factory):
    """`dbt build` as it ships, with its data tests and unit tests."""
    folder = tmp_path_factory.mktemp("dbt")
    result = dbt(folder, "build")
    assert result.returncode == 0, result.stdout[-5000:]
    return Warehouse(folder / "warehouse.duckdb")


@pytest.fixture(scope="session")
def documented(plain_dbt_build):
    """dbt's manifest and catalog."""
    folder = plain_dbt_build.path.parent
    assert dbt(folder, "docs", "generate").returncode == 0
    return [
        json.loads((folder / "target" / f"{name}.json").read_text())
        for name in ("manifest", "catalog")
    ]


@pytest.fixture(scope="session")
def countries():
    return {
        "open": simulate(Settings(seed=1, people=900_000, mobility=0.06)),
        "closed": simulate(Settings(seed=2, people=900_000, mobility=0, reclassified_per_year=0)),
    }


@pytest.fixture(scope="session")
def made_up(tmp_path_factory, countries):
    """The bundled datasets, simulated countries and small cases."""
    folder = tmp_path_factory.mktemp("made up")
    cases.write_made_up(folder / "data", countries)
    return build(
        [
            *BUNDLED.iterdir(),
            *(ROOT / "tests" / "datasets").glob("*/"),
            *(folder / "data").iterdir(),
        ],
        folder / "it's {{ x }}.duckdb",
    )


@pytest.fixture(scope="session")
def real(tmp_path_factory):
    """Those of the real files and worked examples that are at hand, other than the districts."""
    folder = tmp_path_factory.mktemp("real")
    data = folder / "data"
    if has("worked_examples"):
        cases.write_worked_examples(data)
        for name in ("bangladesh_pf_ratio", "panama_child_mortality"):
            censuses.write_example(data, name)
    if has("un_wpp_2015"):
        cases.write_un_india(data)
    for name in filter(has, ["india_2011", "india_states"]):
        downloaded(name, data)
    if has("india_states") and has("hld_IND.csv"):
        shutil.copy(real_file("hld_IND.csv"), data / "india_states")
    if has("india_states"):
        write(data / "india_states", scenarios="scenario,horizon\nbaseline,2036\n")
    others = [
        "india_2011_other",
        "pakistan_2017_2023",
        "life_tables",
        "brazil_states",
        "malawi_2018",
    ]
    return build([*map(real_file, filter(has, others)), *data.iterdir()], folder / "real.duckdb")


@pytest.fixture(scope="session")
def abroad(tmp_path_factory):
    """Real countries other than India: the UN's estimates, and regions with many censuses."""
    folder = tmp_path_factory.mktemp("abroad")
    world.write_all(folder / "data")
    return build(
        [*(folder / "data").iterdir(), *real_file("backtest").iterdir()], folder / "abroad.duckdb"
    )


@pytest.fixture(scope="session")
def districts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("districts")
    dataset = downloaded("india_districts", folder)
    if has("benchmarks"):
        page = (ROOT / "docs" / "bihar.md").read_text()
        tables = dict(re.findall(r"(?s)`(age_bands|groups).csv`[^`]*```csv\n(.*?)```", page))
        write(dataset, controls=plans.official_totals("Bihar"), **tables)
    return build([dataset], folder / "main.duckdb")


@pytest.fixture(scope="session")
def with_options(tmp_path_factory):
    """Every method option switched from its default."""
    folder = tmp_path_factory.mktemp("options")
    folders = [BUNDLED / "example"]
    if has("worked_examples"):
        counts = worked_example("pas_age_quality", "input_arriaga")
        folders.append(write(folder / "pas_arriaga", population=counts.assign(area="A", date=2000)))
        folders.append(censuses.write_example(folder, "mozambique_death_completeness"))
    options = {
        "age_smoothing": "arriaga",
        "child_ratio_form": "national",
        "mean_age_of_childbearing": 28.5,
        "transition_elasticity": 0,
        "unstated_duration": "spread",
        "negligible_nrr_difference": 5,
        "growth_balance_ages": "25-55",
        "extinct_generations_ages": "25-55",
        "child_mortality_family": "north",
        "max_areas_for_years": 5,
    }
    return build(
        folders, folder / "options.duckdb", *(f"--var={k}={v}" for k, v in options.items())
    )
