"""Make each calendar's years: through its counts, on along its forecast, and to its controls."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import pyarrow as pa

from censal.array_adapters.controls import Controls
from censal.array_adapters.frames import Count, Frame, Marks, SingleAges, frames
from censal.array_adapters.pieces import Pieces
from censal.array_adapters.rows import LIST, Columns, Split, Tables, as_rows, find
from censal.methods import forecast_error as errors
from censal.methods.cohorts import Array, divided
from censal.methods.launch import Parameters
from censal.methods.years import between, every_year, single_ages

_LONGEST_GAP = 25  # years between two counts; over more, most of the people were at only one
_KINDS = np.array(["counted", "between_counts", "forecast", "controlled"])
_SCHEMA = pa.schema(
    dict.fromkeys(["frame_no", "area_no", "year", "borders_year"], pa.int32())
    | {"kind": pa.string(), "is_graduated": pa.bool_()}
    | dict.fromkeys(["people", "uncontrolled_people"], LIST)
    | dict.fromkeys(["band_people", "band_uncontrolled", "band_errors"], LIST)
)


@dataclass
class _Years:
    """`own` is [area, year, sex, age], for those in none of an area's parts, on the borders of the
    counts. The next three are [area, year], and the rest [year].
    """

    own: Array
    is_there: Marks
    is_graduated: Marks
    errors: Array  # [shared or own, area, year]
    kinds: Array
    borders: Array

    def fill(self, at: Marks, own: Array, count: Count, kind: int, borders: float) -> None:
        self.own[:, at], self.kinds[at], self.borders[at] = own.swapaxes(0, 1), kind, borders
        self.is_there[:, at] = count.is_known[:, None]
        self.is_graduated[:, at] = count.is_graduated[:, None]


def run_years(tables: Tables) -> pa.Table:
    counts = SingleAges(tables["counts"])
    p = dict(tables["parameters"].select("parameter, value::double").fetchall())
    pasts = Split(tables["pasts"].order("all"), "frame_no")
    controls = Split(tables["controls"].filter("obstacle is null").order("all"), "frame_no")
    stored = tables["areas"].filter("is_stored").select("area_no, frame_no")
    forecasts = tables["forecasts"].select("area_no, people, shared_errors, own_errors")
    by_frame = Split(forecasts.join(stored, "area_no"), "frame_no")
    rows = [_SCHEMA.empty_table()]
    for frame in frames(tables):
        number = frame.row.frame_no
        years = _uncontrolled(frame, counts, pasts[number], by_frame[number])
        rows += _rows(frame, years, Controls(frame, controls[number], years.own.shape[1:]), p)
    return pa.concat_tables(rows)


def _uncontrolled(frame: Frame, singles: SingleAges, pasts: Columns, forecast: Columns) -> _Years:
    row, tree = frame.row, frame.tree
    cells = (1 if isinstance(row.only_sex, str) else 2, row.open_age + 1)
    times = np.arange(row.first_year, row.last_year + 1)
    shape = (len(frame.area_nos), len(times))
    marks, by_year = np.zeros((2, *shape), bool), np.zeros((2, len(times)))
    years = _Years(np.zeros((*shape, *cells)), marks[0], marks[1], np.zeros((2, *shape)), *by_year)
    counts = [singles.count(frame.area_nos, date, *cells) for date in row.count_dates]
    for time, count in zip(row.count_years, counts, strict=True):
        years.fill(
            times == time, tree.beyond_parts(count.people, count.is_known)[None], count, 0, time
        )

    for position, (start, end) in enumerate(pairwise(row.count_years)):
        at, later = (times > start) & (times < end), counts[position + 1]
        if at.any() and end - start <= _LONGEST_GAP:
            both = _on_later_borders(frame, singles, pasts, row.count_dates[position], later)
            ends = [
                tree.beyond_parts(people, both.is_known)
                for people in (both.people, later.completed)
            ]
            years.fill(at, between(ends[0], ends[1], end - start, times[at] - start), both, 1, end)

    if len(forecast["area_no"]):
        at, areas = times > row.count_years[-1], find(frame.area_nos, forecast["area_no"])
        steps = np.zeros((shape[0], at.sum() // 5 + 1, cells[0], row.open_age // 5 + 1))
        steps[areas] = np.vstack(list(forecast["people"])).reshape(-1, *steps.shape[1:])
        own = tree.beyond_parts(steps, counts[-1].is_known).swapaxes(0, 1)
        launch, before = (
            tree.beyond_parts(count.people, count.is_known) for count in counts[:-3:-1]
        )
        ahead = every_year(single_ages(own, launch, before))[1:]
        years.fill(at, ahead, counts[-1], 2, row.count_years[-1])
        for of_areas, name in zip(years.errors, ("shared_errors", "own_errors"), strict=True):
            of_areas[np.ix_(areas, at)] = forecast[name]
        for _, formers, takers, _ in frame.each_transfer():
            for former, taker in zip(formers, takers, strict=True):
                new = [area for area in tree.above(taker) if not years.errors[:, area].any()]
                years.errors[:, new] = years.errors[:, [former]]
                years.is_graduated[new] = years.is_graduated[former]
        frame.mark_redrawn(years.is_there, row.first_year)
    return years


def _on_later_borders(
    frame: Frame, singles: SingleAges, pasts: Columns, date: object, later: Count
) -> Count:
    """The earlier count, with those whom it left out, for the areas that both counts have."""
    rows = {k: v[pasts["start_date"] == np.datetime64(str(date))] for k, v in pasts.items()}
    parts = singles.count(rows["part_no"], date, *later.people.shape[1:])
    areas, people = find(frame.area_nos, rows["area_no"]), np.zeros_like(later.people)
    np.add.at(people, areas, parts.completed * rows["weight"][:, None, None])
    listed, lacking, graduated = (
        np.bincount(areas, marks, len(people)) > 0
        for marks in (
            rows["weight"] > 0,
            ~parts.is_known & (rows["weight"] > 0),
            parts.is_graduated,
        )
    )
    is_known = listed & ~lacking & later.is_known
    return Count(people.clip(0), is_known, graduated | later.is_graduated, np.ones(len(people)))


def _rows(frame: Frame, years: _Years, controls: Controls, p: Parameters) -> list[pa.Table]:
    masks = frame.masks(*years.own.shape[2:])
    pieces = Pieces.of(frame, frame.row.first_year, years.own.shape[1])
    own = pieces.joined(pieces.cut(years.own))
    people = uncontrolled = frame.tree.summed(own)
    if controls.series:
        people = frame.tree.summed(pieces.joined(controls.met(pieces.cut(years.own), pieces)))
    bands, free_bands = (
        frame.with_groups(np.tensordot(one, masks, ((2, 3), (1, 2))))
        for one in (people, uncontrolled)
    )
    is_imposed = frame.with_whole_groups(controls.imposed(masks, own))
    band_errors = _band_errors(frame, years, people, masks, p) * ~is_imposed
    is_controlled = frame.with_whole_groups(controls.reached()) | is_imposed[..., 0]
    places, times = frame.places_there(years.is_there)
    columns = {
        "area_no": frame.place_nos[places],
        "year": frame.row.first_year + times,
        "borders_year": _borders(frame, years)[times],
        "kind": _KINDS[np.where(is_controlled, 3, years.kinds.astype(int))[places, times]],
        "is_graduated": ~frame.with_whole_groups(~years.is_graduated)[places, times],
        "band_people": bands[places, times],
        "band_uncontrolled": free_bands[places, times],
        "band_errors": band_errors[places, times],
    }
    # Groups have bands only, and the uncontrolled cells are stored only where there are controls.
    is_area = places < len(people)
    at, nothing = (places[is_area], times[is_area]), np.zeros((len(places), 0))
    of_areas = (people[at], uncontrolled[at] if controls.series else nothing[is_area])
    return [
        as_rows(
            _SCHEMA,
            chosen.sum(),
            frame_no=frame.row.frame_no,
            people=cells[0],
            uncontrolled_people=cells[1],
            **{name: column[chosen] for name, column in columns.items()},
        )
        for chosen, cells in ((is_area, of_areas), (~is_area, [nothing[~is_area]] * 2))
        if chosen.any()
    ]


def _borders(frame: Frame, years: _Years) -> Array:
    borders = years.borders.round().astype(int)
    for year, *_ in frame.each_transfer():
        borders[max(year - frame.row.first_year, 0) :] = year
    return borders


def _band_errors(frame: Frame, years: _Years, people: Array, masks: Array, p: Parameters) -> Array:
    """[area or group, year, band]. It is zero up to the last count."""
    result = np.zeros((len(frame.place_nos), people.shape[1], len(masks)))
    areas, squared = len(people), frame.shares.power(2)
    for ahead, year in enumerate(np.flatnonzero(years.kinds == 2), 1):
        kinds = masks[..., None] * errors.kinds_of_age(masks.shape[-1], 1, ahead)
        bands = frame.with_groups(np.tensordot(people[:, year], kinds, ((1, 2), (1, 2))))
        (shared, own), total = years.errors[:, :, year], bands[:, 0, 0]
        of_groups = errors.group_error(
            divided(frame.shares @ (shared * total[:areas]), total[areas:]),
            divided(frame.shares @ (own * total[:areas]), total[areas:]),
            divided(squared @ (own * total[:areas]) ** 2, total[areas:] ** 2),
            p,
        )
        error = np.append(np.hypot(shared, own), of_groups)
        result[:, year] = errors.band_error(ahead, error[:, None], total[:, None], bands, p)
    return result
