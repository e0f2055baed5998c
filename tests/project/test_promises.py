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
from support import ROOT, Warehouse, build, censal, write

from censal.warehouse.connection import open_warehouse
from censal.warehouse.migration import add_newer_columns

FORMATS = {1: "71eb053", 2: "43cae03"}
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


DOWNLOAD = "Region;Kön;Ålder;Y2000;Y2010\n" + "".join(
    f"{area};{sex};{age};{size},5;{size + age % 7},25\n"
    for area, size in (("NO", 40), ("01", 70), ("Riket", 110))
    for sex in (1, 2)
    for age in range(0, 85, 5)
)
LAYOUT = """
- file: "regions*.csv"
  table: population
  decimal_mark: comma
  header: 1
  columns: {area: Region, sex: Kön, age: Ålder}
  wide: {date: {Y2000: 2000-12-31, Y2010: 2010-12-31}}
  labels: {sex: {1: male, 2: female}, age: {80: 80+}}
  drop: {Region: Riket}
  unit: 1000
"""


@pytest.fixture(scope="module", params=FORMATS, ids="format {}".format)
def stored(request, tmp_path_factory):
    """That commit's datasets, with the warehouse and the export that its own code makes of them."""
    folder, commit = tmp_path_factory.mktemp("stored"), FORMATS[request.param]
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip(f"this checkout lacks commit {commit}")
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)
    datasets = [shutil.copytree(folder / "seeds" / "datasets" / "example", folder / "mine")]
    if request.param > 1:
        datasets.append(write(folder / "download", regions=DOWNLOAD, layout__yml=LAYOUT))
    for command in (["build", *datasets], ["export", "out"], ["report"]):
        subprocess.run(
            [sys.executable, "-m", "censal", *command],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": str(folder / "src")},
            capture_output=True,
            check=True,
        )
    return folder, datasets


def test_a_stored_warehouse_is_queried_exported_reported_on_and_rebuilt(stored):
    folder, datasets = stored
    old = Warehouse(folder / "warehouse.duckdb")
    assert old.has_none("from duckdb_tables()", "table_name = 'fct_net_migration_best'")
    counts = "from fct_population order by all"
    before = old.frame(counts)
    assert before["dataset"].nunique() == len(datasets)
    for command in (["query", counts], ["export", "out"], ["report"]):
        assert censal(*command, cwd=folder).returncode == 0, command
    assert len(pd.read_parquet(folder / "out" / "fct_population.parquet")) == len(before)
    if len(datasets) > 1:
        with open_warehouse(old.path) as connection:
            add_newer_columns(connection)
            relative = "select distinct area_level from fct_area_summary where is_relative"
            assert connection.sql(f"{relative} and dataset = 'download'").fetchall() == [(1,)]

    with duckdb.connect(str(old.path)) as connection:
        connection.execute("create table intermediate.int_mine as select 1")
    rebuilt = build(datasets, old.path)
    assert "Kept what you had added: intermediate.int_mine." in rebuilt.summary
    pd.testing.assert_frame_equal(rebuilt.frame(counts)[list(before)], before)
    assert censal("export", "out", cwd=folder).returncode == 0
