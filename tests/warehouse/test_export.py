import datetime as dt
import shutil
import zipfile

import duckdb
import pandas as pd
import pytest
from cases import HOSTILE_DATASET, HOSTILE_NAME
from python_calamine import CalamineWorkbook
from support import censal

from censal.errors import UsageError
from censal.warehouse import export
from censal.warehouse.connection import open_warehouse
from censal.warehouse.contents import mart_names

NAMES = {HOSTILE_NAME, "=1+1", "उत्तर", "سندھ", "All areas"}


def exported(made_up, folder, file_format):
    options = ["--format", file_format, "--table", "fct_population", "--dataset", HOSTILE_DATASET]
    assert censal("export", folder, "--warehouse", made_up.path, *options).returncode == 0
    return folder / f"fct_population.{file_format}"


def test_parquet_has_every_mart_and_the_dictionary_every_column(tmp_path, with_options):
    assert censal("export", tmp_path, "--warehouse", with_options.path).returncode == 0
    dictionary = pd.read_csv(tmp_path / "data_dictionary.csv")
    assert dictionary[["description", "table_description"]].notna().all().all()
    with open_warehouse(with_options.path) as connection:
        for mart in mart_names(connection):
            rows = pd.read_parquet(tmp_path / f"{mart}.parquet")
            assert len(rows) == len(connection.table(mart))
            assert dictionary.query("table_name == @mart")["column_name"].tolist() == list(rows)


def test_text_stays_text_in_a_workbook(tmp_path, made_up):
    path = exported(made_up, tmp_path, "xlsx")
    header, *rows = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    rows = pd.DataFrame(rows, columns=header)
    assert set(rows["area_name"]) == NAMES
    assert "5-9" in set(rows["age_group"])
    assert b"<f>" not in zipfile.ZipFile(path).read("xl/worksheets/sheet1.xml")
    assert rows["population"].sum() == made_up.value(
        "select sum(population) from fct_population where dataset like 'it''s%'"
    )


def test_csv_gives_a_spreadsheet_no_formula_and_no_date(tmp_path, made_up):
    rows = pd.read_csv(exported(made_up, tmp_path, "csv"))
    assert set(rows["area_name"]) == NAMES - {"=1+1"} | {"'=1+1"}
    assert {"5 to 9", "10 to 14", "80+"} <= set(rows["age_group"])


def test_a_table_too_long_for_a_sheet(tmp_path, with_options, monkeypatch):
    monkeypatch.setattr(export, "MAX_SHEET_ROWS", 100)
    with open_warehouse(with_options.path) as connection:
        (note,) = export.export(connection, tmp_path, "xlsx", ["fct_population", "dim_area"])
    assert "fct_population has" in note
    assert "too many for a sheet" in note
    assert {path.name for path in tmp_path.iterdir()} == {
        "fct_population.csv",
        "dim_area.xlsx",
        "data_dictionary.xlsx",
    }


@pytest.mark.parametrize("name", ["main.duckdb", "staging.duckdb"])
def test_a_warehouse_named_like_a_schema(tmp_path, with_options, name):
    path = shutil.copy(with_options.path, tmp_path / name)
    assert (
        "example"
        in censal("query", "select dataset from main.dim_dataset", "--warehouse", path).stdout
    )


def test_the_dictionary_keeps_the_marts_of_an_earlier_export(tmp_path, made_up):
    for mart in ("dim_area", "dim_dataset"):
        censal("export", tmp_path, "--warehouse", made_up.path, "--table", mart)
    described = pd.read_csv(tmp_path / "data_dictionary.csv")["table_name"]
    assert set(described) == {"dim_area", "dim_dataset"}


@pytest.mark.parametrize("file_format", ["csv", "xlsx", "parquet"])
def test_an_export_replaces_an_export_and_no_other_file(tmp_path, with_options, file_format):
    with open_warehouse(with_options.path) as connection:
        for _ in range(2):
            export.export(connection, tmp_path, file_format, ["dim_area"])
        mine = tmp_path / f"dim_dataset.{file_format}"
        mine.write_text("my notes")
        with pytest.raises(UsageError, match="would be overwritten"):
            export.export(connection, tmp_path, file_format, ["dim_dataset"])
    assert mine.read_text() == "my notes"


def test_a_date_before_1900_shows_in_a_workbook(tmp_path):
    dates = duckdb.sql("select unnest([date '1881-02-17', date '1901-03-01']) as census_date")
    export._write_xlsx(dates, tmp_path / "dates.xlsx")
    cells = CalamineWorkbook.from_path(tmp_path / "dates.xlsx").get_sheet_by_index(0).to_python()
    assert cells[1:] == [["1881-02-17"], [dt.date(1901, 3, 1)]]
