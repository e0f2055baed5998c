"""What a table says of itself in its title, notes and name: its subject, unit and date."""

import re
from pathlib import PurePosixPath

import numpy as np
import pandas as pd

from censal.readers.cells.ages import is_span, parse_span
from censal.readers.cells.dates import YEAR, as_dates, day_in
from censal.readers.cells.headings import COUNTED, subject_of, unit_in, variable_named
from censal.readers.cells.vocabulary import says
from censal.readers.layouts.worked_out import ages
from censal.readers.layouts.worked_out.work import QuestionError, Work
from censal.readers.reading import Sheet
from censal.readers.tables import TABLES

_OF_THE_FILE = r"(?i)updated|publish|released|creat|generat|extract|download|©|copyright|http|@"
_WHOLES = {"area": "Total", "sex": "both", "age": "All ages"}
_SKIP = {"skip: true": "if not"}


def complete(work: Work, sheet: Sheet) -> None:
    name = " ".join(re.split(r"[_\s]+", PurePosixPath(sheet.file).name.split(".csv")[0]))
    title = [line for line in work.figures.title if not re.search(_OF_THE_FILE, line)]
    said = [sheet.name or "", *title, *work.constants]
    _take_selections(work)
    table = work.given.table or work.found.table or work.figures.table
    table = work.found.table = table or _subject(work, [*work.constants, *title, *said], name)
    if table == "population" and "age" in work.found.set and "deaths" in work.constants:
        table = work.found.table = "exposures"
    if table in (*COUNTED, "exposures", "flows"):
        _take_unit(work, [] if work.figures.is_unit_stated else said)
    columns = TABLES[table].columns
    if work.lacks("date") and {"date", "first_year"} & set(columns):
        _take_date(work, said, name)
    elif "date" in work.roles:
        _read_dates(work, table)
    if table == "population" and (
        day := next(
            filter(None, (day_in(text.split(" - ")[0]) for text in (*title[:3], *work.constants))),
            None,
        )
    ):
        work.found.day = day if work.figures.kind != "layout" else None
    if work.lacks("sex") and "sex" in columns and (sex := _sex_in([*said, name])):
        work.found.set["sex"] = sex
    for role in TABLES[table].required:
        if role in _WHOLES and work.lacks(role) and work.figures.kind != "layout":
            work.found.set[role] = _WHOLES[role]
    if any(says("projected", text) for text in said) and not work.given.is_written:
        work.figures.warn("The file speaks of a projection, but all its years are read as counted.")


def _take_selections(work: Work) -> None:
    """A note such as 'Age groups: 65-74; 75+' or 'Sex: Female' says whom the table is of."""
    for line in (*work.figures.title, *work.figures.footer):
        name, _, text = line.partition(": ")
        role, labels = variable_named(name[:40]), text.split("; ")
        if role == "age" and work.lacks(role) and text and all(map(is_span, labels)):
            spans = [parse_span(label) for label in labels]
            lasts = [span.last for span in spans]
            last = "+" if None in lasts else f"-{max(filter(None, lasts), default=0)}"
            if spans[0].first is not None:
                work.found.set[role] = f"{min(span.first or 0 for span in spans)}{last}"
                work.figures.warn(f"The figures are of ages {work.found.set[role]}: '{line}'.")
        elif role == "sex" and work.lacks(role) and (sex := _sex_in([text])):
            work.found.set[role] = sex


def _sex_in(texts: list[str]) -> str | None:
    """Of the first text that speaks of sexes, the one that it names alone."""
    for text in texts:
        if sexes := says("sex", text, shortest=3):
            named = sexes - {"both"}
            return named.pop() if len(named) == 1 else None
    return None


def _subject(work: Work, said: list[str], name: str) -> str:
    """By its words, else by its ages: mothers' are 10 to 55, and deaths are mostly of the old."""
    has_left_some = bool(work.found.keep or work.found.drop)
    measures = [
        a for n in work.figures.headings if n in work.tally.labels for a in work.tally.of(n)[:20]
    ]
    for text in (*said, *measures, *work.roles.get("age", ()), name):
        subject = subject_of(text, counts_only=has_left_some)
        if subject in COUNTED:
            return subject
        if subject:
            answers = {f"table: {table}": f"if it counts {table}" for table in COUNTED}
            question = (
                f"'{text[:120]}' does not seem to be counts of people, births or deaths. Is it?"
            )
            raise QuestionError(question, answers | _SKIP, work)
    first = ages.first_ages(work) if "age" in work.roles else np.array([np.nan])
    young, old = (
        np.nansum(work.tally.numbers[(first >= low) & (first < high)]) if len(first) > 1 else 0
        for low, high in ((5, 15), (65, 131))
    )
    if not young or not old or 0.05 < young / old < 0.15:
        answers = {f"table: {table}": f"for {table}" for table in COUNTED}
        raise QuestionError("The file does not say what it counts. What is it?", answers, work)
    table = "population" if young / old > 0.1 else "deaths"
    work.figures.is_subject_guessed = True
    work.figures.warn(
        f"The file does not say what it counts, and by its ages was read as {table}. "
        "Give `table` in layout.yml to confirm or change that."
    )
    return table


def _take_unit(work: Work, said: list[str]) -> None:
    if work.given.unit or work.figures.unit:
        return
    roles = {name for names in work.roles.values() for name in names}
    labels = (work.tally.of(name) for name in work.tally.labels if name not in roles)
    columns = [{unit_in(label) for label in some if label} for some in labels if len(some) < 20]
    units = {unit_in(text) for text in said}.union(*columns) - {None}
    numbers = work.tally.numbers[work.tally.numbers > 0]
    is_unnamed = not (work.figures.kind or work.figures.table or work.given.table)
    is_odd = len(numbers) and ((numbers % 1 > 0).mean() > 0.5 or numbers.max() == 100)
    if len(units) > 1 or (is_unnamed and is_odd and not units):
        answers = {
            "unit: 1000": "for thousands",
            "unit: 1": "for people",
            "skip: true": "for rates",
        }
        raise QuestionError(f"In what unit are figures such as {numbers[0]:g}?", answers, work)
    if units:
        work.found.unit = units.pop()
        work.figures.notes.append(f"The figures are in units of {work.found.unit:,.0f}.")


def _take_date(work: Work, said: list[str], name: str) -> None:
    for text in (*said, name, work.figures.made):
        dates = re.findall(rf"{YEAR}(?:-\d\d-\d\d|(?: ?[-–] ?| to ){YEAR})?", text)
        if len(set(dates)) > 1:
            break
        if dates:
            work.found.set["date"] = as_dates([text])[text] or dates[0]
            if text not in said:
                source = "its name" if text == name else "when it was made"
                work.figures.warn(
                    f"The file does not say when the count was, so {dates[0]} is taken, from "
                    f"{source}. Give the date in layout.yml, as in `set: {{date: 2005-01-01}}`."
                )
            return
    answers = {"set: {date: YYYY-MM-DD}": "with its day", "set: {date: YYYY}": "with its year"}
    raise QuestionError("The file does not say when the count was. When was it?", answers, work)


def _read_dates(work: Work, table: str) -> None:
    name = work.roles["date"][0]
    dates = as_dates(work.labels("date"))
    if name in work.figures.headings:
        work.drop(name, [a for a in dates if not dates[a]], "Columns with no date are passed over.")
    dates = {label: date for label, date in dates.items() if date}
    if "date" in TABLES[table].columns:
        work.relabel("date", dates)
        return
    years = pd.Series({a: d[:4] if d.count("-") == 2 else d for a, d in dates.items()}, dtype="str")
    parts = years.map(years.value_counts())
    if parts.max() in (2, 4, 12) and table in COUNTED:
        work.drop(
            name, list(parts.index[parts < parts.max()]), "Years that lack months are left out: {}."
        )
        work.found.sum.append(name.removeprefix("="))
    elif any(
        re.search(r"\d ?[MQKH]\d|^\d{4}[./-]\d\d?$", label)
        for label in dates
        if dates[label].count("-") == 2
    ):
        return  # part of a year must not pass for the whole, and is refused as no year
    work.relabel("date", years.to_dict())
