"""Habits of real offices that would give a wrong total, or none."""

import pytest
from reading import Read, workbook

from censal.readers.cells.vocabulary import countries

TITLE = "Population in 2011\n"
SEXES = "Region,Males,Females\n"
PARTS = "Hill,121013,130977\nDale,45120,47306\nPort,88241,90113\nMoor,30419,29877\n"
PEOPLE = 583_066
PROVINCES = "East,209254,221090\nWest,75539,77183\n"


def total(folder, **files):
    read = Read(folder, **files)
    assert not read.errors, read.errors
    return int(read.understood.partition("In all, ")[2].split()[0].replace(",", ""))


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("Population in 2011 thousands\n" + SEXES + PARTS, 1000),
        ('"Population in 2011, 1000"\n' + SEXES + PARTS, 1000),
        ("Population in 2011 (thous. persons)\n" + SEXES + PARTS, 1000),
        (TITLE + "Region (in thousands),Males,Females\n" + PARTS, 1000),
        (TITLE + "Region,Males (thousands),Females (thousands)\n" + PARTS, 1000),
        (TITLE + SEXES + PARTS + "Note: Figures are in thousands.\n", 1000),
        (TITLE + "Region,Males,Females,UNIT_MULT\n" + PARTS.replace("\n", ",3\n"), 1000),
        (TITLE + SEXES + PARTS + '"Rates per: 100,000"\n', 1),
        (TITLE + "Rounded to the nearest thousand\n" + SEXES + PARTS, 1),
        (TITLE + "Region,Males,Females,Key\n" + PARTS.replace("\n", ",2011A000\n"), 1),
        (TITLE + "Region,Males,Females,Code\n" + PARTS.replace("\n", ",000\n"), 1),
    ],
)
def test_a_unit_is_taken_only_from_what_states_one(tmp_path, text, unit):
    assert total(tmp_path, t=text) == PEOPLE * unit


def test_fractions_need_a_unit_whatever_the_file_is_called(tmp_path):
    text = TITLE + SEXES + "Hill,12.1,13.4\nDale,4.5,4.7\n"
    assert "In what unit" in Read(tmp_path, population=text).error()
    assert total(tmp_path, about="unit\n1000\n") == 34_700


@pytest.mark.parametrize(
    "rows",
    [
        PROVINCES + PARTS,
        "Estonia,284793,298273\n" + PARTS.replace("Dale", "of which Tarn,9100,9200\nDale"),
        "Hele landet,284793,298273\nHill,121013,130977\n",
        "_T,284793,298273\nHill,121013,130977\n",
    ],
)
def test_nobody_is_counted_twice(tmp_path, rows):
    assert total(tmp_path, t=TITLE + SEXES + rows) == PEOPLE


def test_levels_in_any_order_are_not_added_up(tmp_path):
    rows = (PARTS.replace("\n", ",District\n") + PROVINCES.replace("\n", ",Province\n")).split()
    assert (
        total(tmp_path, t=TITLE + "Name,Males,Females,Kind\n" + "\n".join(sorted(rows))) == PEOPLE
    )


@pytest.mark.parametrize("rows", [("East,Sub-total", "West,Sub-total"), ("A Total,", "B Total,")])
def test_one_subtotal_does_not_hold_another(tmp_path, rows):
    text = (
        "Province,District,Population\nEast,Hill,251990\nEast,Port,178354\n{},430344\n"
        "West,Dale,92426\nWest,Moor,60296\n{},152722\n"
    )
    assert total(tmp_path, t=TITLE + text.format(*rows)) == PEOPLE


def test_an_area_that_nearly_is_the_sum_is_asked_about(tmp_path):
    read = Read(tmp_path, t=TITLE + SEXES + "Verland,291000,305000\n" + PARTS)
    assert "Does Verland hold the other areas? They add up to 98%" in read.error()
    assert total(tmp_path, layout__yml="- file: t.csv\n  drop: {area: [Verland]}\n") == PEOPLE
    assert total(tmp_path, layout__yml="- file: t.csv\n") == PEOPLE + 596_000


def test_a_country_counted_on_its_own_date_is_no_group(tmp_path):
    names = [name for code, name in countries().items() if code.isalpha()][:120]
    rows = [f'"{name}",{1900 + n},both,all,{1000 + n * n}' for n, name in enumerate(names)]
    text = "area,date,sex,age,population\nRussian Federation,1900,both,all,987654\n"
    assert "Russian Federation" in Read(tmp_path, population=text + "\n".join(rows)).parents()


def test_no_row_or_part_is_lost_in_silence(tmp_path):
    text = TITLE + "Region,Population\nHill,5100\nDale,{}\nPort,3200\nMoor,750\n"
    assert "'4100(1)' is not a number" in Read(tmp_path, t=text.format("4100(1)")).error()
    assert "words for its figures" in Read(tmp_path, t=text.format("secret")).warnings
    assert total(tmp_path, t=text.format("4100 (p)")) == 13_150
    parted = Read(tmp_path, t=TITLE + "Kreis,Deutsche,Ausländer\n" + PARTS)
    assert "`sum: row 2`" in parted.error()


def test_the_population_among_its_subsets_is_their_total(tmp_path):
    rows = "Hill,Population,900\nHill,Danes,800\nDale,Population,600\nDale,Danes,450\n"
    assert total(tmp_path, t=TITLE + "Region,Citizenship,Value\n" + rows) == 1500


def test_codes_under_headings_that_look_like_values(tmp_path):
    rows = [
        f"{town},{origin},{race},{sex},{age},{(900 - 7 * age) * size * share * race**2}"
        for town, size in (("Hill", 3), ("Dale", 2))
        for origin, share in enumerate((5, 4, 1))
        for race in (1, 2, 3)
        for sex in (1, 2)
        for age in range(0, 90, 5)
    ]
    text = "Town,ORIGIN,RACE,Sexo 1=Hombre 2=Mujer,AGED100,Population 2011\n" + "\n".join(rows)
    assert total(tmp_path, t=text) == sum(900 - 7 * age for age in range(0, 90, 5)) * 700


def test_an_open_group_in_unknown_words_among_joined_headings(tmp_path):
    ages = [*(f"{age}_{age + 19}" for age in range(0, 80, 20)), "80ov"]
    head = ",".join(f"Age_yr_{age}_{sex}" for age in ages for sex in "MFP")
    rows = [
        f"{code},{','.join([f'{n},{n + 9},{2 * n + 9}'] * 5)}" for code, n in ((1, 70), (2, 305))
    ]
    read = Read(tmp_path, t=f"{TITLE}STE_CODE_2021,{head}\n" + "\n".join(rows))
    assert read.counts()["2 2011 both 80+"] == 619


def test_a_count_that_grows_steadily_is_no_label(tmp_path):
    rows = "".join(f"{year},{50_000 + 3 * year},{year % 7 + 600}\n" for year in range(2001, 2012))
    assert total(tmp_path, t="Year,Mid-year population,Area km2\n" + rows) == 56_033


def test_years_of_birth_beside_ages_are_no_figures(tmp_path):
    rows = "".join(f"{2010 - age},{age},{900 - 7 * age},{880 - 6 * age}\n" for age in range(90))
    text = f"{TITLE}Année de naissance,Âge,Hommes,Femmes\n{rows}1920 ou avant,90+,5,9\nTotal,,,\n"
    assert Read(tmp_path, t=text).counts()["All areas 2011 female 90+"] == 9


@pytest.mark.parametrize(
    ("head", "date"),
    [
        ("Población\nActualizado el 22 de marzo de 2023\nRegion,2010,2011", "in 2011"),
        ('"Labour market, population aged 15 and over, 2011"\nRegion,Men,Women', "in 2011"),
        ("Population\nRegion,2010,2011*", "in 2011"),
        ("人口\n地域,2010年10月1日現在,2011年10月1日現在", "on 2011-10-01"),
    ],
)
def test_dates(tmp_path, head, date):
    assert f"people {date}" in Read(tmp_path, t=f"{head}\n{PARTS}").understood


def test_of_two_rows_with_dates_the_fuller_is_read(tmp_path):
    text = (
        "Population\nRegion,2010 Base,Estimate,\n,,2010,2011\nHill,510,515,530\nDale,320,322,330\n"
    )
    assert "860 people in 2011" in Read(tmp_path, t=text).understood


def test_ages_of_mothers_are_read_beside_those_of_fathers(tmp_path):
    fathers = {"Total": 7, "15-24": 1, "25-34": 4, "35-44": 2, "45+": 0}
    mothers = {"15-24": 30, "25-34": 70, "35-49": 20}
    rows = [f"{m},{f},{a * b}" for m, a in mothers.items() for f, b in fathers.items()]
    text = "Births in 2011\nAge of mother,Age of father,Births\n" + "\n".join(rows)
    assert Read(tmp_path, t=text).counts("births")["All areas 2011 both 35-49"] == 140


def test_a_workbook_with_a_question_is_read_again_from_the_cache(tmp_path):
    table = (SEXES + PARTS).replace(",", "|")
    workbook(tmp_path / "t.xlsx", One=TITLE + table, Two="Median age\n" + table)
    assert [total(tmp_path), total(tmp_path)] == [PEOPLE, PEOPLE]


def test_ages_that_japan_lists_again(tmp_path):
    rows = "0～9歳,50\n10～14歳,20\n15歳以上,300\n（再掲）15歳未満,70\n"
    counts = Read(tmp_path, t=TITLE + "年齢,人口\n" + rows).counts()
    assert counts["All areas 2011 both 0-14"] == 70


def test_months_are_no_areas(tmp_path):
    text = "Births\nYear,January,February,March,April,Total\n2011,410,380,455,402,1647\n"
    assert Read(tmp_path, t=text).counts("births") == {"All areas 2011 both all": 1647}


def test_totals_with_no_date_and_a_file_of_metadata_are_passed_over(tmp_path):
    text = (
        "Notes,State,Year,Births\n,Hill,2010,410\n,Hill,2011,420\nTotal,Hill,,830\n"
        ",Dale,2010,150\n,Dale,2011,165\nTotal,Dale,,315\n"
    )
    about = "Title,Product,Start,Dimensions\nPopulation by age,17100005,1971-01-01,3\n"
    read = Read(tmp_path, t=text, t_MetaData=about)
    assert (read.errors, len(read.inputs["population"])) == ([], 0)
    assert "585 births in 2011" in read.understood


def test_some_parts_indented_by_spaces_are_not_added_to_their_wholes(tmp_path):
    rows = "East,209254,221090\n  Hill,121013,130977\n  Dale,45120,47306\nWest,75539,77183\n"
    assert total(tmp_path, t=TITLE + SEXES + rows + "  Moor,30419,29877\n") == PEOPLE


def test_one_stray_indent_nests_nothing(tmp_path):
    assert total(tmp_path, t=TITLE + SEXES + PARTS.replace("Dale", "  Dale")) == PEOPLE
