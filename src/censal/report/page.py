"""Assemble the page. Rows are packed by area and unpacked on demand, so that it opens quickly."""

import json
import re
import tempfile
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

import altair as alt
import jinja2
import pyarrow as pa
import vl_convert
import yaml
from duckdb import DuckDBPyConnection

from censal.errors import refuse_to_overwrite
from censal.explanation.figures import measures
from censal.readers.cells.labels import known_places
from censal.report import explained
from censal.report.charts import specification
from censal.report.packing import Columns
from censal.warehouse.connection import records
from censal.warehouse.contents import mart_names
from censal.warehouse.migration import add_newer_columns
from censal.warehouse.track_record import NO_RECORD, track_records

Packs = dict[tuple, dict[str, dict[str, int]]]

_FOLDER = Path(__file__).parent
_SCRIPTS = ("data", "elements", "findings", "map", "table", "captions", "figures", "page")
# What the findings, the map and the table read, for each dataset.
_OF_THE_PAGE = ("summary", "shapes")


def write_report(
    connection: DuckDBPyConnection,
    path: Path,
    on_figure: Callable[[str, int, int], object] = lambda *_: None,
) -> None:
    marts = set(mart_names(connection))
    if path.exists() and not _is_report(path):
        refuse_to_overwrite([path])
    add_newer_columns(connection)
    for view in ("areas", "counts"):
        connection.execute(_text(f"queries/{view}.sql"))
    sections = yaml.safe_load(_text("figures.yml"))
    figures = {name: figure for section in sections.values() for name, figure in section.items()}
    queries = dict.fromkeys(_OF_THE_PAGE, "all")
    for name, figure in figures.items():
        figure["spec"] = specification(name)
        queries[figure.setdefault("query", name)] = figure["areas"]
    columns = Columns()
    packs: Packs = defaultdict(dict)
    for done, (name, areas) in enumerate(queries.items()):
        on_figure(name, done, len(queries))
        query = _text(f"queries/{name}.sql")
        # A warehouse of an older release has fewer marts, and so fewer figures.
        if set(re.findall(r"\b(?:dim|fct|rpt)_\w+", query)) <= marts:
            keys = ["dataset", "area_id"] if areas == "self" else ["dataset"]
            for key, pack in columns.packs(_rows(connection, query, areas), keys):
                packs[key][name] = pack
    for name, rows_of in {"doubts": explained.doubts, "workings": explained.workings}.items():
        on_figure(name, len(queries), len(queries))
        for key, pack in columns.packs(rows_of(connection), ["dataset"]):
            packs[key][name] = pack
    is_current = "fct_area_summary" in marts
    content = {
        "figures": figures,
        "measures": measures(),
        "aliases": _aliases(),
        "datasets": _datasets(connection, packs, track_records(connection) if is_current else {}),
        "columns": columns.packed,
    }
    template = jinja2.Template(_text("page.html"), autoescape=True)
    page = template.render(
        sections=sections,
        is_current=is_current,
        style=_text("report.css"),
        # No text from a dataset can close the script element it stands in.
        content=json.dumps(content, separators=(",", ":")).replace("<", "\\u003c"),
        vega=vl_convert.javascript_bundle(vl_version=".".join(alt.SCHEMA_VERSION.split(".")[:2])),  # type: ignore[call-arg]
        script="".join(_text(f"scripts/{name}.js") for name in _SCRIPTS),
    )
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".report-", dir=path.parent) as scratch:
        partial = Path(scratch, "page")
        partial.write_text(page, encoding="utf-8")
        partial.replace(path)


def _is_report(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as handle:
        start = handle.read(2000)
    return not start or b"<title>Censal report</title>" in start


def _aliases() -> dict[str, str]:
    """The other names of each known place, for the table's search."""
    names: dict[str, str] = defaultdict(str)
    for place in known_places():
        names[place["area"]] += f" {place['alias']}"
    return names


def _text(name: str) -> str:
    return (_FOLDER / name).read_text("utf-8")


def _rows(connection: DuckDBPyConnection, query: str, areas: str) -> pa.Table:
    rows = connection.sql(query)
    shown = "charted_area" if areas == "self" else "shown_area"
    if "area_id" in rows.columns and len(connection.table(shown)) < len(
        connection.table("dim_area")
    ):
        listed = f"(dataset, area_id) in (select (dataset, area_id) from {shown})"
        rows = rows.filter(f"area_id is null or {listed}")
    return rows.to_arrow_table()


def _datasets(
    connection: DuckDBPyConnection, packs: Packs, track_record: dict[str, str]
) -> list[dict[str, Any]]:
    datasets = records(connection, _text("queries/datasets.sql"))
    areas = records(connection, "from shown_area order by area_level, area_name, area_id")
    scenarios = records(
        connection,
        "select columns('^(dataset|scenario|description|caveat|migration_rule|has_intern.*)$') "
        "from dim_scenario order by scenario != 'baseline', scenario",
    )
    return [
        dataset
        | {
            "packs": packs[dataset["dataset"],],
            "track_record": track_record.get(dataset["dataset"], NO_RECORD),
            "scenarios": [row for row in scenarios if row["dataset"] == dataset["dataset"]],
            "areas": [
                {
                    "id": area["area_id"],
                    "name": area["area_name"],
                    "parent": area["parent_id"],
                    "level": area["area_level"],
                    "level_name": area["level_name"],
                    "packs": packs[area["dataset"], area["area_id"]],
                }
                for area in areas
                if area["dataset"] == dataset["dataset"]
            ],
        }
        for dataset in datasets
    ]
