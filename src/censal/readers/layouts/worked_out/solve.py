"""Work out what the user and the office's module have left unsaid, as a layout for each table."""

from collections.abc import Iterator
from dataclasses import replace

import pandas as pd

from censal.readers.cells.numbers import roughly
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import VALUE, Figures
from censal.readers.layouts.narrowing import name_of, relabelled
from censal.readers.layouts.worked_out import ages, areas, context, counts, others, roles, sexes
from censal.readers.layouts.worked_out.tally import Tally
from censal.readers.layouts.worked_out.work import Work
from censal.readers.reading import Sheet
from censal.readers.tables import TABLES

_NO_KEYS = {VALUE, "name", "code", *(name for table in TABLES.values() for name in table.numbers)}


def work_out(figures: Figures, given: Layout, sheet: Sheet, has_unit: bool) -> Iterator[Layout]:
    """`has_unit` is whether the about table gives one."""
    whole = _begin(figures, given, sheet)
    if figures.is_spelled_out:  # its author has seen the other columns, and left them alone
        others.forget_redundant(whole)
    counts.pass_over_others(whole)
    roles.by_sight(whole)
    for work in counts.by_table(whole):
        others.set_constants_aside(work)
        candidates = others.forget_redundant(work)
        roles.by_values(work)
        areas.find(work, candidates)
        others.settle(work)
        sexes.read(work)
        roles.read_residences(work)
        ages.read(work)
        others.refuse_repeats(work)
        context.complete(work, sheet, has_unit)
        yield work.found


def _begin(figures: Figures, given: Layout, sheet: Sheet) -> Work:
    """Censal's own columns are told from the file's by an = before their names."""
    cells = figures.cells
    value = next((name for name in cells if name in _NO_KEYS - {"name", "code"}), VALUE)
    known = {
        f"={name}": relabelled(cells[name], given.labels.get(name, {}))
        for name in cells
        if name not in _NO_KEYS
    }
    summed = [name_of(figures, name) for name in given.sum]
    paths = (name for path in given.columns.values() for name in {path, *path.split(" > ")})
    taken = {*summed, *(name_of(figures, name, strict=False) for name in paths)}
    spare = [
        name
        for name in figures.spare
        if not any(f"{name} [".startswith(f"{other} [") for other in taken)
        and not any(other.startswith(f"{name} [") for other in figures.spare)
    ]
    columns = known | {name: figures.own[name] for name in (*spare, *summed)}
    labels = pd.DataFrame(
        {n: pd.Categorical.from_codes(*pd.factorize(c)) for n, c in columns.items()}
    )
    numbers, mark = roughly(cells[value], sheet, given.decimal_mark or figures.decimal_mark)
    found = replace(figures.shape, file=sheet.file, sheet=sheet.name, decimal_mark=mark)
    work = Work(figures, given, found, Tally(labels, numbers), {}, spare, summed)
    work.roles = {name[1:].replace("year", "date"): [name] for name in known}
    if "first_date" in work.roles:
        work.roles["date"] = work.roles.pop("first_date")
    return work.copy()
