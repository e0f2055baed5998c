"""PC-Axis and JSON-stat files: what their keywords say. The rest is worked out."""

from functools import partial

import pandas as pd

from censal.readers.cells.headings import variable_named
from censal.readers.cells.labels import is_total
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import VALUE, Figures
from censal.readers.reading import Cube, KnownArea, Sheet

_TITLES = ("CONTENTS", "TITLE", "REFPERIOD", "DESCRIPTION")


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    if not (cube := sheet.cube):
        return []
    own = cube.variables.set_axis(cube.data["line"])
    cells = pd.DataFrame({VALUE: cube.data["value"].array}, index=own.index)
    figures = Figures(cube.kind, None, cells, own, decimal_mark=".", missing=r"\.*")
    figures.title = [" ".join(cube.said(key)) for key in _TITLES if cube.said(key)]
    figures.made = "".join(cube.said("CREATION-DATE"))[:4]
    figures.notes.append(f"Title: {' '.join(cube.said('TITLE'))}")
    if units := [" ".join(text) for key, text in cube.keywords.items() if key[0] == "UNITS"]:
        own["UNITS"], figures.is_unit_stated = _units(cube, own, units[0]), True
    for name in own:
        is_area = ("MAP", name) in cube.keywords or variable_named(name) == "area"
        figures.places += [name] * is_area
        whole = next(iter(cube.said("ELIMINATION", name)), "")
        if whole in set(own[name].unique()) and not is_total(whole):
            if is_area:
                figures.settle = partial(_lie_in, name=name, whole=whole)
            else:
                own[name] = own[name].replace(whole, "Total")
        if ("TIMEVAL", name) in cube.keywords and "date" not in cells:
            cells["date"] = own[name].array
        else:
            figures.spare.append(name)
    return [figures]


def _units(cube: Cube, own: pd.DataFrame, usual: str) -> pd.Series | str:
    """Each content has its own."""
    for name in own:
        units = {label: " ".join(cube.said("UNITS", label)) for label in own[name].unique()[:200]}
        if any(units.values()):
            return own[name].map({label: unit or usual for label, unit in units.items()})
    return usual


def _lie_in(figures: Figures, name: str, whole: str) -> None:
    labels = figures.own[name].unique()
    if whole in labels:
        figures.areas += [KnownArea(label, label, None, (whole,)) for label in labels]
