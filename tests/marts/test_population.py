import numpy as np
import pytest
from support import needs, worked_example

from censal.simulator import rates

INDIA_2011 = 1_210_854_977


def totals_by_level(warehouse, mart, dataset, year):
    rows = warehouse.frame(
        f"select area_level, sum(population) as people from {mart} "
        f"where dataset = '{dataset}' and year(census_date) = {year} group by all order by all"
    )
    return rows["people"].tolist()


@needs("india_2011")
def test_india_adds_up_at_both_levels(real):
    for mart in ("fct_population", "fct_population_education"):
        assert totals_by_level(real, mart, "india_2011", 2011) == [INDIA_2011] * 2
    assert totals_by_level(real, "fct_population", "india_2011", 2001) == [1_028_737_436] * 2
    unstated = real.value(
        "select sum(population) from fct_population where dataset = 'india_2011' "
        "and area_level = 0 and year(census_date) = 2011 and age_from is null"
    )
    assert unstated == 4_489_802


@needs("india_2011")
def test_a_year_in_which_only_goa_was_counted_has_no_india(real):
    levels = (
        "select list(distinct area_level) from fct_population where dataset = 'india_2011' "
        "and year(census_date) = 1900"
    )
    assert list(real.value(levels)) == [1]


@needs("india_districts")
def test_640_districts_add_up_and_keep_repeated_names_apart(districts):
    assert totals_by_level(districts, "fct_population", "india_districts", 2011) == [INDIA_2011] * 3
    # Six districts of 2001 have no namesake in 2011.
    assert districts.value("select count(*) from dim_area where area_level = 2") == 640 + 6
    aurangabads = districts.frame("select parent_name from dim_area where area_name = 'Aurangabad'")
    assert set(aurangabads["parent_name"]) == {"Bihar", "Maharashtra"}


@needs("india_2011_other")
def test_three_states_do_not_pass_for_india(real):
    name = "select area_name from dim_area where dataset = 'india_2011_other' and area_level = 0"
    assert real.value(name) == "India (3 of its states)"


@needs("pakistan_2017_2023")
def test_a_third_sex_is_counted(real):
    assert totals_by_level(real, "fct_population", "pakistan_2017_2023", 2017) == [207_684_626] * 2
    assert totals_by_level(real, "fct_population", "pakistan_2017_2023", 2023) == [240_458_089] * 2


@needs("india_2011")
def test_what_was_not_read_is_listed(real):
    unread = real.row("from dim_source_file where dataset = 'india_2011' and not is_read")
    assert (unread["file"], unread["sheet"]) == ("DDW-0000C-14.xls", "Sheet2")
    assert "Not read: DDW-0000C-14.xls (sheet Sheet2)" in real.summary


@needs("india_districts", "india_2011")
def test_real_files_give_no_errors_and_few_warnings_on_their_rows(real, districts):
    for warehouse in (real, districts):
        counts = warehouse.frame(
            "select dataset, severity, count(file) as n from fct_check group by all"
        )
        assert set(counts["severity"]) == {"warning"}
        assert counts["n"].max() <= 20


@needs("life_tables")
def test_known_faults_of_the_life_tables_are_found(real):
    messages = " ".join(real.frame("from fct_check where dataset = 'life_tables'")["message"])
    assert "Rajasthan, 2012-2016 repeats that of Punjab" in messages
    assert "India, 2001-2005, rural repeats that of India, 2001-2005, urban" in messages
    assert "1995-1999" in messages


def test_coverage_names_the_missing_input(made_up):
    flows = made_up.row("from dim_dataset_coverage where dataset = 'tiny' and result = 'flows'")
    assert (flows["is_built"], flows["needs"]) == (False, "flows")
    assert made_up.value(
        "select bool_and(is_built) from dim_dataset_coverage where dataset = 'example'"
    )
    assert made_up.value("select is_synthetic from dim_dataset where dataset = 'example'")


def test_reference_figures_serve_indian_punjab_only(made_up):
    served = made_up.frame("select distinct dataset from fct_life_table where area_name = 'Punjab'")
    assert "india_by_name" in set(served["dataset"])
    assert "not_india" not in set(served["dataset"])


@pytest.mark.parametrize("column", ["nLx", "lx", "nqx", "nmx"])
@pytest.mark.parametrize("scheme", ["abridged", "single"])
def test_any_one_column_gives_the_true_life_table(made_up, scheme, column):
    table = made_up.frame(
        f"from fct_life_table where area_id = '{scheme} {column}' order by age_from"
    )
    assert table["age_from"].iloc[-1] == 100
    assert table["ex"][0] == pytest.approx(rates.person_years(1.0).sum(), abs=0.15)
    # From nLx alone, survivors to age 1 rest on an assumed timing of infant deaths.
    under_80 = table[table["age_from"].between(2, 80)]
    true_lx = 1e5 * rates.survivors(under_80["age_from"].to_numpy(float), 1.0)
    assert np.abs(under_80["lx"] - true_lx).max() < 600


def test_a_model_table_has_the_given_life_expectancy(made_up):
    table = made_up.row("from fct_life_table where dataset = 'tiny' and age_from = 0")
    assert table["ex"] == pytest.approx(68, abs=1e-6)
    assert "model life table" in table["source"]


@needs("worked_examples")
def test_austria(real):
    expected = worked_example("preston_austria_life_table", "expected")
    table = real.frame(
        "from fct_life_table where dataset = 'austria' and age_from <= 85 order by age_from"
    )
    for ours, theirs, tolerance in (("lx", "lx", 0.5), ("tx", "Tx", 0.5), ("ex", "ex", 0.0005)):
        assert np.abs(table[ours] - expected[theirs]).max() <= tolerance
    for ours, theirs, tolerance in (("nlx", "nLx", 0.5), ("ndx", "ndx", 0.5), ("nqx", "nqx", 1e-6)):
        assert np.abs(table[ours] - expected[theirs])[:-1].max() <= tolerance


@needs("worked_examples", "india_2011")
def test_whipple_index(real):
    where = "area_level = 0 and residence = 'total' and sex = 'both' and whipple is not null"
    assert (
        round(
            real.value(
                f"select whipple from fct_age_quality where dataset = 'india_2011' and {where}"
            ),
            1,
        )
        == 171.0
    )
    expected = worked_example("pas_age_quality", "expected").iloc[0]
    pas = real.value(
        f"select whipple from fct_age_quality where dataset = 'pas_whipple' and {where}"
    )
    assert pas / 100 == pytest.approx(expected["whipple"], abs=0.005)


@needs("worked_examples")
def test_un_accuracy_index(real):
    expected = worked_example("pas_age_quality", "expected").iloc[0]
    ours = real.frame(
        "from fct_age_quality where dataset = 'pas_age_sex' and area_level = 0"
    ).set_index("sex")
    found = [
        *ours["age_ratio_score"][["male", "female"]],
        *ours.loc["both", ["sex_ratio_score", "un_accuracy_index"]],
    ]
    assert found == pytest.approx(expected.iloc[1:].tolist(), abs=0.0005)


def test_indices_see_no_heaping_in_an_even_population_and_none_in_grouped_ages(made_up):
    even = made_up.frame("from fct_age_quality where dataset = 'seven_years'")
    assert np.allclose(even[["whipple", "myers", "age_ratio_score"]], [100, 0, 0])
    assert made_up.frame("from fct_age_quality where dataset = 'tiny'")["whipple"].isna().all()


@needs("worked_examples")
def test_arriaga(with_options):
    smoothed = with_options.frame(
        "select population * coalesce(factor, 1) as males from fct_population "
        "left join intermediate.int_age_smoothing using (dataset, area_id, census_date, sex, "
        "age_from) "
        "where dataset = 'pas_arriaga' and area_level = 1 order by age_from"
    )
    expected = worked_example("pas_age_quality", "expected_arriaga")
    assert np.abs(smoothed["males"] - expected["males"]).max() <= 0.5 + 1e-6


def test_overlapping_tables_give_the_finest_ages(made_up):
    ages = made_up.frame(
        "select age_group, population from fct_population where dataset = 'overlapping_ages' "
        "and area_id = 'North' and sex = 'female' and year(census_date) = 2001 order by age_from"
    )
    aged_5_9 = 9000 // 7 + 8100 // 7 + 7290 // 7
    assert ages.head(3).to_numpy().tolist() == [
        ["0-4", 9000 - aged_5_9],
        ["5-9", aged_5_9],
        ["10-14", 8100],
    ]
