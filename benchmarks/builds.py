"""Whole commands against their budgets, with the slowest models of each build."""

import json
import os
import tempfile
from pathlib import Path

from measure import BIN, DATA, ROOT, downloaded, measure, verdict

from censal.paths import DATASETS_VARIABLE


def show(name: str, command: list[str | Path], seconds: float, gigabytes: float) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        took, peak = measure(command, Path(scratch))
        print(
            f"{name}: {took:.0f} s ({verdict(took, seconds)}), "
            f"{peak:.2f} GB ({verdict(peak, gigabytes)})"
        )


def dbt_build(target: Path) -> list[str | Path]:
    return [
        *(BIN / "dbt", "build", "--project-dir", ROOT, "--profiles-dir", ROOT),
        *("--target-path", target, "--log-path", target),
    ]


def profile(dataset: Path) -> None:
    os.environ[DATASETS_VARIABLE] = json.dumps([str(dataset)])
    with tempfile.TemporaryDirectory() as scratch:
        measure([*dbt_build(Path(scratch)), "--exclude-resource-type", "unit_test"], Path(scratch))
        results = json.loads(Path(scratch, "run_results.json").read_text())["results"]
    del os.environ[DATASETS_VARIABLE]
    slowest = sorted(results, key=lambda result: -result["execution_time"])[:7]
    print(
        "  "
        + ", ".join(f"{r['unique_id'].split('.')[2]} {r['execution_time']:.1f} s" for r in slowest)
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as target:
        show("dbt build", dbt_build(Path(target)), 60, 1.5)
    if not DATA.is_dir():
        print(f"Skipped the real files: {DATA} is absent.")
        return
    show("censal check india_2011", [BIN / "censal", "check", DATA / "india_2011"], 20, 3)
    for name in ("india_2011", "india_2011_districts"):
        show(f"censal build {name}", [BIN / "censal", "build", DATA / name], 120, 3)
        profile(DATA / name)
    with tempfile.TemporaryDirectory() as scratch:
        for name, *budget in (("india_states", 60, 2), ("india_districts", 150, 4)):
            folder = downloaded(name, Path(scratch))
            show(f"censal build {name}", [BIN / "censal", "build", folder], *budget)


if __name__ == "__main__":
    main()
