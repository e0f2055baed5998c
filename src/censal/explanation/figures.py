"""Gather the explanations of figures from a warehouse."""

from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from duckdb import DuckDBPyConnection

from censal.errors import UsageError, did_you_mean
from censal.warehouse.connection import records
from censal.warehouse.contents import mart_names
from censal.warehouse.places import datasets_in_view, find_in_view

Explanation = dict[str, Any]
_FOLDER = Path(__file__).parent
_COLUMNS = "dataset, area_id, area_name, measure, period, value, lower_80, upper_80, method, basis"
_SECTIONS = {
    "parts": "parts",
    "inputs": "inputs",
    "other_estimates": "others",
    "findings": "doubts",
}
# An area comes before a group of the same name.
_PLACES = """
    select dataset, area_id, area_name from dim_area
    union
    select dataset, 'Group: ' || group_name, group_name from intermediate.int_year_group as groups
    anti join dim_area on (groups.dataset, group_name) = (dim_area.dataset, area_name)
    order by all
"""
_NEEDS = "dim_dataset_coverage says what input each result needs."
_UNCOUNTED = (
    "It has no count of its own. The yearly figures of a group or of a new area are sums or shares "
    "of other areas', so explain those."
)


@cache
def measures() -> dict[str, dict[str, Any]]:
    return yaml.safe_load((_FOLDER / "measures.yml").read_text("utf-8"))


def can_explain(connection: DuckDBPyConnection) -> bool:
    """A warehouse of an older release lacks some of the tables that are read."""
    return "fct_population_total" in mart_names(connection)


def explain_figure(
    connection: DuckDBPyConnection, measure: str, area: str, dataset: str | None = None
) -> Explanation:
    if not can_explain(connection):
        raise UsageError("An older release built this warehouse. Run `censal build` again.")
    name = measure.casefold().replace("*", "_star").replace("-", "_").replace(" ", "_")
    if name not in measures():
        hint = did_you_mean(name, measures())
        raise UsageError(
            f"There is no measure '{measure}'.{hint} There are: {', '.join(measures())}."
        )
    views = datasets_in_view(connection, [dataset] if dataset else [])
    place = find_in_view(records(connection, _PLACES), views, area)
    of_area = "from fct_area_summary where dataset = $1 and area_id = $2"
    keys = [place["dataset"], place["area_id"]]
    choose(connection, f"{of_area} and measure = $3", [*keys, name])
    if found := explanations(connection):
        return found[0]
    others = connection.execute(f"select measure {of_area} order by all", keys).fetchall()
    hint = f"It has: {', '.join(one for (one,) in others)}. {_NEEDS}" if others else _UNCOUNTED
    raise UsageError(f"{place['area_name']} has no {name} in {place['dataset']}. {hint}")


def choose(connection: DuckDBPyConnection, query: str, parameters: list[Any]) -> None:
    """Sets the rows of fct_area_summary that the queries are about."""
    connection.execute(f"create or replace temp table wanted as {query}", parameters)
    connection.execute(
        "create or replace temp table measures as "
        "select unnest(?) as measure, unnest(?) as spoiled_by, unnest(?::text[][]) as tests",
        [
            list(measures()),
            *([one[key] for one in measures().values()] for key in ("spoiled_by", "tests")),
        ],
    )
    connection.execute(query_text("figures"))


def query_text(name: str) -> str:
    return (_FOLDER / "queries" / f"{name}.sql").read_text("utf-8")


def explanations(connection: DuckDBPyConnection) -> list[Explanation]:
    """As plain data, which is also what `--json` prints."""
    sections: dict[tuple[int, str], list[dict[str, Any]]] = defaultdict(list)
    for name in ("counts", "rates"):
        connection.execute(query_text(name))
    for section, query in _SECTIONS.items():
        for row in records(connection, query_text(query)):
            row.pop("position", None)
            sections[row.pop("figure_no"), section].append(row)
    found = records(connection, f"select figure_no, {_COLUMNS}, note from figure order by all")
    for figure in found:
        number, measure = figure.pop("figure_no"), measures()[figure["measure"]]
        figure["unit"] = measure["unit"]
        figure["formula"] = measure.get(f"{figure['method']}_formula", measure["formula"])
        figure |= {section: sections[number, section] for section in _SECTIONS}
        values = [part["value"] for part in figure["parts"]]
        template = measure.get("arithmetic", " + ".join(["{}"] * len(values)))
        figure["arithmetic"] = template.format(*map(_operand, values)).replace("+ -", "- ")
    return found


def _operand(value: float) -> str:
    """People are whole, and anything else has the figures that give the result back."""
    return f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.5f}".rstrip("0").rstrip(".")
