"""Two simulated censuses of 640, 6,400 and 64,000 areas, through the whole build."""

import tempfile
from pathlib import Path

import duckdb
from measure import BIN, measure, verdict

from censal.simulator import Settings, input_tables, simulate, write_dataset


def write_country(areas: int, folder: Path) -> int:
    settings = Settings(
        people=100 * areas, provinces=32, districts_per_province=areas // 32, warm_up_years=0
    )
    tables = input_tables(simulate(settings), width=5, by_residence=False)
    write_dataset(tables, folder)
    return len(tables["population"])


def main() -> None:
    for areas in (640, 6_400, 64_000):
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            rows = write_country(areas, folder / "country")
            took, peak = measure([BIN / "censal", "build", "country"], folder)
            with duckdb.connect(str(folder / "warehouse.duckdb"), read_only=True) as warehouse:
                estimates = len(warehouse.table("fct_net_migration"))
        print(
            f"{areas:,} areas, {rows:,} rows in, {estimates:,} estimates out: "
            f"{took:.0f} s ({verdict(took, 180)}), {peak:.2f} GB ({verdict(peak, 6)})"
        )


if __name__ == "__main__":
    main()
