"""One reading of the dataset folders, shared by the staging models of a dbt run."""

from pathlib import Path
from threading import Lock

import pyarrow as pa

from censal.paths import selected_datasets
from censal.readers.dataset import Inputs, read_datasets
from censal.readers.files import dataset_files

_lock = Lock()
_unclaimed: dict[object, Inputs] = {}


def input_table(name: str) -> pa.Table:
    """Hands each table over once, so that its memory is freed when its model is done."""
    folders = selected_datasets()
    with _lock:
        state = _state(folders)
        if name not in _unclaimed.get(state, {}):
            _unclaimed.clear()
            _unclaimed[state] = read_datasets(folders)
        return _unclaimed[state].pop(name)


def _state(folders: list[Path]) -> object:
    """Changes whenever a file does, for a process that runs dbt more than once."""
    files = [path for folder in folders for path in dataset_files(folder) if path.exists()]
    return tuple(folders), tuple((path, path.stat().st_mtime_ns) for path in files)
