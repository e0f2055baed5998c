"""The bundled changes of India's districts, on made-up tables in the official layout."""

import pytest
from support import write

from censal.readers.dataset import read_datasets

HEADER = """C-14, {}
Table,State,Distt.,Area Name,Age-group,Total,,,Rural,,,Urban,,
Name,Code,Code,,,Persons,Males,Females,Persons,Males,Females,Persons,Males,Females
"""


def table(year, *districts):
    names = ["State - GUJARAT", *(f"District - {name}" for name in districts)]
    return HEADER.format(year) + "".join(
        f"C14,24,{code:02},{name},0+,10,6,4,7,4,3,3,2,1\n" for code, name in enumerate(names)
    )


def changes(folder, **more):
    tables = {"a": table(2001, "Surat"), "b": table(2011, "Surat", "Tapi")} | more
    rows = read_datasets([write(folder, **tables)])["boundary_changes"].to_pylist()
    return {(row["former_area_id"], row["area_id"]): row["share"] for row in rows}


def test_a_split_needs_no_table_from_the_user(tmp_path):
    assert changes(tmp_path) == pytest.approx(
        {("Gujarat/Surat", "Gujarat/Surat"): 0.856, ("Gujarat/Surat", "Gujarat/Tapi"): 0.144},
        abs=0.001,
    )


def test_the_users_own_table_wins(tmp_path):
    own = "area,former_area,share\nSurat,Surat,0.7\nTapi,Surat,0.3\n"
    assert sorted(changes(tmp_path, boundary_changes=own).values()) == [0.3, 0.7]


def test_a_region_that_is_not_whole_gets_no_shares(tmp_path):
    assert changes(tmp_path, b=table(2011, "Surat")) == {}


def test_a_district_takes_its_later_name_only_beside_the_later_census(tmp_path):
    earlier = table(2001, "Cuddapah").replace("GUJARAT", "ANDHRA PRADESH")
    later = table(2011, "Y.S.R.").replace("GUJARAT", "ANDHRA PRADESH")
    for name, tables in {"Cuddapah": {"a": earlier}, "Y.S.R.": {"a": earlier, "b": later}}.items():
        rows = read_datasets([write(tmp_path / name, **tables)])["population"]
        assert set(rows["area_id"].to_pylist()) == {"Andhra Pradesh", f"Andhra Pradesh/{name}"}
