"""Dates and years as people write them."""

import calendar
import datetime as dt
import re
from collections.abc import Callable, Iterable
from functools import cache

from babel import Locale

from censal.readers.cells.numbers import ascii_digits

MONTHS = {name.lower(): number for number, name in enumerate(calendar.month_abbr) if name}
YEARS = range(1500, 2501)

_SPREADSHEET_EPOCH = dt.date(1899, 12, 30)
_TIME = re.compile(r"[t ]+\d{1,2}:\d\d.*$")
_NUMERIC = re.compile(r"(\d{1,2})([/.-]) ?(\d{1,2})[/.-] ?(\d{4})")


def parse_year(cell: str) -> int:
    digits = re.sub(r"[.,]0+$|[, 年년]", "", ascii_digits(cell))
    if not digits.isdecimal() or int(digits) not in YEARS:
        raise ValueError("is not a year")
    return int(digits)


def period_parser(end: int) -> Callable[[str], int]:
    """The first (0) or last (-1) year of a period such as 2001-2005, or of a single year."""
    return lambda cell: parse_year(re.split(r"(?<=\d{4}) ?[-–/] ?(?=\d{4}$)", cell)[end])


def date_parser(column: Iterable[str]) -> Callable[[str], str]:
    """A parser to ISO dates and bare years. One date such as 16/09/1972 settles the column."""
    parts = [match for cell in column if (match := _NUMERIC.fullmatch(_tidy(cell)))]
    day_first = any(int(match[1]) > 12 or match[2] == "." for match in parts)
    month_first = any(int(match[3]) > 12 for match in parts)

    def parse(cell: str) -> str:
        text = _tidy(cell)
        if re.fullmatch(r"\d[, ]?\d{3}([.,]0+)?", text):
            return str(parse_year(text))
        if re.fullmatch(r"[1-7]\d{4}", text):
            return (_SPREADSHEET_EPOCH + dt.timedelta(days=int(text))).isoformat()
        year, month, day = _year_month_day(text, day_first, month_first)
        try:
            return dt.date(parse_year(str(year)), month, day).isoformat()
        except ValueError:
            raise ValueError("is not a date in the calendar") from None

    return parse


@cache
def _month_names() -> dict[str, int]:
    languages = (Locale(code).months["format"]["wide"] for code in ("es", "fr", "pt"))
    return {name.lower(): number for months in languages for number, name in months.items()}


def _tidy(cell: str) -> str:
    text = _TIME.sub("", ascii_digits(cell).lower()).strip()
    return re.sub("[年月년월] ?", "-", text).rstrip("-日일")


def _year_month_day(text: str, day_first: bool, month_first: bool) -> tuple[int, int, int]:
    if iso := re.fullmatch(r"(\d{4})[/.-](\d\d?)[/.-](\d\d?)|(\d{4})(\d\d)(\d\d)", text):
        year, month, day = (int(part) for part in iso.groups() if part)
        return year, month, day
    if numeric := _NUMERIC.fullmatch(text):
        first, second, year = int(numeric[1]), int(numeric[3]), int(numeric[4])
        if first != second and day_first == month_first:
            raise ValueError("is ambiguous: day or month may come first. Write it as YYYY-MM-DD")
        return (year, second, first) if day_first else (year, first, second)
    names = re.findall(r"[^\W\d]{3,}", text)
    months = [found for word in names if (found := _month_names().get(word, MONTHS.get(word[:3])))]
    numbers = sorted(re.findall(r"\d+", text), key=len)
    if len(months) == 1 and len(numbers) == 2 and len(numbers[1]) == 4:
        return int(numbers[1]), months[0], int(numbers[0])
    raise ValueError("is not a full date or a four-digit year. Write it as YYYY-MM-DD or YYYY")
