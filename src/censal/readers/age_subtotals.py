"""Mark age groups such as 0-4 that are printed beside the finer groups that make them up."""

import duckdb
import pandas as pd

_SERIES = "area_id, date, residence, sex, education"


def mark_age_subtotals(rows: pd.DataFrame) -> pd.DataFrame:
    """A group that finer groups of its series fill exactly gets the kind 'subtotal'."""
    spans = rows.loc[rows["age_kind"] == "group", ["age_from", "age_to"]].drop_duplicates()
    spans = spans.astype(float).fillna(float("inf")).sort_values(["age_from", "age_to"])
    if not (spans["age_from"] <= spans["age_to"].cummax().shift()).any():
        return rows
    with duckdb.connect() as connection:
        connection.register("written", rows.assign(position=range(len(rows))))
        subtotals = connection.sql(f"""
            with
                cells as (
                    select position, hash({_SERIES}) as series,
                        age_from, coalesce(age_to, 999) as age_to
                    from written where age_kind = 'group'
                ),
                spans as (select distinct series, age_from, age_to from cells),
                inside as (
                    select whole.series, whole.age_from, whole.age_to,
                        part.age_from as part_from, part.age_to as part_to
                    from spans as whole join spans as part
                    on whole.series = part.series
                        and part.age_from >= whole.age_from and part.age_to <= whole.age_to
                        and part.age_to - part.age_from < whole.age_to - whole.age_from
                ),
                filled as (
                    select series, age_from, age_to
                    from inside
                    anti join inside as finer
                    on inside.series = finer.series
                        and inside.part_from = finer.age_from and inside.part_to = finer.age_to
                    group by all
                    having sum(part_to - part_from + 1) = age_to - age_from + 1
                )
            select position from cells semi join filled using (series, age_from, age_to)
        """).fetchnumpy()["position"]
    kinds = rows["age_kind"].astype("str")
    kinds.iloc[subtotals] = "subtotal"
    return rows.assign(age_kind=kinds)
