"""The figures that the docs quote of India. Give it warehouses of the two downloads, or none."""

import sys
import tempfile
from pathlib import Path

import pandas as pd
from comparisons import Connection, show
from measure import DATA, downloaded
from report import time_report

from censal.warehouse.build import build_warehouse
from censal.warehouse.connection import open_warehouse


def counted_and_indirect(states: Connection) -> None:
    rows = states.sql("""
        select area_name, population, net_migrants as counted, net_by_census, net_by_life_table
        from fct_migration_balance
        where dataset = 'india_states' and area_level = 1 and duration_window = '0-9'
    """).df()
    rows = rows.set_index("area_name").sort_values("counted")
    people = rows.pop("population")
    show("Net migration, thousands", (rows / 1e3).round())
    rates = rows.div(people, axis=0) * 100
    for name, chosen in {"all": rates, "over 10 million": rates[people > 1e7]}.items():
        summary = chosen.corr()[["counted"]].set_axis(["correlation"], axis=1)
        summary["median gap"] = chosen.sub(chosen["counted"], axis=0).abs().median()
        summary["same sign"] = (chosen.mul(chosen["counted"], axis=0) > 0).sum()
        show(f"Rates per 100 against the counted, {len(chosen)} states: {name}", summary)
    print("Sums:", rows.sum().round().to_dict())


def north_east(districts: Connection) -> None:
    rows = districts.sql("""
        with paper as (
            pivot (from reference.published_north_east where table_name = '2')
            on column_label in ('nrr', 'nrr_star', 'r_star_percent') using min(value)
        )
        select area_id, paper.* exclude (table_name, row_label), now.nrr as nrr_now,
            now.nrr_star as nrr_star_now, 100 * r_star as r_star_now, relative_nrr_difference,
            boundary_adjustment
        from fct_reproduction as now
        left join paper on area_name = case row_label
            when 'Marigaon' then 'Morigaon' when 'Sibsagar' then 'Sivasagar'
            when 'North Cachar Hills' then 'Dima Hasao' when 'Jayantia Hills' then 'Jaintia Hills'
            else row_label end
        where residence = 'total' and first_year = 2001
            and split_part(area_id, '/', 1) in ('Assam', 'Meghalaya', 'Tripura')
        order by area_id
    """).df()
    show("The North-East paper's 1991-2001 beside 2001-11", rows.set_index("area_id"))


def projected_moves(states: Connection, districts: Connection) -> None:
    """The first step's net moves by state: from flows, and from the districts' estimates."""
    query = """
        select split_part(area_id, '/', 1) as state, sum(in_migrants - out_migrants) as net,
            sum(start_population) as people
        from fct_projection_component
        where dataset in ('india_states', 'india_districts') and scenario = 'baseline'
            and year = 2011
        group by all
    """
    flows, estimates = (each.sql(query).df().set_index("state") for each in (states, districts))
    net = pd.DataFrame({"flows": flows["net"], "estimates": estimates["net"]})[
        flows["people"] > 1e7
    ]
    show("Net moves of 2011-16, thousands", (net / 1e3).round().sort_values("flows"))
    rates = net.div(flows["people"], axis=0).dropna()
    print(
        f"Same sign in {(net.prod(axis=1) > 0).sum()} of {len(net)}; correlation of rates "
        f"{rates.corr().iloc[0, 1]:.2f}; sums of sizes {(net.abs().sum() / 1e6).round(1).to_dict()}"
    )


def against_the_official_projection(districts: Connection) -> None:
    official = pd.read_csv(DATA / "benchmarks" / "population_projections_state.csv")
    as_in_2011 = {
        "Telangana": "Andhra Pradesh",
        "Ladakh": "Jammu & Kashmir",
        "Delhi": "NCT of Delhi",
    }
    official["area_name"] = official["state_name_harmonized"].replace(as_in_2011)
    rows = (
        districts.sql("""
        select area_name, year, forecasts.population as forecast, lower_80, upper_80,
            scenarios.population as baseline
        from fct_forecast_total as forecasts
        join fct_projection_indicator as scenarios
            using (dataset, area_id, area_name, area_level, year)
        where area_level < 2 and year in (2021, 2031) and scenario = 'baseline'
    """)
        .df()
        .set_index(["year", "area_name"])
        .sort_index()
    )
    rows["official"] = official.groupby(["year", "area_name"])["population"].sum()
    large = rows[rows["official"] > 1e7]
    show("Millions", (large[["forecast", "baseline", "official"]] / 1e6).unstack("year").round(1))
    states = large.drop("India", level="area_name")
    gaps = 100 * (states[["forecast", "baseline"]].div(states["official"], axis=0) - 1).abs()
    summary = gaps.groupby("year").median()
    inside = states["official"].between(states["lower_80"], states["upper_80"]).groupby("year")
    show(
        "Median gap to the official, %",
        summary.assign(inside_80=inside.sum(), states=inside.size()),
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        paths = [Path(path) for path in sys.argv[1:]]
        if not paths and not DATA.is_dir():
            print(f"Skipped: {DATA} is absent.")
            return
        for name in ("india_states", "india_districts")[len(paths) :]:
            paths.append(Path(scratch, f"{name}.duckdb"))
            build_warehouse([downloaded(name, Path(scratch))], paths[-1])
        states, districts = map(open_warehouse, paths)
        counted_and_indirect(states)
        north_east(districts)
        projected_moves(states, districts)
        against_the_official_projection(districts)
        time_report(paths[1], Path(scratch))


if __name__ == "__main__":
    main()
