"""An estimate's method, lender and marks are columns, and agree with what its sentence says."""

import pandas as pd
from support import ROOT


def test_a_borrowed_life_table_names_its_lender(made_up):
    row = made_up.row(
        "from fct_reproduction where dataset = 'national_tfr' and area_id = 'North' "
        "and first_year = 2001"
    )
    assert (row["life_table_method"], row["life_table_lender_id"]) == (
        "life_expectancy",
        "All areas",
    )
    assert row["life_table_source"].startswith("borrowed from All areas: estimated from the given")
    assert row["is_from_children"] and pd.isna(row["fertility_lender_id"])


def test_a_small_areas_table_names_the_area_whose_rates_it_scales(made_up):
    row = made_up.row(
        "select distinct method, lender_id from fct_life_table "
        "where dataset = 'events' and area_id = 'Hamlet 3'"
    )
    assert row.tolist() == ["deaths_scaled", "All areas"]


def test_the_summary_has_the_method_of_its_net_migration(made_up):
    rows = made_up.frame("from fct_area_summary where measure = 'net_migrants'")
    assert set(rows["method"]) == {"vital", "census", "given", "life_table"}
    opening = "By " + rows["method"].str.replace("_", "-")
    assert all(map(str.startswith, rows["note"], opening))
    assert rows["is_relative"].equals(rows["method"] == "census")


def test_a_scenario_says_whether_its_borders_are_open(made_up):
    rows = made_up.frame("from dim_scenario where dataset = 'scenarios'").set_index("scenario")
    assert rows["has_international_migration"][["baseline", "exodus"]].tolist() == [False, True]


def test_the_patterns_are_one_choice_for_each_dataset(made_up):
    rows = made_up.frame("from dim_dataset").set_index("dataset")
    names = ["india_by_name", "not_india", "stated_india"]
    assert rows["patterns"][names].tolist() == ["india", "world", "india"]
    assert (
        made_up.value("select fertility_rule from dim_scenario where dataset = 'stated_india'")
        == "kc_2017"
    )
    source = "select distinct source from fct_life_table where dataset = 'stated_india'"
    assert made_up.value(source).endswith("built-in standard")


def test_every_method_of_the_seed_has_its_own_row():
    methods = pd.read_csv(ROOT / "seeds/reference/estimate_methods.csv")
    assert not methods.duplicated(["quantity", "method"]).any()
    assert methods.drop(columns="borrows").notna().all(axis=None)
