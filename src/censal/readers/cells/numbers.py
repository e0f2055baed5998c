"""Numbers as people write them. What could be read two ways is refused."""

import re
import unicodedata
from dataclasses import replace

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from censal.readers.reading import Remarks, Sheet

NIL = r"(?i)[-‐-―−]+|nil"
NOT_AVAILABLE = r"(?i)[*#]*(n\.?/?a\.?|null|nan|none|\.\.+|…)"
# What tables print in place of a figure that is unknown, secret or does not apply.
MISSING_MARK = (
    r"(?i)|[.:…*#x/]+|[.(]*([a-z]|n\.?/?[adp]\.?)\)?|null|nan|suppressed|missing|not a[a-z]+"
)
# After a figure: provisional, estimated and the like.
FLAG = r"(?: [b-fprsu]{1,2}|\*+| ?[(\[][b-fprsuEPR][)\]])"
NO_FIGURE = rf"{MISSING_MARK}|±.*|[-‐-―−]+|nil"
_SPACES = "[ \u00a0\u2009\u202f'’\u066c]"


def _number_pattern(mark: str) -> str:
    """Digits with the given decimal mark, grouped in threes, in the Indian way, or not at all."""
    point, group = (r"\.", "[, ]") if mark == "." else (",", "[. ]")
    whole = rf"(\d+|[1-9]\d{{0,2}}({group}\d{{2,3}})*{group}\d{{3}})"
    return rf"[+-]?({whole}({point}\d*)?|{point}\d+)([eE][+-]?\d+)?"


def _is_missing(cells: pd.Series) -> pd.Series:
    return (cells == "") | cells.str.fullmatch(NOT_AVAILABLE)


def parse_numbers(
    cells: pd.Series, name: str, is_count: bool, sheet: Sheet, remarks: Remarks
) -> pd.Series:
    """Floats, with NaN for missing cells. A dash is nil in a count and missing in a rate."""
    if pd.api.types.is_float_dtype(cells):  # an office's module has had to parse them
        return cells
    text = pa.array(cells, pa.large_string())
    if pc.all(pc.ascii_is_decimal(text), skip_nulls=False, min_count=0).as_py():
        return pd.Series(np.array(text.cast(pa.float64())), cells.index, name=cells.name)
    if (cells == "").all():
        return pd.Series(np.nan, cells.index)
    dashes = cells.str.fullmatch(NIL)
    stored = sheet.stored_decimals
    is_stored = np.array([cell in stored for cell in cells.items()]) if stored else np.False_
    written = _plain_digits(cells[~_is_missing(cells) & ~dashes & ~is_stored])
    fits = {mark: written.str.fullmatch(_number_pattern(mark)) for mark in ".,"}
    mark = sheet.decimal_mark or _decimal_mark(written, fits, is_count, sheet.delimiter)
    if mark is None:
        unclear = cells[written.index[written.str.contains("[.,]")][:1]]
        remarks.report(
            f"{name} '" + unclear + "' is ambiguous: the mark may group thousands or start "
            "decimals. Remove thousands separators, or set decimal_mark in the about table."
        )
        return pd.Series(0.0, index=cells.index)
    valid = fits[mark]
    digits = written[valid].str.replace("[, ]" if mark == "." else "[. ]", "", regex=True)
    values = pd.Series(np.nan, index=cells.index)
    if is_stored.any():
        values[is_stored] = cells[is_stored].astype(float)
    values[digits.index] = digits.str.replace(",", ".").astype(float)
    if is_count:
        values[dashes] = 0.0
    bad = written.index[~valid].union(values.index[np.isinf(values)])
    other_mark = (fits["," if mark == "." else "."] & ~valid)[bad].to_numpy()
    cause = np.where(
        other_mark, f"' does not use the column's decimal mark '{mark}'.", "' is not a number."
    )
    advice = " If it marks a suppressed count, say what it means under `suppressed` in layout.yml."
    is_mark = cells[bad].str.fullmatch(r"[.*#]*[A-Za-z]?|[<≤] ?\d+") & is_count
    remarks.report(
        f"{name} '"
        + cells[bad]
        + pd.Series(cause, index=bad, dtype="str")
        + np.where(is_mark, advice, "")
    )
    values[bad] = 0.0  # already reported; the error stops the build
    return values


def roughly(cells: pd.Series, sheet: Sheet, mark: str | None) -> tuple[np.ndarray, str | None]:
    """The figures, with NaN for all else. If it takes a whole table to tell their decimal mark,
    that too: among whole numbers under 1000, a point before three digits parts thousands."""
    codes, distinct = pd.factorize(cells)
    written = pd.Series(distinct, dtype="str").str.replace(rf"{FLAG}$| ?%$", "", regex=True)
    told = None
    if not (mark or sheet.decimal_mark or sheet.stored_decimals):
        for group, other in ((".", ","), (",", ".")):
            is_grouped = written.str.fullmatch(rf"[1-9]\d{{0,2}}(\{group}\d{{3}})+")
            is_other = written.str.contains(r"[.,]\d|\d{4}") & ~is_grouped
            if is_grouped.sum() > 3 and not is_other.any() and sheet.delimiter:
                told = other
    mark = mark or told or sheet.decimal_mark or ("." if sheet.delimiter is None else None)
    if not mark:
        fits = {m: written.str.fullmatch(_number_pattern(m)) for m in ".,"}
        mark = "," if (fits[","] & ~fits["."]).sum() > (fits["."] & ~fits[","]).sum() else "."
    plain = replace(sheet, decimal_mark=mark, stored_decimals=set())
    numbers = parse_numbers(written, "", True, plain, Remarks())
    is_number = written.str.fullmatch(NIL) | ~written.str.contains(r"\pL{2}|^\PN*$")
    return numbers.where(is_number).to_numpy()[codes], told


def _plain_digits(cells: pd.Series) -> pd.Series:
    cells = cells.str.replace(r"""^'|^="|"$""", "", regex=True)
    cells = cells.str.replace(_SPACES, " ", regex=True).str.replace("−", "-")
    cells = cells.str.replace("\u066b", ".")
    foreign = cells.str.contains(r"[^\x00-\x7f]")
    return cells.mask(foreign, cells[foreign].map(ascii_digits)) if foreign.any() else cells


def ascii_digits(text: str) -> str:
    """Devanagari, Urdu, full-width and other digits as 0 to 9."""
    narrow = unicodedata.normalize("NFKC", text) if re.search("[\uff01-\uff5e]", text) else text
    return "".join(str(unicodedata.decimal(c)) if c.isdecimal() else c for c in narrow)


def _decimal_mark(
    written: pd.Series, fits: dict[str, pd.Series], is_count: bool, delimiter: str | None
) -> str | None:
    """The mark that the column's own cells prove; None if it matters and nothing tells."""
    point_only, comma_only = (fits["."] & ~fits[","]).sum(), (fits[","] & ~fits["."]).sum()
    if point_only or comma_only:
        return "." if point_only >= comma_only else ","
    either = written[fits["."]]
    has_point, has_comma = (
        either.str.contains(".", regex=False).any(),
        either.str.contains(",").any(),
    )
    if has_point and has_comma:
        return None
    if not is_count:
        if has_comma:
            return "," if delimiter in (";", "\t") else None
        return None if has_point and delimiter == ";" else "."
    if has_point or (has_comma and delimiter == ";"):
        return None
    return "."
