"""Which variable names the areas, and which others give their codes and their parents."""

import numpy as np
import pandas as pd

from censal.readers.areas.hierarchy import is_whole
from censal.readers.cells.dates import month_names
from censal.readers.cells.headings import COUNTED, are_subjects, is_code, subject_of, variable_named
from censal.readers.cells.labels import is_total
from censal.readers.cells.vocabulary import is_country
from censal.readers.layouts.figures import some
from censal.readers.layouts.worked_out.work import QuestionError, Work, quoted

# Of two variables of which one lies within the other, pairs outnumber labels by no more than this.
_NESTED = 1.5
_MOST_LEVELS = 8
_SAME = 1e-5  # two sums of people that are this close are of the same people
_ALIKE = 0.9  # a few labels of so nearly one size are more likely versions of one count


def find(work: Work, redundant: list[str]) -> None:
    if not work.lacks("area") or {"origin", "destination"} & set(work.roles):
        return
    tally = work.tally
    sizes = {name: len(tally.of(name)) for name in (*work.spare, *redundant)}
    _refuse_flows(work, sizes)
    named = [name for name in sizes if _names_areas(work, name)]
    unnamed = [name for name in work.spare if _may_be_areas(work, name)]
    if not named + unnamed:
        return
    # A few labels with a total, under a name such as Area, are more likely town and country.
    wide = [name for name in named if sizes[name] > 3 or (sizes[name] > 1 and not unnamed)]
    few = [n for n in named if sizes[n] > 1 and not any(map(is_total, tally.of(n)))]
    main = max(wide or few or unnamed or named, key=sizes.__getitem__)
    family = [name for name in sizes if name == main or _is_kin(work, name, main, named)]
    codes = [name for name in family if is_code(name, tally.of(name))]
    texts = [name for name in family if name not in codes] or codes
    finest = max(texts, key=lambda name: (sizes[name], name in named, name in work.spare))
    for name in family:
        _drop_other_levels(work, name, finest, family)
    above = [name for name in texts if name != finest and _is_parent(work, name, finest, named)]
    levels = [name for name in above if _names_levels(work, name, finest, family)]
    above = [name for name in above if name not in levels]
    above = list({sizes[name]: name for name in above[::-1]}.values())[::-1]
    path = [*sorted(above, key=sizes.__getitem__), finest]
    work.assign("area", *path)
    whole = tally.size([name for name in family if name in (*path, *work.spare)])
    codes = [name for name in codes if name != finest and sizes[name] == whole]
    for code in [*codes, *(name for name in levels if name in work.spare)][:1]:
        work.assign("code", code)
    work.spare = [name for name in work.spare if name not in family]
    if main in named:
        return
    rivals = [name for name in unnamed if name not in family and sizes[name] > 2]
    if rivals and is_code(finest, tally.of(finest)):
        del work.found.columns["area"]
        answers = {
            f"columns: {{area: {quoted(name)}}}": f"for {some(tally.of(name), 2)}"
            for name in (finest, *rivals)
        }
        raise QuestionError("Which variable has the areas?", answers, work)
    work.figures.assume(
        f"'{finest}' ({some(tally.of(finest), 3)}) is taken to name areas. If it does not, give "
        "`set: {area: Total}` in layout.yml."
    )


def _is_kin(work: Work, name: str, main: str, named: list[str]) -> bool:
    """Whether it runs the same way as the areas do, and lies in them or they in it."""
    tally, across = work.tally, work.figures.headings
    size, areas = len(tally.of(name)), len(tally.of(main))
    if (name in across) != (main in across) or (size > 1) != (areas > 1):
        return False
    if name not in named and (size == 1 or variable_named(name) not in (None, "code")):
        return False
    is_serial = name not in work.spare and size > tally.size([main, *work.spare])
    return tally.size([name, main]) <= _NESTED * max(size, areas) and not is_serial


def _names_areas(work: Work, name: str) -> bool:
    labels = work.tally.of(name)
    if name in work.figures.places and variable_named(name) != "other":
        return True
    if variable_named(name):
        return variable_named(name) == "area" and any(labels)
    return 2 * sum(map(is_country, labels[:50])) > len(labels[:50])


def _may_be_areas(work: Work, name: str) -> bool:
    """A few headings are more likely measures, unless one is the sum of the others."""
    labels = work.tally.of(name)
    if (
        variable_named(name) not in (None, "code")
        or are_subjects(labels)
        or sum(label.lower() in month_names() for label in labels[:13]) > 3
        or subject_of(labels[0]) in COUNTED
    ):
        return False
    if len(labels) < 6 and (sizes := work.tally.by(name)).min() > _ALIKE * sizes.max():
        return False
    if name not in work.figures.headings:
        return True
    has_others = any(other not in work.figures.headings for other in work.spare)
    is_only_one = not has_others and "age" in work.roles and "sex" in work.roles
    return "" not in labels and (len(labels) > 3 or is_only_one)


def _is_parent(work: Work, name: str, finest: str, named: list[str]) -> bool:
    """It is named for areas, has rows for its own totals, or tells namesakes apart."""
    pairs = work.tally.labels[[name, finest]].drop_duplicates().astype(str)
    is_own = pairs[finest].map(is_whole)
    if len(pairs) == pairs[name].nunique():
        return False
    return name in named or name in work.spare or bool(is_own.sum() > 1)


def _names_levels(work: Work, name: str, finest: str, family: list[str]) -> bool:
    """Labels such as Region and District are no parents: what one holds adds up to another's."""
    others = [key for key in work.keys if key not in family]
    groups = work.tally.labels.groupby(finest, observed=True)[name].first()
    parents = work.tally.sums(finest, others).parents()
    crossing = {whole for part, whole in parents.items() if groups[part] != groups[whole]}
    return bool({whole for whole in crossing if not is_whole(whole)})


def _drop_other_levels(work: Work, name: str, finest: str, family: list[str]) -> None:
    """Provinces and districts that each add up to the same people, where nothing tells which
    lies in which."""
    tally = work.tally
    if not 1 < len(tally.of(name)) <= min(_MOST_LEVELS, len(tally.of(finest)) / 2):
        return
    cells = tally.keys(key for key in work.keys if key not in family)
    areas = tally.labels.groupby(name, observed=True)[finest].nunique()
    people = tally.where(cells == np.bincount(cells, np.nan_to_num(tally.numbers)).argmax())
    sums = pd.Series(people.numbers).groupby(people.labels[name].array, observed=True).sum()
    most = areas.idxmax()
    same = [a for a in sums.index if abs(sums[a] - sums.get(most, 0)) < _SAME * sums[a]]
    coarse = [label for label in same if 1 < areas[label] < areas[most]]
    if coarse:
        nested = tally.sums(finest, [key for key in work.keys if key not in family]).parents()
        if not set(tally.only(name, coarse).of(finest)) & set(nested.values()):
            work.drop(name, coarse)
            work.figures.assume(
                f"The areas whose '{name}' is {some(coarse)} have the same people as those of "
                f"{most}, and are left out."
            )


def _refuse_flows(work: Work, sizes: dict[str, int]) -> None:
    """Two variables that cross each other with the same labels are the ends of moves."""
    many = [name for name in work.spare if sizes[name] > 2]
    for one, other in ((a, b) for a in many for b in many if a < b):
        shared = set(work.tally.of(one)) & set(work.tally.of(other))
        is_crossed = work.tally.size([one, other]) > _NESTED * max(sizes[one], sizes[other])
        shared -= {str(digit) for digit in range(10)}  # any two variables may have these codes
        if is_crossed and 2 * len(shared) > max(sizes[one], sizes[other]):
            work.found.table = "flows"
            answers = {
                f"columns: {{origin: {quoted(a)}, destination: {quoted(b)}}}": f"if from '{a}'"
                for a, b in ((one, other), (other, one))
            }
            question = "These are flows (`table: flows`). Where do the people come from?"
            raise QuestionError(question, answers, work)
