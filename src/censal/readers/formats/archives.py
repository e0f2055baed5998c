"""The files inside a .gz or .zip, unpacked one at a time and within the size limit."""

import gzip
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from io import BufferedIOBase
from pathlib import Path, PurePosixPath
from typing import IO

from censal.errors import InputError
from censal.readers.formats import limits

HIDDEN = (".", "~$", "__MACOSX")


def is_archive(path: Path) -> bool:
    return path.suffix.lower() in (".gz", ".zip")


def members(path: Path, file: str) -> Iterator[tuple[Path, str]]:
    """Each as a scratch file, with the name under which its rows are reported."""
    limits.check_file_size(path)
    with path.open("rb") as handle:
        magic = handle.read(2)
    try:
        with tempfile.TemporaryDirectory(prefix="censal-") as folder:
            if path.suffix.lower() == ".gz":
                # A browser may have unpacked it and kept the name.
                with gzip.open(path) if magic == b"\x1f\x8b" else path.open("rb") as packed:
                    yield _unpacked(packed, Path(folder, path.stem)), file
                return
            with zipfile.ZipFile(path) as archive:
                parts = [part for part in archive.infolist() if not part.is_dir()]
                limits.check_archive(len(parts), sum(part.file_size for part in parts))
                for part in sorted(parts, key=lambda part: part.filename):
                    name = PurePosixPath(part.filename)
                    if not any(step.startswith(HIDDEN) and step != ".." for step in name.parts):
                        with archive.open(part) as member:
                            yield _unpacked(member, Path(folder, name.name)), f"{file}/{name}"
    except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError) as error:
        message = f"The archive cannot be opened ({error}). It may be damaged or have a password."
        raise InputError(message) from error


def _unpacked(packed: IO[bytes] | BufferedIOBase, target: Path) -> Path:
    with target.open("wb") as handle:
        while block := packed.read(8 * limits.MEGABYTE):
            handle.write(block)
            limits.check_archive(1, handle.tell())
    return target
