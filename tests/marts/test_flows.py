import numpy as np
import pytest
from support import needs

INDIA = "dataset = 'india_2011'"


@needs("india_2011")
def test_d02_is_counted_once(real):
    flows = real.frame(f"from fct_migration_flow where {INDIA} and basis = 'last_residence'")
    assert flows["migrants"].sum() == 455_787_621
    assert flows.groupby("distance")["migrants"].sum().to_dict() == {
        "intra_district": 277_513_908,
        "inter_district": 118_138_761,
        "inter_state": 54_264_749,
        "international": 5_491_194,
        "unknown": 379_009,
    }
    assert (
        flows.query("origin_name == 'Uttar Pradesh' and destination_name == 'Maharashtra'")[
            "migrants"
        ].sum()
        == 2_754_706
    )
    assert flows.query("duration == 'not stated'")["migrants"].sum() == 72_744_662
    neither = flows.query("origin_residence == 'unclassified' and origin_id.notna()")[
        "migrants"
    ].sum()
    assert neither == 449_917_418 - 291_960_709 - 105_075_338


@needs("india_2011")
def test_birthplace_and_reasons(real):
    born_elsewhere = real.value(
        f"select sum(migrants) from fct_migration_flow where {INDIA} and basis = 'birthplace'"
    )
    assert born_elsewhere == 1_210_854_977 - 763_567_558
    by_reason = (
        f"select sum(migrants) from fct_migration_reason where {INDIA} and area_level = 0 "
        "and distance = 'inter_state'"
    )
    assert real.value(by_reason) == 54_264_749


@needs("india_2011")
def test_net_rural_loss_and_balance(real):
    assert (
        real.value(f"select sum(net_rural_loss) from fct_migration_stream where {INDIA}")
        == 78_201_477 - 26_975_221
    )
    states = real.frame(
        f"from fct_migration_balance where {INDIA} and area_level = 1 "
        "and basis = 'last_residence' and duration_window = 'all'"
    )
    assert states["net_migrants"].sum() == 0
    assert states.set_index("area_id").loc[
        "Uttar Pradesh", ["in_migrants", "out_migrants"]
    ].tolist() == [4_061_933, 12_319_592]


@needs("india_2011")
def test_every_model_has_whole_rows_and_a_score(real):
    rows = real.frame(f"from fct_transition_probability where {INDIA}")
    sums = rows.groupby(["method", "origin_name"])["probability"].sum()
    assert len(sums) == 4 * 35
    assert np.allclose(sums, 1)
    assert rows.query("method == 'kadi'")["source"].str.startswith("approximation").all()
    assert set(real.frame(f"from fct_transition_error where {INDIA}")["observed_migrants"]) == {
        21_941_906
    }


@needs("india_2011")
def test_rates_return_the_five_year_volumes(real):
    rates = real.frame(f"from fct_migration_rate where {INDIA}")
    schedule = ["origin_id", "origin_residence", "destination_id", "destination_residence", "sex"]
    assert rates.groupby(schedule).ngroups == 9_660
    assert set(rates["age_rule"]) == {"ipf", "pooled"}
    rates["returned"] = rates["rate_per_5_years"] * rates["pre_migration_population"]
    between = rates.query("origin_id != destination_id").groupby(
        ["origin_id", "destination_id", "destination_residence", "sex"]
    )
    counted = real.frame(
        "select origin_id, destination_id, destination_residence, sex, sum(migrants) as "
        "migrants from fct_migration_flow "
        f"where {INDIA} and duration_to <= 4 and distance = 'inter_state' group by all order by all"
    )
    assert np.abs(between["returned"].sum().to_numpy() - counted["migrants"]).max() < 0.01
    small = rates.groupby(schedule[:-1])["migrants"].transform("sum") < 999.99
    assert set(rates["age_rule"][small]) == {"pooled"}


def true_recent_migrants(country):
    people = country.censuses[country.settings.census_years[-1]]
    moved = (people["last_region"] >= 0) & (people["last_region"] != people["region"])
    ages = np.minimum(people["age"] // 5, 16)
    return [
        np.array(
            [
                np.bincount(ages[moved & (people["sex"] == sex) & (people["duration"] < years)])
                for sex in (1, 0)
            ]
        )
        for years in (5, 10)
    ]


def test_the_split_beats_halving_on_the_simulator(made_up, countries):
    truth, ten_years = true_recent_migrants(countries["open"])
    split = made_up.frame(
        "select sex, age_from, sum(migrants) as migrants from fct_migration_rate "
        "where dataset = 'open' group by all order by all"
    )
    halved = ten_years * truth.sum(axis=1, keepdims=True) / ten_years.sum(axis=1, keepdims=True)

    def misplaced(estimate):
        return np.abs(estimate - truth).sum() / 2 / truth.sum()

    found = misplaced(split["migrants"].to_numpy().reshape(truth.shape))
    assert found < misplaced(halved) / 3


def test_flows_without_ages_take_the_model_schedule(made_up):
    rates = made_up.frame(
        "from fct_migration_rate where dataset = 'scenarios' and origin_id = 'North'"
    )
    assert set(rates["age_rule"]) == {"rogers_castro"}
    assert rates["migrants"].sum() == pytest.approx(4000)
    assert rates.loc[rates["rate_per_5_years"].idxmax(), "age_from"] == 25


def test_balance_stands_beside_the_indirect_estimate(made_up):
    rows = made_up.frame(
        "from fct_migration_balance where dataset = 'open' and area_level = 2 "
        "and duration_window = '0-9'"
    )
    assert np.corrcoef(rows["net_migrants"], rows["net_by_life_table"])[0, 1] > 0.98


def test_an_elasticity_of_zero_is_no_change(with_options):
    errors = with_options.frame("from fct_transition_error")
    assert set(errors["method"]) == {"kadi", "no_change"}
    assert np.allclose(errors["misplaced_percent"], errors["no_change_misplaced_percent"])
