"""The swap of a finished build for the warehouse, on copies of one that is already built."""

import shutil
import subprocess
import sys
from contextlib import contextmanager

import duckdb
import pytest
from support import BUNDLED, Warehouse, censal

from censal.errors import CensalError
from censal.warehouse.swap import swap_in

OWN = """
    create schema notes;
    create type mood as enum ('sure', 'unsure');
    create sequence serial;
    create table notes.area (id integer primary key default nextval('serial'), name text, how mood);
    create table fct_mine (id integer, twice integer as (2 * id));
    create table notes.remark (area integer references notes.area (id), remark text);
    create table staging.stg_mine as select 7 as seven;
    insert into notes.area (name, how) values ('North', 'sure');
    insert into notes.remark values (1, 'fine');
    insert into fct_mine values (4);
    comment on table fct_mine is 'my own';
    create macro percent(x) as 100 * x;
    create view my_areas as select count(*) as areas from dim_area;
"""


@pytest.fixture
def files(tmp_path, with_options, plain_dbt_build):
    (tmp_path / "scratch").mkdir()
    built = shutil.copy(plain_dbt_build.path, tmp_path / "scratch" / "warehouse.duckdb")
    return built, shutil.copy(with_options.path, tmp_path / "w.duckdb")


@contextmanager
def writer(path, sql):
    """Another program, which has the file open and writes when it is let go."""
    script = (
        "import duckdb, sys; c = duckdb.connect(sys.argv[1]); print(flush=True); input(); "
        "c.execute(sys.argv[2]); print(flush=True); input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    with subprocess.Popen([sys.executable, "-c", script, path, sql], **pipes) as program:
        try:
            program.stdout.readline()
            yield
            program.stdin.write(b"\n")
            program.stdout.readline()
        finally:
            program.kill()


def test_what_the_user_added_is_carried_over_even_from_a_log(files, plain_dbt_build):
    built, warehouse = files
    with writer(warehouse, OWN):
        pass
    assert warehouse.with_name("w.duckdb.wal").exists()
    assert {"fct_mine", "notes.area", "my_areas", "percent"} <= set(swap_in(built, warehouse))
    areas = plain_dbt_build.value("select count(*) from dim_area")
    row = Warehouse(warehouse).row(
        "select how, remark, percent(twice), seven, areas, "
        "(select comment from duckdb_tables() where table_name = 'fct_mine') "
        "from notes.area, notes.remark, fct_mine, staging.stg_mine, my_areas"
    )
    assert row.tolist() == ["sure", "fine", 800, 7, areas, "my own"]
    with duckdb.connect(str(warehouse)) as connection, pytest.raises(duckdb.ConstraintException):
        connection.execute("insert into notes.remark values (9, 'no such area')")
    export = censal(
        "export", warehouse.parent / "out", "--warehouse", warehouse, "--table", "fct_mine"
    )
    assert "has no mart" in export.stderr


def test_a_table_of_the_users_with_a_new_marts_name_stops_the_swap(files):
    built, warehouse = files
    for path in files:
        with duckdb.connect(str(path)) as connection:
            connection.execute(f"create table fct_later as select '{path.stem}' as whose")
    with pytest.raises(CensalError, match=r"fct_later.*cannot be carried over"):
        swap_in(built, warehouse)
    assert Warehouse(warehouse).value("from fct_later") == "w"


def test_nothing_is_swapped_under_a_writer(files, with_options, plain_dbt_build):
    built, warehouse = files
    taken = warehouse.with_name("w.new.duckdb")
    taken.write_text("mine")
    with (
        writer(warehouse, "create table late as select 1"),
        pytest.raises(CensalError, match=r"(?s)open for writing.*kept as .*w\.new2\.duckdb"),
    ):
        swap_in(built, warehouse)
    rows = "select count(*) from fct_population"
    assert Warehouse(warehouse).value(rows) == with_options.value(rows)
    assert Warehouse(warehouse).value("from late") == 1
    assert Warehouse(warehouse.with_name("w.new2.duckdb")).value(rows) == plain_dbt_build.value(
        rows
    )
    assert taken.read_text() == "mine"


def test_someones_own_database_is_not_replaced_while_it_is_open(files, tmp_path):
    thesis = tmp_path / "thesis.duckdb"
    with writer(thesis, "create table dim_dataset as select 42"), pytest.raises(CensalError):
        swap_in(files[0], thesis)
    result = censal("build", BUNDLED / "example", "--warehouse", thesis)
    assert (result.returncode, "is not a warehouse" in result.stderr) == (2, True)
    assert Warehouse(thesis).value("from dim_dataset") == 42


def test_a_damaged_database_is_not_replaced(files):
    _, warehouse = files
    damaged = warehouse.read_bytes()[:5000]
    warehouse.write_bytes(damaged)
    assert censal("build", BUNDLED / "example", "--warehouse", warehouse).returncode == 2
    assert warehouse.read_bytes() == damaged
