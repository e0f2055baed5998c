"""Simulated censuses of 640, 6,400 and 64,000 areas, through the whole build.

A third census adds the back-tests. The forecast's time is the sum over its models and tests.
Give a number of areas and of censuses for just that run.
"""

import json
import re
import sys
import tempfile
from pathlib import Path

from builds import dbt_build
from measure import measure, verdict

from censal.paths import DATASETS_VARIABLE
from censal.simulator import Settings, input_tables, simulate, write_dataset

RUNS = [(640, 3), (6_400, 3), (64_000, 3), (64_000, 2)]


def write_country(areas: int, censuses: int, folder: Path) -> int:
    settings = Settings(
        people=100 * areas,
        provinces=32,
        districts_per_province=areas // 32,
        warm_up_years=0,
        census_years=(1991, 2001, 2011)[-censuses:],
    )
    tables = input_tables(simulate(settings), width=5, by_residence=False)
    write_dataset(tables, folder)
    return len(tables["population"])


def run(areas: int, censuses: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        rows = write_country(areas, censuses, folder / "country")
        command = [*dbt_build(folder), "--exclude-resource-type", "unit_test"]
        took, peak = measure(command, folder, {DATASETS_VARIABLE: json.dumps(["country"])})
        results = json.loads((folder / "run_results.json").read_text())["results"]
    of_forecast = [r for r in results if re.search("forecast|backtest", r["unique_id"])]
    forecast = sum(result["execution_time"] for result in of_forecast)
    budgets = f" ({verdict(took, 180)} s, {verdict(peak, 6)} GB)" * (censuses == 2)
    print(
        f"{areas:,} areas, {censuses} censuses, {rows:,} rows: {took:.0f} s, {peak:.1f} "
        f"GB{budgets}; "
        f"the forecast {forecast:.1f} s ({verdict(forecast, 5 * areas / 640)})",
        flush=True,
    )


if __name__ == "__main__":
    for size in [(int(sys.argv[1]), int(sys.argv[2]))] if sys.argv[1:] else RUNS:
        run(*size)
