"""What a workbook holds beyond text: errors, merged cells, hidden sheets and stored numbers."""

import io

import pandas as pd
import pytest
import xlsxwriter
import xlwt
from support import write

from censal.readers import cache
from censal.readers.dataset import read_datasets

HEADER = ["area", "date", "sex", "age", "population"]


def read(folder, rows, change=lambda book, sheet: None, name="population", **others):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        change(book, sheet)
    return read_datasets([write(folder, **{f"{name}__xlsx": content.getvalue()}, **others)])


def problems(inputs):
    return [(p["kind"], p["source_row"], p["message"]) for p in inputs["problems"].to_pylist()]


@pytest.mark.parametrize("cell", ["A2", "C2", "E2", "F2"])
def test_an_error_cell_is_quoted(tmp_path, cell):
    rows = [[*HEADER, "residence"], ["A", 2011, "male", "0+", 5], ["B", 2011, "male", "0+", 5]]
    inputs = read(tmp_path, rows, lambda _, sheet: sheet.write_formula(cell, "=NA()", None, "#N/A"))
    assert problems(inputs) == [("unreadable", 2, f"The cell {cell} holds the error #N/A.")]


def test_an_error_in_a_column_that_is_not_used_is_no_error(tmp_path):
    rows = [[*HEADER, "note"], ["A", 2011, "male", "0+", 5]]
    inputs = read(
        tmp_path, rows, lambda _, sheet: sheet.write_formula("F2", "=1/0", None, "#DIV/0!")
    )
    assert [kind for kind, *_ in problems(inputs)] == ["assumed"]


def test_an_error_cell_of_the_old_format(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("a")
    for number, row in enumerate([[*HEADER, "education"], ["A", 2011, "male", "0+", 5]]):
        for column, cell in enumerate(row):
            sheet.write(number, column, cell)
    sheet.row(1).set_cell_error(5, 0x17)
    book.save(str(tmp_path / "population.xls"))
    assert problems(read_datasets([tmp_path]))[0][2] == "The cell F2 holds the error #REF!."


def test_a_merged_cell_fills_its_range_but_a_merged_note_stays_a_note(tmp_path):
    def merge(_, sheet):
        sheet.merge_range("A1:E1", "Migrants")
        sheet.merge_range("D3:D5", "female")
        sheet.merge_range("A7:E7", "Source: the census")

    flows = [[2011, origin, "D", "", 5] for origin in "ABC"]
    rows = [[], ["date", "origin", "destination", "sex", "migrants"], *flows]
    inputs = read(tmp_path, rows, merge, "flows")
    assert problems(inputs) == []
    assert inputs["flows"]["sex"].to_pylist() == ["female"] * 3


def test_a_hidden_sheet_is_listed_and_not_read(tmp_path):
    def add_draft(book, _):
        draft = book.add_worksheet("draft")
        draft.write_row(0, 0, HEADER)
        draft.write_row(1, 0, ["B", 2011, "male", "0+", 10_000])
        draft.hide()

    inputs = read(tmp_path, [HEADER, ["A", 2011, "male", "0+", 4000]], add_draft)
    assert inputs["population"]["population"].to_pylist() == [4000]
    listed = inputs["source_files"].select(["sheet", "is_read"]).to_pylist()
    assert listed[1] == {"sheet": "draft", "is_read": False}


def test_codes_stored_as_numbers_keep_their_digits(tmp_path):
    rows = [HEADER, [1.101, 2011, "male", "0+", 1.234], [1.102, 2011, "male", "0+", 5]]
    inputs = read(tmp_path, rows, areas="area,parent\n1.101,1\n1.102,1\n")
    assert inputs["population"].select(["area_id", "population"]).to_pydict() == {
        "area_id": ["1.101", "1.102"],
        "population": [1.234, 5],
    }


def test_the_decimal_mark_settles_text_and_leaves_stored_numbers_alone(tmp_path):
    rows = [HEADER, ["A", 2011, "male", "0+", "1.234"], ["B", 2011, "male", "0+", 1.234]]
    inputs = read(tmp_path, rows, about="decimal_mark\ncomma\n")
    assert inputs["population"]["population"].to_pylist() == [1234, 1.234]


def test_the_cache_follows_the_file_its_options_and_survives_damage(tmp_path):
    def count(written, **others):
        rows = [HEADER, ["A", 2011, "male", "0+", written]]
        return read(tmp_path, rows, **others)["population"]["population"][0].as_py()

    assert [count(5), count(6)] == [5, 6]
    assert count("1.234", about="decimal_mark\npoint\n") == 1.234
    entries = list(cache.entry_for().parent.iterdir())
    assert entries
    write(tmp_path, about="decimal_mark\ncomma\n")
    for _ in range(2):
        assert read_datasets([tmp_path])["population"]["population"].to_pylist() == [1234]
        for entry in cache.entry_for().parent.iterdir():
            entry.write_bytes(entry.read_bytes()[:-9])


def test_a_parquet_column_of_lists_matters_only_if_used(tmp_path):
    rows = pd.DataFrame([["A", 2011, "male", "0+", 5, [1, 2]]], columns=[*HEADER, "tags"])
    rows.to_parquet(tmp_path / "population.parquet")
    assert read_datasets([tmp_path])["population"]["population"].to_pylist() == [5]
    rows.assign(population=rows["tags"]).to_parquet(tmp_path / "population.parquet")
    assert "is not a number" in problems(read_datasets([tmp_path]))[1][2]
