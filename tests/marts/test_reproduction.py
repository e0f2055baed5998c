import numpy as np
import pandas as pd
import pytest
from support import needs, worked_example


@needs("india_districts")
def test_every_district_has_fertility_and_says_what_it_borrowed(districts):
    rows = districts.frame("from fct_reproduction where area_level = 2 and nrr is not null")
    inhabited = districts.frame(
        "select residence, count(distinct area_id) as areas from fct_population "
        "where area_level = 2 and population > 0 and year(census_date) = 2011 group by all"
    ).set_index("residence")["areas"]
    assert rows.groupby("residence")["area_id"].nunique().to_dict() == {"total": 640, **inhabited}
    assert rows["tfr"].between(1, 7).all()
    assert ((rows["nrr"] < rows["grr"]) & (rows["grr"] < rows["tfr"])).all()
    assert rows["life_table_source"].str.startswith("borrowed from").all()
    growth = (
        "select distinct growth_source from fct_fertility where area_id = 'Assam/Jorhat' "
        "and residence = 'total' and last_year > 2001"
    )
    assert districts.value(growth) == "observed"


@needs("un_wpp_2015")
def test_un_figures_for_india(real):
    india = real.row("from fct_reproduction where dataset = 'un_india' and area_name = 'India'")
    assert india[["nrr_star", "r_star", "nrr"]].tolist() == pytest.approx(
        [1.234, 0.0079, 1.248], rel=0.01
    )
    assert india["migration_class"] == "negligible"


@needs("worked_examples")
def test_egypt(real):
    expected = worked_example("preston_egypt_intrinsic_rate", "expected").iloc[0]
    egypt = real.row("from fct_reproduction where dataset = 'egypt'")
    assert egypt["nrr"] == pytest.approx(expected["nrr"], abs=5e-4)
    assert egypt["intrinsic_rate"] == pytest.approx(expected["intrinsic_rate"], abs=5e-6)


@needs("worked_examples")
def test_thailand(real):
    expected = worked_example("manual10_thailand_parity_increment", "expected").iloc[0]
    increment = real.value(
        "select parity_increment from fct_fertility_age where area_name = 'Thailand' "
        "and age_from = 30"
    )
    assert increment == pytest.approx(expected["increment"], abs=5e-5)


def test_india_has_an_r_star_flagged_as_from_both_sexes(made_up):
    india = made_up.row("from fct_reproduction where dataset = 'india_2001_2011'")
    assert 25 < np.log(india["nrr_star"]) / india["r_star"] < 30
    assert india["r_star_residual"] < 1e-10
    assert "both sexes" in india["growth_source"]
    assert "SRS age pattern" in india["fertility_source"]


def test_a_closed_area_has_nrr_star_equal_to_nrr(made_up):
    rows = made_up.frame("from fct_reproduction where dataset = 'closed' and residence = 'total'")
    assert len(rows) == 9
    assert np.allclose(rows["nrr_star"], rows["nrr"], rtol=0.012)


def test_in_migration_raises_nrr_star(made_up):
    rows = made_up.frame(
        "select nrr_difference, net_rate_per_100 from fct_reproduction "
        "join fct_net_migration_total using (dataset, area_id, area_level) "
        "where dataset = 'open' and area_level = 2 and residence = 'total' "
        "and method = 'life_table'"
    )
    assert np.corrcoef(rows["nrr_difference"], rows["net_rate_per_100"])[0, 1] > 0.9
    towns = made_up.row(
        "from fct_reproduction where dataset = 'open' and area_level = 0 and residence = 'urban'"
    )
    assert towns["migration_class"] == "net in-migration"


def true_rates(country):
    """Births over woman-years between the censuses, by five-year age."""
    first, last = country.settings.census_years
    births = pd.concat(pd.DataFrame(year) for year in country.births).query(f"year >= {first}")
    women = [
        np.bincount(people["age"][people["sex"] == 1] // 5)[3:10]
        for people in country.censuses.values()
    ]
    return (
        np.bincount(births["age"] // 5, minlength=10)[3:10]
        / (last - first)
        / np.sqrt(women[0] * women[1])
    )


def test_parity_increments_and_reverse_survival_recover_the_true_rates(made_up, countries):
    truth = true_rates(countries["closed"])
    where = "dataset = 'closed' and area_level = 0 and residence = 'total'"
    rates = made_up.frame(f"from fct_fertility_age where {where} order by age_from")[
        "births_per_woman"
    ]
    tfr = made_up.frame(f"from fct_fertility where {where} and last_year > 2001")
    assert np.abs(rates - truth).max() < 0.002
    assert len(tfr) == 4
    assert 5 * rates.sum() == pytest.approx(5 * truth.sum(), rel=0.002)
    assert np.allclose(tfr["tfr"], 5 * truth.sum(), rtol=0.015)


def test_an_empty_age_group_gives_a_reason_and_spoils_no_other_area(made_up):
    rows = made_up.frame("from fct_reproduction where dataset = 'tiny'").set_index("area_id")
    assert rows["r_star"][["Hamlet", "Empty"]].isna().all()
    assert rows["r_star_reason"]["Hamlet"] == "an age group is empty or open"
    assert rows["r_star"][["North", "South"]].notna().all()


def test_the_best_source_is_used(made_up):
    methods = made_up.frame(
        "from fct_reproduction where dataset = 'example' and area_id = 'Province 1'"
    )
    assert dict(zip(methods["residence"], methods["fertility_method"], strict=True)) == {
        "rural": "observed",
        "urban": "observed",
        "total": "pooled",
    }
    regressed = (
        "select life_table_source from fct_reproduction where dataset = 'example' "
        "and area_id = 'District 6' and residence = 'total'"
    )
    assert made_up.value(regressed).startswith("estimated by regression on 5 areas")


def test_mean_age_and_threshold_are_parameters(with_options):
    rows = with_options.frame("from fct_reproduction where dataset = 'example'")
    assert set(rows["mean_age_of_childbearing"]) == {28.5}
    assert set(rows["migration_class"]) == {"negligible"}
    assert np.allclose(rows["nrr_from_mean_age"], rows["nrr"], rtol=0.005)
