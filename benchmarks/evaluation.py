"""Adjusted censuses against the UN's estimates, planted faults, and India on both bases."""

import sys
import tempfile
from pathlib import Path
from typing import Any

import pandas as pd
from comparisons import show
from measure import DATA, ROOT, downloaded

from censal.simulator import Settings, simulate
from censal.warehouse.build import build_warehouse

INDIA = """
    select
        (select net_average from fct_net_migration_total
            where dataset = $name and area_level = 0 and method = 'life_table') as residual,
        (select nrr_difference from fct_reproduction
            where dataset = $name and area_level = 0 and residence = 'total'
            and nrr_star > 0) as nrr_gap,
        (select population from fct_forecast_total
            where dataset = $name and area_level = 0 and year = 2031) as in_2031,
        count_if(net_migrants * net_by_census > 0) as same_sign_by_census,
        corr(net_migrants / population, net_by_census / population) as correlation_by_census,
        count_if(net_migrants * net_by_life_table > 0) as same_sign_by_life_table,
        corr(net_migrants / population, net_by_life_table / population) as correlation_by_life_table
    from fct_migration_balance
    where dataset = $name and area_level = 1 and population > 1e7
        and basis = 'last_residence' and duration_window = '0-9'
"""


def show_planted(warehouse: Any, country: Any) -> None:
    import planted

    cases = {
        "children of 0-4, by the next census": ("planted_children", 0, 4),
        "children of 0-4, with fertility too": ("planted_children_with_rates", 0, 4),
        "heaping, five-year ages": ("planted_heaping", 10, 74),
        "heaping, single ages": ("planted_heaping_single", 10, 74),
        "all, with a survey": ("planted_all_counted", 0, 74),
    }
    shares = {name: planted.recovered(warehouse, *case) for name, case in cases.items()}
    show("Share of the planted error that is mended", pd.DataFrame(shares).T)
    deaths = warehouse.frame(
        "from fct_completeness where dataset like 'planted%' and is_chosen and area_level != 1"
    )
    ranges = deaths.groupby(["dataset", "area_level", "method"])["completeness"].agg(["min", "max"])
    show(f"Completeness, where {planted.REGISTERED} or all were registered", ranges)
    errors = {
        (name, method): planted.migration_error(warehouse, country, f"planted_{name}", method)
        for name in ("nothing", "all_counted", "all_adjusted")
        for method in ("life_table", "census")
    }
    show("Error of net migration, per 100", pd.Series(errors).unstack())


def main() -> None:
    if not DATA.is_dir():
        print(f"Skipped: {DATA} is absent.")
        return
    sys.path.append(str(ROOT / "tests"))
    import censuses
    import planted
    from support import Warehouse, write

    countries = {
        "open": simulate(Settings(seed=1, people=900_000, mobility=0.06)),
        "closed": simulate(Settings(seed=2, people=900_000, mobility=0, reclassified_per_year=0)),
    }
    with tempfile.TemporaryDirectory() as scratch:
        data, warehouse = Path(scratch, "data"), Warehouse(Path(scratch, "evaluation.duckdb"))
        censuses.write_world(data)
        planted.write_planted(data, countries)
        for basis in planted.BASES:
            india = downloaded("india_states", Path(scratch)).rename(data / basis)
            write(india, about=f"basis\n{basis}\n", scenarios="scenario,horizon\nbaseline,2016\n")
        build_warehouse(sorted(data.iterdir()), warehouse.path)
        rows = censuses.distances(warehouse)
        kinds = {"all": rows, "heaped": rows[rows["is_heaped"]], "good": rows[rows["is_good"]]}
        scores = {
            (kind, part): (len(chosen), censuses.score(chosen))
            for kind, every in kinds.items()
            for part, chosen in {"all": every, "held out": every[every["is_held_out"]]}.items()
        }
        show("Distance from the UN, over the counts'", pd.DataFrame(scores, ["n", "score"]).T)
        show_planted(warehouse, countries["open"])
        figures = {b: warehouse.row(INDIA.replace("$name", f"'{b}'")) for b in planted.BASES}
        show("India", pd.DataFrame(figures))


if __name__ == "__main__":
    main()
