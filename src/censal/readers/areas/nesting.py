"""One list often has a country, its regions and their towns, which must not be added up."""

import re
from collections import defaultdict
from dataclasses import replace

import numpy as np
import pandas as pd

from censal.readers.areas.hierarchy import Hierarchy
from censal.readers.areas.sums import Sums, comparable
from censal.readers.cells.vocabulary import finder, folded, is_country, meanings, says
from censal.readers.layouts.figures import some
from censal.readers.reading import Problem, Reading
from censal.readers.tables import TABLES

_COUNTED = ("population", "births", "deaths", "exposures")
_MANY_PEOPLE = 20_000  # smaller areas with like names, such as wards, are equal by chance
_DEEPEST = 99
_NEARLY = 0.8  # few areas have as many people as all the others, but many totals have a few more
_NO_CELL = {"area", "source_row", "source_table", "exposure"}
# Users' own tables are often made up, of round numbers, so their sums must be less likely.
_DOUBT_OF_OWN_TABLES = 4


def nest_areas(tree: Hierarchy, readings: list[Reading]) -> None:
    """Give a parent to each area that the figures, the codes or the names show to lie in one."""
    name = next((n for n in _COUNTED if any(n in r.written for r in readings)), None)
    readings = [reading for reading in readings if name in reading.written]
    if name is None or len(tree.areas) < 2:
        return
    sums = _sums(tree, [reading.tables[name] for reading in readings], name)
    if all(reading.is_plain for reading in readings):
        sums.doubt = _DOUBT_OF_OWN_TABLES
    codes = {a.label: a.code for reading in readings for a in reading.known_areas if a.code}
    indents = {label: n for r in readings if not r.is_plain for label, n in r.indents.items()}
    siblings = defaultdict(list)
    for label in sums.labels:
        siblings[tree.areas[label].parent].append(label)
    for above, labels in siblings.items():
        if above is None and (groups := _groups_of_countries(tree, sums.among(labels), codes)):
            _leave_out(groups, tree, readings, "Groups of countries overlap their members")
            labels = [label for label in labels if label not in groups]
        found = _parents(sums.among(labels), codes, indents) if len(labels) > 1 else {}
        tops = [label for label in labels if label not in found]
        if len(tops) > 2 and (whole := sums.among(tops).total() or "") in found.values():
            first = [label for label in found if _top(label, found) == whole]
            second = [label for label in labels if label not in (whole, *first)]
            found |= {label: whole for label in tops if label != whole}
            fewer = min(second, first, key=len)
            _leave_out(fewer, tree, readings, f"Two sets of areas each make up {whole}")
            tops, found = [whole], {a: up for a, up in found.items() if a not in fewer}
        if not readings[0].is_plain and (fewer := sums.among(tops).lesser_half()):
            fewer += [label for label in found if _top(label, found) in fewer]
            _leave_out(fewer, tree, readings, "Two sets of areas have the same people")
            tops = [label for label in tops if label not in fewer]
            found = {label: up for label, up in found.items() if label not in fewer}
        if above is None and len(tops) > 1:
            found |= _under_a_country(tree, sums.among(tops), codes, readings[0])
        if not readings[0].is_plain:
            _refuse_twins(
                sums.among([label for label in labels if label in tree.areas]), found, readings[0]
            )
        for label, parent in found.items():
            tree.areas[label].parent = parent
        if found:
            readings[0].notes.append(f"{len(set(found.values()))} areas hold others of the list.")


def _sums(tree: Hierarchy, tables: list[pd.DataFrame], name: str) -> Sums:
    """A parent with no figures of its own has those of its parts."""
    rows, value = pd.concat(tables, ignore_index=True), TABLES[name].figure
    ids = {
        label: found[0]
        for label in rows["area"].dropna().unique()
        if (found := tree.matches(label))
    }
    rows = rows[rows["area"].isin(ids)]
    keys = [column for column in rows if column not in (value, *_NO_CELL)]
    cells = rows.groupby(keys, dropna=False, sort=False).ngroup().to_numpy()
    sums = comparable(rows["area"].map(ids), cells, rows[value].to_numpy(float))
    values = pd.DataFrame(sums.values, sums.labels)
    while True:
        parents = values.index.map(lambda label: tree.areas[label].parent)
        summed = values.groupby(parents.where(~parents.isin(values.index))).sum(min_count=1)
        if summed.empty:
            return replace(sums, labels=list(values.index), values=values.to_numpy())
        values = pd.concat([values, summed])


def _parents(sums: Sums, given: dict[str, str], indents: dict[str, int]) -> dict[str, str]:
    leading = {label: re.match(r"\d+\b|[A-Z]{2}[A-Z\d]*$|", label) for label in sums.labels}
    codes = {
        label: given.get(label) or (found and found[0]) or "" for label, found in leading.items()
    }
    proposals = (
        _by_codes(codes),
        _by_codes({label: re.sub(r"(?<=.)(0+|(?<=\d\d)0)$", "", c) for label, c in codes.items()}),
        _by_indentation(sums.labels, indents),
    )
    found = next((one for n, one in enumerate(proposals) if _holds(sums, one, n == 1)), {})
    found |= sums.among([label for label in sums.labels if label not in found]).parents()
    # A province's total may be a row of its own, as 'East Total' is beside the districts of East.
    sizes = sums.sizes.drop(list(found))
    for _, twins in sizes[(sizes > 0) & sizes.duplicated(keep=False)].groupby(sizes):
        totals = [label for label in twins.index if says("total", label, 5)]
        if (len(totals), len(twins)) == (1, 2):
            found[twins.index.drop(totals)[0]] = totals[0]
    return found


def _holds(sums: Sums, parents: dict[str, str], must_add_up: bool) -> bool:
    """No parent is smaller than its parts. Where codes may be chance, most must be their sum."""
    sizes = sums.sizes
    within = sizes.groupby(parents).sum()
    shares = (within / sizes[within.index]).replace(np.inf, np.nan).dropna()
    is_sum = (shares > 0.99).mean() > 0.5 or not (must_add_up or sums.doubt > 2)
    return bool(len(shares) and (shares <= 1.01).all() and is_sum)


def _by_codes(codes: dict[str, str]) -> dict[str, str]:
    """A code starts with its parent's, and the whole's is zeros. Serial numbers say nothing."""
    named = {code: label for label, code in codes.items() if code}
    numbers = sorted(int(code) for code in named if re.fullmatch(r"0|[1-9]\d{0,17}", code))
    is_serial = len(numbers) == len(named) > 9 and numbers[-1] - numbers[0] < 2 * len(numbers)
    if is_serial or len(named) < sum(map(bool, codes.values())):
        return {}
    whole = next((label for code, label in named.items() if not code.strip("0")), None)
    parents = {}
    for code, label in named.items():
        starts = (code[:length] for length in range(len(code) - 1, 0, -1))
        parent = next((named[start] for start in starts if start in named), whole)
        if parent and parent != label:
            parents[label] = parent
    return parents


def _by_indentation(labels: list[str], indents: dict[str, int]) -> dict[str, str]:
    parents = {}
    stack: list[tuple[int, str]] = []
    for label in labels:
        depth = indents.get(label, 0) + len(label) - len(label.lstrip(".->·– "))
        if finder("part").match(folded(label).lstrip(".->·– ")):  # as in 'of which'
            depth = _DEEPEST
        stack = [above for above in stack if above[0] < depth]
        if stack:
            parents[label] = stack[-1][1]
        stack.append((depth, label))
    return parents


def _countries(tree: Hierarchy, labels: list[str], codes: dict[str, str]) -> list[str]:
    return [a for a in labels if is_country(tree.areas[a].name, codes.get(a, a))]


def _is_world(tree: Hierarchy, label: str) -> bool:
    return meanings("group").get(folded(tree.areas[label].name)) == "world"


def _groups_of_countries(tree: Hierarchy, sums: Sums, codes: dict[str, str]) -> list[str]:
    """Among countries, a continent, a union or a class of income overlaps them."""
    countries = set(_countries(tree, sums.labels, codes))
    others = [a for a in sums.labels if a not in countries and not _is_world(tree, a)]
    groups = [a for a in others if finder("group").search(folded(tree.areas[a].name))]
    if len(countries) <= max(1, len(others) - len(groups)):
        return []
    sizes = sums.sizes
    # Censuses each on their own date have no cell in which most countries can be compared.
    known = sizes[list(countries)]
    largest = known.max() if (known > 0).sum() > 100 else np.inf
    return [label for label in others if label in groups or sizes[label] > largest]


def _refuse_twins(sums: Sums, parents: dict[str, str], reading: Reading) -> None:
    """One name with one large figure in two branches is one place, which would be counted twice."""
    sizes = sums.sizes[sums.sizes > _MANY_PEOPLE * sums.step]
    sizes = sizes[sizes.duplicated(keep=False)]
    for _, twins in sizes.groupby(lambda label: f"{sizes[label]} {label[:6].casefold()}"):
        if (
            len({_top(label, parents) for label in twins.index}) > 1
            and len(np.unique(np.nan_to_num(sums.among(list(twins.index)).values), axis=0)) == 1
        ):
            message = (
                f"{some(twins.index)} have the same people, so the list has areas that overlap. "
                "Choose some with `rows`, `keep` or `drop` in layout.yml, or give an areas table."
            )
            reading.problems.append(Problem("unreadable", message))
            return


def _top(label: str, parents: dict[str, str]) -> str:
    return _top(parents[label], parents) if label in parents else label


def _leave_out(groups: list[str], tree: Hierarchy, readings: list[Reading], why: str) -> None:
    names = some(tree.areas[label].name for label in groups)
    readings[0].assume(f"{why}, so these are left out: {names}.")
    for reading in readings:
        for name, rows in reading.tables.items():
            if "area" in rows:
                labels = [
                    a for a in rows["area"].dropna().unique() if {*tree.matches(a)} & {*groups}
                ]
                reading.tables[name] = rows[~rows["area"].isin(labels)]
    for label in groups:
        tree.remove(label)


def _under_a_country(
    tree: Hierarchy, sums: Sums, codes: dict[str, str], reading: Reading
) -> dict[str, str]:
    """Some of a country's areas, or several levels of them that the figures cannot tell apart."""
    sizes = sums.sizes
    largest = str(sizes.idxmax())
    others = [label for label in sums.labels if label != largest]
    times = sizes[others].sum() / (sizes[largest] or np.nan)
    countries = _countries(tree, sums.labels, codes)
    totals = [a for a in sums.labels if says("total", a, 5) or says("whole", a) or a == "_T"]
    is_whole = [largest] in (countries, totals)
    is_whole |= largest in countries and len(others) > 5 * len(countries)
    is_multiple = bool(len(others) > 5 and times > 1.5 and abs(times - round(times)) < 1e-5)
    if _is_world(tree, largest) or is_multiple or (is_whole and times <= 1.01):
        reading.assume(
            f"{some(others)} are taken to lie in {largest}"
            + f", though they add to {times:.0f} times as many" * is_multiple
            + ". If not, give an areas table."
        )
        return dict.fromkeys(others, largest)
    if largest in {area.parent for area in tree.areas.values()}:
        return {}
    is_likely = (is_whole and times < 4) or (len(others) > 3 and _NEARLY < times <= 1)
    is_first = largest == sums.labels[0] and largest not in countries and not reading.is_plain
    is_at_an_end = largest in (sums.labels[0], sums.labels[-1])
    if is_likely and is_at_an_end and reading.is_worked_out and not reading.is_described:
        message = (
            f"Does {largest} hold the other areas? They add up to {times:.0%} of it. If so, give "
            f'an areas table, or put `drop: {{area: ["{largest}"]}}` under '
            f'`- file: "{reading.file}"` in layout.yml. If not, that entry is enough without it.'
        )
        reading.problems.append(Problem("unreadable", message))
    elif (is_first and 0 < times <= 1) or (is_whole and times < 4):
        reading.assume(
            f"{largest} may hold the other areas, but is added to them. If they lie in it, say "
            "so in an areas table, or `drop` it in layout.yml."
        )
    return {}
