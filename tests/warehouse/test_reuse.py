"""A rebuild keeps the tables whose inputs are unchanged, and never a stale one."""

import shutil

import duckdb
import pytest
from support import BUNDLED, ROOT, build, write

from censal.warehouse import lean_project, reuse
from censal.warehouse.connection import open_warehouse
from censal.warehouse.contents import mart_names


def test_a_rebuild_equals_a_build_from_nothing(tmp_path):
    dataset = shutil.copytree(BUNDLED / "example", tmp_path / "example")
    path = tmp_path / "again.duckdb"
    build([dataset], path)
    mark = "comment on table intermediate.{} is 'first'"
    with duckdb.connect(str(path)) as connection:
        for table in ("int_table_count", "int_life_table", "int_projection"):
            connection.execute(mark.format(table))
    reuse.LastBuild(path, {}).remember(path)
    write(dataset, assumptions_2="scenario,parameter,value\nbaseline,fertility_multiplier,1.3\n")
    again, fresh = build([dataset], path), build([dataset], tmp_path / "fresh.duckdb")
    kept = again.frame("select table_name from duckdb_tables() where comment = 'first'")
    assert {"int_table_count"} <= set(kept["table_name"]) <= {"int_table_count", "int_life_table"}
    with open_warehouse(path) as connection:
        marts = mart_names(connection)
    assert again.checksums(marts) == fresh.checksums(marts)


@pytest.mark.parametrize("change", ["nothing", "warehouse", "vars", "code"])
def test_only_an_untouched_warehouse_of_the_same_code_and_vars_is_a_start(
    tmp_path, monkeypatch, change
):
    warehouse, start = tmp_path / "w.duckdb", tmp_path / "start.duckdb"
    model = write(tmp_path / "models", a__sql="select 1") / "a.sql"
    monkeypatch.setattr(lean_project, "project_dir", lambda: tmp_path)
    monkeypatch.setattr(reuse, "project_files", lean_project.project_files.__wrapped__)
    warehouse.write_text("built")
    reuse.LastBuild(warehouse, {}).remember(warehouse)
    if edited := {"warehouse": warehouse, "code": model}.get(change):
        edited.write_text("edited")
    reuse.LastBuild(warehouse, {"a": 1} if change == "vars" else {}).copy_to(start)
    assert start.exists() == (change == "nothing")


def test_an_altered_copy_of_the_project_is_not_used(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    copy = lean_project.lean_project()
    assert copy.is_relative_to(tmp_path)
    next(copy.rglob("int_census.sql")).write_text("select 1")
    assert lean_project.lean_project() == ROOT
