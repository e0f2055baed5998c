"""What the commands print. Results go to standard output, progress to standard error."""

import csv
import json
import re
import sys
import textwrap
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby
from typing import IO, Any

from rich.cells import cell_len
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

from censal.cli.evaluation import worst_verdicts
from censal.errors import UsageError

Row = dict[str, Any]

_FINDINGS_OF_A_RULE = 10
_UNREAD_FILES = 5
_UNDERSTOOD_FILES = 6
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_CELLS = 15
_SECONDS_BETWEEN_LINES = 10


def printable(text: str) -> str:
    """A name from a file must not move the cursor, or turn the line round."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def say(*texts: object, sep: str = " ", file: IO[str] | None = None) -> None:
    print(*(printable(str(text)) for text in texts), sep=sep, file=file)


def note(text: str) -> None:
    say(text, file=sys.stderr)


@contextmanager
def progress(title: str, is_quiet: bool = False) -> Iterator[Callable[..., None]]:
    """Yields advance(what, done, total): a bar on a terminal, else a line now and then."""
    console = Console(stderr=True)
    is_drawn = console.is_terminal and not is_quiet
    columns = (
        TextColumn(title),
        BarColumn(),
        TimeElapsedColumn(),
        TextColumn("{task.description}", markup=False),
    )
    last_line = time.monotonic()
    with Progress(*columns, console=console, transient=True, disable=not is_drawn) as bar:
        task = bar.add_task("", total=None)

        def advance(what: str, done: int | None = None, total: int | None = None) -> None:
            nonlocal last_line
            bar.update(task, description=printable(what[:50]), completed=done, total=total)
            if not (is_drawn or is_quiet) and time.monotonic() - last_line > _SECONDS_BETWEEN_LINES:
                last_line = time.monotonic()
                note(f"{title}: {what[:50]}" + (f" ({done} of {total})" if total else ""))

        yield advance


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _number(value: float, sign: str = "") -> str:
    return f"{value:{sign},.6f}".rstrip("0").rstrip(".")


def wrapped(text: str, indent: int = 4) -> None:
    say(
        textwrap.fill(
            text, 100, initial_indent="  ", subsequent_indent=" " * indent, break_on_hyphens=False
        )
    )


def show_rows(columns: Sequence[str], rows: list[tuple], text_format: str) -> None:
    if text_format == "json":
        if len(set(columns)) < len(columns):
            raise UsageError("JSON needs a different name for each column; rename them with AS.")
        text = json.dumps([dict(zip(columns, row, strict=True)) for row in rows], default=str)
        say(json.dumps(json.loads(text, parse_constant=lambda _: None)))  # JSON has no NaN
    elif text_format == "csv":
        csv.writer(sys.stdout, lineterminator="\n").writerows(
            map(_as_text, row) for row in (columns, *rows)
        )
    else:
        lines = [list(columns), *([_cell(value) for value in row] for row in rows)]
        widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
        is_number = [
            any(isinstance(r[i], int | float) for r in rows[:50]) for i in range(len(columns))
        ]
        lines.insert(1, ["-" * width for width in widths])
        for line in lines:
            padded = (
                " " * (width - cell_len(cell)) + cell
                if right
                else cell + " " * (width - cell_len(cell))
                for cell, width, right in zip(line, widths, is_number, strict=True)
            )
            say("  ".join(padded).rstrip())


def _cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.0f}" if value.is_integer() else f"{value:.10g}"
    return "" if value is None else printable(str(value)).replace("\n", " ")


def _as_text(value: object) -> object:
    """A spreadsheet would run text that starts like a formula."""
    if not isinstance(value, str):
        return value
    return "'" * value.startswith(tuple("=+-@\t\r")) + printable(value)


def show_findings(findings: list[Row]) -> None:
    def rule(finding: Row) -> tuple:
        return tuple(
            finding[key] for key in ("severity", "dataset", "check_name", "waiver_reason", "spoils")
        )

    ordered = sorted(findings, key=lambda finding: finding["severity"])
    for (severity, dataset, name, waiver, spoils), group in groupby(ordered, rule):
        same = list(group)
        say(f"{'WAIVED' if waiver else severity.upper()} {name} in {dataset} (spoils {spoils})")
        for finding in same[:_FINDINGS_OF_A_RULE]:
            say(f"  {finding['location']}: {finding['message']}")
        if len(same) > _FINDINGS_OF_A_RULE:
            say(f"  ... and {len(same) - _FINDINGS_OF_A_RULE} more; see `censal check --json`.")
        if waiver:
            say(f"  Waived because: {waiver}")
        say()
    errors = [finding for finding in findings if finding["severity"] == "error"]
    if any(finding["area_id"] and finding["year"] for finding in errors):
        say("To go on without the series that have errors, add --leave-out-faulty.")
    if left_out := left_out_series(findings):
        wrapped(left_out)


def left_out_series(findings: list[Row]) -> str | None:
    series = [
        f"{f['area_id']} {f['year']}" for f in findings if f["check_name"] == "series_left_out"
    ]
    more = f" and {len(series) - 8:,} more" * (len(series) > 8)
    return f"Left out for their errors: {', '.join(series[:8])}{more}." if series else None


def unread_files(files: list[Row]) -> str:
    names = [
        file["file"] + (f" (sheet {file['sheet']})" if file["sheet"] else "")
        for file in files
        if file["kind"] == "not read"
    ]
    more = len(names) - _UNREAD_FILES
    return ", ".join(names[:_UNREAD_FILES]) + f" and {more} more" * (more > 0)


def show_understood(files: list[Row]) -> None:
    told = [file for file in files if file["understood"]]
    for file in told[:_UNDERSTOOD_FILES]:
        wrapped(f"{file['file']}: {file['understood']}")
    if len(told) > _UNDERSTOOD_FILES:
        wrapped(f"... and {len(told) - _UNDERSTOOD_FILES} more; see `censal check --json`.")


def show_diagnosis(verdicts: list[Row]) -> None:
    if lines := list(worst_verdicts(verdicts)):
        wrapped("Census diagnosis, the worst of each test (all are in fct_census_diagnosis):")
    for line in lines:
        wrapped(f"- {line}")


def show_check(result: Row, was_compared: bool) -> None:
    show_findings(result["findings"])
    show_diagnosis(result["diagnosis"])
    if "changes" in result:
        _show_changes(result["changes"])
    elif was_compared:
        say("The releases were not compared, because this one cannot be read whole.")
    show_understood(result["files"])
    if unread := unread_files(result["files"]):
        say(f"Not read: {unread}")
    read = len({file["file"] for file in result["files"] if file["is_read"]})
    counts = f"{counted(result['errors'], 'error')}, {counted(result['warnings'], 'warning')}"
    say(f"{result['dataset']}: {counted(read, 'file')} read, {counts}.")
    if failed := {row["test"] for row in result["diagnosis"] if row["verdict"] != "good"}:
        say(f"Its censuses are doubtful or poor by {counted(len(failed), 'test')}; see above.")


def _show_changes(changes: Row) -> None:
    say("Against the older release:")
    names = {
        "added": changes["areas_added"],
        "removed": changes["areas_removed"],
        "renamed": [f"{area['old']} -> {area['new']}" for area in changes["areas_renamed"]],
    }
    for what, areas in names.items():
        if areas:
            wrapped(
                f"Areas {what} ({len(areas)}): {', '.join(areas[:20])}{', ...' * (len(areas) > 20)}"
            )
    for table in changes["tables"]:
        kinds = ", ".join(f"{table[f'cells_{k}']:,} {k}" for k in ("revised", "added", "removed"))
        say(f"  Cells of {table['table']}: {kinds}")
    for census in changes["censuses"]:
        ages = f" at ages {census['youngest_age_revised']}+" * bool(census["youngest_age_revised"])
        parts = [f"revised by {_number(census['net_revision'], '+')}{ages}"] * bool(
            census["net_revision"]
        )
        for what in ("added", "removed"):
            if people := census[f"people_in_{what}_cells"]:
                parts.append(f"{_number(people)} people in {what} cells")
        if parts:
            say(f"  {census['areas']}, {census['year']}: {'; '.join(parts)}")
    if changes["cells_revised"]:
        say("  Largest revisions:")
    for cell in changes["cells_revised"][:_CELLS]:
        say(
            f"  {_number(cell['difference'], '+'):>14}  {cell['cell']}: {_number(cell['old'])} -> "
            f"{_number(cell['new'])} ({cell['file']}, row {cell['row']})"
        )
    if not (any(names.values()) or changes["tables"]):
        say("  No changes.")
    say()
