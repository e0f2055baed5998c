"""Time and memory of a command and its children."""

import contextlib
import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

import psutil

from censal.download import download_dataset

ROOT = Path(__file__).resolve().parents[1]
BIN = Path(sys.executable).parent
DATA = Path(os.environ.get("CENSAL_TEST_DATA", ROOT.parent / "shared" / "data"))


def downloaded(name: str, parent: Path) -> Path:
    download_dataset(name, parent / name, str(DATA), lambda _: None)
    return parent / name


def measure(
    command: Sequence[str | Path], folder: Path, variables: dict[str, str] | None = None
) -> tuple[float, float]:
    """Seconds, and the peak of resident memory in GB, with no caches but those in the folder."""
    environment = os.environ | {"XDG_CACHE_HOME": str(folder / "cache")} | (variables or {})
    started, peak = time.perf_counter(), 0
    with (folder / "output.txt").open("w") as log:
        process = psutil.Popen(
            command, cwd=folder, env=environment, stdout=log, stderr=subprocess.STDOUT
        )
        while process.poll() is None:
            with contextlib.suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(member.memory_info().rss for member in family))
            time.sleep(0.05)
    if process.returncode:
        sys.exit((folder / "output.txt").read_text()[-3000:])
    return time.perf_counter() - started, peak / 1e9


def best_time(work: Callable[[], object], repeats: int = 5) -> float:
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


def verdict(found: float, budget: float) -> str:
    return f"{'within' if found <= budget else 'OVER'} {budget:g}"
