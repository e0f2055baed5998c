"""Many countries in one dataset, each counted on its own dates."""

import censuses
import pytest
from grains import rows_and_repeats
from support import build, needs

pytestmark = needs("world_censuses", "un_at_census_dates.csv")


@pytest.fixture(scope="module")
def world(tmp_path_factory):
    folder = tmp_path_factory.mktemp("world")
    censuses.write_world(folder / "data")
    return build(
        (folder / "data").iterdir(), folder / "world.duckdb", "--var=max_areas_for_years=1"
    )


def test_adjusted_censuses_are_nearer_the_uns_estimates(world):
    rows = censuses.distances(world)
    assert len(rows) == 362
    for chosen in (rows, rows[rows["is_held_out"]]):
        assert censuses.score(chosen) <= 0.88
        assert censuses.score(chosen[chosen["is_heaped"]]) <= 0.77
    assert censuses.score(rows[rows["is_good"]]) <= 1


@pytest.mark.parametrize("area", censuses.ALONE)
@pytest.mark.parametrize(
    ("mart", "column"),
    [
        ("fct_population_adjusted", "population"),
        ("fct_census_diagnosis", "value"),
        ("fct_fertility", "tfr"),
        ("fct_reproduction", "nrr"),
        ("fct_projection", "population"),
        ("fct_area_summary", "value"),
    ],
)
def test_a_country_among_others_gets_what_it_gets_alone(world, area, mart, column):
    among, alone = (
        world.frame(
            f"select {column} from {mart} "
            f"where dataset = '{dataset}' and area_id = '{area}' order by 1"
        )[column].tolist()
        for dataset in ("world_censuses", f"alone_{area}")
    )
    assert among == pytest.approx(alone, nan_ok=True)


def test_a_sum_of_only_some_countries_is_no_whole(world):
    for mart in ("fct_area_summary", "fct_forecast_total", "fct_projection_indicator"):
        assert world.has_none(f"from {mart} where dataset = 'world_censuses'", "area_level = 0")


def test_each_model_keeps_its_grain(world):
    assert [name for name, (_, repeats) in rows_and_repeats(world).items() if repeats] == []
