"""Ten million people, one a row with a weight, through `censal check`."""

import tempfile
from pathlib import Path

import duckdb
from measure import BIN, measure, verdict

ROWS = 10_000_000
PEOPLE = """
    select
        i as Id,
        'District ' || hash(i, 1) % 500 as District,
        1 + hash(i, 2) % 2 as Sex,
        hash(i, 3) % 96 as Age,
        if(hash(i, 4) % 3 = 0, 'urban', 'rural') as Residence,
        hash(i, 5) % 90000 as Income,
        5 + hash(i, 6) % 100000 / 10000 as Weight
    from range(?) as numbers(i)
"""
LAYOUT = """- file: people.*
  table: population
  labels: {sex: {1: male, 2: female}}
  set: {date: 2020}
  weight: Weight
"""


def main() -> None:
    for suffix in ("csv", "parquet"):
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch, "census")
            folder.mkdir()
            duckdb.execute(f"copy ({PEOPLE}) to '{folder}/people.{suffix}'", [ROWS])
            (folder / "layout.yml").write_text(LAYOUT)
            took, peak = measure([BIN / "censal", "check", folder], Path(scratch))
        print(
            f"{ROWS:,} rows of {suffix}: {took:.0f} s ({verdict(took, 60)}), {peak:.1f} GB "
            f"({verdict(peak, 3)})"
        )


if __name__ == "__main__":
    main()
