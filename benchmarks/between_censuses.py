"""The figures that docs/india.md quotes. Give it warehouses of the two downloads, or none."""

import sys
import tempfile
from pathlib import Path

from comparisons import Connection, show
from measure import DATA, downloaded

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


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        paths = [Path(path) for path in sys.argv[1:]]
        if not paths and not DATA.is_dir():
            print(f"Skipped: {DATA} is absent.")
            return
        for name in ("india_states", "india_districts")[len(paths) :]:
            paths.append(Path(scratch, f"{name}.duckdb"))
            build_warehouse([downloaded(name, Path(scratch))], paths[-1])
        counted_and_indirect(open_warehouse(paths[0]))
        north_east(open_warehouse(paths[1]))


if __name__ == "__main__":
    main()
