"""The figures that the docs quote for India, and a timing that needs its warehouse."""

import sys
import tempfile
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
from measure import DATA, ROOT, best_time, verdict

from censal.array_adapters.migration_ages import migrants_by_age
from censal.warehouse.build import build_warehouse
from censal.warehouse.connection import open_warehouse

Connection = duckdb.DuckDBPyConnection


def show(title: str, rows: pd.DataFrame) -> None:
    print(f"\n{title}\n{rows.round(2).to_string()}")


def projections(india: Connection) -> None:
    totals = india.sql("from fct_projection_indicator where area_level = 0").df()
    millions = totals.pivot(index="year", columns="scenario", values="population") / 1e6
    official = pd.read_csv(DATA / "benchmarks" / "population_projections_state.csv")
    official = official[official["state_name_harmonized"].str.lower() == "india"]
    un = sum(
        pd.read_csv(DATA / "un_wpp_2015" / f"pop{sex}projMed.txt", sep="\t")
        .query("country == 'India'")
        .iloc[:, 3:]
        .sum()
        for sex in "MF"
    )
    paper = india.sql("from rpt_replication where year is not null").df()
    national = paper[paper["area_id"] == "India"]
    table = millions[["baseline", "published_tfr"]].assign(
        paper=national.query("measure == 'population_thousands'").set_index("year")["published"]
        / 1e3,
        official=official.set_index("year")["population"] / 1e6,
        # UN figures are for mid-year, and the census for 1 March.
        un=np.interp(millions.index - 1 / 3, un.index.astype(int), un / 1e3),
    )
    show("India, millions", table.loc[[2031, 2036, 2051, 2101]])
    show(
        "published_tfr less the paper",
        national.assign(gap=national["computed"] - national["published"]).pivot(
            index="measure", columns="year", values="gap"
        ),
    )
    states = paper.query("measure == 'population_thousands' and area_id != 'India'")
    large = states[
        states["area_id"].isin(states.query("year == 2011 and published > 10_000")["area_id"])
    ]
    show(
        "Median gap of states over 10 million, %",
        100 * (large["computed"] / large["published"] - 1).abs().groupby(large["year"]).median(),
    )
    show(
        "Baseline TFR",
        totals.query("scenario == 'baseline'")
        .set_index("year")["tfr"]
        .loc[[2011, 2021, 2031, 2051]],
    )


def fertility(india: Connection) -> None:
    rows = india.sql("from fct_fertility where residence = 'total' and last_year < 2016").df()
    tfr = rows.pivot(index="area_name", columns="method", values="tfr").dropna()
    show("TFR by reverse survival, and the SRS's for 2015", tfr)
    show("Median over the SRS's", tfr.drop("India").div(tfr["reference"], axis=0).median())
    print("Correlation of states:", tfr.drop("India").corr()["reference"].round(2).to_dict())


def unstated_durations(india: Connection, spread: Connection) -> None:
    query = """
        select (select sum(migrants) / 1e6 from fct_migration_rate) as million_migrants,
            100 * urban_share as urban_percent_2051
        from fct_projection_indicator where scenario = 'baseline' and year = 2051 and area_level = 0
    """
    show(
        "Unstated durations",
        pd.concat({"excluded": india.sql(query).df(), "spread": spread.sql(query).df()}),
    )
    show(
        "Transition models",
        india.sql("select * exclude (census_date) from fct_transition_error").df(),
    )


def timings(india: Connection) -> None:
    flows = india.table("intermediate.int_region_flow_age").df()
    took = best_time(lambda: migrants_by_age(flows), 3)
    print(f"\nIndia's split by duration: {took:.2f} s ({verdict(took, 2)})")


def against_msdem() -> None:
    sys.path.append(str(ROOT / "tests"))
    import msdem

    habits = set(msdem.HABITS)
    cases = {
        "with all its habits": habits,
        **{f"without '{h}'": habits - {h} for h in sorted(habits)},
        "with none": set(),
    }
    gaps = {name: 100 * np.abs(msdem.gaps(chosen)) for name, chosen in cases.items()}
    table = {
        name: {"through 2050": gap[:9].max(), "through 2100": gap.max()}
        for name, gap in gaps.items()
    }
    show("Largest gap to MSDem, %", pd.DataFrame(table).T)


def main() -> None:
    if not DATA.is_dir():
        print(f"Skipped: {DATA} is absent.")
        return
    with tempfile.TemporaryDirectory() as scratch:
        paths = [Path(scratch, f"{name}.duckdb") for name in ("exclude", "spread")]
        for path in paths:
            build_warehouse([DATA / "india_2011"], path, {"unstated_duration": path.stem})
        india, spread = map(open_warehouse, paths)
        projections(india)
        fertility(india)
        unstated_durations(india, spread)
        timings(india)
    against_msdem()


if __name__ == "__main__":
    main()
