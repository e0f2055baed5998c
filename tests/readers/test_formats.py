"""JSON-stat, Stata, SPSS and maps, and the limits that hold for every file."""

import json
import sqlite3
import zipfile
from contextlib import closing

import pandas as pd
import pyreadstat
import pytest
import shapefile
import shapely
from reading import Read
from support import SHARED, censal, census, write

from censal.quality.release import check_release
from censal.readers.formats import limits

CUBE = {
    "version": "2.0",
    "label": "Population by place, sex and year",
    "id": ["g", "s", "t"],
    "size": [3, 2, 1],
    "role": {"geo": ["g"], "time": ["t"]},
    "dimension": {
        "g": {
            "category": {
                "index": {"b": 1, "a": 0, "c": 2},
                "label": {"a": "Hill", "b": "Hill", "c": "Dale"},
            }
        },
        "s": {"category": {"index": ["1", "2"], "label": {"1": "Men", "2": "Women"}}},
        "t": {"category": {"label": {"2011": "2011"}}},
    },
    "value": [11, 12, None, 14, None, 9],
}
SQUARES = {"North": shapely.box(0, 1, 1, 2), "South": shapely.box(0, 0, 1, 1)}


def test_json_stat_with_namesakes_and_a_gap(tmp_path):
    counts = {"Hill (a) 2011 male all": 11, "Hill (a) 2011 female all": 12}
    counts |= {"Hill (b) 2011 female all": 14, "Dale 2011 female all": 9}
    assert Read(tmp_path, x__json=json.dumps(CUBE)).counts() == counts
    sparse = CUBE | {"value": {"0": 11, "1": 12, "3": 14, "5": 9}}
    assert Read(tmp_path, x__json=json.dumps({"dataset": sparse})).counts() == counts
    assert "3 values" in Read(tmp_path, x__json=json.dumps(CUBE | {"value": [1, 2, 3]})).error()


@pytest.mark.parametrize("suffix", ["dta", "sav"])
def test_stata_and_spss_as_people_or_as_a_table(tmp_path, suffix):
    people = pd.DataFrame(
        {"town": ["A", "A", "B"], "sex": [1, 2, 2], "age": [3, 4, 4], "w": [1.5, 2, 4]}
    )
    save = getattr(pyreadstat, f"write_{suffix}")
    save(people, tmp_path / f"p.{suffix}", variable_value_labels={"sex": {1: "Male", 2: "Female"}})
    layout = (
        "- file: p.*\n  table: population\n  columns: {area: town}\n  set: {date: 2020}\n"
        "  weight: w"
    )
    assert Read(tmp_path, layout__yml=layout).counts()["A 2020 male all"] == 1.5
    save(census(), write(tmp_path / "table") / f"population.{suffix}")
    assert Read(tmp_path / "table").counts()["North 2001 female 0-4"] == 9000
    assert "cannot be read" in Read(tmp_path / "bad", **{f"population__{suffix}": "x" * 99}).error()


def as_shapefile(folder):
    with shapefile.Writer(folder / "districts") as file:
        file.field("NAME", "C")
        for name, square in SQUARES.items():
            file.shape(square.__geo_interface__)
            file.record(name)


def as_zip(folder):
    as_shapefile(folder)
    with zipfile.ZipFile(folder / "map.zip", "w") as archive:
        for part in folder.glob("districts.*"):
            archive.write(part, f"inner/{part.name}")
            part.unlink()


def as_geopackage(folder):
    with closing(sqlite3.connect(folder / "map.gpkg")) as file, file:
        file.execute("create table gpkg_geometry_columns (table_name, column_name)")
        file.execute("insert into gpkg_geometry_columns values ('places', 'geom')")
        file.execute("create table places (fid integer primary key, area, geom)")
        for name, square in SQUARES.items():
            file.execute(
                "insert into places values (null, ?, ?)", (name, b"GP\0\3" + bytes(36) + square.wkb)
            )


@pytest.mark.parametrize("save", [as_shapefile, as_zip, as_geopackage])
def test_maps(tmp_path, save):
    save(tmp_path)
    read = Read(tmp_path, population=census())
    assert read.problems == []
    assert set(SQUARES) <= set(read.table("boundaries")["area_id"])


@pytest.mark.skipif(not (SHARED / "cases").is_dir(), reason="the cases are not there")
@pytest.mark.parametrize(
    ("case", "when", "people"),
    [
        ("px-thousand-in-title", "area_id == 'Askvik' and year == 2011", 20_000),
        ("px-thousand-other-content", "area_id == 'Askvik' and year == 2011", 20_000),
        ("px-unit-hundreds", "area_id == 'Askvik' and year == 2011", 2_000_000),
        ("px-national", "year == 2011", 90_000),
        ("px-january-1st", "area_id == 'Askvik' and day == '2011-01-01'", 20_000),
        ("px-timeval-only", "area_id == 'Askvik' and year == 2020", 20_000),
        ("eurostat-de-tot", "year == 1985", 78_000),
        ("eurostat-fx", "year == 1990", 55_000),
        ("eurostat-nuts-versions", "year == 2019", 40_000),
        ("wpp-day-from-name", "day == '2011-07-01' and sex != 'both'", 90_000),
    ],
)
def test_formats_are_read_as_specified(case, when, people):
    rows = Read(SHARED / "cases" / case).table("population")
    rows = rows.assign(
        day=rows["census_date"].map(str), year=rows["census_date"].map(lambda d: d.year)
    )
    assert rows.query(when)["population"].sum() == people


@pytest.mark.skipif(not (SHARED / "cases").is_dir(), reason="the cases are not there")
def test_other_cases_of_formats():
    def case(name):
        return Read(SHARED / "cases" / name)

    assert case("px-elimination-area").parents()["Askvik"] == "Verland"
    assert {key.split()[1] for key in case("px-birth-year").counts()} == {"2021"}
    assert "Stillbirths" in case("px-stillbirths").error()
    assert case("px-keys-zero-row").table("population")["population"].min() == 0
    assert case("wpp-first-projected-period").table("fertility")["first_year"].max() == 2015
    assert case("map-gadm-gid").warnings == ""
    assert "size limit" in case("csv-stray-cell").error()


def test_the_limit_on_cells_holds_for_a_whole_csv_file(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_SHEET_CELLS", 3_000_000)
    text = "area" + "," * 99 + "x\n" + "a\n" * 40_000
    assert "size limit" in Read(tmp_path, population=text).error()


def test_an_arc_that_is_drawn_without_end_is_refused(tmp_path):
    ring = {"type": "Polygon", "arcs": [[0] * 10_000]}
    arc = [[n, n % 7] for n in range(10_000)]
    text = json.dumps({"type": "Topology", "arcs": [arc], "objects": {"a": ring}})
    assert "size limit" in Read(tmp_path, population=census(), boundaries__json=text).warnings


def test_keys_with_no_data_are_refused(tmp_path):
    text = (
        'STUB="a";\nHEADING="b";\nVALUES("a")="x";\nVALUES("b")="y";\nKEYS("a")=VALUES;\nDATA=\n;'
    )
    assert "cut short" in Read(tmp_path, x__px=text).error()


@pytest.mark.parametrize(
    "text",
    [
        "\n".join(f"- &k{n} [{f'*k{n - 1},' * 9 if n else 1}]" for n in range(11)),
        "[" * 5000 + "]" * 5000,
        "- &a {table: population, expect: *a}",
    ],
)
def test_expectations_beyond_the_limits_get_a_finding(tmp_path, text):
    findings = check_release(write(tmp_path, population=census(), expectations__yml=text))[
        "findings"
    ]
    assert [f["file"] for f in findings if f["severity"] == "error"] == ["expectations.yml"]


def test_a_name_cannot_steer_the_terminal(tmp_path):
    rows = census(("North\x1b[2J", "South"))
    printed = censal("check", write(tmp_path, population=rows.drop(index=3))).stdout
    assert "North\\x1b[2J" in printed
    assert "\x1b" not in printed
