"""layout.yml, its draft, and the tables that need neither."""

import numpy as np
import pandas as pd
import pytest
import xlsxwriter
from reading import Read
from support import censal

from censal.readers.cells.ages import Span, parse_span

REGIONS = """Region,Level,Kön,Ålder,Pop90,Pop00
Riket,country,1,900,9,9
NO,county,1,90,1.5,2
NO,county,2,900,3,4.25
"""
LAYOUT = """- file: "regions_*.csv"
  table: population
  columns: {area: Region, sex: Kön, age: Ålder}
  wide: {date: {Pop90: 1990-12-31, Pop00: 2000-12-31}}
  labels: {sex: {1: male, 2: female}, age: {900: All ages, 90: 90+}}
  set: {residence: urban}
  keep: {Level: [county]}
  drop: {Region: [Riket]}
  unit: 1000
"""
PEOPLE = (
    "- file: people.*\n  table: population\n  columns: {area: Town}\n  set: {date: 2020}\n  "
    "weight: W\n"
)


def test_columns_headings_labels_filters_and_unit(tmp_path):
    read = Read(tmp_path, regions_a=REGIONS, layout__yml=LAYOUT)
    assert read.counts() == {
        "NO 1990 male 90+": 1500,
        "NO 2000 male 90+": 2000,
        "NO 1990 female all": 3000,
        "NO 2000 female all": 4250,
    }
    rows = read.table("population")
    assert (rows["source_row"].tolist(), set(rows["residence"])) == ([3, 4, 3, 4], {"urban"})


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("columns", "colums", 3, "Did you mean 'columns'"),
        ("population", "populaton", 2, "Did you mean 'population'"),
        ("{area", "{aera", 3, "Did you mean 'area'"),
        ("Region,", "Regoin,", 3, "Did you mean 'Region'"),
        ("Pop90", "Pop9O", 4, "Did you mean 'Pop90'"),
        ("1990-12-31", "1990-13-31", 4, "not a date"),
        ("female", "femael", 5, "Did you mean 'female'"),
        ("{Level", "{Levle", 7, "Did you mean 'Level'"),
        ("regions_*", "region_*", 1, "Did you mean 'regions_a.csv'"),
        ("1000", "thousands", 9, "not a number"),
        ("set: {residence: urban}", "set: {sex: male}", 3, "sex is given twice"),
        ("unit: 1000", "unit: 0", 9, "not a number above zero"),
        ("unit: 1000", "skip: perhaps", 9, "not true or false"),
        ("unit: 1000", "sheet: [a, b]", 9, "A single value"),
        ("unit: 1000", "above: area", 9, "Pairs are needed"),
        ("unit: 1000", "rows: [9, 3]", 9, "not a row"),
        (
            "unit: 1000",
            "\n  ".join(f"k{n}: &k{n} [{f'*k{n - 1},' * 9 if n else 1}]" for n in range(9)),
            9,
            "the limit",
        ),
        ("unit: 1000", "table: flows", 9, "given twice"),
        ("  keep: {Level: [county]}", "  keep: [Level", 8, "not YAML"),
        (", sex: Kön, age: Ålder}", "}\n  sheet: Two", 4, "No sheet"),
    ],
)
def test_a_mistake_is_named_with_its_line(tmp_path, old, new, line, message):
    error = Read(tmp_path, regions_a=REGIONS, layout__yml=LAYOUT.replace(old, new, 1)).error()
    assert error.startswith(f"layout.yml:{line}:")
    assert message in error


def test_a_filter_that_matches_nothing_is_named(tmp_path):
    layout = LAYOUT.replace("_*", "_a").replace("Riket", "Rikte")
    assert "Did you mean 'Riket'" in Read(tmp_path, regions_a=REGIONS, layout__yml=layout).error()


def test_a_bad_cell_keeps_its_own_row(tmp_path):
    read = Read(tmp_path, regions_a=REGIONS.replace("4.25", "4x5"), layout__yml=LAYOUT)
    assert read.error() == "regions_a.csv:4: population '4x5' is not a number."


def test_merged_headers_and_labels_above_blocks(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.merge_range("A1:A2", "Age")
        sheet.merge_range("B1:C1", "Urban")
        sheet.merge_range("D1:E1", "Rural")
        rows = [
            ["Male", "Female"] * 2,
            ["North"],
            ["0+", 1, 2, 3, 4],
            ["South", 5, 6, 7, 8],
            ["0+", 5, 6, 7, 8],
        ]
        for number, row in enumerate(rows, 1):
            sheet.write_row(number, number == 1, row)
    layout = (
        "- file: t.xlsx\n  table: population\n  above: {area: A}\n  wide: [sex, residence]\n  "
        "set: {date: 2018}"
    )
    rows = Read(tmp_path, layout__yml=layout).table("population")
    cells = rows.set_index(["area_id", "residence", "sex", "age_kind"])["population"]
    assert (len(cells), cells["North", "rural", "male", "group"]) == (12, 3)
    assert cells["South", "urban", "female", "all"] == 6


def test_labels_printed_once_and_areas_with_parents(tmp_path):
    read = Read(
        tmp_path,
        t="State,Code,Town,Sex,2001,2011\nNorth,01,Hill,M,1,2\n,,,F,3,4\nSouth,02,Hill,M,5,6\n",
        layout__yml="- file: t.csv\n  table: population\n"
        "  columns: {area: Code, name: Town, parent: "
        "State}\n"
        "  fill: [State, Code, Town]\n  wide: date\n  set: {age: All ages}",
    )
    assert read.counts()["01 2011 female all"] == 4
    assert read.parents()["02"] == "South"


def test_a_matrix_without_its_stayers_still_adds_up(tmp_path):
    read = Read(
        tmp_path,
        m="To,A,B,Total\nA,100,x,102\nB,3,200,203\nTotal,103,202,305\n",
        layout__yml="- file: m.csv\n  table: flows\n  columns: {destination: To}\n  wide: origin\n"
        "  set: {date: 2011}\n  diagonal: stayers\n  suppressed: {x: 2}",
    )
    flows = read.table("flows").set_index(["origin_label", "destination_label"])["migrants"]
    assert flows.to_dict() == {
        **{("A", "B"): 3, ("A", "Total"): 3, ("B", "A"): 2, ("B", "Total"): 2},
        **{("Total", "A"): 2, ("Total", "B"): 3, ("Total", "Total"): 5},
    }
    assert "1 cells marked 'x' are taken as 2" in read.warnings


def test_unstated_ages_are_the_rest_of_a_total(tmp_path):
    counts = "area,year,sex,age,population\n" + "".join(
        f"A,2001,male,{row}\n" for row in ("Total,20", "0-4,5", "0,1", "1-4,4", "5+,12")
    )
    read = Read(tmp_path, population=counts, about="totals_include_unstated\nyes\n")
    assert read.counts()["A 2001 male ?"] == 3


def test_thousands_are_suspected_until_a_unit_is_given(tmp_path):
    counts = "area,year,sex,age,population\nA,2001,male,0+,12.5\n"
    assert "look like thousands" in Read(tmp_path, population=counts).warnings
    read = Read(tmp_path, about="unit\n1000\n")
    assert (read.counts(), read.problems) == ({"A 2001 male 0+": 12500}, [])


@pytest.mark.parametrize("suffix", ["csv", "csv.gz", "parquet", "xlsx"])
def test_people_are_added_up(tmp_path, suffix):
    random = np.random.default_rng(1)
    people = pd.DataFrame(
        {
            "Id": range(500),
            "Town": random.choice(["A", "B"], 500),
            "Sex": random.choice(["M", "F"], 500),
            "Age": random.integers(0, 9, 500),
            "W": random.integers(1, 40, 500) / 4,
        }
    )
    save = {"parquet": people.to_parquet, "xlsx": people.to_excel}.get(suffix, people.to_csv)
    save(tmp_path / f"people.{suffix}", index=False)
    counts = Read(tmp_path, layout__yml=PEOPLE).counts()
    women = people.query("Town == 'B' and Sex == 'F'")
    assert counts["B 2020 female 3-3"] == women.query("Age == 3")["W"].sum()
    assert counts["B 2020 female all"] == women["W"].sum()
    unweighted = Read(tmp_path, layout__yml=PEOPLE.replace("W\n", "1\n")).counts()
    assert unweighted["B 2020 female all"] == len(women)


@pytest.mark.parametrize(("row", "message"), [("A,F,7,", "weight"), ("A,F,old!,2", "age 'old!'")])
def test_a_bad_person_is_found(tmp_path, row, message):
    error = Read(tmp_path, people=f"Town,Sex,Age,W\nA,M,3,1\n\n{row}\n", layout__yml=PEOPLE).error()
    assert error.startswith("people.csv:4:")
    assert message in error


@pytest.mark.parametrize(
    "text",
    [
        "area,year,sex,0-4,5+\nA,2001,female,7,9\n",
        "Région;Année;Sexe;0 à 4 ans;5 ans et plus\nA;2001;Femmes;7;9\n",
        "Provincia,Año,Edad,H,M\nA,2001,De 0 a 4 años,1,7\nA,2001,5 y más,1,9\n",
        "Município,Ano,Sexo,Idade,População\nA,2001,H,Total,1\nA,2001,M,0 a 4 anos,7\n"
        "A,2001,M,5 anos ou mais,9\n",
        "Provincias;Edad;Sexo;Periodo;Total\nA;0-4;Mujeres;1 de enero de 2001;7\n"
        "A;5+;Mujeres;1 de enero de 2001;9\n",
        "area,sex,age,2001\nA,Mulheres,menos de 5 anos,7\nA,Mulheres,5+,9\n",
        "地域,年,性別,年齢,人口\nA,２００１年,女,０～４歳,７\nA,2001,女,５歳以上,９\n".encode(
            "cp932"
        ),
        "地区,年份,性别,年龄,人口\nA,2001,女,0-4岁,7\nA,2001,女,5岁及以上,9\n".encode("gbk"),
        "area,year,性別,年齡,人口\nA,2001,女,0-4歲,7\nA,2001,女,5歲以上,9\n".replace(
            "年齡", "age"
        ).encode("big5"),
        "지역,연도,성별,연령,인구\nA,2001,여자,0~4세,7\nA,2001,여자,5세 이상,9\n".encode("cp949"),
    ],
)
def test_usual_tables_need_no_layout(tmp_path, text):
    counts = Read(tmp_path, population=text).counts()
    assert (counts["A 2001 female 0-4"], counts["A 2001 female 5+"]) == (7, 9)


@pytest.mark.parametrize(
    ("label", "span"),
    [
        ("Moins d'un an".replace("un", "1"), Span("group", 0, 0)),
        ("Todas las edades", Span("all")),
        ("Idade ignorada", Span("unstated")),
        ("Âge non déclaré", Span("unstated")),
        ("15歳未満", Span("group", 0, 14)),
    ],
)
def test_ages_in_other_languages(label, span):
    assert parse_span(label) == span


def test_a_persons_empty_cell_is_no_total(tmp_path):
    read = Read(tmp_path, people="Town,Sex,Age,W\nA,M,3,1\nA,M,4,2\nA,M,,4\n", layout__yml=PEOPLE)
    assert (read.counts()["A 2020 male ?"], read.counts()["A 2020 male all"]) == (4, 7)


def test_the_layout_command(tmp_path):
    (tmp_path / "a: b.csv").write_text(REGIONS)
    printed = censal("layout", tmp_path / "a: b.csv").stdout
    assert 'file: "a: b.csv"' in printed
    assert "# keep: {row 1: [Pop90]}" in printed
    assert censal("layout", tmp_path / "none.csv").returncode == 2
