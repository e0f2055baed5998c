"""Give a day to each date that is only a year."""

from operator import itemgetter

import numpy as np
import pandas as pd

from censal.readers.reading import Reading

_MID_YEAR = "-07-01"
_ALL_COUNTRIES = ""


def complete_dates(readings: list[Reading], areas: pd.DataFrame) -> None:
    """A bare year takes the day of its country's nearest full date, else is mid-year."""
    country = _countries(areas)
    tables = [rows for reading in readings for rows in reading.tables.values() if "date" in rows]
    coded = [_distinct_dates(rows, country) for rows in tables]
    # The date of a control or of a new border says nothing of when censuses are taken.
    of_censuses = (
        pairs
        for rows, (_, pairs) in zip(tables, coded, strict=True)
        if "year" not in rows and "former_area_id" not in rows
    )
    full = sorted(
        {pair for pairs in of_censuses for pair in pairs if len(pair[1]) > 4}, key=itemgetter(1)
    )

    def complete(place: str, date: str) -> str:
        if len(date) != 4:
            return date
        known = (day for of, day in full if of == place or _ALL_COUNTRIES in (of, place))
        nearest = min(known, key=lambda day: abs(int(day[:4]) - int(date)), default=None)
        return date + (nearest[4:].replace("02-29", "02-28") if nearest else _MID_YEAR)

    for rows, (codes, pairs) in zip(tables, coded, strict=True):
        days = np.array([complete(*pair) for pair in pairs], dtype="datetime64[D]")
        rows["census_date"] = days[codes]
        rows["is_year_only"] = np.array([len(date) == 4 for _, date in pairs], dtype=bool)[codes]


def _countries(areas: pd.DataFrame) -> pd.Series:
    """The country of each area that lies in one. Empty where there is only one country."""
    above = areas.loc[areas["area_id"] == areas["country_id"], "parent_id"]
    country = areas[~areas["area_id"].isin(above)].set_index("area_id")["country_id"]
    return country if country.nunique() > 1 else country.iloc[:0]


def _distinct_dates(
    rows: pd.DataFrame, country: pd.Series
) -> tuple[np.ndarray, list[tuple[str, str]]]:
    """Each row's place in a list of countries and dates, so that no text is handled row by row."""
    dates, written = pd.factorize(rows["date"])
    written = [*map(str, written), "NaT"]
    column = next((name for name in ("area_id", "destination_id") if name in rows), None)
    if column is None or country.empty:
        return dates, [(_ALL_COUNTRIES, date) for date in written]
    places, names = pd.factorize(rows[column].astype(object).map(country).fillna(_ALL_COUNTRIES))
    codes, found = pd.factorize(places * len(written) + dates % len(written))
    return codes, [(names[code // len(written)], written[code % len(written)]) for code in found]
