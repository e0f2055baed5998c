"""The layout that was worked out for a file, as layout.yml would have it."""

from collections.abc import Iterator
from dataclasses import fields
from pathlib import Path

from censal.errors import InputError, UsageError
from censal.readers.files import FileOptions, read_file
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.worked_out.work import quoted
from censal.readers.reading import Reading


def draft(path: Path) -> str:
    if not path.is_file():
        raise UsageError(f"'{path}' {'is not a file' if path.exists() else 'does not exist'}.")
    readings = read_file(path, path.name, FileOptions(top_only=True))
    errors = [p for r in readings for p in r.problems if p.kind != "assumed" and not r.question]
    if errors and not any(reading.tables or reading.is_recognised for reading in readings):
        raise InputError(
            f"{path}{f', row {errors[0].row}' * bool(errors[0].row)}: {errors[0].message}"
        )
    return "\n".join(line for reading in readings for line in _lines(reading))


def _lines(reading: Reading) -> Iterator[str]:
    place = " ".join(filter(None, (reading.file, reading.sheet)))
    if reading.question:
        yield from _entry(reading.question.layout)
        yield "  " + _comment(f"{reading.question.text} Take the # from one of these lines.")
        for line, meaning in reading.question.answers.items():
            yield "  " + _comment(line) + "  " + _comment(meaning)
        return
    if reading.tables and not reading.layouts:
        yield _comment(f"{place} is read as {reading.kind}, with no layout. To narrow it:")
        yield f"- file: {quoted(reading.file)}"
        yield "  # keep: {area: [one, another]}"
        return
    for layout in reading.layouts:
        yield from _entry(layout)
    said = [problem.message for problem in reading.problems[:5]] or reading.notes[:1]
    if not reading.tables:
        yield _comment(f"{place}: {''.join(said[:1])}")
    elif reading.problems:
        yield from ("  " + _comment(message) for message in said)


def _entry(layout: Layout) -> Iterator[str]:
    for key in fields(Layout):
        value = getattr(layout, key.name)
        if key.name == "header" and value:
            value = "-".join(map(str, dict.fromkeys(value)))
        if value:
            yield f"{'-' if key.name == 'file' else ' '} {key.name}: {_yaml(value)}"


def _yaml(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_yaml(key)}: {_yaml(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_yaml, value)) + "]"
    return f"{value:.0f}" if isinstance(value, float) else quoted(str(value))


def _comment(text: str) -> str:
    return "# " + " ".join(text.split())
