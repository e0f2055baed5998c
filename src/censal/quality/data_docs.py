"""Put the Data Docs in a folder, touching no file that Censal did not write there.

Great Expectations clears the folder that it writes to, so it is given an empty one.
"""

import hashlib
import json
import shutil
import tempfile
from pathlib import Path

from censal import helper
from censal.errors import refuse_to_overwrite

_RECORD = ".censal-docs.json"


def write_data_docs(folder: Path, notes: dict[str, list[str]]) -> None:
    with tempfile.TemporaryDirectory(prefix="censal-docs-") as scratch:
        helper.call("censal.quality.expectations:write_site", Path(scratch), notes).result()
        new = {
            path.relative_to(scratch).as_posix(): _checksum(path)
            for path in Path(scratch).rglob("*")
            if path.is_file()
        }
        ours = _written_before(folder, new)
        blocked = [
            path
            for name, checksum in new.items()
            if name not in ours and (path := folder / name).exists() and _checksum(path) != checksum
        ]
        blocked += {up for name in new for up in (folder / name).parents if up.is_file()}
        refuse_to_overwrite(blocked)
        for name in ours:
            (folder / name).unlink()
        for name in new:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(Path(scratch, name), folder / name)
    (folder / _RECORD).write_text(json.dumps(new), "utf-8")


def _checksum(path: Path) -> str | None:
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else None


def _written_before(folder: Path, new: dict[str, str | None]) -> set[str]:
    """The recorded files that are unchanged. A format 1 site has no record, but names its run."""
    if (folder / _RECORD).is_file():
        recorded = json.loads((folder / _RECORD).read_text("utf-8"))
        return {
            name
            for name, checksum in recorded.items()
            if (folder / name).resolve().is_relative_to(folder.resolve())
            and _checksum(folder / name) == checksum
        }

    def holds(name: str, text: bytes) -> bool:
        return (folder / name).is_file() and text in (folder / name).read_bytes()

    if not holds("index.html", b"censal check"):
        return set()
    return {name for name in new if name.endswith(".html") and holds(name, b"great-expectations")}
