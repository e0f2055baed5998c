"""Delimited text as people save it: any encoding, line ending and delimiter."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from censal.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORDS_OF_CODE_PAGE = {"cp1256": "[\u0600-\u06ff]+", "cp1251": "[\u0400-\u042f]?[\u0430-\u045f]+"}
_DELIMITERS = ",;\t|"


def decode(data: bytes, declared: str | None) -> tuple[str, str | None]:
    """The text, and a warning if its code page had to be guessed."""
    encoding = _marked_encoding(data) or "utf-8"
    try:
        return data.decode(encoding), None
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise InputError(f"The file is marked as {encoding} but is not: {error}.") from error
    page = declared or _guess_code_page(data)
    try:
        text = data.decode(page)
    except (UnicodeDecodeError, LookupError) as error:
        raise InputError(f"The file is neither UTF-8 nor {page}. Save it as UTF-8.") from error
    word = re.search(r"\w*[^\W\x00-\x7f]\w*", text)
    if declared or not word:
        return text, None
    return text, (
        f"The file is not UTF-8 and was read as {page}, giving names such as '{word[0]}'. "
        "If that is wrong, save it as UTF-8 or set encoding in the about table."
    )


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _guess_code_page(data: bytes) -> str:
    """Western text has accents here and there; other scripts have whole words of high bytes."""
    if re.search(r"[^\x00-\x7f\ufffd][a-z]", data[:1_000_000].decode(errors="replace")):
        line = data.decode(errors="replace").partition("\ufffd")[0].count("\n") + 1
        raise InputError("The file is UTF-8 but for a damaged character. Retype it.", line)
    words = set(re.findall(rb"[\x80-\xff]{4,}", data[:1_000_000]))
    if not words:
        return "cp1252"
    for page, word in _WORDS_OF_CODE_PAGE.items():
        if all(re.fullmatch(word, found.decode(page, errors="replace")) for found in words):
            return page
    raise InputError(
        "The file is not UTF-8, and its code page cannot be told. "
        "Save it as UTF-8, or set encoding in the about table."
    )


def find_delimiter(text: str) -> str:
    """The delimiter that cuts the most lines into the same number of cells, header included."""
    if declared := re.match(r'"?sep=(.)"?[\r\n]', text):
        return declared[1]
    sample = text[:50_000]

    def score(delimiter: str) -> tuple[bool, int, int]:
        reader = csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter)
        rows = [row for row in islice(reader, 200) if len(row) > 1]
        if not rows:
            return False, 0, 0
        width, lines = Counter(map(len, rows)).most_common(1)[0]
        has_header = any(
            sum(bool(re.match(r"\W*[^\W\d]", cell)) for cell in row) >= max(2, width // 2)
            for row in rows
        )
        return has_header, lines, width

    return max(_DELIMITERS, key=score)


def split_rows(text: str, delimiter: str) -> Iterator[list[str]]:
    lines = io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline="")
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        yield from reader
    except csv.Error as error:
        message = f"The line cannot be split into cells ({error}). Look for an unclosed quote."
        raise InputError(message, reader.line_num) from error
