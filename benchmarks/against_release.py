"""Builds by today's code beside those of another commit, in turns, so that both meet one load.

Give the commit, and then any datasets to time only those. A first build has no caches, and a later
one has those of the first but no warehouse.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

from measure import DATA, ROOT, downloaded
from registers import write_registers

# Name -> how to get the dataset, and the pairs of builds.
BUILDS: dict[str, tuple[Callable[[Path], Path], int]] = {
    "control": (lambda _: ROOT / "tests" / "datasets" / "control", 7),
    "india_districts": (lambda scratch: downloaded("india_districts", scratch), 3),
    "registers": (lambda scratch: write_registers(3_000, scratch / "registers"), 3),
}


def build(code: Path, dataset: Path, folder: Path) -> float:
    (folder / "warehouse.duckdb").unlink(missing_ok=True)
    variables = {"PYTHONPATH": str(code / "src"), "XDG_CACHE_HOME": str(folder / "cache")}
    command = [sys.executable, "-m", "censal", "build", str(dataset)]
    started = time.perf_counter()
    subprocess.run(command, cwd=folder, env=os.environ | variables, capture_output=True, check=True)
    return time.perf_counter() - started


def compare(name: str, old: Path, scratch: Path) -> None:
    get_dataset, rounds = BUILDS[name]
    dataset = get_dataset(scratch)
    pairs: dict[str, list[tuple[float, float]]] = {"first": [], "later": []}
    for number in range(rounds):
        with tempfile.TemporaryDirectory() as now, tempfile.TemporaryDirectory() as then:
            turns = [(ROOT, Path(now)), (old, Path(then))][:: (-1) ** number]
            for found in pairs.values():
                times = {code: build(code, dataset, folder) for code, folder in turns}
                found.append((times[ROOT], times[old]))
    for when, found in pairs.items():
        ratio = median(now / then for now, then in found)
        listed = ", ".join(f"{now:.1f} s against {then:.1f}" for now, then in found)
        print(f"{name}, {when} build: {ratio:.2f}; {listed}", flush=True)


def main(commit: str, *names: str) -> None:
    with tempfile.TemporaryDirectory() as old, tempfile.TemporaryDirectory() as scratch:
        archive = subprocess.run(
            ["git", "archive", commit], cwd=ROOT, capture_output=True, check=True
        )
        subprocess.run(["tar", "-x"], input=archive.stdout, cwd=old, check=True)
        for name in names or BUILDS:
            if name == "india_districts" and not (DATA / "india_2011_districts").is_dir():
                print(f"{name}: skipped, since the files are not in {DATA}.")
            else:
                compare(name, Path(old), Path(scratch))


if __name__ == "__main__":
    main(*sys.argv[1:])
