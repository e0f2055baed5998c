"""Which variables give the date, the sex, the age and the residence: by sight, else by values."""

from censal.readers.cells.dates import as_dates
from censal.readers.cells.headings import column_named, kind_of, subject_of, variable_named
from censal.readers.layouts.worked_out import ages, sexes
from censal.readers.layouts.worked_out.work import Work


def by_sight(work: Work) -> None:
    for role in ("sex", "residence", "date", "age", "education"):
        scores = {name: _score(role, name, work) for name in work.spare if work.lacks(role)}
        if max(scores.values(), default=0) > 0:
            work.assign(role, max(scores, key=scores.__getitem__))


def read_residences(work: Work) -> None:
    if "residence" in work.found.columns:
        labels = work.labels("residence")
        work.relabel(
            "residence", {a: "total" for a in labels if kind_of(a) == "other" and len(a) > 1}
        )


def _score(role: str, name: str, work: Work) -> float:
    """Labels that are known count most, then a name that is, then the number of labels."""
    named = column_named(name, ["education", "residence"]) or variable_named(name)
    labels = work.tally.of(name)
    if len(labels) > 2000 or (named not in (None, "code", role) and role != "sex"):
        return 0
    kinds = [kind for kind in map(kind_of, labels) if kind != "total"]
    if role == "date":
        dates = [date for label, date in as_dates(labels).items() if label]
        kinds = ["date" if date else "" for date in dates if len(set(dates)) > 0.6 * len(dates)]
        # A code or a spreadsheet's day number is a date only under the name of one.
        if named != "date" and "".join(labels).isdecimal() and (named or len(labels[0]) > 4):
            return 0
    is_seen = bool(kinds) and kinds.count(role) >= 0.7 * len(kinds)
    if role == "sex":
        is_seen = len(labels) <= sexes.MOST_SEXES and sexes.are_seen(labels)
    elif role == "age":
        is_seen &= not all(label.isdecimal() for label in labels if kind_of(label) == "age")
    elif role == "residence":
        is_seen = is_seen or (len(labels) == 3 and kinds.count(role) == 2)
        others = [label for label in labels if kind_of(label) not in (role, "total")]
        if others and not (is_seen and others == [work.tally.sums(name, work.keys).total()]):
            return 0
    if len(labels) == 1 and not named and role in map(variable_named, work.spare):
        return 0
    if not is_seen and (named != role or role == "date"):
        return 0
    if role == "age":
        is_own = named == role and subject_of(name) != "other"  # not the father's
        return 2 * is_seen + is_own + len(ages.by_numbers(labels[:300])) / 10_000
    is_part = name.endswith(f" [{role}]") and len(kinds) > 1
    return 2 * is_seen + (named == role or is_part) + len(labels) / 10_000


def by_values(work: Work) -> None:
    unnamed = [name for name in work.spare if not variable_named(name)]
    for name in unnamed:
        if work.lacks("age") and ages.are_ages(work, name):
            work.assign("age", name)
    for name in unnamed:
        if work.lacks("sex") and name in work.spare and sexes.are_told(work, name):
            work.assign("sex", name)
