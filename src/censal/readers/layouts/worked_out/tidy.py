"""What a download's rows need before they are typed: flags, repeats, namesakes and measures."""

import pandas as pd

from censal.readers.cells.numbers import FLAG
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import VALUE, Figures, some
from censal.readers.layouts.narrowing import column_of

_FEW_NAMESAKES = 0.2


def tidy(figures: Figures, layout: Layout) -> None:
    if (is_flagged := figures.cells[VALUE].str.contains(rf"\d{FLAG}$")).any():
        figures.assume(
            f"{is_flagged.sum():,} figures are flagged, and are read as they are.",
            is_flagged.idxmax(),
        )
        figures.cells[VALUE] = figures.cells[VALUE].str.replace(rf"(\d){FLAG}$", r"\1", regex=True)
    for name in {"sex", "age", "area"} & set(figures.cells):
        figures.cells[name] = figures.cells[name].mask(figures.cells[name] == "", "Total")
    keys = figures.cells.drop(columns=VALUE).reset_index(drop=True)
    keys = keys.assign(**{f"={name}": column_of(figures, name).array for name in layout.sum})
    cell = pd.Series(keys.groupby(list(keys), sort=False).ngroup().to_numpy(), figures.cells.index)
    if cell.duplicated().any():
        _settle_repeats(figures, cell)
    if "measure" in figures.cells:
        rows = figures.cells.rename_axis("row").reset_index()
        labels = [name for name in rows if name not in (VALUE, "measure")]
        if not rows.duplicated([*labels, "measure"]).any():
            wide = rows.pivot(index=labels, columns="measure", values=VALUE).fillna("")
            figures.cells = (
                wide.reset_index().set_index("row").rename_axis(index=None, columns=None)
            )
            figures.own = figures.cells[[]]
            figures.keep(~wide.apply(lambda c: c.str.fullmatch(figures.missing)).all(axis=1))


def _settle_repeats(figures: Figures, cell: pd.Series) -> None:
    """A row that is there twice is read once. Two that differ are of places of one name."""
    cells = figures.cells
    is_same = pd.DataFrame({"cell": cell, VALUE: cells[VALUE]}).duplicated()
    areas = cells.get("area", pd.Series("", cells.index))
    namesakes = areas[(cell.duplicated() & ~is_same).to_numpy()].unique()
    if 0 < len(namesakes) <= _FEW_NAMESAKES * areas.nunique():
        turn = cell.groupby(cell.to_numpy()).cumcount() + 1
        times = turn.groupby(cell.to_numpy()).transform("max").groupby(areas.array).transform("min")
        is_later = areas.isin(namesakes) & (turn > 1) & (times > 1)
        cells["area"] = areas.mask(is_later, areas + " (" + turn.astype("str") + ")")
        is_same &= ~is_later
        if is_later.any():
            figures.assume(
                f"Areas that share a name are numbered: {some(cells['area'][is_later].unique())}."
            )
    if is_same.any() and len(namesakes) <= _FEW_NAMESAKES * areas.nunique():
        figures.assume("The row repeats an earlier one, and is read once.", is_same.idxmax())
        figures.keep(~is_same)
