"""Which variables give the date, the sex, the age and the residence: by sight, else by values."""

import numpy as np
import pandas as pd

from censal.readers.cells import labels as words
from censal.readers.cells.dates import as_dates
from censal.readers.cells.headings import column_named, kind_of, variable_named
from censal.readers.layouts.figures import WRITTEN
from censal.readers.layouts.worked_out import ages
from censal.readers.layouts.worked_out.work import QuestionError, Work, quoted

_MOST_SEXES = 5
_BOYS_TO_A_GIRL = (1.0, 1.25)
_NOT_A_TOTAL = 0.05  # a column this far from males and females together is something else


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
        if named != "date" and all(map(str.isdecimal, labels)) and (named or len(labels[0]) > 4):
            return 0
    is_seen = bool(kinds) and kinds.count(role) >= 0.7 * len(kinds)
    if role == "sex":
        is_seen = len(labels) <= _MOST_SEXES and _are_sexes(labels)
    elif role == "age":
        is_seen &= not all(label.isdecimal() for label in labels if kind_of(label) == "age")
    elif role == "residence":
        is_seen = is_seen or (len(labels) == 3 and kinds.count(role) == 2)
        others = [label for label in labels if kind_of(label) not in (role, "total")]
        if others and not (is_seen and others == [work.tally.sums(name, work.keys).total()]):
            return 0
    if not is_seen and (named != role or role == "date"):
        return 0
    if role == "age":
        return 2 * is_seen + (named == role) + len(ages.by_numbers(labels[:300])) / 10_000
    return 2 * is_seen + (named == role) + len(labels) / 10_000


def _sex(label: str) -> str | None:
    return words.lookup(label, words.SEXES)


def _are_sexes(labels: list[str]) -> bool:
    """A letter alone proves nothing: F is a man in Hungarian, and V a woman in Dutch."""
    known = {_sex(label): label for label in labels}
    letters = {label.lower() for label in labels}
    is_alone = None not in known and any(len(known.get(s, "")) > 1 for s in ("male", "female"))
    return {"male", "female"} <= set(known) or is_alone or letters >= {"h", "m"}


def by_values(work: Work) -> None:
    unnamed = [name for name in work.spare if not variable_named(name)]
    for name in unnamed:
        if work.lacks("age") and ages.are_ages(work, name):
            work.assign("age", name)
    for name in unnamed:
        if work.lacks("sex") and name in work.spare and _by_age(work, name, _pair(work, name)):
            work.assign("sex", name)


def _pair(work: Work, name: str) -> list[str]:
    """The two labels of about one size, beside which there may be a total and a few others."""
    if not 2 <= len(work.tally.of(name)) <= _MOST_SEXES:
        return []
    sizes = work.tally.by(name)
    total = work.tally.sums(name, work.keys).total()
    sizes = sizes.drop([label for label in sizes.index if label == total or _sex(label) == "both"])
    pair = list(sizes.index[sizes > 0.1 * sizes.max()])
    return pair if len(pair) == 2 and sizes[pair].min() > 0.6 * sizes.max() else []


def _by_age(work: Work, name: str, pair: list[str]) -> dict[str, str]:
    """There are a few more boys than girls, and men die sooner."""
    if not pair or "age" not in work.roles:
        return {}
    first = ages.first_ages(work)
    labels, numbers = work.tally.labels[name].to_numpy(), np.nan_to_num(work.tally.numbers)
    oldest = min(80, np.nanmax(first, initial=0))
    young, old = (
        [numbers[(labels == label) & band].sum() for label in pair]
        for band in (first < 15, first >= max(oldest, 60))
    )
    if min(*young, *old) < 100:
        return {}
    for man, woman in ((0, 1), (1, 0)):
        boys, men = young[man] / young[woman], old[man] / old[woman]
        most = _BOYS_TO_A_GIRL[1] if young[man] > 0.1 * old[man] else np.inf  # else deaths
        if _BOYS_TO_A_GIRL[0] < boys < most and men < 0.97:
            return {pair[man]: "male", pair[woman]: "female"}
    return {}


def read_sexes(work: Work) -> None:
    if "sex" not in work.roles:
        return
    name, labels = work.roles["sex"][0], work.labels("sex")
    unknown = [a for a in labels if not _sex(a) and kind_of(a) not in ("sex", "total")]
    is_unsure = {label.lower() for label in labels} >= {"m", "v"}
    if _are_sexes(labels) or not (unknown or is_unsure):
        meanings = {label: sex for label in labels if (sex := _sex(label)) in ("male", "female")}
        _check_blank(work, name, list(meanings))
        if not unknown or len(meanings) < 2:
            return
    elif work.figures.kind == WRITTEN and not any(map(str.isdecimal, unknown)):
        return
    else:
        meanings = _unknown_pair(work, name)
        work.relabel("sex", meanings)
    total = work.tally.sums(name, work.keys).total()
    rest = [label for label in unknown if label not in meanings]
    work.relabel(
        "sex",
        {a: "both" if a == total else "Not stated" for a in rest if a == total or a.isdecimal()},
    )


def _unknown_pair(work: Work, name: str) -> dict[str, str]:
    pair = _pair(work, name)
    known = {label: sex for label in pair if len(label) > 1 and (sex := _sex(label))}
    meanings, why = _by_age(work, name, pair), "by their numbers at each age"
    if known and not meanings:
        other = "female" if "male" in known.values() else "male"
        meanings, why = dict.fromkeys(pair, other) | known, "since one of them is known"
    elif not meanings and sorted(pair) in (["1", "2"], ["M", "V"]):
        order = ("male", "female") if "1" in pair else ("female", "male")
        meanings, why = dict(zip(sorted(pair), order, strict=True)), "as is usual"
    if not meanings:
        one, other = map(quoted, (pair or [*work.labels("sex"), "..."])[:2])
        lines = (
            f"labels: {{sex: {{{a}: male, {b}: female}}}}" for a, b in ((one, other), (other, one))
        )
        answers = dict(zip(lines, (f"if {one} is men", f"if {other} is"), strict=True))
        raise QuestionError("Which sex is which?", answers, work)
    said = " and ".join(f"'{label}' as {sex}" for label, sex in meanings.items())
    work.figures.assume(
        f"Read {said}, {why}. If that is wrong, say so under `labels` in layout.yml."
    )
    return meanings


def _check_blank(work: Work, name: str, pair: list[str]) -> None:
    """A heading that names no sex is the total only if it is about as large."""
    if len(pair) != 2 or "" not in work.tally.of(name) or name not in work.figures.headings:
        return
    values = work.tally.sums(name, [key for key in work.keys if key not in work.spare])
    cells = pd.DataFrame(values.values, values.labels).loc[["", *pair]].dropna(axis=1)
    if (
        cells.size
        and abs(cells.loc[""].sum() / (cells.loc[pair].sum(axis=None) or 1) - 1) > _NOT_A_TOTAL
    ):
        work.drop(name, [""], "A column that is not the sum of the sexes is passed over.")
