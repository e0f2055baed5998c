"""Warehouses take most of the time, so each is built once and shared."""

import cases
import pytest
from support import BUNDLED, DATA, Warehouse, build, dbt, worked_example, write

from censal.simulator import Settings, simulate


@pytest.fixture(scope="session")
def plain_dbt_build(tmp_path_factory):
    """`dbt build` as it ships, with its data tests and unit tests."""
    folder = tmp_path_factory.mktemp("dbt")
    result = dbt(folder, "build")
    assert result.returncode == 0, result.stdout[-5000:]
    return Warehouse(folder / "warehouse.duckdb")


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
    return build([*BUNDLED.iterdir(), *(folder / "data").iterdir()], folder / "it's {{ x }}.duckdb")


@pytest.fixture(scope="session")
def real(tmp_path_factory):
    """The real files, other than the districts, and the worked examples."""
    folder = tmp_path_factory.mktemp("real")
    cases.write_worked_examples(folder / "data")
    names = ["india_2011", "india_2011_other", "pakistan_2017_2023", "life_tables"]
    return build(
        [*(DATA / name for name in names), *(folder / "data").iterdir()], folder / "real.duckdb"
    )


@pytest.fixture(scope="session")
def districts(tmp_path_factory):
    return build(
        [DATA / "india_2011_districts"], tmp_path_factory.mktemp("districts") / "main.duckdb"
    )


@pytest.fixture(scope="session")
def with_options(tmp_path_factory):
    """Every method option switched from its default."""
    folder = tmp_path_factory.mktemp("options")
    folders = [BUNDLED / "example"]
    if DATA.is_dir():
        counts = worked_example("pas_age_quality", "input_arriaga")
        folders.append(write(folder / "pas_arriaga", population=counts.assign(area="A", date=2000)))
    options = {
        "age_smoothing": "arriaga",
        "child_ratio_form": "national",
        "mean_age_of_childbearing": 29,
        "transition_elasticity": 0,
        "unstated_duration": "spread",
        "negligible_nrr_difference": 5,
    }
    return build(
        folders, folder / "options.duckdb", *(f"--var={k}={v}" for k, v in options.items())
    )
