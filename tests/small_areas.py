"""Seeded life tables as small areas have them, built from a cohort whose deaths are drawn."""

import numpy as np
import pandas as pd

SCHEMES = (
    [0, 1, *range(5, 90, 5)],
    list(range(0, 90, 5)),
    list(range(0, 105, 5)),
    list(range(91)),
    [0, 5, *range(15, 80, 10)],
)
COLUMNS = (
    *(["lx"], ["nqx"], ["nmx"], ["nLx"]),
    *(["lx", "nLx"], ["nqx", "nax"], ["nmx", "nax"], ["nqx", "nmx"], ["lx", "nqx", "nmx", "nLx"]),
)


def _table(random, starts, is_closed):
    """The exact table of 15 to 400 lives. So few leave groups with no deaths, or no survivors."""
    people = random.choice([15, 40, 400])
    lives = (random.uniform(72, 88) + 9 * np.log(random.exponential(size=people))).clip(0.01, 99.9)
    infants = random.random(people) < random.choice([0, 0.02, 0.1])
    lives[infants] = random.uniform(0.01, 0.9, infants.sum())
    first = np.array(starts, float)
    last = np.append(first[1:], 2 * first[-1] - first[-2] if is_closed else np.inf)
    alive, later = ((lives[:, None] >= ages).mean(axis=0) for ages in (first, last))
    lived = (np.minimum(lives[:, None], last) - first).clip(0).mean(axis=0)
    deaths = alive - later
    with np.errstate(all="ignore"):
        return pd.DataFrame(
            {
                "age": [
                    f"{a:.0f}+" if b == np.inf else f"{a:.0f}-{b - 1:.0f}"
                    for a, b in zip(first, last, strict=True)
                ],
                "age_from": starts,
                "lx": 1e5 * alive,
                "nLx": 1e5 * lived,
                "nqx": np.where(alive > 0, deaths / alive, 1),
                "nmx": deaths / lived,
                "nax": (lived - np.nan_to_num((last - first) * later))
                / np.where(deaths, deaths, np.nan),
            }
        )


def life_tables(count=270):
    random = np.random.default_rng(7)
    tables = []
    while len(tables) < count:
        columns = COLUMNS[len(tables) % len(COLUMNS)]
        table = _table(random, SCHEMES[random.integers(len(SCHEMES))], random.random() < 0.3)
        if "nmx" in columns:
            # There is no rate past the last survivor, and a rate over 1 is refused as per 1,000.
            table = table.dropna(subset="nmx")
            if table["nmx"].max() > 1 or table["age_from"].max() < 50:
                continue
        tables.append(table[["age", "age_from", *columns]].assign(area=f"A{len(tables)}"))
    return pd.concat(tables).assign(first_year=2001, last_year=2010, sex="both")
