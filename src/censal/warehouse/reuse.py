"""Start a build from the last one, so that only the tables whose inputs changed are made again.

That is sound only for the very file that the same code wrote with the same vars. So a build leaves
a checksum of all three in the cache, and any difference means a build from nothing.
"""

import contextlib
import hashlib
import shutil
from collections.abc import Mapping
from importlib.metadata import version
from pathlib import Path

from censal.paths import cache_dir
from censal.warehouse.lean_project import project_files

_LIBRARIES = ("dbt-core", "dbt-duckdb", "duckdb", "great-expectations", "numpy", "pandas", "scipy")


class LastBuild:
    def __init__(self, warehouse: Path, variables: Mapping[str, object]) -> None:
        self._warehouse = warehouse
        self._record = cache_dir() / "builds" / hashlib.sha256(bytes(warehouse)).hexdigest()
        self._made_by = f"{_code_checksum()} {sorted(variables.items())!a}"

    def copy_to(self, built: Path) -> None:
        """Leaves nothing there unless the warehouse is as the last build wrote it."""
        with contextlib.suppress(OSError):
            made_by, _, checksum = self._record.read_bytes().rpartition(b"\n")
            if made_by == self._made_by.encode():
                shutil.copyfile(self._warehouse, built)
                if _checksum(built) == checksum:
                    return
        built.unlink(missing_ok=True)

    def remember(self, built: Path) -> None:
        with contextlib.suppress(OSError):
            self._record.parent.mkdir(parents=True, exist_ok=True)
            self._record.write_bytes(f"{self._made_by}\n".encode() + _checksum(built))


def _code_checksum() -> str:
    digest = hashlib.sha256(" ".join(map(version, _LIBRARIES)).encode())
    digest.update(ascii(project_files()).encode())
    for path in sorted(Path(__file__).parents[1].rglob("*")):
        if path.is_file() and path.suffix != ".pyc":
            digest.update(bytes(path) + path.read_bytes())
    return digest.hexdigest()


def _checksum(path: Path) -> bytes:
    with path.open("rb") as handle:
        return hashlib.file_digest(handle, "sha256").hexdigest().encode()
