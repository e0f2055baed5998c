"""Builds by today's code beside those of the last release, in turns, so that both meet one load.

Each starts cold. Name datasets to time only those.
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


def build(code: Path, dataset: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        variables = {"PYTHONPATH": str(code / "src"), "XDG_CACHE_HOME": f"{folder}/cache"}
        started = time.perf_counter()
        subprocess.run(
            [sys.executable, "-m", "censal", "build", dataset],
            cwd=folder,
            env=os.environ | variables,
            capture_output=True,
            check=True,
        )
        return time.perf_counter() - started


def compare(name: str, old: Path, scratch: Path) -> str:
    get_dataset, rounds, budget = BUILDS[name]
    dataset, pairs = get_dataset(scratch), []
    for number in range(rounds):
        times = {code: build(code, dataset) for code in [ROOT, old][:: (-1) ** number]}
        pairs.append((times[ROOT], times[old]))
    ratio = median(now / then for now, then in pairs)
    listed = ", ".join(f"{now:.1f} s against {then:.1f}" for now, then in pairs)
    return f"{ratio:.2f} ({verdict(ratio, budget)}), the median of {listed}"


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
                print(f"{name}: {compare(name, Path(old), Path(scratch))}", flush=True)


if __name__ == "__main__":
    main()
