"""India from 2001 to 2011. The figures were worked out from the tables, apart from Censal."""

import pytest
from support import needs

pytestmark = needs("india_states")
with_districts = needs("india_districts")

PEOPLE_2001, AGED_0_4, PEOPLE_2011 = 1_028_610_328, 110_447_164, 1_210_854_977


@pytest.fixture(params=["states", pytest.param("districts", marks=with_districts)])
def india(request):
    """A warehouse, its dataset, and the areas of each level in 2011."""
    if request.param == "states":
        return request.getfixturevalue("real"), "dataset = 'india_states'", [1, 35]
    return request.getfixturevalue("districts"), "dataset = 'india_districts'", [1, 35, 640]


def test_2001_adds_up_and_has_ages_0_4(india):
    warehouse, dataset, areas = india
    levels = warehouse.frame(
        "select count(distinct area_id), sum(population), sum(population) filter (age_to = 4) "
        f"from fct_population where {dataset} and year(census_date) = 2001 "
        "group by area_level order by area_level"
    )
    expected = [[count, PEOPLE_2001, AGED_0_4] for count in [1, 35, 593][: len(areas)]]
    assert levels.to_numpy().tolist() == expected


def test_every_area_has_every_result(india):
    warehouse, dataset, areas = india
    for rows in (
        "fct_net_migration where method = 'census' and is_child_estimate",
        "fct_net_migration where method = 'life_table' and age_to is null",
        "fct_reproduction where residence = 'total' and nrr + nrr_star + r_star is not null",
        "fct_education_change where start_population > 0 and end_population > 0",
    ):
        found = warehouse.frame(
            f"select count(distinct area_id) as n from {rows} and {dataset} "
            "group by area_level order by area_level"
        )
        assert found["n"].tolist() == areas, rows


def test_each_level_sums_to_zero_and_keeps_everyone(india):
    warehouse, dataset, areas = india
    sums = warehouse.frame(
        f"select sum(net_forward) as net from fct_net_migration where {dataset} "
        "and method = 'census' and not is_child_estimate group by area_level, sex, age_from"
    )
    assert len(sums) == len(areas) * 2 * 17
    assert sums["net"].abs().max() < 0.01
    education = warehouse.frame(
        "select round(sum(start_population)), sum(end_population) from fct_education_change "
        f"where {dataset} group by area_level"
    )
    assert education.to_numpy().tolist() == [[PEOPLE_2001, PEOPLE_2011]] * len(areas)


def forward(warehouse, dataset, name):
    return warehouse.value(
        f"select sum(net_forward) from fct_net_migration where dataset = '{dataset}' "
        f"and area_name = '{name}' and method = 'census' and age_from >= 10"
    )


def test_census_survival_of_two_states(real):
    found = [forward(real, "india_states", name) for name in ("Uttar Pradesh", "Maharashtra")]
    assert found == pytest.approx([-3_629_089, 2_519_850], abs=0.5)


@with_districts
def test_census_survival_of_two_districts(districts):
    found = [forward(districts, "india_districts", name) for name in ("Bangalore", "Pune")]
    assert found == pytest.approx([1_957_103, 1_084_292], abs=0.5)


@with_districts
def test_a_redrawn_district_says_so_and_a_renamed_one_keeps_its_own_people(districts):
    for mart in ("net_migration", "net_migration_total", "reproduction", "education_change"):
        rows = districts.frame(
            f"select distinct area_id, boundary_adjustment from fct_{mart} "
            "where area_level = 2 and boundary_adjustment is not null"
        ).set_index("area_id")["boundary_adjustment"]
        assert rows.value_counts().to_dict() == {"none": 468, "share of region": 172}
        assert (rows["Gujarat/Tapi"], rows["Andhra Pradesh/Y.S.R."]) == ("share of region", "none")
    towns = districts.row("from fct_reproduction where area_name = 'Tapi' and residence = 'urban'")
    assert "only for its region" in towns["r_star_reason"]


def test_senapati_and_manipur_carry_a_warning(india):
    warehouse, dataset, areas = india
    expected = {"Manipur", "Manipur/Senapati"} if len(areas) == 3 else {"Manipur"}
    for rows in (
        "fct_net_migration where coverage_warning like '%127,108%false in-migration%'",
        "fct_net_migration_total where caveat like '%127,108%'",
        "fct_reproduction where coverage_warning is not null",
        "fct_check where check_name = 'census_is_complete'",
    ):
        assert set(warehouse.frame(f"from {rows} and {dataset}")["area_id"]) == expected


@with_districts
def test_india_is_no_gainer_beside_itself(districts):
    rows = districts.frame("from fct_reproduction where residence = 'total' and first_year = 2001")
    rows = rows.set_index("area_id")
    assert rows.loc["India", ["nrr_star", "nrr"]].tolist() == pytest.approx([1.35, 1.24], abs=0.006)
    assert rows["migration_class"]["India"] == "net in-migration"
    assert rows["relative_migration_class"][["India", "Bihar", "NCT of Delhi"]].tolist() == [
        "negligible",
        "net out-migration",
        "net in-migration",
    ]


def test_indirect_estimates_stand_beside_the_counted_moves(real):
    rows = real.frame(
        "from fct_migration_balance where dataset = 'india_states' and area_level = 1 "
        "and duration_window = '0-9'"
    )
    assert rows[["net_migrants", "net_by_census", "net_by_life_table"]].count().tolist() == [35] * 3
    assert rows["in_migrants"].sum() == 21_941_906


@needs("hld_IND.csv")
def test_mistris_table_4(real):
    rows = real.frame("from rpt_replication where source like 'Mistri%' and item like 'table 4%'")
    rows = rows.set_index(rows["item"].str.extract(r": (.*),")[0])
    assert rows["status"].value_counts().to_dict() == {"reproduced": 14, "differs": 3}
    others = rows.loc[["Haryana", "Tamil Nadu", "Maharashtra"], "computed"]
    assert others.tolist() == pytest.approx([1.87, 5.32, 1.37], abs=0.05)
    assert "Chained ratios give -3.8" in rows["note"]["Kerala"]
    assert "twice" in rows["note"]["Maharashtra"]


@needs("hld_IND.csv")
def test_the_states_find_their_life_tables_with_the_published_open_group(real):
    tables = real.frame(
        "from fct_life_table where dataset = 'india_states' and source like 'observed%' "
        "and first_year = 2001 and last_year = 2005 and residence = 'total' and sex = 'male' "
        "and age_from = 85"
    ).set_index("area_id")
    assert len(tables) == 18
    assert tables["ex"]["India"] == pytest.approx(5.70)
    repeated = "select message from fct_check where check_name = 'sexes_have_own_life_tables'"
    assert "Tamil Nadu, 2001-2005" in " ".join(real.frame(repeated)["message"])
