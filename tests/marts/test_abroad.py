"""Real countries other than India, against the UN's projections and against later counts."""

import forecasts
import numpy as np
import pandas as pd
import pytest
import world
from support import DATA

pytestmark = world.NEEDED
COUNTRIES = ("brazil", "canada", "finland", "france", "japan", "new_zealand", "sweden")


def test_large_countries_end_near_the_uns_totals(abroad):
    gaps = world.gaps_to_the_un(abroad).abs()
    assert len(gaps) == 61
    assert gaps[2050].median() <= 2
    assert gaps[2100].median() <= 6


def test_niger_does_not_depend_on_how_many_past_tfrs_are_given(abroad):
    people = abroad.frame(
        "from fct_projection_indicator where dataset like 'niger%' and year = 2100 and "
        "area_level = 0"
    )["population"]
    assert len(people) == 3
    assert people.max() < 1.001 * people.min()


def test_a_downloaded_country_has_the_uns_figures(abroad):
    kenya = "dataset = 'un_wpp_2024_kenya'"
    people = abroad.frame(f"from fct_projection_indicator where {kenya} and scenario = 'baseline'")
    assert set(people["area_id"]) == {"Kenya"}
    people = people.set_index("year")["population"]
    assert people[2020] == pytest.approx(52_217_334, abs=21)  # each cell is rounded
    assert people[2050] == pytest.approx(
        world.prospects().projected_total().loc[404, 2050], rel=0.02
    )
    table = abroad.row(
        f"from fct_life_table where {kenya} and sex = 'female' and first_year = 2015 and "
        "age_from = 0"
    )
    assert table["ex"] == pytest.approx(
        world.prospects().life_expectancy("female").loc[404, 2015], abs=0.1
    )
    assert "UN World Population Prospects 2024" in table["source"]


def test_provinces_are_compared_with_a_country_measured_as_they_are(abroad):
    """The country's own NRR is the UN's, and theirs are from children. Punjab gained."""
    found = abroad.frame(
        "from fct_reproduction where dataset = 'pakistan' and area_level = 1 "
        "and residence = 'total' and relative_migration_class is not null"
    )
    classes = dict(zip(found["area_name"], found["relative_migration_class"], strict=True))
    assert (classes["Punjab"], classes["Balochistan"]) == ("net in-migration", "net out-migration")


def test_pakistans_provinces_get_everything_from_the_uns_rates(abroad):
    provinces = {"Balochistan", "Islamabad", "Khyber Pakhtunkhwa", "Punjab", "Sindh"}
    for rows in (
        "fct_reproduction where nrr > 1 and tfr > 2 and",
        "fct_projection_indicator where",
    ):
        assert (
            set(abroad.frame(f"from {rows} dataset = 'pakistan' and area_level = 1")["area_id"])
            == provinces
        )
    checks = set(abroad.frame("from fct_check where dataset = 'pakistan'")["check_name"])
    assert "result_fertility_sources_agree" in checks
    assert set(abroad.frame("from dim_area_shape where area_level = 1")["area_id"]) == provinces


def test_japans_projection_gains_as_much_from_estimated_migration_as_its_forecast(abroad):
    counted = abroad.frame(
        "from fct_area_summary where dataset = 'japan' and measure = 'population'"
    ).set_index("area_id")["value"]
    projected = abroad.frame(
        "from fct_projection_indicator where dataset = 'japan_to_2005' and year = 2015 and "
        "area_level = 1"
    ).pivot(index="area_id", columns="scenario", values="population")
    errors = (projected.div(counted, axis=0).dropna() - 1).abs()
    assert errors["off"]["東京都"] > 0.08
    assert errors["baseline"]["東京都"] < 0.06
    forecast = abroad.frame(
        "from fct_forecast_total where dataset = 'japan_to_2005' and year = 2015 and area_level = 1"
    ).set_index("area_id")["population"]
    of_forecast = (forecast / counted - 1).abs().mean()
    assert errors["baseline"].mean() < of_forecast < errors["off"].mean()


def plain_errors(country, launch, years):
    """Hamilton-Perry's mean errors of totals and of ages. It takes Brazil's nine years for ten."""
    rows = pd.read_csv(DATA / "backtest" / country / "population.csv", dtype={"area": str})
    rows["age"] = rows["age"].str.extract(r"(\d+)").astype(int)
    cells = rows.pivot(index=["date", "area", "sex"], columns="age", values="population")
    counts = {
        date: part.to_numpy(float).reshape(-1, 2, cells.shape[1])[:, ::-1]
        for date, part in cells.groupby("date")
    }
    before = max(date for date in counts if date < launch)
    found = forecasts.hamilton_perry(
        counts[before], counts[launch], round((launch - before) / 5), years
    )
    gaps, people = found - counts[launch + years], counts[launch + years].sum(axis=(1, 2))
    return [
        100 * np.mean(gap / people)
        for gap in (abs(gaps.sum(axis=(1, 2))), abs(gaps).sum(axis=(1, 2)))
    ]


@pytest.fixture(scope="module")
def errors(abroad):
    rows = abroad.frame(f"""
        select method, dataset, launch_year, years_ahead::integer as years,
            avg(abs(percent_error)) as totals, avg(age_structure_error) as ages
        from fct_backtest
        where is_smallest and dataset in {COUNTRIES}
            and launch_year >= 1980 and years_ahead in (10, 20)
        group by all order by all
    """).set_index(["method", "dataset", "launch_year", "years"])
    launches = rows.loc["forecast"].index
    plain = pd.DataFrame([plain_errors(*launch) for launch in launches], launches, rows.columns)
    return rows.loc["forecast"], rows.loc["hamilton_perry"], plain


def test_the_baseline_is_hamilton_and_perrys(errors):
    _, built, plain = errors
    assert np.allclose(built.drop("brazil"), plain.drop("brazil"))


def test_the_forecast_beats_it(errors):
    """In sample. fits/forecast.py leaves each country out."""
    forecast, _, plain = errors
    scores = np.exp(
        np.log(forecast / plain).groupby(["years", "dataset"]).mean().groupby("years").mean()
    )
    assert (scores.loc[10] <= 0.85).all()
    assert (scores.loc[20] <= 0.80).all()


def test_the_intervals_hold_what_they_say(abroad):
    shares = abroad.frame(f"""
        select avg(is_within_80::integer) as in_80, avg(is_within_95::integer) as in_95,
            avg((upper_80 - lower_80) / forecast) as width
        from fct_backtest
        where is_smallest and method = 'forecast' and dataset in {COUNTRIES}
            and launch_year >= 1980 and years_ahead = 10
        group by dataset
    """).mean()
    assert 0.72 <= shares["in_80"] <= 0.88
    assert 0.90 <= shares["in_95"] <= 0.98
    assert shares["width"] < 0.15


def test_young_women_still_have_children_where_fertility_is_lowest(abroad):
    """The UN gives ages 20-24 about 2 % of South Korea's TFR to the end of the century."""
    shares = abroad.frame(
        "select value from fct_projection_assumption "
        "where dataset = 'un_410' and assumption = 'share_of_tfr' and age_from = 20"
    )
    assert shares["value"].min() > 0.01
