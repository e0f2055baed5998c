"""The doubts about each area's figures, and how each was made, as rows for the page."""

import pyarrow as pa
from duckdb import DuckDBPyConnection

from censal.explanation.figures import can_explain, choose, explanations, query_text
from censal.explanation.text import lines

_MOST_EXPLAINED = 1000  # areas of a dataset, in whole levels
_FIGURES = "from fct_area_summary semi join ({}) using (dataset, area_id)"
_DOUBTS = """
    select dataset, area_id, max(weight) as weight, doubts.doubt,
        string_agg(measure || ':' || weight, ' ' order by measure) as measures
    from ({}) as doubts join figure using (figure_no)
    group by all order by dataset, area_id, weight desc, min(doubts.position), doubts.doubt
"""
_OLDER_DOUBTS = """
    select dataset, area_id, 1 as weight, message as doubt, '' as measures
    from fct_check where area_id is not null and waiver_reason is null order by all
"""
_LINE = ("dataset", "area_id", "measure", "section", "label", "working", "number")


def doubts(connection: DuckDBPyConnection) -> pa.Table:
    if not can_explain(connection):
        return connection.sql(_OLDER_DOUBTS).to_arrow_table()
    choose(connection, _FIGURES.format("from shown_area"), [])
    return connection.sql(_DOUBTS.format(query_text("doubts"))).to_arrow_table()


def workings(connection: DuckDBPyConnection) -> pa.Table:
    """The lines that `censal explain` prints, but for the doubts, which the page has already."""
    rows = []
    if can_explain(connection):
        few = f"from shown_area where areas_so_far <= {_MOST_EXPLAINED}"
        choose(connection, _FIGURES.format(few), [])
        rows = [
            (figure["dataset"], figure["area_id"], figure["measure"], *line)
            for figure in explanations(connection)
            for line in lines(figure | {"findings": []})
        ]
    return pa.table(
        {name: pa.array([row[at] for row in rows], pa.string()) for at, name in enumerate(_LINE)}
    )
