"""Real downloads of statistical offices, unedited, against the figures that they publish."""

import re
import shutil

import pytest
from reading import Read
from support import ROOT, assert_shows_its_answer, build, needs, real_file, write

from censal.quality.release import check_release

pytestmark = needs("offices")
_PAGE = (ROOT / "docs" / "downloads.md").read_text("utf-8").partition("## Recipes")[2]
RECIPES = dict(
    zip(
        ["malawi", "new_zealand", "us_flows"],
        re.findall(r"(?s)```yaml\n(.*?)```", _PAGE),
        strict=True,
    )
)


def with_recipe(source, parent):
    folder = shutil.copytree(source, parent / source.name, copy_function=shutil.copyfile)
    folder.chmod(0o755)
    if recipe := RECIPES.get(source.name):
        assert len(recipe.splitlines()) <= 10
        write(folder, layout__yml=recipe)
    return folder


@pytest.fixture(scope="module")
def offices(tmp_path_factory):
    parent = tmp_path_factory.mktemp("offices")
    folders = [with_recipe(source, parent) for source in real_file("offices").glob("*/")]
    write(
        parent / "japan", waivers="check_name,area,reason\nsexes_add_to_persons,広島県,misprint\n"
    )
    return build(folders, parent / "offices.duckdb")


@pytest.mark.parametrize(
    ("dataset", "year", "area", "people", "rounding"),
    [
        ("wpp_csv", 2018, "Niger", 22_442_831, 0),
        ("wpp_xlsx", 2016, "Brazil", 206_163_000, 0),
        ("undata_china", 2010, "China", 1_332_810_869, 0),
        ("eurostat_csv", 2016, "Netherlands", 16_979_120, 0),
        ("hmd_usa", 2010, "All areas", 308_059_039, 0.5),
        ("codps_st_vincent", 2022, "VCT", 103_938, 0),
        ("pxweb_iceland", 2017, "All areas", 338_349, 0),
        ("px_spain", 2005, "All areas", 95_258, 0),
        # Three standard deviations of the sum of 5,565 times 21 cells, each rounded to 1.
        ("sidra_brazil", 2010, "All areas", 190_755_799, 3 * (5565 * 21 / 12) ** 0.5),
        ("japan", 2015, "All areas", 127_094_745, 0),
        ("malawi", 2018, "All areas", 17_563_749, 0),
        ("new_zealand", 2006, "All areas", 4_184_660, 0),
    ],
)
def test_people(offices, dataset, year, area, people, rounding):
    found = offices.value(f"""select sum(population) from fct_population
        where (dataset, year(census_date), area_id) = ('{dataset}', {year}, '{area}')""")
    assert found == pytest.approx(people, abs=rounding, rel=0)


@pytest.mark.parametrize(
    ("figure", "mart", "where", "published"),
    [
        ("round(ex, 1)", "life_table", "area_name = 'Italy' and first_year = 2018", 85.6),
        ("round(ex, 2)", "life_table", "dataset = 'hmd_japan' and first_year = 2010", 86.26),
        ("round(tfr, 3)", "fertility", "area_id = 'Norway' and first_year = 2020", 1.477),
        (
            "round(sum(events))",
            "vital_event",
            "area_id = 'Portugal' and first_year = 2010",
            105_954,
        ),
        (
            "sum(events)",
            "vital_event",
            "(event, area_level, first_year) = ('births', 0, 2006)",
            58_317,
        ),
        (
            "sum(migrants)",
            "migration_flow",
            "(dataset, distance) = ('us_flows', 'inter_state')",
            7_398_337,
        ),
    ],
)
def test_other_figures(offices, figure, mart, where, published):
    women = " and sex = 'female' and age_from = 0" * (mart == "life_table")
    assert offices.value(f"select {figure} from fct_{mart} where {where}{women}") == published


def test_japans_one_fault_is_found_and_located(tmp_path):
    findings = check_release(with_recipe(real_file("offices") / "japan", tmp_path))["findings"]
    (error,) = (finding for finding in findings if finding["severity"] == "error")
    assert (error["area_id"], error["location"]) == ("広島県", "c03.csv, row 12445")
    assert "1925" in error["message"]
    assert error["expected"] - error["found"] == 50


def test_the_manuals_page_on_births_opens_with_a_true_answer(offices):
    assert_shows_its_answer("births-and-deaths", offices)


@pytest.mark.parametrize(
    ("name", "layout"),
    [
        (
            "sidra_brazil",
            "columns: {area: Município, date: Ano, residence: Situação do domicílio, sex: Sexo}\n"
            "  wide: age\n  rounded_to: 1\n  suppressed: {...: missing}",
        ),
        (
            "japan",
            "columns: {area: 都道府県名, age: 年齢5歳階級, date: 西暦（年）}\n"
            "  wide: {sex: {人口（総数）: both, 人口（男）: male, 人口（女）: female}}\n"
            "  totals_include_unstated: true",
        ),
    ],
)
def test_a_layout_that_spells_it_all_out_gives_what_is_worked_out(tmp_path, name, layout):
    folder = with_recipe(real_file("offices") / name, tmp_path)
    unaided = Read(folder).counts()
    assert (
        Read(folder, layout__yml=f"- file: '*.csv'\n  table: population\n  {layout}").counts()
        == unaided
    )
