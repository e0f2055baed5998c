"""Builds by today's code beside those of the last release, in turns, so that both meet one load.

A first build has no caches, and a later one has those of the first but no warehouse.
Name datasets to time only those.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

from measure import DATA, ROOT, downloaded, verdict
from registers import write_registers

COMMIT = "43cae03"
# Name -> how to get the dataset, the pairs of builds, and the most that their ratio may be.
BUILDS: dict[str, tuple[Callable[[Path], Path], int, float]] = {
    "control": (lambda _: ROOT / "tests" / "datasets" / "control", 7, 1.1),
    "india_districts": (lambda scratch: downloaded("india_districts", scratch), 3, 1.4),
    "registers": (lambda scratch: write_registers(3_000, scratch / "registers"), 3, 0.5),
}


def build(code: Path, dataset: Path, folder: Path) -> float:
    (folder / "warehouse.duckdb").unlink(missing_ok=True)
    variables = {"PYTHONPATH": str(code / "src"), "XDG_CACHE_HOME": str(folder / "cache")}
    command = [sys.executable, "-m", "censal", "build", str(dataset)]
    started = time.perf_counter()
    subprocess.run(command, cwd=folder, env=os.environ | variables, capture_output=True, check=True)
    return time.perf_counter() - started


def compare(name: str, old: Path, scratch: Path) -> None:
    get_dataset, rounds, budget = BUILDS[name]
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
        print(f"{name}, {when} build: {ratio:.2f} ({verdict(ratio, budget)}); {listed}", flush=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as old, tempfile.TemporaryDirectory() as scratch:
        archive = subprocess.run(
            ["git", "archive", COMMIT], cwd=ROOT, capture_output=True, check=True
        )
        subprocess.run(["tar", "-x"], input=archive.stdout, cwd=old, check=True)
        for name in sys.argv[1:] or BUILDS:
            if name == "india_districts" and not (DATA / "india_2011_districts").is_dir():
                print(f"{name}: skipped, since the files are not in {DATA}.")
            else:
                compare(name, Path(old), Path(scratch))


if __name__ == "__main__":
    main()
