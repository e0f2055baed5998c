"""Which figures are counts, and of what: rates, margins of error and projections are not."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from censal.readers.cells.headings import COUNTED, column_named, kind_of, subject_of, variable_named
from censal.readers.cells.vocabulary import says
from censal.readers.layouts.worked_out.work import Work
from censal.readers.tables import TABLES

_MOST_MEASURES = 60  # a column with more labels than this lists places or the like
_MOST_GAPS = 0.02
_LIFE_TABLE = ("nlx", "lx", "nqx", "nmx")
_OF_RATES = ("fertility", "life_tables", "mortality", "survival_ratios")


def _measures(work: Work) -> list[str]:
    """The variables whose labels may say what a figure is."""
    return [
        name
        for name in work.spare
        if name in work.figures.headings
        or (len(work.tally.of(name)) <= _MOST_MEASURES and variable_named(name) != "area")
    ]


def pass_over_others(work: Work) -> None:
    table = work.given.table or work.figures.table
    if table in (None, "life_tables") and _take_life_table(work):
        return
    chosen = {re.sub(r" \[.*", "", name) for name in work.given.keep}
    measures = [name for name in _measures(work) if re.sub(r" \[.*", "", name) not in chosen]
    for name in measures if table not in _OF_RATES else ():
        labels = work.tally.of(name)
        subjects = {label: subject_of(label) for label in labels}
        # Beside 'Nationals' alone, 'Foreigners' are a part of the people and no other thing.
        is_measure = set(subjects.values()) & set(COUNTED) or (
            name in work.figures.headings
            and any(kind_of(a) != "other" or says("total", a, shortest=3) for a in labels)
        )
        unwanted = ("not count", "other") if is_measure else ("not count",)
        others = [
            label for label in labels if subjects[label] in unwanted or says("not count", label)
        ]
        work.drop(name, others, "Passed over as no counts of people: {}.")
        projected = [label for label in work.tally.of(name) if says("projected", label)]
        if 0 < len(projected) < len(work.tally.of(name)):
            work.drop(name, projected)
            work.figures.assume(
                f"'{projected[0]}' is a projection, and is left out. To read it, name it under "
                f"`keep` for '{name}' in layout.yml."
            )
    for name in measures if table not in _OF_RATES else ():
        work.drop(name, _fractional(work, name), "Passed over as rates or shares: {}.")


def _fractional(work: Work, name: str) -> list[str]:
    """Labels whose figures are fractions, beside others whose figures are whole and larger."""
    tally = work.tally
    if len(tally.of(name)) < 2 or any(kind_of(a) in ("date", "age", "sex") for a in tally.of(name)):
        return []
    is_fraction = np.where(tally.numbers > 0, tally.numbers % 1 > 0, np.nan)
    shares, sizes = replace(tally, numbers=is_fraction).by(name), tally.by(name)
    whole, fractions = shares.index[shares == 0], shares.index[shares > 0.5]
    return [label for label in fractions if sizes[label] < sizes[whole].max()]


def _take_life_table(work: Work) -> bool:
    for name in _measures(work):
        columns = TABLES["life_tables"].columns
        named = {label: column_named(label, columns) for label in work.tally.of(name)}
        # An actuary's M(x) is no death rate.
        named = {a: column for a, column in named.items() if column in _LIFE_TABLE and a != "M(x)"}
        if named:
            work.keep(name, named)
            work.assign("measure", name)
            work.relabel("measure", {label: str(column) for label, column in named.items()})
            work.found.table = "life_tables"
            return True
    return False


def by_table(work: Work) -> Iterator[Work]:
    """One sheet may count people, births and deaths side by side."""
    for name in _measures(work):
        groups = defaultdict(list)
        for label in work.tally.of(name):
            groups[subject_of(label)].append(label)
        tables = [table for table in COUNTED if table in groups]
        if len(tables) > 1:
            groups[tables[0]] += groups[None] * (tables[0] == "population")
            asked = work.given.table or work.figures.table
            for table in [asked] if asked in tables else tables:
                part = work.copy()
                part.keep(name, groups[table])
                part.found.table = table
                part.constants += ["deaths"] * ("deaths" in tables)
                gaps = np.isnan(part.tally.numbers).mean()
                if table == "population" and len(tables) > 1 and not asked and gaps > _MOST_GAPS:
                    work.figures.assume(
                        "Its population is not read, since too many cells have no figure."
                    )
                elif gaps < 1:
                    yield part
            return
    yield work
