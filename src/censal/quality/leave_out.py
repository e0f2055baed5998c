"""Leave out the series that have errors, so that one country's fault does not stop the others.

A series is what one table says of one area at one date.
"""

from collections.abc import Collection

import duckdb
import pyarrow as pa
import pyarrow.compute as pc

from censal.quality.suite import find_errors
from censal.readers.dataset import SCHEMAS, Inputs

_DATED_BY = {"population": "census_date"} | dict.fromkeys(
    ["births", "deaths", "exposures", "life_tables", "fertility", "mortality"], "last_year"
)
# A finding with no date is of its row's, if the row has only one. A fault in a part shows in its
# parent as well, so parents are judged once the parts are sound.
_SERIES = """
    with
        places as (
            select dataset, file, coalesce(sheet, '') as tab, source_row, area_id,
                min({date}) as own
            from given
            semi join errors_found using (dataset, file, source_row, area_id)
            group by all
            having min({date}) = max({date})
        ),
        errors as (
            select * replace (coalesce({date}, own) as {date}, $table as input_table)
            from (select *, coalesce(sheet, '') as tab from errors_found)
            left join places using (dataset, file, tab, source_row, area_id)
            where coalesce(input_table = $table, own is not null)
                and list_contains($datasets, dataset)
        )
    select distinct on (dataset, area_id, {date})
        dataset, file, sheet, source_row, input_table, area_id, {date}, check_name, message
    from (from errors semi join given using (dataset, area_id, {date}))
    qualify suffix(check_name, '_to_parent')
        <= bool_and(suffix(check_name, '_to_parent')) over (partition by dataset)
    order by dataset, area_id, {date}, check_name, message
"""


def without_faulty_series(inputs: Inputs, is_asked: bool) -> Inputs:
    """Of every dataset if it is asked, else of those whose about table says so."""
    described = inputs["datasets"].to_pylist()
    datasets = [row["dataset"] for row in described if is_asked or row["leave_out_faulty"]]
    while datasets:
        with duckdb.connect() as connection:
            connection.register("errors_found", find_errors(connection, inputs))
            found = {name: _leave_out(connection, inputs, name, datasets) for name in _DATED_BY}
        if not any(len(series) for series, _ in found.values()):
            break
        left_out = [inputs["left_out"], *(series for series, _ in found.values())]
        inputs = inputs | {name: rows for name, (_, rows) in found.items()}
        inputs["left_out"] = pa.concat_tables(left_out)
    return inputs


def _leave_out(
    connection: duckdb.DuckDBPyConnection, inputs: Inputs, name: str, datasets: Collection[str]
) -> tuple[pa.Table, pa.Table]:
    """The table's series that have errors, and its other rows."""
    rows, date, schema = inputs[name], _DATED_BY[name], SCHEMAS["left_out"]
    connection.register("given", rows.append_column("place", pa.arange(0, len(rows))))
    parameters = {"table": name, "datasets": list(datasets)}
    series = connection.sql(_SERIES.format(date=date), params=parameters).to_arrow_table()
    connection.register("series", series)
    places = f"select place from given anti join series using (dataset, area_id, {date})"
    kept = connection.sql(places).to_arrow_table()["place"]
    return pa.Table.from_pylist(series.to_pylist(), schema), rows.take(
        kept.take(pc.sort_indices(kept))
    )
