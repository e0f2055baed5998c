"""Files as people save them give the same rows as clean ones, or a message that names the cause."""

import codecs
import csv
import datetime as dt
import io
import zipfile

import pandas as pd
import pytest
import xlsxwriter
from support import BUNDLED, as_csv, needs, official_cells, real_file, write

from censal.readers.dataset import read_datasets
from censal.readers.formats import limits

CLEAN = """area,date,sex,age,population
São Tomé,2011-03-16,male,0-4,1210854977
São Tomé,2011-03-16,male,5-9,1200
São Tomé,2011-03-16,male,10-14,0
São Tomé,2011-03-16,male,15+,7
São Tomé,2011-03-16,female,0-4,40
São Tomé,2011-03-16,female,5-9,30
São Tomé,2011-03-16,female,10-14,20
São Tomé,2011-03-16,female,15+,10
"""
WIDE = """Area,Date,Age group,Males,Females
São Tomé,2011-03-16,0-4,1210854977,40
São Tomé,2011-03-16,5-9,1200,30
São Tomé,2011-03-16,10-14,0,20
São Tomé,2011-03-16,15+,7,10
"""


def changed(*pairs, text=CLEAN):
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def rows_of(folder, table="population"):
    inputs = read_datasets([folder])
    assert errors_of(inputs) == []
    rows = (
        inputs[table]
        .to_pandas()
        .drop(columns=["dataset", "file", "sheet", "sheet_id", "source_row"])
    )
    return sorted(map(repr, rows.to_numpy().tolist()))


def errors_of(inputs):
    problems = inputs["problems"].to_pylist()
    return [(p["file"], p["source_row"], p["message"]) for p in problems if p["kind"] != "assumed"]


def workbook(**sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"default_date_format": "d-mmm"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return content.getvalue()


def as_cells(text):
    return list(csv.reader(io.StringIO(text)))


SAME = {
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "utf-16": changed(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "windows code page": changed("0-4", "0–4").encode("cp1252"),
    "crlf": changed("\n", "\r\n"),
    "bare cr": changed("\n", "\r"),
    "semicolons and decimal commas": changed(",", ";", "1200", "1.200,0"),
    "excel's sep line": "sep=;\n" + changed(",", ";"),
    "indian grouping": changed("1210854977", '"1,21,08,54,977"', "1200", '"1,200"'),
    "spaces in numbers": changed("1210854977", "1 210 854 977", "1200", "1\u202f200"),
    "points in numbers": changed("1210854977", "1.210.854.977", "1200", "1.200"),
    "devanagari digits": changed("1200", "१२००"),
    "dash for nil": changed(",0\n", ",–\n"),
    "header case": changed(
        "area,date,sex,age,population", " AREA , Census Date,Sex,Age_Group,Population"
    ),
    "titles and notes": "Table 1, final\n\n"
    + changed("15+,7\n", "15+,7\n,,,,\n")
    + "\nSource: census, 2011\nProvisional\n",
    "repeated header": changed("15+,7\n", "15+,7\narea,date,sex,age,population\n"),
    "grand total": CLEAN + "Total,,,,1210856284\n",
    "short sexes": changed(",male", ",M", ",female", ",F"),
    "age spellings": changed(
        "0-4", "00-04", "5-9", "5 to 9 years", "10-14", "10–14", "15+", "15 & above"
    ),
    "touching groups": changed("0-4", "0-5", "5-9", "5-10", "10-14", "10-15"),
    "below": changed("0-4", "Under 5"),
    "lower bounds": changed("0-4", "0", "5-9", "5", "10-14", "10", "15+", "15"),
    "ages as dates": changed("5-9", "09-May", "10-14", "Oct-14"),
    "ages as full dates": changed("5-9", "05/09/2026", "10-14", "2014-10-01"),
    "sexes as columns": WIDE,
    "day first": changed("2011-03-16", "16/03/2011"),
    "month first": changed("2011-03-16", "3/16/2011"),
    "month name": changed("2011-03-16", '"March 16th, 2011"'),
    "date serial": changed("2011-03-16", "40618"),
    "timestamp": changed("2011-03-16", "2011-03-16 00:00:00"),
}


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    rows = rows_of(write(tmp_path_factory.mktemp("clean"), population=CLEAN))
    assert "1210854977.0" in "".join(rows)
    return rows


@pytest.mark.parametrize("form", SAME)
def test_ordinary_text_files(tmp_path, clean, form):
    assert rows_of(write(tmp_path, population=SAME[form])) == clean


def test_workbooks_parquet_and_lock_files(tmp_path, clean):
    dates = {
        "5-9": dt.date(2026, 5, 9),
        "10-14": dt.date(2014, 10, 1),
        "2011-03-16": dt.date(2011, 3, 16),
    }
    cells = [[dates.get(c, int(c) if c.isdigit() else c) for c in row] for row in as_cells(CLEAN)]
    files = {
        "census__xlsx": workbook(Notes=[["Read me"]], Population=cells),
        "~$census__xlsx": b"\x05owner",
    }
    assert rows_of(write(tmp_path / "book", **files)) == clean
    (tmp_path / "parquet").mkdir()
    pd.read_csv(io.StringIO(CLEAN), parse_dates=["date"]).to_parquet(
        tmp_path / "parquet" / "population_2011.parquet"
    )
    assert rows_of(tmp_path / "parquet") == clean


@pytest.mark.parametrize(
    ("name", "encoding"), [("उत्तर प्रदेश", "utf-8"), ("بلوچستان", "cp1256"), ("Москва", "cp1251")]
)
def test_names_in_other_scripts(tmp_path, name, encoding):
    inputs = read_datasets([write(tmp_path, population=changed("São Tomé", name).encode(encoding))])
    assert set(inputs["population"]["area_id"].to_pylist()) == {name}
    assert len(inputs["problems"]) == (encoding != "utf-8")


@pytest.mark.parametrize(
    "path", sorted((BUNDLED / "example").glob("*.csv")), ids=lambda path: path.stem
)
def test_every_table_survives_a_european_spreadsheet(tmp_path, path):
    table = next(
        (name for name in ("population", "flows") if path.stem.startswith(name)), path.stem
    )
    table = "datasets" if table == "about" else table
    rows = as_cells(path.read_text())
    rows = [
        [name.upper().replace("_", " ") for name in rows[0]],
        *([c.replace(".", ",") for c in row] for row in rows[1:]),
    ]
    text = "A title\r\r" + "\r".join(";".join(row) for row in rows) + "\r\rNote: a footnote\r"

    def read(folder, content):
        inputs = read_datasets([write(folder, **{path.stem: content})])
        assert [error for error in errors_of(inputs) if error[0] != "."] == []
        return inputs[table].to_pandas().drop(columns="source_row", errors="ignore").astype(object)

    expected = read(tmp_path / "a" / "d", path.read_text())
    assert len(expected) > 0
    pd.testing.assert_frame_equal(read(tmp_path / "b" / "d", text.encode("utf-16")), expected)


REFUSED = {
    "day or month": (changed("2011-03-16", "01/03/2011"), 2, "day or month may come first"),
    "point or group": (changed("1210854977", "1.210", "1200", "1.200"), 2, "'1.210' is ambiguous"),
    "two decimal marks": (changed("1200", "12.5", ",7\n", ',"7,5"\n'), 5, "decimal mark '.'"),
    "empty count": (changed(",1200", ","), 3, "population is empty"),
    "word for a count": (changed("1200", "many"), 3, "'many' is not a number"),
    "infinite count": (changed("1200", "1e999"), 3, "is not a number"),
    "serial for an age": (changed("5-9", "46151"), 3, "made a date of a group"),
    "misspelt sex": (changed("female", "femle"), 6, "Did you mean 'female'"),
    "coded sex": (changed(",male", ",1"), 2, "sex '1'"),
    "no such day": (changed("03-16", "02-30"), 2, "not a date in the calendar"),
    "missing column": (
        "area,date,sex,age\nHill,2001-03-16,male,0-4\n",
        1,
        "no column named population",
    ),
    "column twice": (changed("sex,age", "sex,age,age"), 1, "age twice"),
    "unquoted comma": (changed("1200", "1,200"), 3, "under no header"),
    "damaged utf-8": (
        changed("1200", "12\0").encode().replace(b"\0", b"\xff"),
        3,
        "damaged character",
    ),
    "unknown code page": (
        changed("São Tomé", "Θεσσαλονίκη").encode("cp737"),
        None,
        "code page cannot be told",
    ),
    "empty file": ("", None, "The file is empty"),
    "binary": (bytes(range(256)), None, "not"),
    "cut workbook": (workbook(a=[[1]])[:900], None, "cannot be opened"),
}


@pytest.mark.parametrize("form", REFUSED)
def test_what_cannot_be_read_names_the_file_row_and_cause(tmp_path, form):
    content, row, cause = REFUSED[form]
    first = errors_of(read_datasets([write(tmp_path, population=content)]))[0]
    assert first[:2] == ("population.csv", row)
    assert cause in first[2]


def test_a_grouped_number_is_not_taken_for_a_rate_with_decimals(tmp_path):
    text = 'scenario,parameter,value\nbaseline,international_net_migrants,"2,000"\n'
    assert "ambiguous" in errors_of(read_datasets([write(tmp_path, assumptions=text)]))[0][2]


def test_about_settles_the_decimal_mark(tmp_path):
    text = changed("1210854977", "1.210", "1200", "1.200")
    inputs = read_datasets(
        [write(tmp_path, population=text, about="title,decimal_mark\nT,comma\n")]
    )
    assert inputs["population"]["population"].to_pylist()[:2] == [1210, 1200]


@pytest.mark.parametrize("label", ["Total population", "All persons", "M+F", "Both genders"])
def test_a_total_in_other_words_is_no_further_sex(tmp_path, label):
    inputs = read_datasets([write(tmp_path, population=changed(",female", f",{label}"))])
    assert set(inputs["population"]["sex"].to_pylist()) == {"male", "both"}


def test_mothers_under_20_are_15_to_19(tmp_path):
    text = "area,first_year,last_year,age,births_per_woman\nA,2001,2005,Under 20,0.1\n"
    row = read_datasets([write(tmp_path, fertility=text)])["fertility"].to_pylist()[0]
    assert (row["age_from"], row["age_to"]) == (15, 19)


def test_an_empty_folder_is_an_error(tmp_path):
    assert "no input tables" in errors_of(read_datasets([tmp_path]))[0][2]


def test_old_spellings_resolve_and_an_unknown_name_gets_a_suggestion(tmp_path):
    areas = "area,parent\nOdisha,India\nJammu & Kashmir,India\n"
    flows = (
        "date,origin,destination,migrants\n2011,ORISSA,Jammu and Kashmir,5\n2011,Odishaa,Odisha,1\n"
    )
    inputs = read_datasets([write(tmp_path, areas=areas, flows=flows)])
    assert inputs["flows"].select(["origin_id", "destination_id"]).to_pylist() == [
        {"origin_id": "Odisha", "destination_id": "Jammu & Kashmir"}
    ]
    assert errors_of(inputs)[0][:2] == ("flows.csv", 3)
    assert "Did you mean 'Odisha'" in errors_of(inputs)[0][2]


def test_areas_in_a_circle_or_under_two_parents(tmp_path):
    circle = read_datasets([write(tmp_path / "a", areas="area,parent\nA,B\nB,A\n")])
    assert "circle" in errors_of(circle)[0][2]
    twice = read_datasets([write(tmp_path / "b", areas="area,parent\nA,B\nA,C\n")])
    assert "in both 'B' and 'C'" in errors_of(twice)[0][2]


def test_files_past_the_limits_are_refused(tmp_path):
    with (tmp_path / "population.csv").open("wb") as sparse:
        sparse.truncate(limits.MAX_FILE_BYTES + 1)
    with (
        zipfile.ZipFile(
            tmp_path / "flows.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1
        ) as bomb,
        bomb.open("xl/worksheets/sheet1.xml", "w") as part,
    ):
        for _ in range(limits.MAX_INFLATED_BYTES // limits.MEGABYTE + 1):
            part.write(bytes(limits.MEGABYTE))
    with xlsxwriter.Workbook(tmp_path / "parities.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", 1)
        sheet.write("XFD1048576", 1)
    errors = errors_of(read_datasets([tmp_path]))
    assert [file for file, _, message in errors if "size limit" in message] == [
        "flows.xlsx",
        "parities.xlsx",
        "population.csv",
    ]


@pytest.mark.parametrize(
    ("file", "table"),
    [
        pytest.param(file, table, marks=needs(file))
        for file, table in [
            ("DDW-1600C-14.xls", "population"),
            ("DDW-0400C-13.xls", "population"),
            ("DDW-0400C-08.xlsx", "population"),
            ("C-02_Chandigarh.xls", "population"),
            ("C-08_Chandigarh.xls", "population"),
            ("C-12_Chandigarh.xls", "population"),
            ("Census since 1901.xls", "population"),
            ("DS-0000-D01-MDDS.XLSX", "flows"),
            ("Towns added in 2011.xlsx", "reclassification"),
        ]
    ],
)
def test_an_official_workbook_saved_again(tmp_path, file, table):
    path = real_file(file)
    expected = rows_of(
        write(tmp_path / "as published", **{f"t__{path.suffix[1:]}": path.read_bytes()}), table
    )
    assert expected
    # Saving again drops the leading zeros of codes, and people add rows and columns.
    cells = [
        ["", *(int(c) if isinstance(c, str) and c.isdigit() else c for c in row)]
        for row in official_cells(file)
    ]
    cells = [["My copy"], [], *cells]
    assert rows_of(write(tmp_path / "csv", t=as_csv(cells)), table) == expected
    assert rows_of(write(tmp_path / "xlsx", t__xlsx=workbook(Sheet1=cells)), table) == expected


EDITION_2001 = """C-14 POPULATION IN FIVE YEAR AGE-GROUP BY RESIDENCE AND SEX
Table,State,Distt.,Tehsil,Area Name,Age-group,Total,,,Rural,,,Urban,,
Name,Code,Code,Code,,,Persons,Males,Females,Persons,Males,Females,Persons,Males,Females
C1400,21,00,0000,State - ORISSA  21,0+,10,6,4,7,4,3,3,2,1
C1400,21,01,0000,District - Bargarh * 01,0+,10,6,4,7,4,3,3,2,1
"""


def test_another_edition_is_found_by_its_headers(tmp_path):
    rows = read_datasets([write(tmp_path, anything=EDITION_2001)])["population"].to_pandas()
    assert set(rows["area_id"]) == {"Odisha", "Odisha/Bargarh"}
    assert set(rows["census_date"]) == {dt.date(2001, 3, 1)}
    assert rows.query("residence == 'urban' and sex == 'male'")["population"].tolist() == [2, 2]


def test_an_edition_of_no_known_year_is_refused(tmp_path):
    text = changed(",00,0000", ",000,0000", text=EDITION_2001)
    assert (
        "Put the year in its name"
        in errors_of(read_datasets([write(tmp_path / "a", c14=text)]))[0][2]
    )
    dated = read_datasets([write(tmp_path / "b", c14_2027=text)])["population"]
    assert dated["census_date"][0].as_py().year == 2027


@pytest.mark.parametrize("name", ["NA", "None", "Null"])
def test_an_area_may_be_named_like_a_missing_value(tmp_path, name):
    listed = read_datasets([write(tmp_path / "a", areas=f"area,parent\n{name},\nX,{name}\n")])
    assert listed["areas"]["parent_id"].to_pylist() == [None, name]
    from_r = read_datasets([write(tmp_path / "b", areas=f"area,parent\nTop,{name}\nX,Top\n")])
    assert from_r["areas"]["parent_id"].to_pylist() == [None, "Top"]


@pytest.mark.parametrize("first", ["A,2001,2005,Male", "a,2001,2005,male", " A ,2001,2005, M"])
def test_spellings_of_a_label_are_one_series_of_ages(tmp_path, first):
    rows = "".join(f"A,2001,2005,male,{age},{100 - age}\n" for age in (1, 5, 10))
    text = f"area,first_year,last_year,sex,age,lx\n{first},0,100\n{rows}"
    tables = read_datasets([write(tmp_path, life_tables=text)])["life_tables"]
    assert tables["age_to"].to_pylist() == [0, 4, 9, None]


def test_the_life_table_databases_pooled_file(tmp_path):
    (tmp_path / "res").write_text(
        "Country,Region,Residence,Year1,Year2,Sex,Age,AgeInt,l(x),L(x),e(x)Orig\n"
        "IND,80,0,2001,2005,1,0,50,100000,.,.\nIND,80,0,2001,2005,1,50,99,80000,1000000,20.5\n"
    )
    inputs = read_datasets([write(tmp_path, areas="area,parent\nPunjab,India\n")])
    assert inputs["problems"].to_pylist() == []
    assert inputs["life_tables"].select(["area_id", "nlx"]).to_pydict() == {
        "area_id": ["Punjab"] * 2,
        "nlx": [None, 80_000 * 20.5],
    }


@pytest.mark.parametrize("table", ["areas", "aliases", "scenarios"])
@pytest.mark.parametrize("is_described", [False, True])
def test_a_list_that_lacks_a_column_gets_an_error(tmp_path, table, is_described):
    layout = {"layout__yml": f"- {{file: {table}.csv, table: {table}}}"} if is_described else {}
    inputs = read_datasets([write(tmp_path, **{table: "area,2001,2011\nNorth,1,2\n"}, **layout)])
    (file, _, message), *_ = errors_of(inputs)
    assert file in (f"{table}.csv", "layout.yml")
    assert "column" in message


def test_a_bare_year_takes_no_day_from_another_country(tmp_path):
    counts = "area,date,population\nKenya,2009-08-24,9\nKenya,1999,7\nPeru,2007,8\nChad,2009,3\n"
    rows = read_datasets([write(tmp_path, population=counts)])["population"].to_pylist()
    assert [str(row["census_date"]) for row in rows] == [
        "2009-08-24",
        "1999-08-24",
        "2007-07-01",
        "2009-07-01",
    ]


def test_the_oldest_age_of_a_survey_is_not_an_open_group(tmp_path):
    survey = "area,date,undercount,age\nSão Tomé,2011,0.2,0\n"
    inputs = read_datasets([write(tmp_path, population=CLEAN, coverage=survey)])
    assert inputs["coverage"]["age_to"].to_pylist() == [0]
