"""The files of docs/walk-through.md: the example's censuses as an office might hand them out."""

import pandas as pd

from censal.paths import seeds_dir
from censal.simulator.example import example_map

_NAMES = ["Ashby", "Brook", "Castlegate", "Dale", "Eastmere", "Saint Ives"]


def walk_through_files() -> dict[str, bytes]:
    """They have two faults: a mistyped total, and a name that the map spells in its own way."""
    rows = pd.read_csv(seeds_dir() / "datasets" / "example" / "population.csv", dtype={"age": str})
    names = {f"District {number}": name for number, name in enumerate(_NAMES, 1)}
    lowest = (rows["age"].str.rstrip("+").astype(int) // 5 * 5).clip(upper=80)
    rows = rows.assign(
        Unit=rows["area"].map(names | {"Old Quarter": _NAMES[-1]}),
        Band=lowest.map(lambda age: f"{age:02}-{age + 4:02}" if age < 80 else "80+"),
    )
    files = {}
    for date, census in rows.groupby("date"):
        cells = census.pivot_table("population", ["Unit", "Band"], "sex", "sum")
        table = pd.DataFrame(
            {"P_T": cells.sum(axis=1), "P_1": cells["male"], "P_2": cells["female"]}
        )
        if date == rows["date"].max():
            table.loc[("Dale", "20-24"), "P_T"] += 900
        title = f"Usual residents on {date} (made-up data)\nP_T: persons; P_1: men; P_2: women\n\n"
        files[f"census_{date[:4]}.csv"] = title + table.to_csv(lineterminator="\n")
    files["boundaries.geojson"] = example_map([*_NAMES[:-1], "St Ives"])
    return {name: text.encode() for name, text in files.items()}
