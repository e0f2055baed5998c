"""Which label is which sex: by its words, else by the numbers at each age."""

import numpy as np
import pandas as pd

from censal.readers.cells.headings import kind_of
from censal.readers.cells.labels import SEXES, lookup
from censal.readers.cells.vocabulary import says
from censal.readers.layouts.worked_out import ages
from censal.readers.layouts.worked_out.work import QuestionError, Work, quoted

MOST_SEXES = 5
_BOYS_TO_A_GIRL = (1.0, 1.25)
_NOT_A_TOTAL = 0.05  # a column this far from males and females together is something else


def _sex(label: str) -> str | None:
    """Also with other words beside it, as in 'Erkek-Male' and 'Total - gender'."""
    named = says("sex", label, shortest=3)
    one = named - {"both"}
    is_both = len(one) == 2 or (not one and bool(named or says("total", label, shortest=3)))
    return lookup(label, SEXES) or ("both" if is_both else next(iter(one), None))


def are_seen(labels: list[str]) -> bool:
    """A letter alone proves nothing: F is a man in Hungarian, and V a woman in Dutch."""
    known = {_sex(label): label for label in labels}
    is_alone = None not in known and any(len(known.get(s, "")) > 1 for s in ("male", "female"))
    is_spanish = {label.lower() for label in labels} >= {"h", "m"}
    wordy = [_sex(label) for label in labels if not lookup(label, SEXES)]
    is_once = all(
        wordy.count(sex) + any(lookup(a, SEXES) == sex for a in labels) < 2
        for sex in ("male", "female")
    )
    return is_once and ({"male", "female"} <= set(known) or is_alone or is_spanish)


def are_told(work: Work, name: str) -> bool:
    return bool(_by_age(work, name, _pair(work, name)))


def read(work: Work) -> None:
    if "sex" not in work.roles or len(labels := work.labels("sex")) > 4 * MOST_SEXES:
        return
    name, letters = work.roles["sex"][0], {label.lower() for label in labels}
    meanings = {label: sex for label in labels if (sex := _sex(label))}
    unknown = [a for a in labels if a not in meanings and kind_of(a) not in ("sex", "total")]
    if letters >= {"h", "m"} or (
        work.figures.is_spelled_out and not any(map(str.isdecimal, unknown))
    ):
        return
    if are_seen(labels) or not unknown:
        _check_blank(work, name, [label for label, sex in meanings.items() if sex != "both"])
        meanings = {a: sex for a, sex in meanings.items() if not lookup(a, SEXES)}
    else:
        meanings = _unknown_pair(work, name)
    total = work.tally.sums(name, work.keys).total() if unknown else None
    codes = {label: "Not stated" for label in unknown if label.isdecimal()}
    work.relabel("sex", codes | {label: "both" for label in unknown if label == total} | meanings)


def _pair(work: Work, name: str) -> list[str]:
    """The two labels of about one size, beside which there may be a total and a few others."""
    if not 2 <= len(work.tally.of(name)) <= MOST_SEXES:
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
