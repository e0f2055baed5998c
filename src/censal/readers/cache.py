"""Keep what was read from a workbook, since workbooks are slow to read and seldom change.

An entry is named for everything its content depends on, so none can be stale.
"""

import contextlib
import hashlib
import os
import pickle
import time
from functools import cache
from importlib.metadata import version
from pathlib import Path

from censal.paths import cache_dir, seeds_dir
from censal.readers.reading import Reading

_SECONDS_KEPT = 30 * 24 * 3600


@cache
def readers_checksum() -> str:
    """Of the readers' code, their seeds and the libraries that they read with."""
    digest = hashlib.sha256()
    code = Path(__file__).parent.rglob("*.py")
    for path in sorted([*code, *(seeds_dir() / "reference").glob("*.csv")]):
        digest.update(path.read_bytes())
    for library in ("babel", "numpy", "openpyxl", "pandas", "pyarrow", "python-calamine", "xlrd"):
        digest.update(version(library).encode())
    return digest.hexdigest()


def entry_for(*key: object) -> Path:
    name = hashlib.sha256(ascii((readers_checksum(), key)).encode()).hexdigest()
    return cache_dir() / "readings" / name


def load(entry: Path) -> list[Reading] | None:
    try:
        content = entry.read_bytes()
        entry.touch()
    except OSError:
        return None
    is_whole = hashlib.sha256(content[32:]).digest() == content[:32]
    return pickle.loads(content[32:]) if is_whole else None


def save(entry: Path, readings: list[Reading]) -> None:
    content = pickle.dumps(readings)
    with contextlib.suppress(OSError):
        entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        partial = entry.with_suffix(f".{os.getpid()}")
        partial.write_bytes(hashlib.sha256(content).digest() + content)
        partial.replace(entry)


def forget_unused() -> None:
    with contextlib.suppress(OSError):
        for entry in (cache_dir() / "readings").iterdir():
            if entry.stat().st_mtime < time.time() - _SECONDS_KEPT:
                entry.unlink()
