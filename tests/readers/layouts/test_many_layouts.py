"""However a table is laid out, and in whatever words, it gives the same people."""

import pytest
from reading import Read
from renderings import REGIONS, render

from censal.readers.layouts.worked_out.draft import draft


def assert_is_true(read, true):
    rows = read.table("population").query("age_kind == 'group' and sex != 'both'")
    rows = rows[rows["area_id"].isin(true["area"])]
    keys = ["area_id", rows["census_date"].map(lambda day: day.year), "sex", "age_from"]
    found = rows.groupby(keys)["population"].sum().to_dict()
    named = true.assign(sex=true["sex"].map({1: "male", 2: "female"}))
    assert found == named.groupby(["area", "year", "sex", "age"])["n"].sum().to_dict()
    people = true.query("year == 2021")["n"].sum()
    assert f"In all, {people:,} people in 2021" in read.understood
    parents = read.parents()
    for region in set(REGIONS) & set(parents):
        assert {area for area in parents if parents[area] == region} == set(REGIONS[region])


@pytest.mark.parametrize("seed", range(48))
def test_one_table_in_many_layouts(tmp_path, seed):
    true = render(seed, tmp_path)
    assert_is_true(Read(tmp_path), true)


@pytest.mark.parametrize("seed", range(8))
def test_the_printed_layout_reads_the_file_the_same(tmp_path, seed):
    true = render(seed, tmp_path)
    assert_is_true(Read(tmp_path, layout__yml=draft(next(tmp_path.iterdir()))), true)
