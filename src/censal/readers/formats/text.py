"""Delimited text as people save it: any encoding, line ending and delimiter."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from charset_normalizer import from_bytes

from censal.errors import InputError
from censal.readers.cells.vocabulary import meanings

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORDS_OF_CODE_PAGE = {"cp1256": "[\u0600-\u06ff]+", "cp1251": "[\u0400-\u042f]?[\u0430-\u045f]+"}
_EAST_ASIAN = ("cp932", "gb18030", "cp950", "cp949", "euc_jp")
_SUBSETS = {
    **dict.fromkeys(["shift_jis", "shift_jis_2004", "shift_jisx0213"], "cp932"),
    **dict.fromkeys(["euc_jis_2004", "euc_jisx0213"], "euc_jp"),
    **{"gbk": "gb18030", "gb2312": "gb18030", "big5": "cp950", "euc_kr": "cp949"},
}
_DELIMITERS = ",;\t|"
_ALIGNED = re.compile(r" *[\w.+-]+( +[\d.+-]+)+ *")


def decode(data: bytes, declared: str | None) -> tuple[str, str | None]:
    """The text, and a warning if its code page had to be guessed."""
    page, warning = code_page(data, declared)
    return data.decode(page), warning


def code_page(data: bytes, declared: str | None) -> tuple[str, str | None]:
    if marked := _marked_encoding(data):
        if _decoded(data, marked) is None:
            raise InputError(f"The file is marked as {marked} but is not.")
        return marked, None
    if data.isascii() or _decoded(data, "utf-8") is not None:
        return "utf-8", None
    page = declared or _guess_code_page(data)
    if (text := _decoded(data, page)) is None:
        raise InputError(f"The file is neither UTF-8 nor {page}. Save it as UTF-8.")
    word = re.search(r"\w*[^\W\x00-\x7f]\w*", text)
    if declared or not word:
        return page, None
    return page, (
        f"The file is not UTF-8 and was read as {page}, giving names such as '{word[0]}'. "
        "If that is wrong, save it as UTF-8 or set encoding in the about table."
    )


def _decoded(data: bytes, page: str) -> str | None:
    try:
        return data.decode(page)
    except (UnicodeDecodeError, LookupError):
        return None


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
    sample = data[: data.rfind(b"\n", 0, 1_000_000) + 1] or data
    known = {page: _census_words(_decoded(sample, page) or "") for page in _EAST_ASIAN}
    if max(known.values()) > 1:
        return max(known, key=known.__getitem__)
    if re.search(r"[^\x00-\x7f\ufffd][a-z]", data[:1_000_000].decode(errors="replace")):
        line = data.decode(errors="replace").partition("\ufffd")[0].count("\n") + 1
        raise InputError("The file is UTF-8 but for a damaged character. Retype it.", line)
    words = set(re.findall(rb"[\x80-\xff]{4,}", data[:1_000_000]))
    if not words:
        return "cp1252"
    for page, word in _WORDS_OF_CODE_PAGE.items():
        if all(re.fullmatch(word, found.decode(page, errors="replace")) for found in words):
            return page
    best = from_bytes(sample).best()
    if best and (page := _SUBSETS.get(best.encoding, best.encoding)) in _EAST_ASIAN:
        # Chinese in GBK is valid EUC-JP too, and much the more common where there are no kana.
        has_kana = re.search("[\u3040-\u30ff]", str(best))
        return "gb18030" if page == "euc_jp" and not has_kana else page
    raise InputError(
        "The file is not UTF-8, and its code page cannot be told. "
        "Save it as UTF-8, or set encoding in the about table."
    )


def _census_words(text: str) -> int:
    """Bytes in one East Asian code page are often valid in another, but do not then make sense."""
    kinds = ("sex", "total", "age word", "column")
    return sum(word in text for kind in kinds for word in meanings(kind) if max(word) > "\u2e80")


def find_delimiter(text: str) -> str:
    """The delimiter that cuts the most lines into the same number of cells, header included."""
    if declared := re.match(r'"?sep=(.)"?[\r\n]', text):
        return declared[1]
    if re.match(r"[\w,]+\\\w+\t", text):  # Eurostat's key of several codes
        return "\t"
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
        return has_header and (lines > 1 or sample.strip().count("\n") < 2), lines, width

    best = max(_DELIMITERS, key=score)
    aligned = [line for line in sample.splitlines()[:200] if _ALIGNED.fullmatch(line)]
    return " " if len(aligned) > score(best)[1] else best


def split_rows(text: str, delimiter: str) -> Iterator[list[str]]:
    if delimiter != " " and "\n  " in text:  # the reader would drop an indent of plain spaces
        text = re.sub(r'(?m)^ {2,}(?=[^\s"])', lambda indent: "\xa0" * len(indent[0]), text)
    lines = io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline="")
    if delimiter == " ":  # columns lined up with spaces, perhaps under a title
        yield from ([line] if re.search("[,:]", line) else line.split() for line in lines)
        return
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        yield from reader
    except csv.Error as error:
        message = f"The line cannot be split into cells ({error}). Look for an unclosed quote."
        raise InputError(message, reader.line_num) from error
