"""A build that fails, is killed or meets another leaves a whole warehouse."""

import os
import re
import resource
import shutil
import signal
import subprocess
import sys
import time

import duckdb
import pandas as pd
import pytest
from support import BIN, BUNDLED, Warehouse, censal, write

from censal.warehouse.connection import open_warehouse
from censal.warehouse.contents import mart_names


@pytest.fixture
def warehouse(tmp_path, with_options):
    (tmp_path / "out").mkdir()
    return shutil.copy(with_options.path, tmp_path / "out" / "w.duckdb")


def start_build(folder, warehouse):
    command = [BIN / "censal", "build", folder, "--warehouse", warehouse]
    return subprocess.Popen(command, stdout=subprocess.DEVNULL, start_new_session=True)


def test_an_error_stops_the_build_and_names_the_cell(tmp_path, warehouse, with_options):
    bad = write(
        tmp_path / "bad",
        population="area,date,sex,age,population\nA,2011,both,0+,1500\nA,2011,both,All ages,1600\n",
    )
    result = censal("build", bad, "--warehouse", warehouse)
    assert result.returncode == 1
    assert (
        "population.csv, row 3: The ages of A, 2011-07-01 add to 1,500; the stated total is 1,600"
        in result.stdout
    )
    assert warehouse.read_bytes() == with_options.path.read_bytes()


def test_another_database_is_not_replaced(tmp_path):
    with duckdb.connect(str(tmp_path / "mine.duckdb")) as connection:
        connection.sql("create table thesis as select 1")
    result = censal("build", BUNDLED / "example", "--warehouse", tmp_path / "mine.duckdb")
    assert (result.returncode, "is not a warehouse" in result.stderr) == (2, True)


def test_a_full_disk(warehouse, with_options):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (4_000_000, 4_000_000))

    result = censal("build", BUNDLED / "example", "--warehouse", warehouse, preexec_fn=little_room)
    assert result.returncode == 1
    assert "The warehouse was not changed" in result.stderr
    assert warehouse.read_bytes() == with_options.path.read_bytes()


def test_killed_then_two_at_once_while_a_reader_holds_it(
    tmp_path, warehouse, with_options, plain_dbt_build
):
    dataset = shutil.copytree(BUNDLED / "example", tmp_path / "example")
    killed = start_build(dataset, warehouse)
    while killed.poll() is None and not list(warehouse.parent.glob(".*/warehouse.duckdb.wal")):
        time.sleep(0.1)
    os.killpg(killed.pid, signal.SIGKILL)
    assert killed.wait() == -signal.SIGKILL
    assert warehouse.read_bytes() == with_options.path.read_bytes()

    hold = (
        "import duckdb, sys; c = duckdb.connect(sys.argv[1], read_only=True); print(flush=True); "
        "input()"
    )
    with subprocess.Popen(
        [sys.executable, "-c", hold, warehouse], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as tool:
        tool.stdout.readline()
        (dataset / "flows_by_reason.csv").unlink()
        builds = [start_build(dataset, warehouse) for _ in range(2)]
        assert [build.wait() for build in builds] == [0, 0]
        tool.kill()
    assert [
        path.name for path in warehouse.parent.iterdir() if not path.name.endswith(".lock")
    ] == ["w.duckdb"]

    rebuilt = Warehouse(warehouse)
    assert rebuilt.value("select count(*) from fct_migration_reason") == 0
    empty = "reason|check|vital|education_change|backtest|adjustment|completeness|child_mort|pf_"
    with open_warehouse(warehouse) as connection:
        facts = [
            name
            for name in mart_names(connection)
            if name.startswith("fct") and not re.search(empty, name)
        ]
    for mart in facts:
        query = f"from {mart} where dataset = 'example' order by all"
        pd.testing.assert_frame_equal(
            rebuilt.frame(query), plain_dbt_build.frame(query), rtol=1e-9, atol=1e-7, obj=mart
        )


def test_the_same_inputs_give_the_same_tables_bit_for_bit(tmp_path, plain_dbt_build):
    again = tmp_path / "again.duckdb"
    assert censal("build", "--warehouse", again, cwd=tmp_path).returncode == 0
    with open_warehouse(again) as connection:
        marts = mart_names(connection)
    assert Warehouse(again).checksums(marts) == plain_dbt_build.checksums(marts)


def test_a_moved_and_renamed_warehouse_still_works(warehouse):
    with duckdb.connect(str(warehouse), read_only=True) as connection:
        assert connection.sql("from duckdb_views() where not internal").fetchall() == []
        assert len(connection.table("fct_projection")) > 0
