"""The commands and their options. Each imports what it needs late, so that --help is quick."""

import json
import shlex
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from censal.cli import output
from censal.errors import CensalError, UsageError
from censal.paths import (
    DEFAULT_WAREHOUSE,
    cache_dir,
    check_folders,
    data_dir,
    dataset_name,
)

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

Warehouse = Annotated[Path, Option(metavar="FILE", help="The DuckDB file.")]
LeaveOutFaulty = Annotated[
    bool,
    Option("--leave-out-faulty", help="Leave out each area's series that has errors, and go on."),
]


class TextFormat(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


class FileFormat(StrEnum):
    parquet = "parquet"
    csv = "csv"
    xlsx = "xlsx"


@app.callback()
def censal(debug: Annotated[bool, Option("--debug", hidden=True)] = False) -> None:
    """Census files in; migration, fertility, forecasts and maps out.

    \b
    Try it:      censal build && censal report
    Real India:  censal download india_states && censal build data/india_states
    A country:   censal download un_wpp_2024 --country Kenya, then censal build its folder
    Your data:   censal init mine, fill it in, censal check mine, censal build mine
    A download:  put it in a folder and check that; censal layout FILE helps if it is refused
    """


@app.command()
def build(
    folders: Annotated[
        list[Path] | None,
        Argument(
            metavar="[DIR]...", help="Datasets. Default: the bundled ones and those in data/."
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    var: Annotated[
        list[str] | None,
        Option(metavar="NAME=VALUE", help="A method parameter, such as age_smoothing=arriaga."),
    ] = None,
    leave_out_faulty: LeaveOutFaulty = False,
) -> None:
    """Build the warehouse. It is replaced only if the whole build succeeds."""
    from censal.cli.summary import show_build
    from censal.warehouse.build import ChecksFailedError, build_warehouse, chosen_folders
    from censal.warehouse.connection import open_warehouse
    from censal.warehouse.dbt import parse_vars

    variables = parse_vars(var or [])
    folders = chosen_folders(folders or [], variables)
    try:
        with output.progress("Building") as advance:
            carried = build_warehouse(
                folders,
                warehouse,
                variables,
                advance,
                lambda: output.note("Another build is writing this warehouse; waiting for it."),
                lambda: output.note(
                    f"Another program has {warehouse} open for writing. Close it before the "
                    "build ends, or the file will not be replaced."
                ),
                leave_out_faulty,
            )
    except ChecksFailedError as error:
        output.show_findings(error.findings)
        raise
    with open_warehouse(warehouse) as connection:
        show_build(connection, warehouse, carried, {dataset_name(path): path for path in folders})


@app.command()
def check(
    folder: Annotated[Path, Argument(metavar="DIR", help="The dataset.")],
    against: Annotated[
        Path | None, Option(metavar="OLD_DIR", help="An older release to compare it with.")
    ] = None,
    as_json: Annotated[bool, Option("--json", help="Print JSON for a pipeline.")] = False,
    docs: Annotated[
        Path | None,
        Option(metavar="DIR", help="Write Great Expectations' Data Docs here, as HTML."),
    ] = None,
    leave_out_faulty: LeaveOutFaulty = False,
) -> None:
    """Check a release without building. Exits 1 on errors, and 0 on warnings alone."""
    from censal.quality.release import check_release

    with output.progress("Checking", is_quiet=as_json) as advance:
        result = check_release(folder, against, docs, advance, leave_out_faulty)
    if as_json:
        output.say(json.dumps(result, indent=2, default=str))
    else:
        output.show_check(result, was_compared=against is not None)
        if docs:
            output.say(f"Data Docs: {docs / 'index.html'}")
    raise typer.Exit(1 if result["errors"] else 0)


@app.command()
def layout(
    file: Annotated[Path, Argument(metavar="FILE", help="A table as it was downloaded.")],
) -> None:
    """Print the layout that Censal works out for a file, to change and keep as layout.yml."""
    from censal.readers.layouts.worked_out.draft import draft

    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(encoding="utf-8")
    output.say(draft(file))


@app.command()
def download(
    name: Annotated[
        str,
        Argument(
            metavar="NAME",
            help="india_states, india_districts, india_2011, india_2011_districts or un_wpp_2024.",
        ),
    ],
    to: Annotated[
        Path | None, Option(metavar="DIR", help="Puts the files in DIR/NAME. Default: data.")
    ] = None,
    mirror: Annotated[
        str | None, Option(metavar="DIR_OR_URL", help="Take the files from here instead.")
    ] = None,
    country: Annotated[
        str | None,
        Option(
            metavar="NAME_OR_CODE", help="For un_wpp_2024: the country, such as Kenya, KEN or 404."
        ),
    ] = None,
    into: Annotated[
        Path | None,
        Option(metavar="DIR", help="For un_wpp_2024: add only the rates that this dataset lacks."),
    ] = None,
) -> None:
    """Fetch Census of India files or the UN's figures for a country, and verify their checksums."""
    from censal import download as downloads

    files = downloads.files_of(name)
    is_un = name == "un_wpp_2024"
    if is_un and not country:
        raise UsageError("Say which country, as in: censal download un_wpp_2024 --country Kenya")
    if not is_un and (country or into):
        raise UsageError("--country and --into go with un_wpp_2024.")
    if to and into:
        raise UsageError("Give --to for a new dataset or --into for your own, not both.")
    check_folders([into] if into else [])
    parent = to or data_dir()
    folder = parent if parent.name == name else parent / name
    fetched = cache_dir() / name if is_un else folder
    names = [remote.file for remote in files]
    with output.progress("Downloading") as advance:
        notes = downloads.download_dataset(
            name, fetched, mirror, lambda file: advance(file, names.index(file) + 1, len(names))
        )
    if country:
        from censal.download import wpp, wpp_files, wpp_rates

        prospects = wpp_files.Prospects(fetched)
        code = wpp.find_country(prospects, country)
        folder = into or parent / wpp.folder_name(prospects, code)
        notes = (
            wpp_rates.add_rates(prospects, code, into)
            if into
            else wpp.write_country(prospects, code, folder)
        )
    else:
        notes.append(f"{len(files)} files in {folder}, checksums verified.")
    output.say(*notes, f"Next: censal build {shlex.quote(str(folder))}", sep="\n")


@app.command()
def init(
    folder: Annotated[Path, Argument(metavar="DIR", help="The new dataset.")],
    example: Annotated[
        bool, Option("--example", help="Write the filled-in synthetic example instead.")
    ] = False,
    walk_through: Annotated[
        bool, Option("--walk-through", help="Write the files of the manual's walk-through instead.")
    ] = False,
) -> None:
    """Write input templates. Files that exist are left alone."""
    from censal.templates import write_templates

    written = write_templates(folder, example, walk_through)
    output.say(f"Wrote {len(written)} files in {folder}.")
    first = (
        ""
        if example or walk_through
        else "fill in population.csv (README.md there shows how), then "
    )
    output.say(f"Next: {first}censal check {shlex.quote(str(folder))}")


@app.command()
def query(
    sql: Annotated[
        str, Argument(metavar="SQL", help='Try "show tables" or "describe fct_population".')
    ],
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    text_format: Annotated[
        TextFormat, Option("--format", help="How to print it.")
    ] = TextFormat.table,
) -> None:
    """Run SQL on the warehouse, read-only."""
    import duckdb

    from censal.warehouse.connection import open_warehouse

    with open_warehouse(warehouse) as connection:
        if text_format != TextFormat.table and hasattr(sys.stdout, "reconfigure"):
            sys.stdout.reconfigure(encoding="utf-8")
        try:
            if (result := connection.sql(sql)) is not None:
                output.show_rows(result.columns, result.fetchall(), text_format)
        except duckdb.Error as error:
            raise CensalError(str(error)) from error


@app.command()
def explain(
    measure: Annotated[
        str, Argument(metavar="MEASURE", help="Of fct_area_summary, such as net_migrants or tfr.")
    ],
    area: Annotated[str, Argument(metavar="AREA", help="Its name or id.")],
    dataset: Annotated[
        str | None, Option(metavar="NAME", help="Needed if several have the area.")
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    as_json: Annotated[bool, Option("--json", help="Print JSON for a pipeline.")] = False,
) -> None:
    """Show how a figure was made: its formula, its inputs down to their rows, and its doubts."""
    from censal.explanation.figures import explain_figure
    from censal.explanation.text import as_text
    from censal.warehouse.connection import open_warehouse

    with open_warehouse(warehouse) as connection:
        figure = explain_figure(connection, measure, area, dataset)
    output.say(json.dumps(figure, indent=2) if as_json else as_text(figure))


@app.command()
def export(
    folder: Annotated[Path, Argument(metavar="DIR", help="Where the files go.")],
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    file_format: Annotated[FileFormat, Option("--format", help="File type.")] = FileFormat.parquet,
    table: Annotated[
        list[str] | None, Option(metavar="MART", help="Only this mart; repeatable.")
    ] = None,
    dataset: Annotated[
        list[str] | None, Option(metavar="NAME", help="Only this dataset; repeatable.")
    ] = None,
    workbook: Annotated[
        bool, Option("--workbook", help="Write one spreadsheet for a planner instead.")
    ] = False,
    area: Annotated[
        list[str] | None,
        Option(
            metavar="NAME", help="In the workbook, this area or group with its parts; repeatable."
        ),
    ] = None,
    years: Annotated[
        str | None,
        Option(metavar="FIRST-LAST", help="In the workbook. Default: from the last count on."),
    ] = None,
    scenario: Annotated[
        list[str] | None,
        Option(
            metavar="NAME", help="In the workbook, in place of the forecast; repeat it to compare."
        ),
    ] = None,
) -> None:
    """Write the marts as files with a data dictionary, or one spreadsheet for a planner."""
    from censal.warehouse import export as exports
    from censal.warehouse.connection import open_warehouse

    if workbook:
        from censal.workbook.choice import choose
        from censal.workbook.sheets import write_workbook

        if table or file_format == FileFormat.csv:
            raise UsageError("--table and --format do not go with --workbook.")
        with open_warehouse(warehouse) as connection:
            choice = choose(connection, dataset or [], area or [], years, scenario or [])
            output.say(f"Wrote {write_workbook(connection, choice, folder)}.")
        return
    if area or years or scenario:
        raise UsageError("--area, --years and --scenario go with --workbook.")
    with open_warehouse(warehouse) as connection, output.progress("Exporting") as advance:
        notes = exports.export(connection, folder, file_format, table or [], dataset or [], advance)
    output.say(*notes, f"Wrote the marts and their {exports.DICTIONARY} to {folder}.", sep="\n")


@app.command()
def report(
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    path: Annotated[Path, Option("--output", metavar="FILE", help="The page.")] = Path(
        "report.html"
    ),
) -> None:
    """Write the results as one HTML page that works offline."""
    from censal.report.page import write_report
    from censal.warehouse.connection import open_warehouse

    with open_warehouse(warehouse) as connection, output.progress("Drawing") as advance:
        write_report(connection, path, advance)
    output.say(f"Wrote {path} ({path.stat().st_size / 1e6:.1f} MB). Open it in a browser.")
