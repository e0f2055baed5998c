from support import needs


def statuses(warehouse, source):
    rows = warehouse.frame(
        f"select status, count(*) as n from rpt_replication where source like '{source}%' "
        "group by all"
    )
    return dict(zip(rows["status"], rows["n"], strict=True))


def test_mistri(made_up):
    assert statuses(made_up, "Mistri") == {"reproduced": 159, "erratum": 1, "no_inputs": 17}
    headline = made_up.frame(
        "from rpt_replication where item like 'table 3: total, net average%' order by item"
    )
    assert headline["computed"].round().tolist() == [-3_432_947, 13_050_926]


def test_perveen(made_up):
    assert statuses(made_up, "Perveen") == {"reproduced": 103, "erratum": 1, "no_inputs": 124}
    ratios = (
        "select max(abs(computed - published)) from rpt_replication where source = 'Perveen' "
        "and item like 'table 3%'"
    )
    assert made_up.value(ratios) < 1e-6


def test_singh(made_up):
    assert statuses(made_up, "Singh") == {"reproduced": 56, "erratum": 1, "no_inputs": 5}
    misprint = made_up.row("from rpt_replication where item = 'table 4: Orissa to West Bengal'")
    assert (misprint["status"], round(misprint["computed"], 2)) == ("erratum", 0.23)


def test_north_east(made_up):
    rows = made_up.frame(
        "from rpt_replication where source like 'North%' and status in ('erratum', 'differs')"
    )
    assert dict(zip(rows["item"], rows["status"], strict=True)) == {
        "table 2: Darrang, r star percent": "erratum",
        "table 2: Goalpara, difference": "erratum",
        "table 2: Nalbari, difference": "erratum",
        "table 3: Assam, tfr": "differs",
        "table 3: Tripura, tfr": "differs",
    }


def test_the_appendix_waits_for_its_dataset(made_up):
    assert statuses(made_up, "KC") == {"no_inputs": 576}


@needs("india_2011")
def test_the_appendix_matches_in_2011(real):
    base = real.frame("from rpt_replication where year = 2011")
    assert len(base) == 36 * 4
    assert (base["status"] == "reproduced").sum() == 129
    people = base["measure"] == "population_thousands"
    allowed = (base["published"] / 2000).clip(lower=1).where(people, 0.3)
    assert (base["gap"].abs() <= allowed).all()


@needs("india_2011")
def test_only_agreement_to_the_printed_rounding_is_called_reproduced(real):
    rows = real.frame("from rpt_replication where year is not null")
    rounding = rows["measure"].map({"population_thousands": 0.5}).fillna(0.05)
    is_within = (rows["computed"] - rows["published"]).abs() <= rounding
    assert rows["status"].equals(is_within.map({True: "reproduced", False: "other_inputs"}))
    india = rows.query("area_id == 'India' and year == 2051 and measure == 'population_thousands'")
    assert india["gap"].item() == (india["computed"] - india["published"]).item() != 0


@needs("india_2011")
def test_published_tfr_follows_the_appendix(real):
    rows = real.frame("from rpt_replication where year is not null")
    india = rows[rows["area_id"] == "India"].set_index(["measure", "year"])
    gap = (india["computed"] - india["published"]).abs()
    totals = (gap / india["published"])["population_thousands"]
    assert (totals[[2031, 2051, 2101]] <= [0.03, 0.03, 0.05]).all()
    assert (gap["urban_percent"][[2031, 2051]] <= 1.5).all()
    assert (gap["women_20_39_lower_secondary_percent"][[2031, 2051]] <= 4).all()

    states = rows.query("measure == 'population_thousands' and area_id != 'India'")
    large = states[
        states["area_id"].isin(states.query("year == 2011 and published > 10_000")["area_id"])
    ]
    medians = (large["computed"] / large["published"] - 1).abs().groupby(large["year"]).median()
    assert (medians[[2031, 2051]] <= [0.03, 0.06]).all()
