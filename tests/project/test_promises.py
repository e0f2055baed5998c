"""What a release offered keeps working, and what was stored with it opens whole."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import interface
import pandas as pd
import pytest
from support import ROOT, Warehouse, build, censal

FORMAT_1 = "71eb053"
RECORDS = sorted(Path(__file__).parent.glob("interface_*.json"))


@pytest.fixture(scope="module")
def now(plain_dbt_build):
    return interface.describe(plain_dbt_build.path)


@pytest.fixture(params=RECORDS, ids=lambda path: path.stem)
def released(request):
    return json.loads(request.param.read_text())


def test_marts_keep_their_columns_in_order(released, now):
    assert released["marts"]
    for mart, columns in released["marts"].items():
        assert now["marts"][mart][: len(columns)] == columns, mart


def test_commands_inputs_and_names_remain(released, now):
    for part in ("commands", "inputs"):
        for name, items in released[part].items():
            assert set(items) <= set(now[part][name]), name
    for name, required in released["required"].items():
        assert set(now["required"][name]) <= set(required), name
    for part in ("rules", "scenario_parameters"):
        assert set(released[part]) <= set(now[part])
    assert released["vars"].items() <= now["vars"].items()


def test_methods_keep_their_signatures(released, now):
    assert released["methods"]
    for name, parameters in released["methods"].items():
        kept, added = (
            now["methods"][name][: len(parameters)],
            now["methods"][name][len(parameters) :],
        )
        assert kept == parameters, name
        assert all("=" in parameter for parameter in added), name


@pytest.fixture(scope="module")
def format_1(tmp_path_factory):
    """That commit's example dataset, with the warehouse and the export that its own code makes."""
    folder = tmp_path_factory.mktemp("format 1")
    archive = subprocess.run(["git", "archive", FORMAT_1], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip(f"this checkout lacks commit {FORMAT_1}")
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)
    shutil.copytree(folder / "seeds" / "datasets" / "example", folder / "mine")
    for command in (["build", "mine"], ["export", "out"], ["report"]):
        subprocess.run(
            [sys.executable, "-m", "censal", *command],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": str(folder / "src")},
            capture_output=True,
            check=True,
        )
    return folder


def test_a_format_1_warehouse_is_queried_exported_reported_on_and_rebuilt(format_1):
    old = Warehouse(format_1 / "warehouse.duckdb")
    assert old.has_none("from duckdb_tables()", "table_name = 'fct_education_change'")
    counts = "from fct_population order by all"
    before = old.frame(counts)
    for command in (["query", counts], ["export", "out"], ["report"]):
        assert censal(*command, cwd=format_1).returncode == 0, command
    assert len(pd.read_parquet(format_1 / "out" / "fct_population.parquet")) == len(before)

    with duckdb.connect(str(old.path)) as connection:
        connection.execute("create table intermediate.int_mine as select 1")
    rebuilt = build([format_1 / "mine"], old.path)
    assert "Kept what you had added: intermediate.int_mine." in rebuilt.summary
    pd.testing.assert_frame_equal(rebuilt.frame(counts)[list(before)], before)
    assert censal("export", "out", cwd=format_1).returncode == 0
