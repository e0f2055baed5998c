"""Dates and years as people write them."""

import calendar
import datetime as dt
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache

from babel import Locale

from censal.readers.cells.numbers import ascii_digits

MONTHS = {name.lower(): number for number, name in enumerate(calendar.month_abbr) if name}
YEARS = range(1500, 2501)
YEAR = r"(?<!\d)(?:1[5-9]|2[01])\d\d(?!\d)"

_SPREADSHEET_EPOCH = dt.date(1899, 12, 30)
_TIME = re.compile(r"[t ]+\d{1,2}:\d\d.*$")
_PART_OF_A_YEAR = re.compile(
    r"(\d{4})[ -]?(?:([mqkths])|[./-])? ?(\d\d?)|([qkths])(\d)[ -]?(\d{4})"
)
_MONTHS_IN = {"q": 3, "k": 3, "t": 3, "h": 6, "s": 6}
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
    column = list(column)
    # As days of a spreadsheet these would lie in 1952-57, and never all end in 1 to 4.
    fives = {cell for cell in column if re.fullmatch(r"\d{5}", cell)}
    are_quarters = all(re.fullmatch(r"(19[5-9]|20[0-4])\d[1-4]", cell) for cell in fives)
    has_months = any(re.fullmatch(r"\d{4}\.\d\d", cell) for cell in column)
    parts = [match for cell in column if (match := _NUMERIC.fullmatch(_tidy(cell)))]
    day_first = any(int(match[1]) > 12 or match[2] == "." for match in parts)
    month_first = any(int(match[3]) > 12 for match in parts)

    def parse(cell: str) -> str:
        text = _tidy(cell)
        if re.fullmatch(r"\d[, ]?\d{3}([.,]0+)?", text):
            return str(parse_year(text))
        if has_months and re.fullmatch(r"\d{4}\.1", text):
            text += "0"  # October, stored as a number
        if cell in fives and are_quarters:
            text = f"{text[:4]}q{text[4]}"
        if re.fullmatch(r"[1-7]\d{4}", text):
            return (_SPREADSHEET_EPOCH + dt.timedelta(days=int(text))).isoformat()
        year, month, day = _year_month_day(text, day_first, month_first)
        try:
            return dt.date(parse_year(str(year)), month, day).isoformat()
        except ValueError:
            raise ValueError("is not a date in the calendar") from None

    return parse


def as_dates(labels: list[str]) -> dict[str, str | None]:
    """Each label as a date, a year or a period, whatever words or marks stand beside it."""
    parse = date_parser(labels)
    short = [re.fullmatch(rf"({YEAR})[-/](\d\d)", label) for label in labels]
    are_split_years = all(m and int(m[1]) % 100 == (int(m[2]) - 1) % 100 for m in short)

    def read(label: str) -> str | None:
        text = ascii_digits(label)
        years = list(dict.fromkeys(re.findall(YEAR, text)))
        if len(years) == 2 and re.search(rf"{years[0]}( ?[-–/] ?| to ){years[1]}", text):
            return "-".join(years)
        if are_split_years:
            return years[0]
        for part in (
            (text, *re.findall(r"\d[\d./-]{6,}\d", text))
            if years or re.fullmatch(r"\d{5,8}", text)
            else ()
        ):
            with suppress(ValueError):
                return parse(part)
        if len(years) != 1 or _NUMERIC.search(text):
            return None
        return "-".join(filter(None, (years[0], day_in(text) or _month_in(text))))

    return {label: read(label) for label in labels}


def day_in(text: str) -> str | None:
    """The day of the year that a text names, as 12-31."""
    tidy = re.sub(r"(?<=\d)(st|nd|rd|th|er|º|\.(?= ))| de\b| of\b", "", text.lower())
    pairs = re.findall(r"\b(\d\d?) ([^\W\d]{3,})", tidy)
    pairs += [pair[::-1] for pair in re.findall(r"([^\W\d]{3,})\.? (\d\d?)\b", tidy)]
    days = {(month_names()[name], int(day)) for day, name in pairs if name in month_names()}
    days |= {(12, 31)} if re.search(r"\b31\.12\b", tidy) else set()
    month, day = days.pop() if len(days) == 1 else (0, 0)
    return (
        f"{month:02}-{day:02}" if month and 0 < day <= calendar.monthrange(2001, month)[1] else None
    )


def _month_in(text: str) -> str | None:
    names = re.findall(r"[^\W\d]{3,}", text.lower())
    months = [month_names()[name] for name in names if name in month_names()]
    return f"{months[0]:02}-01" if len(months) == 1 and len(names) < 3 else None


@cache
def month_names() -> dict[str, int]:
    codes = ("en", "es", "fr", "pt", "de", "it", "nl", "sv", "da", "nb", "fi", "is", "pl", "ru")
    languages = (Locale(code).months["format"]["wide"] for code in codes)
    return MONTHS | {name.lower(): n for months in languages for n, name in months.items()}


def _tidy(cell: str) -> str:
    text = _TIME.sub("", ascii_digits(cell).lower()).strip()
    return re.sub("[年月년월] ?", "-", text).removesuffix("現在").rstrip("-日일")


def _year_month_day(text: str, day_first: bool, month_first: bool) -> tuple[int, int, int]:
    if iso := re.fullmatch(r"(\d{4})[/.-](\d\d?)[/.-](\d\d?)|(\d{4})(\d\d)(\d\d)", text):
        year, month, day = (int(piece) for piece in iso.groups() if piece)
        return year, month, day
    if part := _PART_OF_A_YEAR.fullmatch(text):  # dated by its first day
        year, number = int(part[1] or part[6]), int(part[3] or part[5])
        if not (part[2] or part[4]) and (len(part[3]) < 2 or number == (year + 1) % 100):
            raise ValueError("may be a month, or a year's fraction or span. Write it as YYYY-MM-DD")
        return year, (number - 1) * _MONTHS_IN.get(part[2] or part[4], 1) + 1, 1
    if numeric := _NUMERIC.fullmatch(text):
        first, second, year = int(numeric[1]), int(numeric[3]), int(numeric[4])
        if first != second and day_first == month_first:
            raise ValueError("is ambiguous: day or month may come first. Write it as YYYY-MM-DD")
        return (year, second, first) if day_first else (year, first, second)
    names = re.findall(r"[^\W\d]{3,}", text)
    # Where there are more words, 'mar' may start 'market'.
    short = MONTHS if len(names) == 1 else {}
    months = [found for word in names if (found := month_names().get(word, short.get(word[:3])))]
    numbers = sorted(re.findall(r"\d+", text), key=len)
    if len(months) == 1 and len(numbers) == 2 and len(numbers[1]) == 4:
        return int(numbers[1]), months[0], int(numbers[0])
    raise ValueError("is not a full date or a four-digit year. Write it as YYYY-MM-DD or YYYY")
