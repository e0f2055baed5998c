"""UNdata's exports from the Demographic Yearbook. Their `Area` is urban or rural."""

import pandas as pd

from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import VALUE, Figures, under_header
from censal.readers.reading import Sheet

_LABELS = {
    "Country or Area": "area",
    "Year": "date",
    "Area": "residence",
    "Sex": "sex",
    "Age": "age",
    "Age of mother": "age",
    "Value": VALUE,
}
_OF_THE_RECORD = ["Record Type", "Reliability", "Source Year"]
_WHOLE = {"Country or Area", "Year", "Value", "Record Type"}


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    row = sheet.header_row(lambda names: set(names) >= _WHOLE)
    if row is None:
        return []
    own = under_header(sheet.cells, row)
    own = own[~(own["Country or Area"] == "footnoteSeqID").cummax()]
    cells = pd.DataFrame({ours: own[name] for name, ours in _LABELS.items() if name in own})
    figures = Figures("UNdata", None, cells, own, unit=1, decimal_mark=".")
    figures.settle = lambda f: _settle(f, layout)
    return [figures]


def _settle(figures: Figures, layout: Layout) -> None:
    if "City" in figures.own:
        figures.cells["area"] = (figures.own["City"] + ", " + figures.own["Country or Area"]).array
    known = {"City", *_LABELS, *_OF_THE_RECORD, "Value Footnotes", *layout.columns.values()}
    for column in figures.own.columns.difference(list(known)):
        figures.choose(column)
    if "residence" in figures.cells:
        is_usual = figures.cells["residence"].isin(["Total", "Urban", "Rural"])
        _keep_only_totals(figures, ~is_usual)
    _one_record(figures)
    if "Age of mother" in figures.own:
        figures.table = figures.table or "births"
    is_census = figures.own["Record Type"].str.contains("(?i)census|de facto|de jure").all()
    figures.tell_table_by_ages("population" if is_census else None)
    if not layout.table:
        figures.require_whole_numbers()
    figures.cells = figures.cells.assign(
        sex=figures.cells.get("sex", "both"), age=figures.cells.get("age", "All ages")
    )
    if figures.own["Record Type"].str.contains("(?i)estimate|sample").any():
        figures.rounded_to = 1


def _keep_only_totals(figures: Figures, is_other: pd.Series) -> None:
    """With a third kind of area, such as semi-urban, rural and urban are not the whole."""
    has_other = figures.highest(is_other, ["area", "date"])
    figures.leave_out(
        has_other & (figures.cells["residence"] != "Total"),
        "Where there are more kinds of area than urban and rural, only the total is read: {}.",
    )


def _one_record(figures: Figures) -> None:
    """A country may have a census and estimates for one year. The census, or the latest, serves."""
    own = figures.own
    is_census = own["Record Type"].str.contains("(?i)census.*complete")
    record = (
        is_census.map({True: "1", False: "0"}) + own.get("Source Year", "") + own["Record Type"]
    )
    series = [name for name in ("area", "date", "residence") if name in figures.cells]
    figures.cells["record"] = record.array
    has_ages = figures.cells.get("age", record.str[:0]).str.contains(r"\d")
    rank = figures.highest(has_ages, [*series, "record"]).astype(str) + record
    best = figures.highest(rank, series)
    # Urban and rural people are read only from the record that gives their total.
    is_whole = (rank == best) & (figures.cells.get("residence", "Total") == "Total")
    of_whole = figures.highest(own["Record Type"].where(is_whole.array, ""), ["area", "date"])
    if (is_apart := (of_whole != "") & (of_whole != own["Record Type"])).any():
        rank = rank.mask(is_apart, "")
        best = figures.highest(rank, series)
    figures.leave_out(
        (rank != best) | is_apart,
        "Where a year has several records ({}), that with ages is read: the full census, "
        "else the latest. "
        "To choose, use `keep` on Record Type or Source Year in layout.yml.",
    )
