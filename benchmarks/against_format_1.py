"""Builds by today's code beside those of commit 71eb053, in turns, so that both meet one load."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import DATA, ROOT, measure, verdict

COMMIT = "71eb053"
SCENARIO = "scenario,parameter,value\nbaseline,fertility_multiplier,{}\n"


def build(code: Path, dataset: Path, folder: Path) -> float:
    """Seconds. The folder holds the warehouse and the caches, so a second build finds them."""
    folder.mkdir(exist_ok=True)
    command: list[str | Path] = [sys.executable, "-m", "censal", "build", dataset]
    return measure(command, folder, {"PYTHONPATH": str(code / "src")})[0]


def show(title: str, then: float, now: float, budget: float) -> None:
    print(
        f"{title}: {now:.1f} s against {then:.1f} s, {now / then:.2f} "
        f"({verdict(now / then, budget)})"
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        archive = subprocess.run(
            ["git", "archive", COMMIT], cwd=ROOT, capture_output=True, check=True
        )
        subprocess.run(["tar", "-x"], input=archive.stdout, cwd=scratch, check=True)
        codes = {"then": scratch, "now": ROOT}

        def both(dataset: Path, run: str) -> list[float]:
            return [build(code, dataset, scratch / f"{run} {when}") for when, code in codes.items()]

        control = ROOT / "tests" / "datasets" / "control"
        runs = [both(control, f"control {run}") for run in range(2)]
        then, now = map(min, zip(*runs, strict=True))
        show("control", then, now, 0.85)
        if not (DATA / "india_2011_districts").is_dir():
            print(f"Skipped the districts: they are not in {DATA}.")
            return
        districts = scratch / "india_2011_districts"
        districts.mkdir()
        for path in (DATA / districts.name).iterdir():
            shutil.copyfile(path, districts / path.name)
        for title, multiplier, budget in (
            ("districts", 1, 0.7),
            ("with a changed scenario", 1.1, 0.5),
        ):
            (districts / "assumptions.csv").write_text(SCENARIO.format(multiplier))
            then, now = both(districts, "districts")
            show(title, then, now, budget)


if __name__ == "__main__":
    main()
