"""The input tables: the columns users write, and the typed columns they become."""

from dataclasses import dataclass, field

import pyarrow as pa

AREA_COLUMNS = ("area", "former_area", "origin", "destination")
EXPECTATIONS_FILE = "expectations.yml"
# These tables steer the reading, and are not passed on as they were written.
READERS_ONLY = {"areas", "aliases", "about"}


@dataclass(frozen=True)
class Table:
    """Columns map a name to a kind, which picks the parser and the stored types."""

    required: dict[str, str]
    optional: dict[str, str] = field(default_factory=dict)
    # At least one of these columns must be there, and have a value in each row.
    one_of: dict[str, str] = field(default_factory=dict)
    # Filled in by readers; users do not write them.
    derived: dict[str, str] = field(default_factory=dict)

    @property
    def columns(self) -> dict[str, str]:
        return self.required | self.one_of | self.optional

    @property
    def figure(self) -> str:
        """The column that takes a file's figures. A list such as `areas` has none of its own."""
        return next(iter(self.numbers), "value")

    @property
    def numbers(self) -> list[str]:
        """The columns of figures, the main one first."""
        return [name for name, kind in self.columns.items() if kind in ("count", "rate")]


_PERIOD = {"first_year": "year", "last_year": "year"}

TABLES = {
    "population": Table(
        {"area": "area", "date": "date", "sex": "sex", "age": "span", "population": "count"},
        {"residence": "residence", "education": "category"},
        derived={"source_table": "text"},
    ),
    "areas": Table({"area": "text", "parent": "text"}, {"name": "text", "level": "text"}),
    "aliases": Table({"alias": "text", "area": "text"}),
    "boundary_changes": Table(
        {"area": "area", "former_area": "area"},
        {"share": "rate", "date": "date"},
        derived={"region": "text"},
    ),
    "uncounted": Table({"area": "area", "date": "date", "population": "count"}, {"reason": "text"}),
    "coverage": Table(
        {"area": "area", "date": "date", "undercount": "rate"},
        {"sex": "sex", "age": "span", "residence": "residence", "credit": "text"},
    ),
    "exceptional_periods": Table({"area": "area", **_PERIOD}, {"reason": "text"}),
    "controls": Table(
        {"area": "area", "population": "count"},
        {"sex": "sex", "age": "span", "credit": "text"},
        one_of={"year": "year", "date": "date"},
    ),
    "age_bands": Table({"band": "text", "age": "span"}, {"sex": "sex"}),
    "groups": Table({"group": "text", "area": "area"}, {"share": "rate"}),
    "life_tables": Table(
        {"area": "area", **_PERIOD, "sex": "sex", "age": "span"},
        {"residence": "residence", "education": "category", "nax": "rate", "credit": "text"},
        one_of={"nlx": "count", "lx": "count", "nqx": "rate", "nmx": "rate"},
    ),
    "mortality": Table(
        {"area": "area", **_PERIOD, "sex": "sex"},
        {"residence": "residence"},
        one_of=dict.fromkeys(
            [
                "life_expectancy",
                "infant_mortality_rate",
                "crude_death_rate",
                "under_five_mortality_rate",
            ],
            "rate",
        ),
    ),
    "survival_ratios": Table(
        {"area": "area", "sex": "sex", "age": "span", "survival_ratio": "rate"}, _PERIOD
    ),
    "fertility": Table(
        {"area": "area", **_PERIOD},
        {
            "age": "span",
            "residence": "residence",
            "education": "category",
            "sex_ratio_at_birth": "rate",
            "credit": "text",
        },
        one_of={"births_per_woman": "rate", "tfr": "rate"},
    ),
    "births": Table(
        {"area": "area", **_PERIOD, "births": "count"},
        {"age": "span", "sex": "sex", "residence": "residence", "mothers_age_at": "age_at"},
    ),
    "deaths": Table(
        {"area": "area", **_PERIOD, "sex": "sex", "deaths": "count"},
        {"age": "span", "residence": "residence", "exposure": "count"},
    ),
    "exposures": Table(
        {"area": "area", **_PERIOD, "sex": "sex", "age": "span", "exposure": "count"},
        {"residence": "residence"},
    ),
    "parities": Table(
        {
            "area": "area",
            "date": "date",
            "age": "span",
            "women": "count",
            "children_ever_born": "count",
        },
        {"residence": "residence", "children_surviving": "count"},
    ),
    "flows": Table(
        {"date": "date", "origin": "place", "destination": "place", "migrants": "count"},
        {
            "sex": "sex",
            "age": "span",
            "duration": "span",
            "reason": "category",
            "basis": "basis",
            "origin_residence": "flow_residence",
            "destination_residence": "flow_residence",
            "distance": "distance",
        },
        derived={"source_table": "text"},
    ),
    "attractiveness": Table({"area": "area", "date": "date", "attractiveness": "count"}),
    "reclassification": Table({"area": "area", **_PERIOD, "population": "count"}, {"town": "text"}),
    "scenarios": Table(
        {"scenario": "name"}, {"based_on": "name", "horizon": "year", "description": "text"}
    ),
    "assumptions": Table(
        {"scenario": "name", "parameter": "name", "value": "rate"},
        {
            "area": "area",
            "residence": "residence",
            "sex": "sex",
            "year": "year",
            "years_from_base": "rate",
        },
    ),
    "waivers": Table(
        {"check_name": "name", "reason": "text"},
        {"area": "area", "in_file": "text", "row": "count"},
    ),
    "about": Table(
        {},
        one_of={
            "title": "text",
            "source": "text",
            "is_synthetic": "flag",
            "decimal_mark": "text",
            "encoding": "text",
            "unit": "count",
            "rounded_to": "count",
            "totals_include_unstated": "flag",
            "leave_out_faulty": "flag",
            "country_level": "count",
            "patterns": "name",
            "basis": "name",
        },
    ),
}

# Totals that only an official layout defines, each with the sum of its parts.
PRINTED_TOTALS = Table(
    {"area": "area", "input_table": "text", "cell": "text", "printed": "count", "parts": "count"},
    {"cells": "count"},
)

TEXT = pa.dictionary(pa.int32(), pa.string())
ORIGIN_FIELDS = {
    "dataset": TEXT,
    "file": TEXT,
    "sheet": TEXT,
    "sheet_id": pa.int32(),
    "source_row": pa.int32(),
}


def stored_schema(table: Table) -> pa.Schema:
    fields = dict(ORIGIN_FIELDS)
    for name, kind in (table.columns | table.derived).items():
        fields |= _stored_fields(name, kind)
    return pa.schema(fields)


def _stored_fields(name: str, kind: str) -> dict[str, pa.DataType]:
    match kind:
        case "area":
            return {f"{name}_id": TEXT}
        case "place":
            return {f"{name}_id": TEXT, f"{name}_kind": TEXT, f"{name}_label": TEXT}
        case "date":
            return {"census_date": pa.date32(), "is_year_only": pa.bool_()}
        case "span":
            return {f"{name}_kind": TEXT, f"{name}_from": pa.int16(), f"{name}_to": pa.int16()}
        case "count" | "rate":
            return {name: pa.float64()}
        case "year":
            return {name: pa.int32()}
        case "flag":
            return {name: pa.bool_()}
    return {name: TEXT}
