"""The world pathways against the UN's totals, and how much of each gap its own paths remove."""

import sys
import tempfile
from pathlib import Path

import pandas as pd
from comparisons import show
from measure import DATA, ROOT

from censal.warehouse.build import build_warehouse


def main() -> None:
    if not DATA.is_dir():
        print(f"Skipped: {DATA} is absent.")
        return
    sys.path.append(str(ROOT / "tests"))
    import world
    from support import Warehouse, write

    un = world.prospects()
    with tempfile.TemporaryDirectory() as scratch:
        data, path = Path(scratch, "data"), Path(scratch, "abroad.duckdb")
        world.write_countries(data)
        for code in world.large_countries():
            tfr = un.tfr().loc[code, 2020:].rename("value").rename_axis("year").reset_index()
            write(
                data / f"un_{code}",
                scenarios="scenario,based_on,horizon\nbaseline,,2100\nun_tfr,baseline,\n",
                assumptions_of_tfr=tfr.assign(scenario="un_tfr", parameter="tfr"),
            )
        build_warehouse(sorted(data.iterdir()), path)
        runs = {
            name: world.gaps_to_the_un(Warehouse(path), name) for name in ("baseline", "un_tfr")
        }
    gaps = pd.concat(runs, axis=1)
    show(f"Median absolute gap over {len(gaps)} countries, %", gaps.abs().median())
    show("The largest in 2100", gaps.loc[gaps["baseline", 2100].abs().nlargest(10).index])


if __name__ == "__main__":
    main()
