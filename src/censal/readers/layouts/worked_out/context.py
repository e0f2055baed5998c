"""What a table says of itself in its title, notes and name: its subject, unit and date."""

import re
from pathlib import PurePosixPath

import pandas as pd

from censal.readers.cells.ages import is_span, parse_span
from censal.readers.cells.dates import YEAR, as_dates, day_in
from censal.readers.cells.headings import COUNTED, is_code, subject_of, unit_in, variable_named
from censal.readers.cells.vocabulary import says
from censal.readers.layouts.figures import PLAIN, WORKED_OUT, some
from censal.readers.layouts.worked_out import ages
from censal.readers.layouts.worked_out.work import QuestionError, Work
from censal.readers.reading import Sheet
from censal.readers.tables import TABLES

_OF_THE_FILE = (
    r"(?i)updated|publish|release|creat|generat|extract|download|©|copyright|http|@"
    r"|actualiza|aktualis|aggiorna|elaboraci|mise? à jour"
)
_OF_A_UNIT = r"(?i)unit|unidad|einheit|enhe[dt]|scal"
_SHORT_NOTE = 50  # characters; a longer note that speaks of thousands is rarely about the unit
_WHOLES = {"area": "Total", "sex": "both", "age": "All ages"}
_WHOLE_YEARS = [list(range(1, 13, step)) for step in (1, 3, 6)]
_SKIP = {"skip: true": "if not"}


def complete(work: Work, sheet: Sheet, has_unit: bool) -> None:
    name = " ".join(re.split(r"[_\s]+", PurePosixPath(sheet.file).name.split(".csv")[0]))
    name = re.sub(r"\d{4}-\d\d-\d\dT\d+", "", name)  # when it was downloaded
    title = [line for line in work.figures.title if not re.search(_OF_THE_FILE, line)]
    said = [sheet.name or "", *title, *work.constants]
    _take_selections(work)
    table = work.given.table or work.found.table or work.figures.table
    table = work.found.table = table or _subject(work, [*work.constants, *title, *said], name)
    for whose in work.roles.get("age", ()) if not work.given.table else ():
        if subject_of(whose) == "other":
            raise QuestionError(
                f"Are the ages of '{whose}' those that Censal needs?",
                {f"table: {table}": "if so"} | _SKIP,
                work,
            )
    if table == "population" and "age" in work.found.set and "deaths" in work.constants:
        table = work.found.table = "exposures"
    if table in (*COUNTED, "exposures", "flows"):
        beside = filter(_states_a_unit, (*work.figures.footer, *work.figures.own, name))
        _take_unit(work, [] if work.figures.is_unit_stated else [*said, *beside], has_unit)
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
        work.found.day = day if not work.figures.is_spelled_out else None
    if work.lacks("sex") and "sex" in columns and (sex := _sex_in([*said, name])):
        work.found.set["sex"] = sex
    for role in TABLES[table].required:
        if role in _WHOLES and work.lacks(role) and not work.figures.is_spelled_out:
            work.found.set[role] = _WHOLES[role]
    if any(says("projected", text) for text in said) and not work.given.is_written:
        work.figures.assume(
            "The file speaks of a projection, but all its years are read as counted."
        )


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
                work.figures.assume(f"The figures are of ages {work.found.set[role]}: '{line}'.")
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
    if "age" in work.roles and (
        table := work.figures.table_by_ages(ages.first_ages(work), work.tally.numbers)
    ):
        return table
    answers = {f"table: {table}": f"for {table}" for table in COUNTED}
    raise QuestionError("The file does not say what it counts. What is it?", answers, work)


def _states_a_unit(note: str) -> bool:
    is_of_counts = subject_of(note) in (None, *COUNTED)
    return len(note) < _SHORT_NOTE and is_of_counts and bool(says("unit", note, shortest=5))


def _take_unit(work: Work, said: list[str], has_unit: bool) -> None:
    if work.given.unit or work.figures.unit:
        return
    roles = {name for role, names in work.roles.items() for name in names if role != "sex"}
    units = {unit_in(text) for text in said if not text.isdecimal()}
    for name in work.tally.labels:
        if name in roles or len(labels := work.tally.of(name)) >= 20:
            continue
        if re.fullmatch(r"(?i)unit.mult(:.*)?", name):  # SDMX's power of ten
            units |= {10.0 ** int(a) for a in labels if re.fullmatch("[1-9]", a)}
        elif not is_code(name, labels) or re.search(_OF_A_UNIT, name):
            units |= set(map(unit_in, labels))
    units -= {None}
    numbers = work.tally.numbers[work.tally.numbers > 0]
    is_open = work.figures.kind in (WORKED_OUT, PLAIN) and not (work.given.table or has_unit)
    is_odd = len(numbers) and ((numbers % 1 > 0).mean() > 0.5 or numbers.max() == 100)
    if len(units) > 1 or (is_open and is_odd and not units):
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
                work.figures.assume(
                    f"The file does not say when the count was, so {dates[0]} is taken, from "
                    f"{source}. Give the date in layout.yml, as in `set: {{date: 2005-01-01}}`."
                )
            return
    answers = {"set: {date: YYYY-MM-DD}": "with its day", "set: {date: YYYY}": "with its year"}
    raise QuestionError("The file does not say when the count was. When was it?", answers, work)


def _read_dates(work: Work, table: str) -> None:
    name = work.roles["date"][0]
    read = as_dates(work.labels("date"))
    if name in work.figures.headings:
        work.drop(name, [a for a in read if not read[a]], "Columns with no date are passed over.")
    elif name in work.figures.own and "" in read:
        undated = work.figures.own[work.figures.own[name] == ""]
        if undated.index.nunique() == 1 or undated.isin(["Total"]).any(axis=1).all():
            work.drop(name, [""], "Totals with no date are passed over.")
    dates = {label: date for label, date in read.items() if date}
    if split := [
        label for label in dates if re.fullmatch(r"\d{4}[-/]\d\d", label) and len(dates[label]) == 4
    ]:
        work.figures.assume(
            f"A year such as {split[0]} is read as the calendar year that it starts in."
        )
    if "date" not in TABLES[table].columns:
        days = {label: date for label, date in dates.items() if date.count("-") == 2}
        dates = {a: date for a, date in dates.items() if a not in days} | _years(
            work, name, days, table
        )
    work.relabel("date", dates)


def _years(work: Work, name: str, days: dict[str, str], table: str) -> dict[str, str]:
    """Events by month, quarter or half are added up into whole years. A part of a year that is
    left as it is will be refused as no year."""
    years = {label: day[:4] for label, day in days.items()}
    if all(len(re.findall(r"\d+", label)) > 2 or day_in(label) for label in days) and len(
        set(years.values())
    ) == len(years):
        return years
    months = pd.Series({label: int(day[5:7]) for label, day in days.items()}).groupby(years)
    is_whole = months.transform(lambda own: sorted(own) in _WHOLE_YEARS).astype(bool)
    if table not in COUNTED or not is_whole.any():
        return {}
    if short := list(is_whole.index[~is_whole]):
        work.drop(name, short)
        work.figures.assume(f"Years that lack some months are left out: {some(short)}.")
    work.found.sum.append(name.removeprefix("="))
    return years
