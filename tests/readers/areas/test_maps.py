import json

import pytest
import shapely
from reading import Read
from support import census

TREE = "area,parent,name\n01,W,São Paulo\n02,W,Twin\n03,E,Twin\nW,Land,West\nE,Land,East\n"
COUNTS = census(("01", "02", "03"))


def square(x):
    return [[[x, 0], [x + 1, 0], [x + 1, 1], [x, 1], [x, 0]]]


def geojson(*properties):
    features = [
        {
            "type": "Feature",
            "properties": named,
            "geometry": {"type": "Polygon", "coordinates": square(x)},
        }
        for x, named in enumerate(properties)
    ]
    return json.dumps({"type": "FeatureCollection", "features": features})


def spans(read):
    """From where to where each area's shape runs."""
    rows = read.table("boundaries").fillna({"area_id": "?"})
    return {
        row.area_id: shapely.from_geojson(row.geometry).bounds[::2] for row in rows.itertuples()
    }


WHOLE = {"01": (0, 1), "02": (1, 2), "03": (2, 3), "W": (0, 2), "E": (2, 3), "Land": (0, 3)}


@pytest.mark.parametrize(
    "properties",
    [
        [{"code": 1}, {"code": 2.0}, {"code": "03"}],
        [
            {"n": "SAO PAULO", "in": "West"},
            {"n": "Twin", "in": "West"},
            {"n": "Twin", "in": "East"},
        ],
        [{"OBJECTID": 3, "code": 1}, {"OBJECTID": 1, "code": 2}, {"OBJECTID": 2, "code": 3}],
        [
            {"row": 3, "n": "São Paulo", "in": "West"},
            {"row": 1, "n": "Twin", "in": "West"},
            {"row": 2, "n": "Twin", "in": "East"},
        ],
        [{"ID_1": 3, "CC_1": "01"}, {"ID_1": 1, "CC_1": "02"}, {"ID_1": 2, "CC_1": "03"}],
        [{"n": "SãoPaulo", "in": "West"}, {"n": "Twin", "in": "West"}, {"n": "Twin", "in": "East"}],
    ],
    ids=[
        *("codes", "names", "row numbers", "numbers that the names contradict"),
        *("codes as written", "names with no spaces"),
    ],
)
def test_shapes_are_matched_and_parents_merged(tmp_path, properties):
    read = Read(tmp_path, population=COUNTS, areas=TREE, boundaries__geojson=geojson(*properties))
    assert spans(read) == WHOLE
    assert not read.warnings


def test_topojson_shares_its_arcs(tmp_path):
    topology = {
        "type": "Topology",
        "transform": {"scale": [0.5, 1], "translate": [10, 0]},
        "arcs": [
            [[2, 0], [0, 1]],
            [[2, 1], [-2, 0], [0, -1], [2, 0]],
            [[2, 0], [2, 0], [0, 1], [-2, 0]],
        ],
        "objects": {
            "layer": {
                "type": "GeometryCollection",
                "geometries": [
                    {"type": "Polygon", "id": "North", "arcs": [[0, 1]]},
                    {"type": "MultiPolygon", "id": "South", "arcs": [[[2, -1]]]},
                ],
            }
        },
    }
    read = Read(tmp_path, population=census(), boundaries__topojson=json.dumps(topology))
    assert spans(read) == {"North": (10, 11), "South": (11, 12), "All areas": (10, 12)}
    assert shapely.from_geojson(read.table("boundaries")["geometry"].iloc[-1]).area == 2


def test_whatever_is_unmatched_is_said_and_an_alias_mends_it(tmp_path):
    files = {"population": census(), "boundaries__json": geojson({"n": "North"}, {"n": "Sud"})}
    read = Read(tmp_path, **files)
    assert "2 (Sud)" in read.warnings
    assert "not on the map: South" in read.warnings
    assert spans(read)["?"] == (1, 2)
    assert not Read(tmp_path, aliases="alias,area\nSud,South\n").warnings


def test_two_numbers_that_match_alike_are_a_warning(tmp_path):
    shapes = geojson({"a": 1, "b": 2}, {"a": 2, "b": 3}, {"a": 3, "b": 1})
    read = Read(tmp_path, population=COUNTS, areas=TREE, boundaries__json=shapes)
    assert "matched by a, but b matches as many areas" in read.warnings


def test_a_namesake_on_the_map_is_a_warning(tmp_path):
    shapes = geojson({"n": "North"}, {"n": "South"}, {"n": "North"})
    read = Read(tmp_path, population=census(), boundaries__json=shapes)
    assert "several shapes, which are merged: North (2)" in read.warnings


def test_a_name_that_repeats_is_not_guessed(tmp_path):
    shapes = geojson({"n": "São Paulo"}, {"n": "Twin"}, {"n": "Twin"})
    assert (
        "2 of 3 shapes match no area, or several"
        in Read(tmp_path, population=COUNTS, areas=TREE, boundaries__json=shapes).warnings
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"type":\n oops', "It is not JSON"),
        ("[1]", "neither a GeoJSON"),
        ('{"type": "FeatureCollection", "features": []}', "no shapes"),
        (geojson({"n": "North"}).replace("[1, 1]", '["a", 1]'), "Shape 1 is damaged"),
        ("[" * 100_000, "not JSON"),
    ],
    ids=range(5),
)
def test_a_map_that_cannot_be_read_is_a_warning(tmp_path, text, cause):
    read = Read(tmp_path, population=census(), boundaries__geojson=text)
    assert cause in read.warnings
    assert not read.errors
