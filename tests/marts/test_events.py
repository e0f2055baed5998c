"""Life tables, fertility and net migration from births and deaths, and flows of one year."""

import numpy as np
import pytest
from events import BIRTH_RATES, DEATH_RATES

# With a constant force of mortality in each group, which differs a little from Censal's rule.
ALIVE = np.exp(-5 * np.cumsum([0, *DEATH_RATES[:-1]]))
E0 = ((ALIVE - [*ALIVE[1:], 0]) / DEATH_RATES).sum()
TABLES = "from fct_life_table where dataset = 'events'"


@pytest.mark.parametrize(
    ("dataset", "area"), [("events", "City"), ("exposures", "Land"), ("exposures_apart", "Land")]
)
def test_deaths_give_the_life_table_that_made_them(made_up, dataset, area):
    rows = made_up.frame(f"""from fct_life_table
        where (dataset, area_id, sex) = ('{dataset}', '{area}', 'female') order by age_from""")
    assert rows["nmx"][:16].to_numpy() == pytest.approx(DEATH_RATES[:16], rel=0.005)
    assert rows["ex"][0] == pytest.approx(E0, abs=0.15)
    assert rows["source"][0] == "from deaths and years lived"


def test_small_areas_get_sound_tables_that_say_what_they_borrow(made_up):
    hamlets = made_up.frame(f"{TABLES} and age_from = 0 and area_id like 'Hamlet%'")
    assert len(hamlets) == 40
    assert hamlets["ex"].between(E0 - 10, E0 + 10).all()
    assert hamlets["source"].str.contains("the rates of All areas scaled").all()
    assert made_up.has_none(TABLES, "nqx not between 0 and 1 or lx < 0 or not isfinite(ex)")
    assert made_up.value(f"select count(*) {TABLES} and area_id = 'Town' and nqx = 0") > 0


def test_births_give_the_rates_that_made_them(made_up):
    rows = made_up.frame(
        "from fct_fertility where (dataset, area_id, method) = ('events', 'City', 'observed')"
    )
    assert rows["tfr"].tolist() == pytest.approx([5 * sum(BIRTH_RATES.values())] * 10, rel=0.001)
    assert set(rows["fertility_source"]) == {"observed, from births and women"}


def test_vital_statistics_balance_and_add_up(made_up):
    rows = made_up.frame("from fct_net_migration_vital where dataset = 'events'").set_index(
        "area_id"
    )
    births, deaths = 220_000 * sum(BIRTH_RATES.values()), 2 * 220_000 * DEATH_RATES.sum()
    assert rows.loc["City", "net_migration"] == pytest.approx(34 * 4000 - births + deaths, abs=20)
    levels = rows.groupby("area_level")["net_migration"].sum()
    assert levels[0] == pytest.approx(levels[1])


def test_events_alone_make_a_projection(made_up):
    assert made_up.value("select max(year) from fct_projection where dataset = 'events'") == 2020


def test_flows_of_one_year_are_compounded_and_marked(made_up):
    rows = made_up.frame(
        "from fct_migration_rate where dataset = 'one_year_flows' and migrants > 0"
    )
    yearly = 1 - (1 - rows["rate_per_5_years"]) ** 0.2
    assert (yearly * rows["pre_migration_population"]).sum() == pytest.approx(800)
    assert rows["is_converted"].all()
    assert made_up.has_none("from fct_migration_rate where dataset = 'example'", "is_converted")
