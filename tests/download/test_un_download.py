import pytest
import world
from reading import Read
from support import censal, census, needs, write

from censal.download.wpp import find_country
from censal.download.wpp_rates import add_rates
from censal.errors import CensalError, UsageError

KENYA = 404
E0 = "area,first_year,last_year,sex,life_expectancy\n{},2010,2010,both,60\n"
pytestmark = needs("un_wpp_2024")


def added(folder):
    return {path.name.partition("_un_")[0] for path in folder.glob("*_un_wpp_2024.csv")}


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("kenya", 404),
        ("KE", 404),
        ("004", 4),
        ("Côte d'Ivoire", 384),
        ("South Korea", 410),
        ("NAM", 516),
        ("Niger", 562),
    ],
)
def test_a_country_is_found_by_name_or_code(name, code):
    assert find_country(world.prospects(), name) == code


def test_an_unknown_country_gets_a_hint():
    with pytest.raises(UsageError, match="Did you mean 'Kenya'"):
        find_country(world.prospects(), "Kenia")
    assert censal("download", "un_wpp_2024").returncode == 2


@pytest.mark.parametrize(
    ("own", "tables"),
    [
        ({}, {"life_tables", "fertility"}),
        ({"mortality": E0.format("All areas")}, {"fertility"}),
        ({"mortality": E0.format("North") + "South,2010,2010,both,61\n"}, {"fertility"}),
        ({"mortality": E0.format("North")}, {"life_tables", "fertility"}),
        ({"fertility": "area,year,tfr\nAll areas,2010,4\n"}, {"life_tables"}),
    ],
)
def test_rates_are_added_only_where_the_dataset_has_none(tmp_path, own, tables):
    write(tmp_path, population=census(), **own)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    add_rates(world.prospects(), KENYA, tmp_path)
    assert added(tmp_path) == tables
    assert all(path.read_bytes() == content for path, content in before.items())
    assert all(
        note.startswith("Not added") for note in add_rates(world.prospects(), KENYA, tmp_path)
    )


def test_rates_are_written_as_the_dataset_writes_numbers(tmp_path):
    write(tmp_path, population=census(), about="decimal_mark\ncomma\n")
    add_rates(world.prospects(), KENYA, tmp_path)
    assert Read(tmp_path).table("fertility")["sex_ratio_at_birth"].between(1, 1.1).all()


def test_nothing_is_added_that_a_layout_would_misread(tmp_path):
    write(tmp_path, a=census(), layout__yml="- file: '*.csv'\n  table: population\n")
    with pytest.raises(CensalError, match="No rates were added"):
        add_rates(world.prospects(), KENYA, tmp_path)
    assert not added(tmp_path)


def test_a_lone_area_gets_the_rates_and_several_countries_get_none(tmp_path):
    add_rates(world.prospects(), KENYA, write(tmp_path / "one", population=census(["Kenya"])))
    assert set(Read(tmp_path / "one").table("fertility")["area_id"]) == {"Kenya"}
    several = write(tmp_path / "two", population=census(["Kenya", "Uganda"]))
    with pytest.raises(CensalError, match="several countries"):
        add_rates(world.prospects(), KENYA, several)
