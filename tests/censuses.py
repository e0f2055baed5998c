"""The real data of census evaluation, and the score of adjusted censuses against the UN's."""

import shutil
import zlib

import pandas as pd
from support import DATA, real_file, write

EXAMPLES = DATA / "worked_examples" / "evaluation"
ALONE = ("Afghanistan", "Portugal")
_TABLES = ("population", "births", "deaths", "parities", "about")


def write_example(folder, name):
    (folder / name).mkdir(parents=True)
    for path in (EXAMPLES / name).iterdir():
        if path.stem in _TABLES:
            shutil.copyfile(path, folder / name / path.name)
    return folder / name


def write_world(folder):
    """All the countries in one dataset, and two of them alone."""
    tables = {
        path.name.partition(".")[0]: pd.read_csv(path, dtype=str)
        for path in real_file("world_censuses").glob("*.csv*")
    }
    scenarios = "scenario,horizon\nbaseline,2030\n"
    write(folder / "world_censuses", scenarios=scenarios, **tables)
    for area in ALONE:
        own = {name: rows[rows["area"] == area] for name, rows in tables.items()}
        write(folder / f"alone_{area}", scenarios=scenarios, **own)


def distances(warehouse):
    """Of each census from the UN's estimate. The method was chosen without those held out."""
    rows = warehouse.frame(f"""
        with
            ours as (
                select area_name as area, census_date as date, sex, least(age_from, 75) as age_from,
                    sum(population) as adjusted, sum(counted) as counted
                from fct_population_adjusted where dataset = 'world_censuses' group by all
            ),
            gaps as (
                select area, date, is_heaped, un_population / sum(un_population) over census as un,
                    abs(adjusted / sum(adjusted) over census - un) as adjusted,
                    abs(counted / sum(counted) over census - un) as counted
                from ours join '{real_file("un_at_census_dates.csv")}'
                    using (area, date, sex, age_from)
                window census as (partition by area, date)
            )
        select area, date, is_heaped, 100 * sum(adjusted) as adjusted, 100 * sum(counted) as counted
        from gaps group by all
    """)
    return rows.assign(
        is_held_out=[zlib.crc32(area.encode()) % 3 == 0 for area in rows["area"]],
        is_good=rows["counted"] < 2.5,
    )


def score(rows):
    return rows["adjusted"].sum() / rows["counted"].sum()
