"""Helpers that the tests share."""

import os
import subprocess
import sys
from pathlib import Path

import duckdb
import pandas as pd
import pytest

ROOT = Path(__file__).resolve().parents[1]
BIN = Path(sys.executable).parent
BUNDLED = ROOT / "seeds" / "datasets"
DATA = Path(os.environ.get("CENSAL_TEST_DATA", ROOT.parent / "shared" / "data"))

needs_data = pytest.mark.skipif(not DATA.is_dir(), reason=f"the real files are not in {DATA}")

AGES = [f"{age}-{age + 4}" for age in range(0, 80, 5)] + ["80+"]


def censal(*arguments, program=BIN / "censal", **options):
    result = subprocess.run([program, *arguments], capture_output=True, text=True, **options)
    assert "Traceback" not in result.stdout + result.stderr
    assert "fault in Censal" not in result.stderr, result.stderr
    return result


def dbt(folder, *arguments, **options):
    """Plain dbt on this project, writing only into the folder."""
    places = [
        "--project-dir",
        ROOT,
        "--profiles-dir",
        ROOT,
        "--target-path",
        folder / "target",
        "--log-path",
        folder,
    ]
    return subprocess.run(
        [BIN / "dbt", *arguments, *places, "--no-use-colors"],
        cwd=folder,
        capture_output=True,
        text=True,
        **options,
    )


def write(folder, **tables):
    """A dataset folder from text or frames; a key's `__` stands for a dot."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, table in tables.items():
        path = folder / (name.replace("__", ".") if "__" in name else f"{name}.csv")
        if isinstance(table, pd.DataFrame):
            table.to_csv(path, index=False)
        else:
            path.write_bytes(table if isinstance(table, bytes) else table.encode())
    return folder


def census(areas=("North", "South"), dates=("2001-03-01", "2011-03-01"), ages=AGES):
    """Plausible counts that differ in every cell."""
    return pd.DataFrame(
        (area, date, sex, age, int((9000 + 700 * a + 900 * d + 300 * s) * 0.9**x))
        for a, area in enumerate(areas)
        for d, date in enumerate(dates)
        for s, sex in enumerate(["female", "male"])
        for x, age in enumerate(ages)
    ).set_axis(["area", "date", "sex", "age", "population"], axis=1)


def worked_example(name, file):
    return pd.read_csv(DATA / "worked_examples" / name / f"{file}.csv")


class Warehouse:
    def __init__(self, path):
        self.path = path

    def frame(self, sql):
        with duckdb.connect(str(self.path), read_only=True) as connection:
            return connection.sql(sql).df()

    def row(self, sql):
        rows = self.frame(sql)
        assert len(rows) == 1, rows
        return rows.iloc[0]

    def value(self, sql):
        return self.row(sql).iloc[0]


def build(folders, path, *options):
    result = censal("build", *folders, "--warehouse", path, *options)
    assert result.returncode == 0, result.stdout + result.stderr
    warehouse = Warehouse(path)
    warehouse.summary = result.stdout
    return warehouse
