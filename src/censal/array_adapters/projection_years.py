"""Turn each scenario's five-year steps into years and bands, as the forecast's are."""

import numpy as np
import pyarrow as pa

from censal.array_adapters.frames import AGES, Frame, SingleAges, frames
from censal.array_adapters.pieces import Pieces
from censal.array_adapters.rows import LIST, Columns, Split, Tables, as_rows, find
from censal.methods.cohorts import Array
from censal.methods.graduation import graduate
from censal.methods.years import every_year, single_ages

_SCHEMA = pa.schema(
    dict.fromkeys(["run_id", "frame_no", "area_no", "year"], pa.int32()) | {"band_people": LIST}
)


def run_projection_years(tables: Tables) -> pa.Table:
    counts = SingleAges(tables["counts"])
    stored = tables["areas"].select(
        "dataset, area_id, frame_no, if(is_stored, area_no, parent_no) as area_no"
    )
    labels = tables["labels"].select("run_id, region, dataset, area_id, base_year")
    results = (
        tables["results"]
        .filter("quantity = 'population'")
        .select("run_id, region, step, sex, level, by_age")
    )
    regions = labels.join(stored.filter("area_no is not null"), "dataset, area_id")
    by_run, runs = Split(results, "run_id"), Split(regions.order("run_id, region"), "frame_no")
    rows = [_SCHEMA.empty_table()]
    for frame in frames(tables):
        of_frame = runs[frame.row.frame_no]
        for run_id in np.unique(of_frame["run_id"]):
            of_run = {
                name: column[of_frame["run_id"] == run_id] for name, column in of_frame.items()
            }
            rows.append(_rows(frame, counts, of_run, by_run[run_id]))
    return pa.concat_tables(rows)


def _rows(frame: Frame, counts: SingleAges, regions: Columns, results: Columns) -> pa.Table:
    base_year = regions["base_year"][0]
    areas, of_region = np.unique(find(frame.area_nos, regions["area_no"]), return_inverse=True)
    steps = np.zeros((results["step"].max() + 1, len(areas), 2, AGES // 5 + 1))
    cells = (results["step"], of_region[results["region"]], results["sex"])
    np.add.at(steps, cells, results["by_age"])
    dates = [date for date in frame.row.count_dates if date.year <= base_year][::-1]
    last = [counts.count(frame.area_nos[areas], date, 2, AGES).people for date in dates[:2]]
    if not dates or dates[0].year != base_year or not last[0].any():
        last = [graduate(steps[0], 5 * np.arange(steps.shape[-1]))]
    bands = np.tensordot(_years(steps, last), frame.masks(2, AGES), ((2, 3), (1, 2)))
    own = np.zeros((len(frame.area_nos), len(bands), bands.shape[-1]))
    own[areas] = bands.swapaxes(0, 1)
    is_there = np.zeros(own.shape[:2])
    is_there[areas] = 1
    is_there = frame.tree.summed(is_there) > 0
    frame.mark_redrawn(is_there, base_year)
    pieces = Pieces.of(frame, base_year, len(bands))
    own = pieces.joined(pieces.cut(own))
    places, times = frame.places_there(is_there)
    return as_rows(
        _SCHEMA,
        len(places),
        run_id=regions["run_id"][0],
        frame_no=frame.row.frame_no,
        area_no=frame.place_nos[places],
        year=base_year + times,
        band_people=frame.with_groups(frame.tree.summed(own))[places, times],
    )


def _years(steps: Array, last_counts: list[Array]) -> Array:
    singles = single_ages(steps, *last_counts)
    return every_year(singles, is_straight=False) if len(steps) > 1 else singles
