"""The one place that talks to Great Expectations."""

import os
from pathlib import Path
from typing import Any

import pandas as pd

os.environ["GX_ANALYTICS_ENABLED"] = "false"

import great_expectations as gx
from great_expectations.data_context.types import base as gx_types
from great_expectations.data_context.types import resource_identifiers as gx_ids
from great_expectations.expectations.expectation_configuration import ExpectationConfiguration


class Validator:
    """Validates frames in memory and remembers the results for Data Docs."""

    def __init__(self) -> None:
        self._context = gx.get_context(mode="ephemeral")
        self._context.variables.progress_bars = gx_types.ProgressBarsConfig(globally=False)
        asset = self._context.data_sources.add_pandas("censal").add_dataframe_asset("input")
        self._batches = asset.add_batch_definition_whole_dataframe("all rows")
        self._results: list[tuple[Any, Any]] = []

    def validate(
        self,
        name: str,
        frame: pd.DataFrame,
        expectation: str,
        arguments: dict[str, Any],
        severity: str,
        description: str | None = None,
        result_format: str = "BASIC",
    ) -> Any:
        """The result of one expectation, kept as a suite of the given name."""
        configured = ExpectationConfiguration(
            type=expectation,
            kwargs=arguments,
            description=description,
            severity="critical" if severity == "error" else "warning",
        )
        suite = gx.ExpectationSuite(name, [configured.to_domain_obj()])
        batch = self._batches.get_batch({"dataframe": frame})
        outcome = batch.validate(suite, result_format=result_format)
        self._results.append((suite, outcome))
        return outcome.results[0]

    def write_data_docs(self, folder: Path, notes: dict[str, list[str]]) -> Path:
        """Write the HTML site, with each suite's findings as its notes."""
        run = gx.RunIdentifier(run_name="censal check")
        for suite, outcome in self._results:
            suite.notes = notes.get(suite.name)
            self._context.suites.add(suite)
            outcome.meta["run_id"] = run
            key = gx_ids.ValidationResultIdentifier(
                gx_ids.ExpectationSuiteIdentifier(suite.name), run, "input"
            )
            self._context.validation_results_store.set(key, outcome)
        site = {
            "class_name": "SiteBuilder",
            "show_how_to_buttons": False,
            "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
            "store_backend": {
                "class_name": "TupleFilesystemStoreBackend",
                "base_directory": str(folder.resolve()),
            },
        }
        self._context.add_data_docs_site("censal", site)
        self._context.build_data_docs(site_names=["censal"])
        return folder / "index.html"
