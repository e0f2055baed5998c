"""What changed between two releases of a dataset."""

from difflib import SequenceMatcher
from typing import Any

import duckdb
import pandas as pd
import pyarrow as pa

from censal.quality.models import Models
from censal.quality.rules import query_text
from censal.readers.cells.labels import place_key, standard_name
from censal.readers.dataset import SCHEMAS, Inputs
from censal.readers.tables import ORIGIN_FIELDS
from censal.warehouse.connection import records

MAX_CELLS = 1000

_TABLES = (
    *("population", "flows", "life_tables", "mortality", "survival_ratios", "fertility"),
    *(
        "births",
        "deaths",
        "exposures",
        "parities",
        "reclassification",
        "boundary_changes",
        "attractiveness",
        "coverage",
        "controls",
    ),
)
_NOT_KEYS = {*ORIGIN_FIELDS, "is_year_only", "origin_kind", "destination_kind", "region"}


def compare_releases(old: Inputs, new: Inputs) -> dict[str, Any]:
    before, after = _areas(old), _areas(new)
    renamed = _renamed(before, after)
    with duckdb.connect() as connection:
        connection.register(
            "renamed",
            pa.table(
                {
                    "old_id": pa.array(renamed, pa.string()),
                    "new_id": pa.array(renamed.values(), pa.string()),
                }
            ),
        )
        for name in _TABLES:
            connection.register(f"old_{name}", old[name])
            connection.register(f"new_{name}", new[name])
        connection.register("old_counts", _counts(old))
        connection.register("new_counts", _counts(new))
        connection.register("new_areas", new["areas"])
        models = Models(connection, {"source_files": new["source_files"]})
        connection.execute(models.render("{{ phrases() }}"))
        connection.execute(models.render(query_text("population_changes")))
        for name in _TABLES:
            connection.execute(f"insert into change by name {_keyed_changes(name)}")
        return {
            "areas_added": sorted(set(after.index) - set(before.index) - set(renamed.values())),
            "areas_removed": sorted(set(before.index) - set(after.index) - set(renamed)),
            "areas_renamed": [
                {"old": before["area_name"][old_id], "new": after["area_name"][new_id]}
                for old_id, new_id in (
                    renamed | {i: i for i in before.index if i in after.index}
                ).items()
                if before["area_name"][old_id] != after["area_name"][new_id]
            ],
            "censuses": records(connection, "from census_change"),
            "tables": records(
                connection,
                """
                select input_table as "table",
                    count(difference) as cells_revised,
                    count(*) filter (old is null) as cells_added,
                    count(*) filter (new is null) as cells_removed
                from change group by all order by all
            """,
            ),
            "cells_revised": records(
                connection,
                f"""
                select input_table as "table", cell, old, new, difference,
                    file, sheet, source_row as "row"
                from change where difference is not null
                order by abs(difference) desc, cell limit {MAX_CELLS}
            """,
            ),
        }


def _counts(inputs: Inputs) -> pa.Table:
    """The counts that the marts would use, each with its file and row."""
    with duckdb.connect() as connection:
        models = Models(connection, inputs)
        cells = models.ref("int_census_cell")
        connection.execute(models.render("{{ phrases() }}"))
        return connection.sql(f"select * exclude (place) from located({cells})").to_arrow_table()


def _areas(inputs: Inputs) -> pd.DataFrame:
    """Each area with a figure that a mere change of name would leave nearly alone."""
    with duckdb.connect() as connection:
        connection.register("areas", inputs["areas"])
        connection.register("population", inputs["population"])
        return (
            connection.sql("""
            select area_id, area_name, parent_id, area_level, arg_max(people, census_date) as people
            from areas
            left join (
                select area_id, census_date, sum(population) as people from population group by all
            ) using (area_id)
            group by all order by area_level, area_id
        """)
            .df()
            .set_index("area_id")
        )


def _renamed(before: pd.DataFrame, after: pd.DataFrame) -> dict[str, str]:
    """Pair a parent's lost and gained areas by alias, equal counts, or near names and counts."""
    renamed: dict[str, str] = {}
    gained = after.drop(before.index, errors="ignore")
    families = dict(iter(gained.groupby(gained["parent_id"].fillna(""))))
    for old in before.drop(after.index, errors="ignore").fillna({"parent_id": ""}).itertuples():
        family = families.get(renamed.get(old.parent_id, old.parent_id), gained.head(0))
        taken = set(renamed.values())
        scores = {
            new.Index: _likeness(old, new) for new in family.itertuples() if new.Index not in taken
        }
        if scores and max(scores.values()) > 0:
            renamed[old.Index] = max(scores, key=lambda area: scores[area])
    return renamed


def _likeness(old: Any, new: Any) -> float:
    names = [place_key(standard_name(area.area_name)) for area in (old, new)]
    if names[0] == names[1] or old.area_level == new.area_level == 0:
        return 3
    gap = (
        abs(old.people - new.people) / max(old.people, 1)
        if pd.notna(old.people + new.people)
        else 1
    )
    if gap <= 0.001:
        return 2 - gap
    similarity = SequenceMatcher(None, names[0], names[1]).ratio() if gap <= 0.05 else 0
    return similarity if similarity >= 0.7 else 0


def _keyed_changes(name: str) -> str:
    """Compare a table cell by cell. Of population, only education is left to compare this way."""
    schema = SCHEMAS[name]
    values = [field.name for field in schema if field.type == pa.float64()]
    keys = [column for column in schema.names if column not in {*_NOT_KEYS, *values}]
    labels = [key for key in keys if not key.endswith(("_from", "_to", "_kind", "_label"))]
    if "first_year" in labels:
        labels[labels.index("first_year")] = "first_year || '-' || last_year"
        labels.remove("last_year")
    for span in (key.removesuffix("_kind") for key in keys if key.endswith("_kind")):
        labels.append(
            f"'{span} ' || coalesce(ages({span}_from, {span}_to), nullif({span}_kind, 'all'))"
        )
    condition = "education != 'total'" if name == "population" else "true"

    def cells(release: str) -> str:
        replaced = [
            f"coalesce((select new_id from renamed where old_id = {key}), {key}) as {key}"
            if key.endswith("_id") and release == "old"
            else f"if({key.replace('_label', '_id')} is null, {key}, null) as {key}"
            if key.endswith("_label")
            else f"year({key}) as {key}"
            if key == "census_date"
            else key
            for key in keys
        ]
        return f"""
            select {", ".join(replaced)}, measure, min(value) as {release},
                min(struct_pack(file, sheet, source_row)) as {release}_place
            from (
                unpivot (from {release}_{name} where {condition})
                on {", ".join(values)} into name measure value value
            )
            group by all
        """

    same = " and ".join(
        f"before.{key} is not distinct from after.{key}" for key in [*keys, "measure"]
    )
    parts = ", ".join(f"({label})::text" for label in [*labels, "measure"])
    merged = ", ".join(
        f"coalesce(after.{key}, before.{key}) as {key}" for key in [*keys, "measure"]
    )
    return f"""
        select '{"education" if name == "population" else name}' as input_table,
            cell([{parts}]) as cell, old, new, new - old as difference, unnest(new_place)
        from (
            select {merged}, old, new, new_place
            from ({cells("old")}) as before full join ({cells("new")}) as after on {same}
        )
        where old is distinct from new
    """
