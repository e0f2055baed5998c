"""A download of 5 MB that has to be worked out, long and wide, through `censal check`."""

import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from measure import BIN, measure, verdict

AGES = [f"{age} to {age + 4} years" for age in range(0, 85, 5)] + ["85 years and over"]


def table(districts: int) -> pd.DataFrame:
    """A country, its regions and their districts in one column, with totals of sexes and ages."""
    chance = np.random.default_rng(1)
    sizes = chance.uniform(500, 9000, (districts, 1, 1, 1))
    people = (
        sizes * np.linspace(1, 0.2, 18) * chance.uniform(0.9, 1.1, (districts, 2, 2, 18))
    ).round()
    for axis in (2, 3):
        people = np.concatenate([people.sum(axis, keepdims=True), people], axis)
    areas = {"Verland": people.sum(0)}
    for first in range(0, districts, 20):
        areas[f"Region {first}"] = people[first : first + 20].sum(0)
        areas |= {f"Town {n}": people[n] for n in range(first, min(first + 20, districts))}
    labels = [list(areas), [2011, 2021], ["Total", "Men", "Women"], ["All ages", *AGES]]
    index = pd.MultiIndex.from_product(labels, names=["Place", "Year", "Sex", "Band"])
    return pd.DataFrame({"Population": np.ravel(list(areas.values())).astype(int)}, index)


def main() -> None:
    shapes = {
        "long": table(1200),
        "wide": table(8400)["Population"].unstack(["Sex", "Band"], sort=False),
    }
    for name, rows in shapes.items():
        with tempfile.TemporaryDirectory() as scratch:
            path = Path(scratch, "census", "table_7.csv")
            path.parent.mkdir()
            path.write_text("Resident population\n\n" + rows.to_csv())
            size = path.stat().st_size / 2**20
            took, peak = measure([BIN / "censal", "check", path.parent], Path(scratch))
        print(f"{size:.1f} MB, {name}: {took:.1f} s ({verdict(took, 10)}), {peak:.1f} GB")


if __name__ == "__main__":
    main()
