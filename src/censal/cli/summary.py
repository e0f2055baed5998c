"""What a build made, and what more input would give."""

import shlex
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import groupby
from pathlib import Path
from typing import Any

from censal.cli.evaluation import basis_advice
from censal.cli.output import (
    Row,
    counted,
    left_out_series,
    say,
    show_diagnosis,
    show_understood,
    unread_files,
    wrapped,
)
from censal.paths import DEFAULT_WAREHOUSE
from censal.quality.rules import query_text
from censal.warehouse.connection import records
from censal.warehouse.track_record import NO_RECORD, track_records

_LABEL_WIDTH = 15
_QUERIES = {
    "coverage": "from dim_dataset_coverage order by position",
    "files": "from dim_source_file",
    "findings": "from fct_check order by check_name",
    "verdicts": query_text("verdicts"),
    "changes": query_text("adjustments"),
    "whole": "from fct_area_summary where area_level = 0",
    "migration": """
        select dataset, period, arg_max(area_name, value) as highest, max(value) as most,
            arg_min(area_name, value) as lowest, min(value) as least,
            bool_or(is_relative) as is_relative
        from fct_area_summary
        where measure = 'net_migrants' and area_level > 0
        group by dataset, period, area_level
        having count(*) > 1
        order by count(*) desc, period desc
    """,
    "years": """
        select dataset, area_limit, count(*) filter (is_stored) as stored, count(*) as areas
        from intermediate.int_year_area group by all having stored < areas
    """,
    "projection": """
        select dataset, scenario, year, population,
            not has_international_migration as is_closed,
            count(distinct scenario) over (partition by dataset) as scenarios
        from fct_projection_indicator join dim_scenario using (dataset, scenario)
        where area_level = 0 and year <= base_year + 40
        order by scenario != 'baseline', scenario, year desc
    """,
}


def show_build(
    connection: Any, warehouse: Path, carried: list[str], folders: Mapping[str, Path]
) -> None:
    found: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for part, query in _QUERIES.items():
        for row in records(connection, query):
            found[row["dataset"]][part].append(row)
    track_record = track_records(connection)
    say(f"Built {warehouse}.")
    if carried:
        wrapped(f"Kept what you had added: {', '.join(carried)}.")
    for dataset in records(connection, "from dim_dataset order by is_bundled desc, dataset"):
        name = dataset["dataset"]
        rows = found[name]
        say(
            f"\n{name} "
            f"({counted(dataset['areas'], 'area')}{', synthetic' * dataset['is_synthetic']})"
        )
        show_understood(rows["files"])
        if dataset["is_synthetic"] or not dataset["is_bundled"]:
            for label, text in _headlines(rows, track_record.get(name, NO_RECORD)):
                wrapped(f"{label:{_LABEL_WIDTH}}{text}", _LABEL_WIDTH + 2)
            if advice := basis_advice(dataset["basis"], rows["changes"]):
                wrapped(f"{'Basis':{_LABEL_WIDTH}}{advice}", _LABEL_WIDTH + 2)
            show_diagnosis(rows["verdicts"])
        built = [row["result"] for row in rows["coverage"] if row["is_built"]]
        wrapped(f"Built: {', '.join(built) or 'nothing'}.")
        for row in rows["years"]:
            wrapped(
                f"Years and single ages are stored for up to {row['area_limit']:,} areas: here the "
                f"{row['stored']:,} of the upper levels, out of {row['areas']:,}. "
                "--var max_areas_for_years=NUMBER raises that."
            )
        if not dataset["is_bundled"]:
            _show_missing(rows["coverage"], folders[name])
        if unread := unread_files(rows["files"]):
            wrapped(f"Not read: {unread}.")
        if left_out := left_out_series(rows["findings"]):
            wrapped(left_out)
        if rows["findings"]:
            wrapped(f"{counted(len(rows['findings']), 'warning')}; read them in fct_check.")
        if not dataset["is_bundled"]:
            _show_first_of_each_rule(rows["findings"])
    flag = "" if warehouse == DEFAULT_WAREHOUSE else f" --warehouse {shlex.quote(str(warehouse))}"
    say(f'\nNext: censal report{flag}, or censal query "show tables"{flag}')


def _about(people: float, sign: str = "") -> str:
    """An estimate, to four figures."""
    return f"{float(f'{people:.4g}'):{sign},.0f}"


def _caveat(row: Row) -> str:
    return f". {row['note']}" if row["is_marked"] else ""


def _headlines(rows: dict[str, list[Row]], track_record: str) -> Iterator[tuple[str, str]]:
    whole = {row["measure"]: row for row in rows["whole"]}
    if people := whole.get("population"):
        text = f"{people['value']:,.0f} in {people['period']}"
        if growth := whole.get("growth_percent"):
            text += f"; {growth['value']:+.2f} % a year in {growth['period']}{_caveat(growth)}"
        yield "Population", text
    for row in rows["migration"][:1]:
        ends = (
            f"{row['highest']} {_about(row['most'], '+')} to {row['lowest']} "
            f"{_about(row['least'], '+')}"
        )
        relative = ", relative to the whole" * row["is_relative"]
        yield "Net migration", f"from {ends} in {row['period']}{relative}"
    if tfr := whole.get("tfr"):
        nrr = whole.get("nrr", {"period": None})
        also = f" and NRR {nrr['value']:.2f}" if nrr["period"] == tfr["period"] else ""
        yield "Fertility", f"TFR {tfr['value']:.2f}{also} in {tfr['period']}"
    if row := whole.get("forecast", {}):
        interval = f"{_about(row['lower_80'])} to {_about(row['upper_80'])}"
        figure = f"{_about(row['value'])} in {row['period']} (80 % interval: {interval})"
        yield "Forecast", figure + _caveat(row)
        yield "Back-test", track_record
    for row in rows["projection"][:1]:
        among = f", one of {row['scenarios']} scenarios" * (row["scenarios"] > 1)
        among += "; no international migration" * row["is_closed"]
        yield (
            "Projection",
            f"{_about(row['population'])} in {row['year']} by {row['scenario']}{among}",
        )


def _show_missing(coverage: list[Row], folder: Path) -> None:
    unlocks = defaultdict(list)
    for row in coverage:
        if not row["is_built"]:
            unlocks[row["missing_input"]].append(row)
    if unlocks:
        wrapped("More input would give more:")
    for missing, rows in sorted(unlocks.items(), key=lambda item: -len(item[1])):
        results = (
            row["result"] + (f" (with {row['also_missing']})" if row["also_missing"] else "")
            for row in rows
        )
        wrapped(f"- For {', '.join(results)}:")
        wrapped(f"  {missing}.")
        if missing.startswith("life_tables") and any(
            row["result"] != "life tables" and not row["also_missing"] for row in rows
        ):
            say("    The UN's rates for the country will do:")
            say(f"    censal download un_wpp_2024 --country NAME --into {shlex.quote(str(folder))}")


def _show_first_of_each_rule(findings: list[Row]) -> None:
    unwaived = (finding for finding in findings if not finding["waiver_reason"])
    for name, group in groupby(unwaived, lambda finding: finding["check_name"]):
        first, *others = group
        wrapped(f"- {name}: {first['message']}" + f" ({len(others)} more)" * bool(others))
