"""Areas that a file gives by several columns, as 'Region > District', or with codes beside them."""

from collections import Counter

import pandas as pd

from censal.readers.areas.hierarchy import is_whole
from censal.readers.reading import KnownArea


def areas_of(levels: pd.DataFrame, codes: pd.Series | None) -> tuple[pd.Series, list[KnownArea]]:
    """Each row's area is its last name that is no total. Namesakes get their parent or code."""
    rows = levels.assign(code="" if codes is None else codes.array)
    keys, distinct = pd.MultiIndex.from_frame(rows).factorize()
    paths = [(*(name for name in row[:-1] if not is_whole(name)),) for row in distinct]
    twins = Counter(paths)
    nodes = [(path, row[-1] * (twins[path] > 1)) for path, row in zip(paths, distinct, strict=True)]
    own_codes = {node: row[-1] for node, row in zip(nodes, distinct, strict=True)}
    own_codes = own_codes if len(set(own_codes.values())) == len(own_codes) else {}
    above = ((path[:depth], "") for path in paths for depth in range(1, len(path)))
    listed = [node for node in dict.fromkeys([*above, *nodes]) if node[0]]
    namesakes = Counter(path[-1].casefold() for path, _ in listed)
    labels: dict[tuple[tuple[str, ...], str], str] = {}
    areas = []
    for path, code in sorted(listed, key=lambda node: len(node[0])):
        parent = labels.get((path[:-1], ""))
        mark = code or (parent if namesakes[path[-1].casefold()] > 1 else None)
        labels[path, code] = f"{path[-1]} ({mark})" if mark else path[-1]
    for path, code in listed:
        parent = labels.get((path[:-1], ""))
        areas.append(
            KnownArea(labels[path, code], path[-1], parent, code=own_codes.get((path, code)))
        )
    named = pd.array([labels.get(node, "Total") for node in nodes], dtype="str")
    return pd.Series(named.take(keys), levels.index), areas
