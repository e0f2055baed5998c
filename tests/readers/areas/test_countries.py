import pytest
from reading import Read
from support import census


@pytest.mark.parametrize(
    ("areas", "about", "countries"),
    [
        (("Niger", "Côte d'Ivoire", "Syrian Arab Republic"), "title\nA\n", 3),
        (("Georgia", "Alabama", "Florida"), "title\nA\n", 1),
        (("NE", "CI"), "country_level\n1\n", 2),
        (("Niger", "Chad"), "country_level\n0\n", 1),
    ],
)
def test_countries_are_known_by_name_or_as_stated(tmp_path, areas, about, countries):
    rows = Read(tmp_path, population=census(areas), about=about).table("areas")
    assert rows.query("area_level == 1")["country_id"].nunique() == countries


def test_a_level_that_is_not_there(tmp_path):
    read = Read(tmp_path, population=census(), about="country_level\n5\n")
    assert read.error().startswith("about.csv:2: country_level must be an area_level")
