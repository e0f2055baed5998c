"""What the commands print. Results go to standard output, progress to standard error."""

import csv
import json
import sys
import textwrap
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby
from typing import Any

from rich.cells import cell_len
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

from censal.errors import UsageError

Row = dict[str, Any]

_FINDINGS_OF_A_RULE = 10
_UNREAD_FILES = 5
_UNDERSTOOD_FILES = 6
_CELLS = 15
_SECONDS_BETWEEN_LINES = 10


def note(text: str) -> None:
    print(text, file=sys.stderr)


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
            bar.update(task, description=what[:50], completed=done, total=total)
            if not (is_drawn or is_quiet) and time.monotonic() - last_line > _SECONDS_BETWEEN_LINES:
                last_line = time.monotonic()
                note(f"{title}: {what[:50]}" + (f" ({done} of {total})" if total else ""))

        yield advance


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _number(value: float, sign: str = "") -> str:
    return f"{value:{sign},.6f}".rstrip("0").rstrip(".")


def wrapped(text: str, indent: int = 4) -> None:
    print(
        textwrap.fill(
            text, 100, initial_indent="  ", subsequent_indent=" " * indent, break_on_hyphens=False
        )
    )


def show_rows(columns: Sequence[str], rows: list[tuple], text_format: str) -> None:
    if text_format == "json":
        if len(set(columns)) < len(columns):
            raise UsageError("JSON needs a different name for each column; rename them with AS.")
        text = json.dumps([dict(zip(columns, row, strict=True)) for row in rows], default=str)
        print(json.dumps(json.loads(text, parse_constant=lambda _: None)))  # JSON has no NaN
    elif text_format == "csv":
        csv.writer(sys.stdout, lineterminator="\n").writerows([columns, *rows])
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
            print("  ".join(padded).rstrip())


def _cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.0f}" if value.is_integer() else f"{value:.10g}"
    return "" if value is None else str(value)


def show_findings(findings: list[Row]) -> None:
    def rule(finding: Row) -> tuple:
        return tuple(
            finding[key] for key in ("severity", "dataset", "check_name", "waiver_reason", "spoils")
        )

    ordered = sorted(findings, key=lambda finding: finding["severity"])
    for (severity, dataset, name, waiver, spoils), group in groupby(ordered, rule):
        same = list(group)
        print(f"{'WAIVED' if waiver else severity.upper()} {name} in {dataset} (spoils {spoils})")
        for finding in same[:_FINDINGS_OF_A_RULE]:
            print(f"  {finding['location']}: {finding['message']}")
        if len(same) > _FINDINGS_OF_A_RULE:
            print(f"  ... and {len(same) - _FINDINGS_OF_A_RULE} more; see `censal check --json`.")
        if waiver:
            print(f"  Waived because: {waiver}")
        print()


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
        wrapped(
            f"... and {len(told) - _UNDERSTOOD_FILES} more; see `understood` in `censal check --json`."
        )


def show_check(result: Row, was_compared: bool) -> None:
    show_findings(result["findings"])
    if "changes" in result:
        _show_changes(result["changes"])
    elif was_compared:
        print("The releases were not compared, because this one cannot be read whole.")
    show_understood(result["files"])
    if unread := unread_files(result["files"]):
        print(f"Not read: {unread}")
    read = len({file["file"] for file in result["files"] if file["is_read"]})
    counts = f"{counted(result['errors'], 'error')}, {counted(result['warnings'], 'warning')}"
    print(f"{result['dataset']}: {counted(read, 'file')} read, {counts}.")


def _show_changes(changes: Row) -> None:
    print("Against the older release:")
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
        print(f"  Cells of {table['table']}: {kinds}")
    for census in changes["censuses"]:
        ages = f" at ages {census['youngest_age_revised']}+" * bool(census["youngest_age_revised"])
        parts = [f"revised by {_number(census['net_revision'], '+')}{ages}"] * bool(
            census["net_revision"]
        )
        for what in ("added", "removed"):
            if people := census[f"people_in_{what}_cells"]:
                parts.append(f"{_number(people)} people in {what} cells")
        if parts:
            print(f"  {census['areas']}, {census['year']}: {'; '.join(parts)}")
    if changes["cells_revised"]:
        print("  Largest revisions:")
    for cell in changes["cells_revised"][:_CELLS]:
        print(
            f"  {_number(cell['difference'], '+'):>14}  {cell['cell']}: {_number(cell['old'])} -> "
            f"{_number(cell['new'])} ({cell['file']}, row {cell['row']})"
        )
    if not (any(names.values()) or changes["tables"]):
        print("  No changes.")
    print()
