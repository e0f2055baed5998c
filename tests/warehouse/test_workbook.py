"""The planner's spreadsheet."""

import zipfile

import openpyxl
import pandas as pd
import pytest
from cases import HOSTILE_DATASET, HOSTILE_NAME
from support import censal

from censal.errors import UsageError
from censal.warehouse.connection import open_warehouse
from censal.workbook.choice import choose
from censal.workbook.sheets import write_workbook


def written(warehouse, folder, dataset, areas=(), years=None, scenarios=()):
    with open_warehouse(warehouse.path) as connection:
        return write_workbook(
            connection, choose(connection, dataset, areas, years, scenarios), folder
        )


def table(path, sheet):
    return pd.read_excel(path, sheet, header=2, index_col=0, engine="calamine")


def test_whole_people_add_up_and_meet_the_controls(tmp_path, made_up):
    options = ["--warehouse", made_up.path, "--dataset", "plan_controlled", "--years", "2016-21"]
    assert censal("export", tmp_path, "--workbook", *options).returncode == 0
    path = tmp_path / "plan_controlled.xlsx"
    sheets = pd.read_excel(path, None, header=None, engine="calamine")
    bands = ["All ages", "=Young", "Mothers", "Dependent"]
    assert list(sheets) == ["Read me", "Headlines", *bands, "Ranges"]
    for band in bands:
        people = table(path, band).drop(columns="Within")
        assert list(people) == list(range(2016, 2022))
        assert (people % 1 == 0).all(axis=None)
        assert people.loc["Land"].equals(people.loc[list("abcd")].sum())
        assert people.loc["West"].equals(people.loc[list("ab")].sum())
    assert table(path, "All ages")[2021][["Land", "West"]].tolist() == [800_000, 370_000]
    said = " ".join(sheets["Read me"][0].dropna())
    for words in (
        "on 1 March",
        "from The office",
        "Without them, Land would have",
        "cuts the open",
    ):
        assert words in said


def test_an_area_brings_its_parts_and_the_groups_within_it(tmp_path, made_up):
    people = table(written(made_up, tmp_path, ["plan_divided"], ["west"], "2014,2015"), "All ages")
    assert list(people.index) == ["West", "a", "b", "Newtown", "Both halves"]
    assert people[2015]["Both halves"] == people[2015][["a", "Newtown"]].sum()
    assert pd.isna(people[2014]["Newtown"])
    change = table(tmp_path / "plan_divided.xlsx", "Headlines")["Change"]
    assert list(change.dropna().index) == ["West", "b", "Both halves"]


def test_two_scenarios_come_with_their_difference(tmp_path, made_up):
    path = written(made_up, tmp_path, ["plan_divided"], scenarios=["baseline", "high_fertility"])
    land = table(path, "0-4").loc["Land"].set_index("Scenario")[2031]
    assert land["high_fertility less baseline"] == land["high_fertility"] - land["baseline"] > 0


def test_text_stays_text(tmp_path, made_up):
    path = written(made_up, tmp_path, [HOSTILE_DATASET])
    assert {HOSTILE_NAME, "=1+1"} <= set(table(path, "All ages").index)
    with zipfile.ZipFile(path) as book:
        assert not any(b"<f>" in book.read(name) for name in book.namelist())


def test_a_workbook_that_was_edited_is_not_overwritten(tmp_path, made_up):
    written(made_up, tmp_path, ["plan_free"])
    book = openpyxl.load_workbook(path := written(made_up, tmp_path, ["plan_free"]))
    book.properties.lastModifiedBy = "A planner"
    book.save(path)
    with pytest.raises(UsageError, match="would be overwritten"):
        written(made_up, tmp_path, ["plan_free"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([],), "Choose with --dataset"),
        (([], ["West"]), "is in several datasets"),
        ((["plan_free"], ["Wset"]), "Did you mean 'West'"),
        ((["plan_free"], [], "2030-2040"), "run from 2001 to 2036"),
        ((["plan_free"], [], "soon"), "takes years such as"),
        ((["plan_divided"], [], None, ["basline"]), "Did you mean 'baseline'"),
    ],
)
def test_a_wrong_choice_is_refused_with_a_hint(tmp_path, made_up, arguments, message):
    with pytest.raises(UsageError, match=message):
        written(made_up, tmp_path, *arguments)
