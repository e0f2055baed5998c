"""Builds by today's code beside those of commit 71eb053, in turns, so that both meet one load."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from statistics import median

from measure import DATA, ROOT, verdict

COMMIT = "71eb053"
ROUNDS = 3
SCENARIO = "scenario,parameter,value\nbaseline,fertility_multiplier,{}\n"
BUDGETS = {"control": 0.85, "districts": 0.7, "with a changed scenario": 0.5}


def build(code: Path, dataset: Path, folder: Path) -> float:
    """Seconds. The folder holds the warehouse and the caches, so a second build finds them."""
    folder.mkdir(parents=True, exist_ok=True)
    variables = {"PYTHONPATH": str(code / "src"), "XDG_CACHE_HOME": str(folder / "cache")}
    started = time.perf_counter()
    subprocess.run(
        [sys.executable, "-m", "censal", "build", dataset],
        cwd=folder,
        env=os.environ | variables,
        capture_output=True,
        check=True,
    )
    return time.perf_counter() - started


def one_round(codes: dict[str, Path], scratch: Path) -> dict[str, dict[str, float]]:
    def both(dataset: Path) -> dict[str, float]:
        return {
            when: build(code, dataset, scratch / when / dataset.name)
            for when, code in codes.items()
        }

    times = {"control": both(ROOT / "tests" / "datasets" / "control")}
    if (source := DATA / "india_2011_districts").is_dir():
        districts = scratch / source.name
        districts.mkdir()
        for path in source.iterdir():
            shutil.copyfile(path, districts / path.name)
        for title, multiplier in (("districts", 1), ("with a changed scenario", 1.1)):
            (districts / "assumptions.csv").write_text(SCENARIO.format(multiplier))
            times[title] = both(districts)
    return times


def main() -> None:
    rounds = defaultdict(list)
    with tempfile.TemporaryDirectory() as old:
        archive = subprocess.run(
            ["git", "archive", COMMIT], cwd=ROOT, capture_output=True, check=True
        )
        subprocess.run(["tar", "-x"], input=archive.stdout, cwd=old, check=True)
        codes = {"then": Path(old), "now": ROOT}
        for _ in range(ROUNDS):
            with tempfile.TemporaryDirectory() as scratch:
                for title, times in one_round(codes, Path(scratch)).items():
                    rounds[title].append(times)
            codes = dict(reversed(codes.items()))
    for title, budget in BUDGETS.items():
        if title not in rounds:
            print(f"{title}: skipped, since the files are not in {DATA}.")
            continue
        ratio = median(times["now"] / times["then"] for times in rounds[title])
        pairs = ", ".join(f"{t['now']:.1f} s against {t['then']:.1f}" for t in rounds[title])
        print(f"{title}: {ratio:.2f} ({verdict(ratio, budget)}), the median of {pairs}")


if __name__ == "__main__":
    main()
