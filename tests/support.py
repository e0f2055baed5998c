"""Helpers that the tests share."""

import csv
import io
import os
import re
import shlex
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import duckdb
import pandas as pd
import pytest
from python_calamine import CalamineWorkbook

from censal.download import DOWNLOADS, files_of

ROOT = Path(__file__).resolve().parents[1]
BIN = Path(sys.executable).parent
BUNDLED = ROOT / "seeds" / "datasets"
SHARED = ROOT.parent / "shared"
# The real files: a folder that you name, the maintainers' copy, or your own downloads.
DATA = Path(
    os.environ.get("CENSAL_TEST_DATA") or (SHARED if SHARED.is_dir() else ROOT) / "data"
).absolute()


@cache
def _real_files():
    return {path.name: path for path in sorted(DATA.rglob("*"))}


def real_file(name):
    return _real_files()[name]


def has(name):
    """Whether a folder or file of that name is among the real files, or all of a download's."""
    if name in DOWNLOADS:
        files = files_of(name)
        return all({f.file, Path(f.saved_as or "").name} & _real_files().keys() for f in files)
    return name in _real_files()


def needs(*names):
    missing = [name for name in names if not has(name)]
    return pytest.mark.skipif(bool(missing), reason=f"{', '.join(missing)} is not in {DATA}")


def downloaded(name, parent):
    result = censal("download", name, "--to", parent, "--mirror", DATA)
    assert result.returncode == 0, result.stderr
    return parent / name


AGES = [f"{age}-{age + 4}" for age in range(0, 80, 5)] + ["80+"]


def censal(*arguments, program=BIN / "censal", **options):
    result = subprocess.run([program, *arguments], capture_output=True, text=True, **options)
    assert "Traceback" not in result.stdout + result.stderr
    assert "fault in Censal" not in result.stderr, result.stderr
    return result


def dbt(folder, *arguments, project=ROOT, parsed=None, **options):
    """Plain dbt on this project, writing only into the folder.

    `parsed` is a warehouse that it built before, whose parse of the project saves time.
    """
    if parsed and not (folder / "target").exists():
        (folder / "target").mkdir()
        shutil.copy(parsed.path.parent / "target" / "partial_parse.msgpack", folder / "target")
    places = [
        "--project-dir",
        project,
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

    def _query(self, sql):
        with duckdb.connect(str(self.path), read_only=True) as connection:
            return connection.sql(sql).df()

    def frame(self, sql):
        """Never empty, so that no test of results can pass for want of results."""
        rows = self._query(sql)
        assert rows.notna().any(axis=None), f"no values from: {sql}"
        return rows

    def has_none(self, rows, where):
        """Whether none of these rows, of which there must be some, meets the condition."""
        self.frame(f"{rows} limit 1")
        return self._query(f"from ({rows}) where {where} limit 1").empty

    def checksums(self, tables):
        """Of every bit of every row."""
        query = "select count(*) || ' ' || coalesce(sum(hash(t)), 0) from {} as t".format
        sums = {table: self.value(query(table)) for table in tables}
        assert set(sums.values()) - {"0 0"}
        return sums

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


def official_cells(name):
    book = CalamineWorkbook.from_path(real_file(name))
    cells = book.get_sheet_by_index(0).to_python(skip_empty_area=False)
    return [
        [int(c) if isinstance(c, float) and c.is_integer() else c for c in row] for row in cells
    ]


def as_csv(cells):
    text = io.StringIO()
    csv.writer(text).writerows(cells)
    return text.getvalue()


def assert_shows_its_answer(page, warehouse):
    text = (ROOT / "docs" / f"{page}.md").read_text("utf-8")
    command, shown = re.search(r'(?s)\$ censal ([^"]*"[^"]*"[^\n]*)\n(.*?)```', text).groups()
    assert len(shown.splitlines()) > 2
    assert censal(*shlex.split(command), "--warehouse", warehouse.path).stdout == shown


def models(manifest):
    return {
        key: node for key, node in manifest["nodes"].items() if node["resource_type"] == "model"
    }
