"""Variables that Censal has no use for: their total is read, or else their sum."""

import numpy as np

from censal.readers.cells.headings import (
    COUNTED,
    are_subjects,
    column_named,
    is_code,
    subject_of,
    variable_named,
)
from censal.readers.cells.labels import is_total
from censal.readers.cells.vocabulary import says
from censal.readers.layouts.figures import WORKED_OUT, some
from censal.readers.layouts.worked_out.work import QuestionError, Work, quoted

_ALIKE = 0.2  # variants, sources and definitions of one count differ by less than this


def set_constants_aside(work: Work) -> None:
    for role, names in list(work.roles.items()):
        if role in work.found.columns and work.tally.of(names[0]) == [""]:
            del work.roles[role], work.found.columns[role]
    for name in work.spare:
        if len(labels := work.tally.of(name)) == 1:
            work.constants += labels


def forget_redundant(work: Work) -> list[str]:
    """Those that the others imply, such as codes beside names. Codes and row numbers go first."""
    tally = work.tally
    sizes = {name: len(tally.of(name)) for name in work.spare}
    order = sorted(
        sizes,
        key=lambda n: (
            variable_named(n) != "code",
            not is_code(n, tally.of(n)),
            variable_named(n) == "area",
            -sizes[n],
        ),
    )
    rows = work.figures.cells.index.nunique()
    is_long = any(
        len(tally.of(name)) > 1 and name not in (*work.figures.headings, *work.spare)
        for name in work.keys
    )
    for name in order:
        is_serial = is_long and sizes[name] == rows > 1 and is_code(name, tally.of(name))
        if sizes[name] == 1 or is_serial or not work.splits(name):
            work.spare.remove(name)
    return [name for name in sizes if name not in work.spare]


def settle(work: Work) -> None:
    for name in sorted(work.spare, key=lambda name: name not in work.figures.headings):
        if work.splits(name):
            _settle(work, name)
        elif len(labels := work.tally.of(name)) == 1:
            work.constants += labels


def _settle(work: Work, name: str) -> None:
    labels = work.tally.of(name)
    sums = work.tally.sums(name, work.keys)
    sums.values = np.nan_to_num(sums.values)  # a part with no row is nil
    # The sums are of some cells only, so what they show must also hold for the whole table.
    people = work.tally.by(name) * work.tally.labels[name][
        ~np.isnan(work.tally.numbers)
    ].value_counts().rename(str)
    parts = sums.parents()
    within = people.groupby(parts).sum()
    parts = {part: whole for part, whole in parts.items() if within[whole] < 1.02 * people[whole]}
    tops = sums.among([label for label in labels if label not in parts])
    for wholes in (
        [
            label
            for label in labels
            if _is_total(label, name in work.figures.headings) and (label or name != "above")
        ],
        [
            label
            for label in labels
            if says("total", label, shortest=3) and label == sums.sizes.idxmax()
        ],
        tops.labels * (len(tops.labels) == 1),
    ):
        kept = work.tally.only(name, wholes)
        if wholes and kept.size(work.keys) == kept.size(set(work.keys) - {name}):
            work.keep(name, wholes)
            work.constants += wholes
            read = some(filter(None, wholes))
            rest = some(label for label in labels if label not in wholes)
            what = f"only '{read}' is read" if read else f"these are passed over: {rest}"
            work.figures.assume(f"Of '{name}', {what}. To choose, use `keep` in layout.yml.")
            return
    if doubt := _doubt(work, name, tops.values):
        largest = tops.sizes.sort_values(ascending=False).index[:3]
        answers = {f"keep: {{{quoted(name)}: [{quoted(a)}]}}": "to read it alone" for a in largest}
        answers[f"sum: {quoted(name)}"] = "to add them up"
        for role in filter(work.lacks, ("area", "sex", "date")):
            answers[f"columns: {{{role}: {quoted(name)}}}"] = f"if it gives the {role}"
        raise QuestionError(
            f"Which of '{name}' ({some(labels)}) is the whole? {doubt}", answers, work
        )
    work.drop(name, list(parts))
    work.found.sum.append(name)
    work.figures.assume(
        f"'{name}' has no total, so its parts are added up: {some(tops.labels)}. If they overlap, "
        "choose with `keep` in layout.yml."
    )


def _is_total(label: str, is_heading: bool) -> bool:
    is_bare_count = subject_of(label) in COUNTED and len(label.split()) < 3
    return is_total(label) or bool(column_named(label, COUNTED)) or (is_heading and is_bare_count)


def _doubt(work: Work, name: str, values: np.ndarray) -> str | None:
    """Why the labels may not be parts of a whole, unless the variable is known to part people."""
    if variable_named(name) == "other":
        return None
    if name in work.figures.headings or are_subjects(work.tally.of(name)):
        return "They may count different things."
    sizes = np.sort(np.nansum(values, axis=1))
    if sizes[-2] > (1 - _ALIKE) * sizes[-1] and sizes[0] > 0.5 * sizes[-1]:
        return "They are so alike that they may be versions of one count."
    if (
        np.nan_to_num(values[np.nansum(values, axis=1).argmax()]) >= np.nansum(values, axis=0) / 2
    ).all():
        return "The largest may hold the others."
    return None


def refuse_repeats(work: Work) -> None:
    if work.figures.kind == WORKED_OUT and work.tally.size(work.keys) < 0.6 * len(
        work.tally.numbers
    ):
        answers = {
            "weight: COLUMN": "if each row is a person with a weight (1 if there is none)",
            "rows: [FIRST, LAST]": "if it has several tables, with an entry for each",
        }
        raise QuestionError("Many rows have the same labels. What is a row?", answers, work)
