"""Completeness of deaths, child mortality, P/F ratios and the under-tens."""

import duckdb
import numpy as np
import pandas as pd
import planted
import pytest
from support import needs, worked_example

from censal.quality.models import Models

EXAMPLES = needs("worked_examples")


def example(name, file):
    return worked_example(f"evaluation/{name}", file)


@EXAMPLES
def test_mozambiques_completeness(with_options):
    """The workbook misreads its table for the open age, which moves extinct generations by 0.01."""
    rows = with_options.frame("from fct_completeness where area_id = 'Mozambique' and is_chosen")
    rows = rows.set_index(["sex", "method"])
    assert (set(rows["first_age"]), set(rows["last_age"])) == ({25}, {55})
    columns = {
        "completeness": "completeness",
        "relative_coverage": "relative_coverage",
        "45q15": "q_15_to_60",
    }
    published = example("mozambique_death_completeness", "expected")
    for row in published.query("quantity in @columns and method != 'observed'").itertuples():
        assert rows.loc[(row.sex, row.method), columns[row.quantity]] == pytest.approx(
            row.value, abs=1e-6 if row.method == "ggb" else 0.01
        )
    reread = example("mozambique_death_completeness", "computed_not_published")
    reread = reread.set_index(["sex", "method"])["completeness"]
    assert rows["completeness"][reread.index].tolist() == pytest.approx(reread.tolist(), abs=1e-6)


@EXAMPLES
def test_the_points_of_mozambiques_growth_balance(with_options):
    points = with_options.frame(
        "from fct_completeness_age where area_id = 'Mozambique' and method = 'ggb' "
        "order by sex, age_from"
    )
    published = example("mozambique_death_completeness", "expected_by_age")
    assert points[["death_rate", "balance"]].to_numpy() == pytest.approx(
        published[["ggb_x", "ggb_y"]].to_numpy(), abs=1e-6
    )


@pytest.mark.parametrize(
    ("dataset", "truth"),
    [
        ("planted_deaths", planted.REGISTERED),
        ("planted_deaths_moving", planted.REGISTERED),
        ("planted_deaths_whole", 1),
    ],
)
def test_unregistered_deaths_are_found(made_up, dataset, truth):
    rows = made_up.frame(f"from fct_completeness where dataset = '{dataset}' and is_chosen")
    assert rows["completeness"].tolist() == pytest.approx([truth] * 54, abs=0.05)
    assert set(rows["is_corrected"]) == {truth < 1}


def test_corrected_life_tables_are_those_of_whole_registers(made_up):
    lives = made_up.frame(
        "select dataset, method, avg(ex) as years from fct_life_table "
        "where dataset like 'planted_deaths_%' and area_level = 0 and age_from = 5 group by all"
    ).set_index(["dataset", "method"])["years"]
    assert len(lives) == 2
    assert lives["planted_deaths_moving", "deaths_corrected"] == pytest.approx(
        lives["planted_deaths_whole", "deaths"], abs=0.3
    )


@needs("brazil_states")
def test_brazils_states(real):
    rows = real.frame(
        "from fct_completeness where dataset = 'brazil_states' and sex = 'female' and is_chosen "
        "and year(end_date) = 2010 order by method"
    ).set_index("area_name")
    for area, figures in {
        "Brazil": [0.977, 0.914, 0.965],
        "Maranhão": [0.529, 0.494, 0.579],
    }.items():
        assert rows.loc[area, "completeness"].round(3).tolist() == figures
    assert not rows.loc["Distrito Federal", "is_corrected"].any()
    table = real.row(
        "from fct_life_table where area_id = 'Maranhão' and sex = 'female' "
        "and first_year = 1980 and age_from = 0"
    )
    assert table["method"] == "deaths_corrected" and table["ex"] < 80


@EXAMPLES
def test_panamas_child_mortality(real):
    rows = real.frame("from fct_child_mortality where area_id = 'Panama' order by age_from")
    assert set(rows["family"]) == {"north", "south", "east", "west"}
    west = rows.query("family == 'west'")
    published = example("panama_child_mortality", "expected").query("sex == 'both'")
    assert west["q"].tolist() == pytest.approx(published["q"].tolist(), abs=1e-4)
    assert west["years_before_census"].tolist() == pytest.approx(
        published["years_before"].tolist(), abs=0.01
    )
    assert (west["under_five_mortality_rate"] / 1000).tolist() == pytest.approx(
        published["q5"].tolist(), abs=1e-5
    )


@EXAMPLES
def test_bangladeshs_pf_ratios(real):
    rows = real.frame("from fct_pf_ratio where area_id = 'Bangladesh' order by age_from")
    published = example("bangladesh_pf_ratio", "expected")
    assert rows["pf_ratio"].tolist() == pytest.approx(published["pf_ratio"].tolist(), abs=0.003)
    tfr = real.row("from fct_area_summary where area_id = 'Bangladesh' and measure = 'tfr'")
    assert (tfr["value"], tfr["method"]) == (pytest.approx(7.24, abs=0.005), "pf_ratio")


@needs("malawi_2018")
def test_each_of_malawis_districts_has_its_own_mortality_and_fertility(real):
    districts = "dataset = 'malawi_2018' and area_level = 2"
    lives = real.frame(f"from fct_life_table where {districts} and age_from = 0 and sex = 'female'")
    assert set(lives["method"]) == {"children_surviving"} and lives["ex"].nunique() == 32
    tfrs = real.frame(f"from fct_area_summary where {districts} and measure = 'tfr'")
    assert tfrs["lender_id"].isna().all() and tfrs["value"].nunique() == 32
    country = real.row("from fct_pf_ratio where area_id = 'Malawi' and age_from = 20")
    assert country[["reported_tfr", "factor", "tfr"]].astype(float).round(3).tolist() == [
        4.167,
        1.136,
        4.735,
    ]
    assert "fertility is falling" in country["caveat"]


@EXAMPLES
@pytest.mark.parametrize("women", ["reported", "smoothed"])
def test_the_census_bureaus_under_tens(women):
    """Its rates have decimal dates and only some ages, so they are given to the model itself."""
    census = {"dataset": "d", "area_id": "A", "census_date": 1986}

    def at(rows, column, years_back):
        rows = rows.assign(age_from=rows["age"].str.extract(r"(\d+)").astype(int))
        by_time = rows.pivot(index="age_from", columns="time", values=column)
        first, last = by_time.columns
        way = (1986.21 - years_back - first) / (last - first)
        return (1 - way) * by_time[first] + way * by_time[last]

    fertility, tables = [], []
    for back in (0.5, 2.5, 7.5):
        rates = at(example("pas_under_tens", "input_asfr"), "births_per_woman", back)
        fertility.append(rates.rename("births_per_woman").reset_index().assign(years_back=back))
        for sex, rows in example("pas_under_tens", "input_nlx").groupby("sex"):
            lived = at(rows, "nLx", back) / 1e5
            groups = lived.groupby(lived.index // 5).sum().reindex(range(13), fill_value=1)
            tables.append((back, sex, lived[0], list(np.cumsum(groups[::-1])[::-1])))
    counts = example("pas_under_tens", "population").query("sex == 'female'").iloc[4:13]
    if women == "smoothed":
        counts = example("pas_under_tens", "input_smoothed_women").rename(
            columns={"women": "population"}
        )
    given = {
        "int_prior_fertility": pd.concat(fertility).assign(sex_ratio_at_birth=1.03),
        "int_prior_life_table": pd.DataFrame(
            tables, columns=["years_back", "sex", "infant_years", "tx"]
        ).assign(evidence="table"),
        "int_evaluated_count": counts.assign(sex="female", age_from=range(15, 60, 5)),
        "int_evaluated_census": pd.DataFrame({"judge_id": ["A"]}),
    }
    with duckdb.connect() as connection:
        Models(connection, {name: rows.assign(**census) for name, rows in given.items()}).ref(
            "int_under_ten"
        )
        found = connection.sql("from int_under_ten order by sex desc, age_to").df()["children"]
    published = example("pas_under_tens", "expected").query("women == @women")["population"]
    by_age = found.to_numpy().reshape(2, 3) @ np.array([[1, -1, 0], [0, 1, 0], [0, 0, 1]])
    assert by_age.ravel() == pytest.approx(published.to_numpy(), abs=0.5)
