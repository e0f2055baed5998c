"""Censal from Python and as a dbt package, following docs/python.md."""

import re
import shutil
import subprocess

import pytest
from support import BIN, BUNDLED, ROOT, Warehouse, census, write
from support import censal as command

import censal

PAGE = (ROOT / "docs" / "python.md").read_text()


def blocks(language):
    return re.findall(rf"(?s)```{language}\n(.*?)```", PAGE)


def test_the_notebook_of_the_manual(tmp_path, monkeypatch, capsys):
    write(tmp_path / "mine", population=census())
    monkeypatch.chdir(tmp_path)
    names = {}
    for block in blocks("python"):
        exec(block, names)
    assert "error" not in set(names["findings"]["severity"])
    assert set(names["built"]["dataset"]) == {"mine"}
    why, people = names["why"], names["people"].query("area_name == 'North'")
    figure = why.query("section == 'figure'")["value"].item()
    assert why.query("section == 'part'")["value"].sum() == pytest.approx(figure)
    assert figure in set(people["population"])
    printed = command("explain", "forecast", "North", "--warehouse", "mine.duckdb").stdout
    assert capsys.readouterr().out == printed
    assert names["single_ages"][:5].sum() == pytest.approx(500)

    with pytest.raises(censal.CensalError, match="fct_nothing does not exist"):
        censal.query("from fct_nothing", "mine.duckdb")
    with pytest.raises(censal.UsageError, match="Did you mean 'North'"):
        censal.explain("forecast", "Nort", warehouse="mine.duckdb")
    with pytest.raises(censal.UsageError, match="Did you mean 'basis'"):
        censal.build("mine", variables={"bassis": "adjusted"})


def test_errors_in_the_input_are_listed_and_stop_a_build(tmp_path):
    bad = write(tmp_path / "bad", population="area,date,sex,age,population\nA,2011,both,0+,5OO\n")
    errors = censal.check(bad).query("severity == 'error'")
    assert errors[["file", "source_row"]].to_numpy().tolist() == [["population.csv", 2]]
    with pytest.raises(censal.CensalError, match=r"population.csv, row 2.*'5OO' is not a number"):
        censal.build(bad, warehouse=tmp_path / "bad.duckdb")
    assert not (tmp_path / "bad.duckdb").exists()


def test_as_a_package_it_builds_only_the_users_datasets(tmp_path, plain_dbt_build):
    packages, profiles, project = blocks("yaml")
    packages = packages.replace("THE_FOLDER", str(ROOT))
    write(tmp_path, packages__yml=packages, profiles__yml=profiles, dbt_project__yml=project)
    write(tmp_path / "models", pupils__sql=blocks("sql")[0])
    shutil.copytree(BUNDLED / "example", tmp_path / "data" / "mine")
    for line in blocks("sh")[-1].splitlines():
        arguments = [BIN / "dbt", *line.split()[1:], "--no-send-anonymous-usage-stats"]
        result = subprocess.run(arguments, cwd=tmp_path, capture_output=True, text=True)
        assert result.returncode == 0, result.stdout[-3000:]
    host = Warehouse(tmp_path / "planning.duckdb")
    assert host.value("select dataset from dim_dataset") == "mine"
    assert host.value("select sum(population) from pupils") == pytest.approx(
        plain_dbt_build.value(
            "select sum(population) from fct_population_band "
            "where dataset = 'example' and band = '5-14'"
        )
    )
    assert command("explain", "tfr", "District 3", "--warehouse", host.path).returncode == 0


def test_without_the_bundled_datasets_a_build_needs_others(tmp_path):
    result = command("build", "--var", "bundled_datasets=exclude", cwd=tmp_path)
    assert (result.returncode, "'data' has no folders" in result.stderr) == (2, True)
