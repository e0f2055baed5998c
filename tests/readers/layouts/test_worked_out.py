"""What is worked out from a table's contents, and what is asked."""

import calendar

import pandas as pd
import pytest
from reading import Read, workbook
from support import AGES, census

from censal.readers.layouts.worked_out.draft import draft

TITLE = "Population in 2011\n\n"


def answered(folder, line, **files):
    """Read with the first of the file's printed lines that starts so."""
    Read(folder, **files)
    printed = draft(next(folder.iterdir()))
    assert f"# {line}" in printed
    return Read(folder, layout__yml=printed.replace(f"# {line}", line, 1))


def test_shares_margins_and_other_things_are_passed_over(tmp_path):
    text = (
        "District,Households,Population,Males,Females,Percent urban,Margin of error,Km\n"
        "Hill,211,903,441,462,12.5,31,3.25\nDale,152,640,331,309,40.1,18,7.5\n"
    )
    counts = Read(tmp_path, t=TITLE + text).counts()
    assert (len(counts), counts["Dale 2011 both all"], counts["Hill 2011 male all"]) == (
        6,
        640,
        441,
    )


def test_one_column_of_areas_sexes_and_ages(tmp_path):
    rows = [
        f"{label},{count}"
        for n, area in enumerate(["Hill", "Dale"], 1)
        for label, count in [
            (area, 100 * n),
            *[("Males", 40 * n), ("0-14", 10 * n), ("15+", 30 * n)],
            *[("Females", 60 * n), ("0-14", 20 * n), ("15+", 40 * n)],
        ]
    ]
    counts = Read(tmp_path, t=TITLE + ",Number\n" + "\n".join(rows)).counts()
    assert (counts["Dale 2011 female 15+"], counts["Dale 2011 both all"]) == (80, 200)


def test_names_above_blocks(tmp_path):
    text = "Age,Males,Females\nHill\n0-14,11,12\n15+,13,14\nDale\n0-14,21,22\n15+,23,24\n"
    assert Read(tmp_path, t=TITLE + text).counts()["Dale 2011 female 0-14"] == 22


def test_areas_by_several_columns_with_totals_and_namesakes(tmp_path):
    text = (
        "Province,District,Population\nNorth,Total,500\nNorth,Hill,210\nNorth,Dale,290\n"
        "South,Total,460\nSouth,Hill,130\nSouth,Port,330\n"
    )
    read = Read(tmp_path, t=TITLE + text)
    assert (read.parents()["Hill (South)"], read.counts()["North 2011 both all"]) == ("South", 500)
    assert "In all, 960 people in 2011" in read.understood


@pytest.mark.parametrize(
    "rows",
    [
        ["Land,0,9000", "North,1,5000", "Hill,11,1200", "South,2,3000"],
        ["Land,000,8107", "Hill,101,1204", "North,100,5003", "South,200,3104", "Dale,102,3799"],
        ["Land,,9000", "..North,,5000", "....Hill,,1200", "..South,,3000"],
    ],
)
def test_codes_and_indentation_tell_what_lies_in_what(tmp_path, rows):
    parents = Read(tmp_path, t=TITLE + "Region,Code,Population\n" + "\n".join(rows)).parents()
    found = {area.strip("."): (up or "").strip(".") for area, up in parents.items()}
    assert (found["Hill"], found["North"], found["Land"]) == ("North", "Land", "")


def test_a_total_in_a_plain_table_or_under_a_layout_is_found(tmp_path):
    parts = census(("Hill", "Dale", "Port"))
    parts["population"] += parts.index**2 % 97
    whole = parts.groupby(["date", "sex", "age"], as_index=False)["population"].sum()
    text = parts.to_csv(index=False) + whole.assign(area="Land")[parts.columns].to_csv(
        index=False, header=False
    )
    assert Read(tmp_path / "plain", population=text).parents()["Hill"] == "Land"
    layout = "- file: t.csv\n  table: population\n  columns: {population: n}"
    text = text.replace("population", "n")
    assert Read(tmp_path / "told", t=text, layout__yml=layout).parents()["Hill"] == "Land"


def test_groups_of_countries_are_left_out(tmp_path):
    text = (
        "Country,2011\nKenya,4100\nEastern Africa,30000\nUganda,3400\nLow income,5100\n"
        "World,700000\n"
    )
    read = Read(tmp_path, population=text)
    assert read.parents() == {"World": None, "Kenya": "World", "Uganda": "World"}
    assert "Eastern Africa, Low income" in read.warnings


def test_versions_of_one_count_are_asked_about(tmp_path):
    rows = [
        f"{a},{v},{n + 9 * i}"
        for a, n in (("Hill", 500), ("Dale", 700))
        for i, v in enumerate(["Low", "High"])
    ]
    text = TITLE + "District,Series,Number\n" + "\n".join(rows)
    assert "`keep: {Series: [High]}`" in Read(tmp_path, t=text).error()
    assert answered(tmp_path, "keep: {Series: [High]}").counts()["Dale 2011 both all"] == 709


def test_a_matrix_is_asked_which_way_it_runs(tmp_path):
    text = "To,Hill,Dale,Port\nHill,-,20,31\nDale,14,-,50\nPort,66,17,-\n"
    flows = answered(tmp_path, "columns: {origin: row 1", m_2011=text).table("flows")
    assert flows.query("origin_id == 'Hill' and destination_id == 'Port'")["migrants"].item() == 66


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("Population\n\nDistrict,Males,Females\nHill,11,12\nDale,13,14\n", "When was it?"),
        ("District,Year,Males,Females\nHill,2011,11,12\nDale,2011,13,14\n", "What is it?"),
        ("Employed people, 2011\n\nDistrict,Males,Females\nHill,11,12\n", "does not seem to be"),
        (TITLE + "District,Males,Females\nHill,11.5,12.25\nDale,13.5,14.1\n", "In what unit"),
        (TITLE + "District,Sex,N\nHill,F,110\nHill,N,120\nDale,F,130\nDale,N,141\n", "Which sex"),
        (TITLE + "Age,Males,Females\n0+,11,12\nAge,Urban,Rural\n0+,13,10\n", "Another table"),
    ],
)
def test_what_cannot_be_told_is_asked(tmp_path, text, question):
    assert question in Read(tmp_path, t=text).error()


def test_the_answer_about_the_sexes_is_enough(tmp_path):
    text = TITLE + "District,Sex,N\nHill,F,110\nHill,N,120\nDale,F,130\nDale,N,141\n"
    read = Read(
        tmp_path, t=text, layout__yml="- file: t.csv\n  labels: {sex: {F: male, N: female}}"
    )
    assert read.counts()["Dale 2011 male all"] == 130


@pytest.mark.parametrize(
    ("title", "people"),
    [("in thousands", 12_000), ("('000)", 12_000), ("of towns of at least 1,000 people", 12)],
)
def test_the_unit_is_taken_from_the_title(tmp_path, title, people):
    text = f'"Population {title}"\n\nDistrict,2011\nHill,12\nDale,31\n'
    assert Read(tmp_path, t=text).counts()["Hill 2011 both all"] == people


def test_projected_years_are_left_out_and_future_ones_are_warned_of(tmp_path):
    text = "Year,Type,Population\n2011,Census,510\n2021,Census,620\n2091,Projection,730\n"
    assert len(Read(tmp_path, t=text).counts()) == 2
    assert "in the future" in Read(tmp_path, t=text.replace("Projection", "Census")).warnings


def test_months_are_added_up_into_whole_years(tmp_path):
    months = [f"{year}M{month:02},{100 + month}" for year in (2020, 2021) for month in range(1, 13)]
    read = Read(tmp_path, t="Time,Births\n" + "\n".join(months[:-3]))
    assert read.counts("births") == {"All areas 2020 both all": 1278}
    assert "2021M01" in read.warnings
    assert "not a year" in Read(tmp_path, t="Time,Births\n" + "\n".join(months[:4])).error()


@pytest.mark.parametrize(
    ("written", "day"),
    [
        ("20111", "2011-01-01"),
        ("2011H2", "2011-07-01"),
        ("2011-Q4", "2011-10-01"),
        ("2011.06", "2011-06-01"),
    ],
)
def test_a_part_of_a_year_is_dated_by_its_first_day(tmp_path, written, day):
    rows = Read(tmp_path, population=census(dates=[written])).table("population")
    assert str(rows["census_date"][0]) == day


def test_sheets_are_sexes_or_areas_and_a_summary_is_passed_over(tmp_path):
    def sheet(size):
        return "Population, 2011\nAge|Number\n" + "\n".join(
            f"{a}|{size - n}" for n, a in enumerate(AGES)
        )

    workbook(
        tmp_path / "a/t.xlsx",
        Summary="Population, 2011\nSex|Number\nMales|1\nFemales|2",
        Males=sheet(90),
        Females=sheet(80),
    )
    counts = Read(tmp_path / "a").counts()
    assert (len(counts), counts["All areas 2011 female 5-9"]) == (34, 79)
    workbook(tmp_path / "b/t.xlsx", Hill=sheet(90), Dale=sheet(80), Port=sheet(70), Bay=sheet(65))
    assert Read(tmp_path / "b").counts()["Port 2011 both 0-4"] == 70


def test_labels_and_headings_take_patterns_and_keys_override_one_by_one(tmp_path):
    text = "Place,Band,N11,N21,Z11\nHill,k0x4,1,2,9\nHill,k5up,3,4,9\n"
    layout = (
        "- file: t.csv\n  table: population\n  headings: N*\n"
        "  wide: {date: {N11: 2011, N21: 2021}}\n"
        '  columns: {area: Place, age: Band}\n  labels: {age: {"k*up": "*+", "k*x*": "*-*"}}\n'
        "  set: {sex: both}"
    )
    assert Read(tmp_path, t=text, layout__yml=layout).counts()["Hill 2021 both 5+"] == 4
    text = TITLE + "District,Males,Females\nHill,11,12\nDale,13,14\n"
    read = Read(
        tmp_path, t=text, layout__yml="- file: t.csv\n  set: {date: 2012}\n  drop: {area: Hill}"
    )
    assert read.counts() == {"Dale 2012 male all": 13, "Dale 2012 female all": 14}


def test_a_stray_table_beside_the_users_own_is_not_read_on_a_guess(tmp_path):
    old = (
        census()
        .assign(population=lambda rows: rows.index % 17 * 9)
        .rename(columns={"population": "n"})
    )
    read = Read(tmp_path, population=census(), x=old.assign(n=old["n"] ** 2))
    assert (len(read.inputs["deaths"]), "does not say what it counts" in read.warnings) == (0, True)


@pytest.mark.parametrize(
    ("text", "key", "people"),
    [
        (
            "Population, 2011\nUnit: 10 000 persons\nRegion,Males\nHill,12\n",
            "Hill 2011 male all",
            120_000,
        ),
        (
            "Population 2011\nAge,Males,Females\n,w tys.,\n0-4,1,2\n5+,3,4\n",
            "All areas 2011 male 5+",
            3000,
        ),
        (TITLE + "Age,Number\n0-4,1867\n5+,20665\n", "All areas 2011 both 0-4", 1867),
        (
            TITLE + "Age,M,F\n-4,1,2\n5 tot 10,3,4\n10 tot 15,5,6\n15 tot 20,5,6\n20+,7,8\n",
            "All areas 2011 male 5-9",
            3,
        ),
        (
            "2011,Hill,Men,0-14,900\n2011,Hill,Men,15-64,2400\n2011,Hill,Men,65+,700\n"
            "2011,Hill,Men,5-9,300",
            "All areas 2011 male 0-14",
            900,
        ),
        (
            "Population\nDate:,2011\nSex:,Male\nArea,0-14,15+\nHill,1,2\nDale,5,6\n"
            "Sex:,Female\nHill,3,4\nDale,7,8\n",
            "Hill 2011 male 15+",
            2,
        ),
        (
            TITLE + "GEO,COORDINATE,VALUE,DECIMALS\nHill,1.1,510,0\nDale,2.1,620,0\n",
            "Dale 2011 both all",
            620,
        ),
    ],
)
def test_quirks_of_real_exports(tmp_path, text, key, people):
    assert Read(tmp_path, t=text).counts()[key] == people


def test_a_second_set_of_areas_for_the_same_people_is_left_out(tmp_path):
    rows = "Land,90417\nHill,20104\nDale,30206\nPort,40107\nEast Board,45001\nWest Board,45416\n"
    read = Read(tmp_path, t=TITLE + "Area,Population\n" + rows)
    assert (len(read.parents()), "In all, 90,417 people" in read.understood) == (4, True)


def test_a_part_that_some_ages_lack_is_no_total(tmp_path):
    rows = [f"{age},Single,{900 + age}" for age in range(100)]
    rows += [f"{age},Widowed,{50 + age}\n{age},Married,{950 + 2 * age}" for age in range(20, 100)]
    counts = Read(tmp_path, t=TITLE + "Age,Marital status,Number\n" + "\n".join(rows)).counts()
    assert counts["All areas 2011 both 30-30"] == 2020


def test_births_by_the_fathers_age_are_not_taken_for_the_mothers(tmp_path):
    assert (
        "Age of father"
        in Read(tmp_path, births_2011="Age of father,Births\n20-24,5\n25-29,9\n").error()
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "Population\ncountry,2019,2020\nNauru,9000,9100\nKenya,29.0M,29.1M\nPeru,850k,851k\n",
            "is not a number",
        ),
        ("Year,When,Population\n2011,Early,5100\n2011,Late,5140\n", "versions of one count"),
        (
            "Area,2011\nRio,760311\nRio (town),621125\nCabo,139186\nRio/metro,621125\nSul,45310\n",
            "areas that overlap",
        ),
    ],
)
def test_what_would_give_a_wrong_total_is_refused(tmp_path, text, message):
    assert (
        message
        in Read(
            tmp_path, t="Population\n\n" * text.startswith("A") + text.replace("Rio", "Rio de")
        ).error()
    )


def test_a_column_of_months_joins_the_years(tmp_path):
    rows = "".join(f"2011,{month},{100 + n}\n" for n, month in enumerate(calendar.month_name) if n)
    assert Read(tmp_path, t="Year,,Deaths\n" + rows).counts("deaths") == {
        "All areas 2011 both all": 1278
    }


def test_a_plain_table_with_a_further_variable_gives_its_total(tmp_path):
    rows = pd.concat(
        census().assign(group=name, population=lambda r, n=n: r["population"] * n)
        for name, n in (("all", 3), ("one", 1), ("two", 2))
    )
    assert Read(tmp_path, population=rows).counts()["North 2001 female 0-4"] == 27_000
