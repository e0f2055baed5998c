"""Assemble the page. Rows are packed by area and unpacked on demand, so that it opens quickly."""

import base64
import gzip
import json
import tempfile
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

import altair as alt
import jinja2
import vl_convert
import yaml
from duckdb import DuckDBPyConnection

from censal.errors import refuse_to_overwrite
from censal.report.charts import specification
from censal.warehouse.connection import records
from censal.warehouse.contents import mart_names

_FOLDER = Path(__file__).parent


def write_report(
    connection: DuckDBPyConnection,
    path: Path,
    on_figure: Callable[[str, int, int], object] = lambda *_: None,
) -> None:
    mart_names(connection)
    if path.exists() and not _is_report(path):
        refuse_to_overwrite([path])
    connection.execute(_text("queries/areas.sql"))
    sections = yaml.safe_load(_text("figures.yml"))
    figures = {name: figure for section in sections.values() for name, figure in section.items()}
    packs: dict[tuple[str | None, str | None], dict[str, Any]] = defaultdict(dict)
    for done, (name, figure) in enumerate(figures.items()):
        on_figure(name, done, len(figures))
        figure["spec"] = specification(name)
        if figure.setdefault("query", name) == name:
            for key, columns in _columns(connection, name, figure["areas"]):
                packs[key][name] = _pack(columns)
    content = {
        "figures": figures,
        "datasets": _datasets(connection, packs),
        "shared": packs[None, None],
    }
    template = jinja2.Template(_text("page.html"), autoescape=True)
    page = template.render(
        sections=sections,
        style=_text("report.css"),
        # No text from a dataset can close the script element it stands in.
        content=json.dumps(content).replace("<", "\\u003c"),
        vega=vl_convert.javascript_bundle(vl_version=".".join(alt.SCHEMA_VERSION.split(".")[:2])),  # type: ignore[call-arg]
        script=_text("report.js"),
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


def _text(name: str) -> str:
    return (_FOLDER / name).read_text("utf-8")


def _columns(connection: DuckDBPyConnection, name: str, areas: str) -> Any:
    """A figure's rows as lists by column: for each area if it shows one, else for each dataset."""
    rows = connection.sql(_text(f"queries/{name}.sql"))
    if "area_id" in rows.columns:
        rows = rows.filter("(dataset, area_id) in (select (dataset, area_id) from shown_area)")
    keys = ["dataset", "area_id"] if areas == "self" else ["dataset"]
    table = rows.to_arrow_table()
    values = [column for column in table.column_names if column not in keys]
    groups = table.select(keys).to_pandas().fillna("").groupby(keys).indices
    for positions in groups.values():
        part = table.take(positions)
        key = (part["dataset"][0].as_py(), part["area_id"][0].as_py() if areas == "self" else None)
        yield key, part.select(values).to_pydict()


def _pack(columns: dict[str, list[Any]]) -> str:
    text = json.dumps(columns, separators=(",", ":"), default=float)
    return base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode()


def _datasets(
    connection: DuckDBPyConnection, packs: dict[Any, dict[str, Any]]
) -> list[dict[str, Any]]:
    """The user's own datasets come first, then the fullest."""
    datasets = records(
        connection,
        """
        select dataset, title, source, is_synthetic, areas as area_count
        from dim_dataset
        join dim_dataset_coverage using (dataset)
        group by dataset, title, source, is_synthetic, areas, is_bundled
        order by is_bundled, count_if(is_built) desc, dataset
    """,
    )
    areas = records(connection, "from shown_area order by area_level, area_name, area_id")
    scenarios = records(
        connection,
        "select dataset, scenario, description, caveat from dim_scenario "
        "order by scenario != 'baseline', scenario",
    )
    return [
        dataset
        | {
            "packs": packs[dataset["dataset"], None],
            "scenarios": [row for row in scenarios if row["dataset"] == dataset["dataset"]],
            "areas": [
                {
                    "id": area["area_id"],
                    "name": area["area_name"],
                    "parent": area["parent_id"],
                    "packs": packs[area["dataset"], area["area_id"]],
                }
                for area in areas
                if area["dataset"] == dataset["dataset"]
            ],
        }
        for dataset in datasets
    ]
