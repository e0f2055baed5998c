"""Properties of every completed life table, on seeded tables with few deaths."""

import numpy as np
import pytest
import small_areas


@pytest.fixture(scope="module")
def tables(made_up):
    rows = made_up.frame(
        "from fct_life_table where dataset = 'small_life_tables' and source like 'obs%' "
        "order by area_id, age_from"
    )
    return rows.assign(
        next_lx=rows.groupby("area_id")["lx"].shift(-1), n=rows["age_to"] - rows["age_from"] + 1
    )


@pytest.fixture(scope="module")
def given():
    return small_areas.life_tables()


def test_the_tables_have_what_small_areas_have(given, tables):
    is_closed = ~given["age"].str.endswith("+")
    assert (given["nqx"] == 0).sum() > 100
    assert ((given["nqx"] == 1) & is_closed).sum() > 20
    assert (given["age"] == "0-4").sum() > 20
    assert is_closed.groupby(given["area"]).all().sum() > 20
    assert set(tables["area_id"]) == set(given["area"])


def test_survivors_never_rise_and_bound_the_person_years(tables):
    assert np.isfinite(tables[["lx", "nlx", "tx"]]).all(axis=None)
    closed = tables.dropna(subset="age_to")
    assert (closed["next_lx"] <= closed["lx"]).all()
    assert (closed["nlx"] >= closed["n"] * closed["next_lx"] - 1e-6).all()
    assert (closed["nlx"] <= closed["n"] * closed["lx"] + 1e-6).all()


@pytest.mark.parametrize("column", ["lx", "nLx", "nqx", "nmx", "nax"])
def test_a_given_figure_comes_back(given, tables, column):
    ours = tables.assign(
        nLx=tables["nlx"], nax=(tables["nlx"] - tables["n"] * tables["next_lx"]) / tables["ndx"]
    ).rename(columns={"area_id": "area"})
    both = given.dropna(subset=column).merge(ours, on=["area", "age_from"], suffixes=("_given", ""))
    if column != "lx":  # the open group is shown in five-year parts, and the dead have no rates
        both = both[~both["age"].str.endswith("+") & (both["lx"] > 0) & both["age_to"].notna()]
    assert len(both) > 200
    assert np.allclose(both[column].astype(float), both[f"{column}_given"], rtol=1e-7, atol=1e-7)


def test_a_given_open_group_keeps_its_person_years(given, tables):
    open_groups = given[given["age"].str.endswith("+")].dropna(subset="nLx")
    both = open_groups.merge(tables, left_on=["area", "age_from"], right_on=["area_id", "age_from"])
    assert len(both) > 30
    assert np.allclose(both["tx"], both["nLx"], atol=1e-6)


def test_sound_columns_are_not_said_to_disagree_and_the_tables_can_be_projected(made_up):
    findings = "from fct_check where dataset = 'small_life_tables'"
    assert made_up.has_none(findings, "check_name = 'life_table_columns_agree'")
    cells = "from fct_projection where dataset = 'small_life_tables'"
    assert made_up.has_none(cells, "not isfinite(population) or population is null")
