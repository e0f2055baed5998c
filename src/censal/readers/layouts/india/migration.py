"""D-02 (last residence by duration) and D-01 (birthplace).

Both print subtotals between their detail rows. The subtotals are compared with their parts
and only the detail becomes flows.
"""

import re

import pandas as pd

from censal.errors import InputError
from censal.readers.cells import labels
from censal.readers.cells.columns import parse_column
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import Figures
from censal.readers.layouts.india.census_table import (
    COUNTRY,
    CensusTable,
    coded_table,
    compare_totals,
    find_date,
    read_areas,
    state_name,
)
from censal.readers.reading import Sheet

# Printed label -> (line, the line it is a part of). Other labels are states or countries.
_LINES = {
    r"total( population| migrants)?": ("all", None),
    r"(last residence|born) within india": ("india", "all"),
    r"within the state of enumeration.*": ("state", "india"),
    r"born in the place of enumeration": ("stayers", "state"),
    r"(born )?elsewhere in the district.*": ("intra_district", "state"),
    r"(born )?in other districts.*": ("inter_district", "state"),
    r"states in india beyond.*": ("other states", "india"),
    r"(last residence|born) outside india": ("abroad", "all"),
    r"unclassifiable": ("unknown", "all"),
}
_ROW = ["destination", "line", "origin_residence", "destination_residence"]


def read(sheet: Sheet, layout: Layout) -> list[Figures]:
    census = coded_table(sheet)
    if census is None or census.body.empty or census.find("^age"):
        return []
    groups = [group for group, _ in census.counts()]
    if census.find("^birth ?place") and all(g.split()[-1] in labels.RESIDENCES for g in groups):
        return census.figures("D-01", "flows", _read_birthplace)
    is_by_duration = any("1 4 years" in group for group in groups)
    if len(census.find("^last residence")) == 2 and is_by_duration:
        return census.figures("D-02", "flows", _read_last_residence)
    return []


def _read_last_residence(census: CensusTable, figures: Figures) -> None:
    origin, detail = (census.body[position] for position in census.find("^last residence"))
    residence = detail.str.lower()
    is_country = ~residence.isin(list(labels.RESIDENCES))
    enumeration = census.column("^place of enumeration", "place of enumeration")
    rows = _classify(origin.mask(is_country, detail), read_areas(census, figures)).assign(
        origin_residence=residence.mask(is_country, "total"),
        **parse_column(enumeration, "destination_residence", "residence", census.sheet, figures),
    )
    counts = pd.DataFrame({k: census.numbers(p, figures) for k, p in census.counts().items()})
    counts = counts.rename(columns=_duration_label, level=0)
    totals = [
        _parts_by_column(rows, counts, "total", 0, "The durations"),
        _parts_by_row(rows, counts, "destination_residence", "Rural and urban destinations"),
    ]
    flows = _detail(rows, counts, totals, figures).rename(columns={"group": "duration"})
    flows = flows[(flows["duration"] != "total") & (flows["destination_residence"] != "total")]
    figures.cells = (
        _with_unclassified_origins(flows)
        .assign(
            basis="last_residence",
            date=find_date(census, figures),
        )
        .set_index("source_row")
    )


def _duration_label(group: str) -> str:
    if found := re.search(r"less than 1|\d+ \d+|\d+ ?\+|not stated|^total", group):
        return re.sub(r"(\d) (\d)", r"\1-\2", found[0])
    raise InputError(f"The column '{group}' is not a duration that Censal knows.")


def _read_birthplace(census: CensusTable, figures: Figures) -> None:
    origin = census.column("^birth ?place", "birthplace")
    rows = _classify(origin, read_areas(census, figures)).assign(
        origin_residence="total", destination_residence="total"
    )
    counts = pd.DataFrame({k: census.numbers(p, figures) for k, p in census.counts().items()})
    counts = counts.rename(columns=lambda group: group.split()[-1], level=0)
    totals = [_parts_by_column(rows, counts, "total", 0, "Rural and urban destinations")]
    flows = _detail(rows, counts, totals, figures)
    figures.notes.append("People born where they were counted are checked, and are not flows.")
    figures.cells = (
        flows[flows["group"] != "total"]
        .assign(
            destination_residence=flows["group"],
            basis="birthplace",
            date=find_date(census, figures),
        )
        .set_index("source_row")
    )


def _classify(printed: pd.Series, destination: pd.Series) -> pd.DataFrame:
    """Place each row in the table's outline: states follow their heading, countries theirs."""
    rows: list[tuple[str | None, ...]] = []
    heading = "all"
    for label in printed:
        text = labels.words(label)
        known = next(
            (line for pattern, line in _LINES.items() if re.fullmatch(pattern, text)), None
        )
        if known:
            heading = known[0]
            rows.append((*known, None, known[0]))
        elif text.startswith("countries in"):
            heading = label
            rows.append((label, "abroad", None, None))
        elif heading == "other states":
            rows.append((state_name(label), heading, state_name(label), "inter_state"))
        else:
            name = f"{label} ({heading})" if text == "elsewhere" else label
            rows.append((name, heading, f"Abroad: {name}", "international"))
    frame = pd.DataFrame(
        rows, printed.index, ["line", "part_of", "origin", "distance"], dtype="str"
    )
    frame["destination"] = destination.astype("str")
    within = frame["distance"].isin(["intra_district", "inter_district"])
    frame["origin"] = frame["origin"].mask(within, frame["destination"])
    frame["origin"] = frame["origin"].mask(frame["line"] == "unknown", "Unclassifiable")
    return frame


def _detail(
    rows: pd.DataFrame, counts: pd.DataFrame, totals: list[pd.DataFrame], figures: Figures
) -> pd.DataFrame:
    """Record the subtotals, and return one row for each count of a state's detail lines."""
    is_state = (rows["destination"] != COUNTRY) & ~rows["destination"].str.contains("/")
    if not is_state.any():
        raise InputError("The table has no rows for states.")
    if rows["destination"].str.contains("/").any():
        figures.assume("The rows for districts are left out: flows are read between states.")
    totals += [
        _parts_by_column(rows, counts, "both", 1, "Males and females"),
        _compare(rows, counts, rows.assign(line=rows["part_of"]), "The lines under this heading"),
        _compare(rows, counts, rows[is_state].assign(destination=COUNTRY), "The states"),
    ]
    figures.beside["printed_totals"] = pd.concat(totals)
    kept = rows[is_state & rows["origin"].notna()]
    by_sex = counts.loc[kept.index].drop(columns="both", level=1)
    cells = by_sex.rename_axis(index="source_row", columns=["group", "sex"]).stack([0, 1])
    flows = cells.rename("migrants").reset_index().join(kept, on="source_row")
    return flows.astype({"migrants": float})


def _compare(
    rows: pd.DataFrame, counts: pd.DataFrame, parts: pd.DataFrame, cell: str
) -> pd.DataFrame:
    """Compare each row with the sum of the `parts` rows that have been given its key."""
    sums = counts.loc[parts.index].groupby([parts[key].astype("str") for key in _ROW]).sum()
    keys = pd.MultiIndex.from_frame(rows[_ROW].astype("str"))
    has_parts = keys.isin(sums.index)
    found = sums.loc[keys[has_parts]].to_numpy()
    return compare_totals("flows", rows["destination"], cell, counts[has_parts], found)


def _parts_by_row(rows: pd.DataFrame, counts: pd.DataFrame, key: str, cell: str) -> pd.DataFrame:
    return _compare(rows, counts, rows[rows[key] != "total"].assign(**{key: "total"}), cell)


def _parts_by_column(
    rows: pd.DataFrame, counts: pd.DataFrame, total: str, level: int, cell: str
) -> pd.DataFrame:
    printed = counts.xs(total, axis=1, level=level, drop_level=False)
    parts = counts.drop(columns=total, level=level).T.groupby(level=1 - level).sum().T
    found = parts[printed.columns.get_level_values(1 - level)].to_numpy()
    return compare_totals("flows", rows["destination"], cell, printed, found)


def _with_unclassified_origins(flows: pd.DataFrame) -> pd.DataFrame:
    """An origin's Total includes people from neither rural nor urban places: keep the rest."""
    is_total = flows["origin_residence"] == "total"
    cell = [
        flows[key] for key in ("destination", "line", "destination_residence", "duration", "sex")
    ]
    classified = flows["migrants"].mask(is_total, 0).groupby(cell).transform("sum")
    return flows.assign(
        migrants=flows["migrants"].mask(is_total, flows["migrants"] - classified),
        origin_residence=flows["origin_residence"].mask(is_total, "unclassified"),
    )
