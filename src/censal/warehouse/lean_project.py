"""A copy of the dbt project without what only documents or unit-tests it.

dbt parses every file before it runs any, and those files take a third of that time.
"""

import contextlib
import hashlib
import shutil
import tempfile
import time
from functools import cache
from pathlib import Path

from censal.paths import cache_dir, project_dir

_PROJECT = (
    "*.yml",
    "macros/**/*",
    "models/**/*",
    "python_models/**/*",
    "seeds/*/*.*",
    "tests/dbt/*",
)
_NOT_RUN = ("_models.yml", "_unit_tests.yml", "exposures.yml")
_SECONDS_KEPT = 30 * 24 * 3600


@cache
def project_files() -> dict[Path, bytes]:
    paths = sorted(path for pattern in _PROJECT for path in project_dir().glob(pattern))
    return {
        path.relative_to(project_dir()): path.read_bytes()
        for path in paths
        if path.is_file() and path.suffix != ".pyc"
    }


def lean_project() -> Path:
    """In the cache, under the checksum of its files. Failing that, the whole project serves."""
    files = {
        name: content for name, content in project_files().items() if name.name not in _NOT_RUN
    }
    folder = cache_dir() / "projects" / hashlib.sha256(ascii(files).encode()).hexdigest()[:32]
    with contextlib.suppress(OSError):
        if not folder.exists():
            _write(files, folder)
        if all((folder / name).read_bytes() == content for name, content in files.items()):
            folder.touch()
            return folder
    return project_dir()


def _write(files: dict[Path, bytes], folder: Path) -> None:
    folder.parent.mkdir(parents=True, exist_ok=True)
    for other in folder.parent.iterdir():
        if other.stat().st_mtime < time.time() - _SECONDS_KEPT:
            shutil.rmtree(other, ignore_errors=True)
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        for name, content in files.items():
            path = Path(scratch, "project", name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        Path(scratch, "project").rename(folder)
