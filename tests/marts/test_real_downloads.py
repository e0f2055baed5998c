"""Real downloads, unedited and with no layout, against the figures that their offices publish."""

import csv
import re
import shutil

import pytest
from reading import Read
from support import build, censal, needs, real_file, write

pytestmark = needs("downloads")
# Only one needs a layout, since it says neither what it counts nor when.
KENYA = "- file: gender.csv\n  table: population\n  set: {date: 2019-08-24}\n"
# Each of these has a series whose own figures do not add up.
FAULTY = ["codps_nigeria", "eurostat_sdmx", "jsonstat_galicia", "undata_countries"]


@pytest.fixture(scope="module")
def downloads(tmp_path_factory):
    parent = tmp_path_factory.mktemp("downloads")
    shutil.copytree(
        real_file("downloads"), parent, copy_function=shutil.copyfile, dirs_exist_ok=True
    )
    for folder in (parent, *parent.iterdir()):
        folder.chmod(0o755)
    write(parent / "knbs_counties", layout__yml=KENYA)
    for name in FAULTY:
        write(parent / name, about="leave_out_faulty\nyes\n")
    return build(
        list(parent.iterdir()), parent / "downloads.duckdb", "--var=max_areas_for_years=60"
    )


@pytest.mark.parametrize(
    ("dataset", "date", "where", "people"),
    [
        ("abs_time_series", "2018", "area_level = 0", 24_992_747),
        ("acs_zip_codes", "2020", "area_level = 0", 326_569_308),
        # 341 people have two rows, and are counted once.
        ("acs_zip_codes", "2020", "area_level = 1", 2_695_706 + 341),
        ("codps_nigeria", "2020", "area_level = 0", 204_909_220),
        ("destatis_states", "2021-12-31", "area_level = 0", 83_237_124),
        ("eurostat_sdmx", "2010", "area_level = 1", 825_687_374),
        ("jsonstat_galicia", "2011", "area_level = 0", 2_772_928),
        ("knbs_counties", "2019", "area_level = 0", 47_564_296),
        ("kosis_months", "2024-06", "area_level = 0", 51_271_480),
        ("oecd_projections", "2015", "area_level = 0", 16_981_213),
        ("ons_districts", "2019", "area_level = 0", 66_796_807),
        ("scb_marital_status", "2005", "area_level = 0", 9_047_752),
        ("statsnz_ages", "1991", "area_level = 0", 3_495_080),
        ("statsnz_ages", "2022", "area_level = 0", 5_119_370),
        ("undata_countries", "2005", "area_id = 'Japan'", 127_767_994),
        ("worldbank_totals", "2016", "area_id in ('Kenya', 'Uganda')", 89_949_532),
        ("worldbank_totals", "2016", "area_level = 0", 7_442_135_578),
    ],
)
def test_people(downloads, dataset, date, where, people):
    found = downloads.value(f"""select sum(population) from fct_population
        where dataset = '{dataset}' and census_date::text like '{date}%' and {where}""")
    # Galicia's are rounded cell by cell.
    assert found == pytest.approx(people, abs=10 if "galicia" in dataset else 0.5, rel=0)


@pytest.mark.parametrize(
    ("dataset", "year", "events"),
    [
        ("conapo_births", 2015, 2_238_397),
        ("iceland_deaths", 2022, 2_693),
        ("cdc_deaths", 2020, 2_509_215),
    ],
)
def test_events(downloads, dataset, year, events):
    assert events == downloads.value(f"""select sum(events) from fct_vital_event
        where (dataset, first_year, area_level) = ('{dataset}', {year}, 0)""")


def test_life_tables(downloads):
    found = downloads.frame("""select round(ex, 2) as ex from fct_life_table
        where (dataset, first_year, age_from) = ('ons_life_tables', 2017, 0) and sex != 'both'
        order by sex desc""")
    assert found["ex"].tolist() == [79.37, 83.06]


def test_a_faulty_series_is_listed_and_never_summed(downloads):
    assert (
        downloads.value("""select count(*) from fct_check
        where (check_name, area_id, year) = ('series_left_out', 'Albania', 2017)""")
        == 1
    )
    assert "Left out for their errors" in downloads.summary
    rows = "from fct_population where dataset = 'undata_countries' and year(census_date) = 2017"
    assert downloads.has_none(rows, "area_id = 'Albania' or area_level = 0")


def test_the_default_stops_and_names_the_flag():
    stopped = censal("check", real_file("eurostat_sdmx"))
    assert (stopped.returncode, "--leave-out-faulty" in stopped.stdout) == (1, True)
    assert censal("check", real_file("eurostat_sdmx"), "--leave-out-faulty").returncode == 0


def test_kenyas_shapefile_is_drawn(downloads):
    assert (
        downloads.value(
            "select count(*) from dim_area_shape "
            "where dataset = 'knbs_counties' and area_id is not null"
        )
        > 40
    )


def test_a_download_in_other_words_and_order_gives_the_same(tmp_path):
    """Germany's states, with every word but the title's replaced, and the columns reversed."""
    text = next(real_file("destatis_states").iterdir()).read_bytes().decode("utf-8-sig", "replace")
    words = {"männlich": "ferok", "weiblich": "nelik", "Insgesamt": "mindel", "-Jährige": " evesk"}
    words |= {"unter 1 Jahr": "1 ev alat", "Jahre und mehr": "ev felet"}
    text = re.sub("|".join(words), lambda found: words[found[0]], text)
    rows = [row[:2] + row[:1:-1] for row in csv.reader(text.splitlines(), delimiter=";")]
    read = Read(tmp_path, x="\n".join(map(";".join, rows)))
    assert "In all, 83,237,124 people on 2021-12-31" in read.understood
    assert read.counts()["Bremen 2021 male 0-0"] > read.counts()["Bremen 2021 female 0-0"]
