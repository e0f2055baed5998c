"""Have the dataset folders read into Parquet files, for dbt to select from."""

import atexit
import os
import shutil
import tempfile
from concurrent.futures import Future
from functools import cache
from pathlib import Path

from censal import helper
from censal.paths import LEAVE_OUT_VARIABLE, selected_datasets

_started: list[Future[str]] = []


@cache
def folder() -> Path:
    path = Path(tempfile.mkdtemp(prefix="censal-inputs-"))
    atexit.register(shutil.rmtree, path, ignore_errors=True)
    return path


def start_reading(with_bundled: bool = True) -> None:
    folders = [path.absolute() for path in selected_datasets(with_bundled)]
    is_lenient = bool(os.environ.get(LEAVE_OUT_VARIABLE))
    _started.append(
        helper.call("censal.readers.dataset:write_inputs", folders, folder(), is_lenient)
    )
    helper.call("censal.quality.expectations:start")


def read_inputs(with_bundled: bool) -> str:
    """Wait for the reading that has begun, or make one. Returns its checksum."""
    if not _started:
        start_reading(with_bundled)
    return _started.pop().result()
