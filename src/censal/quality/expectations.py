"""The one place that talks to Great Expectations. It runs in the helper process.

A validation keeps its result here until the next `start`, for the Data Docs.
"""

import os
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

os.environ["GX_ANALYTICS_ENABLED"] = "false"

import great_expectations as gx
from great_expectations.data_context.types import base as gx_types
from great_expectations.data_context.types import resource_identifiers as gx_ids
from great_expectations.expectations.expectation_configuration import ExpectationConfiguration

_results: list[tuple[Any, Any]] = []


@cache
def _context() -> tuple[Any, Any]:
    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = gx_types.ProgressBarsConfig(globally=False)
    asset = context.data_sources.add_pandas("censal").add_dataframe_asset("input")
    return context, asset.add_batch_definition_whole_dataframe("all rows")


def start() -> None:
    """Call it early: the import and the context take seconds."""
    _results.clear()
    _context()


def validate(
    name: str,
    frame: pd.DataFrame,
    expectation: str,
    arguments: dict[str, Any],
    severity: str,
    description: str | None = None,
    result_format: Any = "BASIC",
) -> dict[str, Any]:
    """The result of one expectation, which is kept as a suite of the given name."""
    configured = ExpectationConfiguration(
        type=expectation,
        kwargs=arguments,
        description=description,
        severity="critical" if severity == "error" else "warning",
    )
    batch = _context()[1].get_batch({"dataframe": frame})
    suite = gx.ExpectationSuite(name, [configured.to_domain_obj()])
    outcome = batch.validate(suite, result_format=result_format)
    _results.append((suite, outcome))
    (result,) = outcome.results
    if failures := [e for e in result.exception_info.values() if isinstance(e, dict)]:
        raise ValueError(failures[0]["exception_message"])
    return {"success": result.success, **result.result}


def write_site(folder: Path, notes: dict[str, list[str]]) -> None:
    """Write the HTML site, with each suite's findings as its notes."""
    context, _ = _context()
    _context.cache_clear()
    run = gx.RunIdentifier(run_name="censal check")
    for suite, outcome in _results:
        suite.notes = notes.get(suite.name)
        context.suites.add(suite)
        outcome.meta["run_id"] = run
        key = gx_ids.ValidationResultIdentifier(
            gx_ids.ExpectationSuiteIdentifier(suite.name), run, "input"
        )
        context.validation_results_store.set(key, outcome)
    site = {
        "class_name": "SiteBuilder",
        "show_how_to_buttons": False,
        "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
        "store_backend": {
            "class_name": "TupleFilesystemStoreBackend",
            "base_directory": str(folder),
        },
    }
    context.add_data_docs_site("censal", site)
    context.build_data_docs(site_names=["censal"])
