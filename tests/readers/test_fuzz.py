"""A damaged file is refused or read, and is never a fault in Censal."""

import json
import os
import random
import re

import pytest
from reading import Read
from renderings import render
from support import census

# Set it higher, under `prlimit --data` and `timeout`, for a longer search.
ROUNDS = int(os.environ.get("CENSAL_FUZZ_ROUNDS", "25"))
PX = """TITLE="Population 31 December";UNITS="persons";STUB="region","sex";HEADING="year";
VALUES("region")="Land","Hill","Dale";CODES("region")="0","1","2";VALUES("sex")="men","women";
TIMEVAL("year")=TLIST(A1,"2019"-"2020");ELIMINATION("region")="Land";KEYS("region")=CODES;
DATA=
"0",50 51 52 53
"1",20 21 ".." 23;"""
CUBE = {
    "label": "Births",
    "id": ["g", "t"],
    "role": {"time": ["t"]},
    "dimension": {
        "g": {"label": "Region", "category": {"index": {"a": 0, "b": 1}, "label": {"a": "Hill"}}},
        "t": {"category": {"index": ["2011"], "unit": {"2011": {"base": "n", "multiplier": 3}}}},
    },
    "value": [11, 12],
}
MAP = {
    "type": "Topology",
    "transform": {"scale": [1, 1], "translate": [0, 0]},
    "arcs": [[[0, 0], [1, 0], [0, 1], [-1, -1]]],
    "objects": {"a": {"geometries": [{"type": "Polygon", "id": "North", "arcs": [[0]]}]}},
}
TABLE = (
    "Deaths, 2011\n\n,,Males,,Females,\nCode,Area,0-64,65+,0-64,65+\n"
    "1,Hill,1,20,3,40\n2,Dale,5,60,..,80\n"
)
LAYOUT = (
    "- file: t.csv\n  header: 3-4\n  figures: [C-F]\n"
    "  columns: {area: Area, code: A}\n  sum: row 3\n  day: 12-31\n"
    "  labels: {age: {'*+': '*+'}}\n  keep: {row 4: [65+]}\n"
)
PIECES = [
    "",
    "0",
    "-1",
    "1e999",
    "9" * 30,
    '"',
    ",",
    "\n",
    "Total",
    "null",
    "[]",
    "{}",
    "2011",
    "*",
    "%",
]


def damaged(text, chance):
    words = re.findall(r"(?s)\w+|.", text)
    for _ in range(chance.choice([1, 1, 2, 5])):
        place = chance.randrange(len(words))
        words[place : place + chance.choice([1, 1, 1, 6])] = [
            chance.choice([*PIECES, *chance.choices(words, k=15)])
        ]
    return "".join(words)


@pytest.mark.parametrize(
    ("name", "files"),
    [
        ("x__px", {"x__px": PX}),
        ("x__json", {"x__json": json.dumps(CUBE)}),
        ("boundaries__json", {"boundaries__json": json.dumps(MAP), "population": census()}),
        ("t", {"t": TABLE}),
        ("layout__yml", {"t": TABLE, "layout__yml": LAYOUT}),
    ],
)
def test_damaged_files(tmp_path, name, files):
    assert Read(tmp_path, **files).errors == []
    for seed in range(ROUNDS):
        read = Read(tmp_path, **files | {name: damaged(files[name], random.Random(seed))})
        assert all(problem["file"] and problem["message"] for problem in read.problems)


def test_damaged_tables_of_many_layouts(tmp_path):
    for seed in range(ROUNDS // 5):
        render(seed, tmp_path / f"{seed}")
        for path in (tmp_path / f"{seed}").glob("*.csv"):
            lines = path.read_text("utf-8").splitlines(keepends=True)
            top = damaged("".join(line[:80] + "\n" for line in lines[:9]), random.Random(seed))
            read = Read(path.parent, t3=top + "".join(lines[9:]))
            assert read.understood or read.problems
