import json
import os
import shutil

import pytest
from support import BUNDLED, censal, census, needs, real_file, write

from censal.errors import UsageError
from censal.quality.release import check_release
from censal.readers.dataset import read_datasets
from censal.warehouse.dbt import parse_vars


def test_help_is_enough_to_start():
    text = censal("--help").stdout
    assert "censal build && censal report" in text
    assert all(f"  {name} " in text for name in ("check", "download", "init", "query", "export"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["check", "nowhere"], "does not exist"),
        (["build", "nowhere"], "does not exist"),
        (["query", "select 1"], "Run `censal build` first"),
        (["report"], "Run `censal build` first"),
        (["download", "india_2001"], "Did you mean 'india_2011'"),
        (["build", "--var", "age_smothing=arriaga"], "Did you mean 'age_smoothing'"),
        (["build", BUNDLED / "example", "--warehouse", "mine.csv"], "is not a warehouse"),
    ],
)
def test_misuse_exits_2(tmp_path, arguments, message):
    (tmp_path / "mine.csv").write_text("precious")
    result = censal(*arguments, cwd=tmp_path)
    assert (result.returncode, message in result.stderr) == (2, True)
    assert (tmp_path / "mine.csv").read_text() == "precious"


def test_a_var_cannot_carry_jinja():
    assert parse_vars(["transition_elasticity=0.5"]) == {"transition_elasticity": 0.5}
    with pytest.raises(UsageError):
        parse_vars(["age_smoothing={{ 1 }}"])


def test_check_prints_findings_and_writes_data_docs(tmp_path):
    folder = write(
        tmp_path / "d",
        population="area,date,sex,age,population\nA,2011,both,0+,5\nA,2011,both,All ages,6\n",
    )
    result = censal("check", folder, "--docs", tmp_path / "docs")
    assert result.returncode == 1
    assert "ERROR ages_add_to_total in d (spoils population" in result.stdout
    assert "population.csv, row 3:" in result.stdout
    assert "ages_add_to_total" in (tmp_path / "docs" / "index.html").read_text()
    assert (
        "the stated total is 6"
        in (tmp_path / "docs" / "expectations" / "ages_add_to_total.html").read_text()
    )


@needs("india_2011")
def test_mistris_counts_against_final_c14(tmp_path):
    shutil.copy(real_file("DDW-0000C-14.xls"), tmp_path)
    result = censal("check", tmp_path, "--against", BUNDLED / "india_2001_2011", "--json")
    assert result.returncode == 0
    (revision,) = json.loads(result.stdout)["changes"]["censuses"]
    assert (revision["net_revision"], revision["youngest_age_revised"]) == (228_115, 10)


def test_init_writes_templates_that_read_and_keeps_what_is_there(tmp_path):
    folder = write(tmp_path / "mine", population=census(("North", "South", "Old North")))
    before = (folder / "population.csv").read_text()
    assert censal("init", folder).returncode == 0
    assert (folder / "population.csv").read_text() == before
    assert len(read_datasets([folder])["problems"]) == 0

    guide = (folder / "README.md").read_text()
    examples = {
        section.split(".")[0]: "\n".join(
            line.strip() for line in section.splitlines() if line.startswith("    ")
        )
        for section in guide.split("## ")[1:]
    }
    examples["areas"] += "\nSouth,Country,,"
    inputs = read_datasets([write(tmp_path / "guide", **examples)])
    assert inputs["problems"].to_pylist() == []
    assert inputs["life_tables"]["nqx"].to_pylist() == [0.012]
    assert inputs["fertility"]["sex_ratio_at_birth"].to_pylist() == [1.05]


def test_query(made_up):
    def query(*arguments):
        return censal("query", *arguments, "--warehouse", made_up.path)

    sql = (
        "select area_name, sum(population) as people from fct_population "
        "where dataset = 'pakistan_1972_1981' and area_name = 'Sindh' group by all"
    )
    assert query(sql).stdout.split()[-2:] == ["Sindh", "19028666"]
    assert json.loads(query(sql, "--format", "json").stdout) == [
        {"area_name": "Sindh", "people": 19_028_666}
    ]
    assert "fct_population" in query("show tables").stdout
    refused = query("drop table fct_population")
    assert (refused.returncode, "read-only" in refused.stderr) == (1, True)
    assert query("select 'nan'::double as a", "--format", "json").stdout == '[{"a": null}]\n'
    assert query("select 1 as a, 2 as a", "--format", "json").returncode == 2


@pytest.mark.parametrize("name", ["population.csv", "index.html"])
def test_a_report_replaces_no_other_file(tmp_path, made_up, name):
    (tmp_path / name).write_text("mine")
    assert (
        censal("report", "--warehouse", made_up.path, "--output", tmp_path / name).returncode == 2
    )
    assert (tmp_path / name).read_text() == "mine"


def test_data_docs_touch_only_their_own_files(tmp_path):
    folder, site = write(tmp_path / "d", population=census()), tmp_path / "site"
    write(site / "expectations", mine__html="mine")
    write(site, index__html="my home page")
    with pytest.raises(UsageError, match=r"index\.html"):
        check_release(folder, data_docs=site)
    assert {path.name for path in site.rglob("*.*")} == {"index.html", "mine.html"}
    (site / "index.html").unlink()
    for has_record in (True, True, False):  # a site of format 1 has none
        if not has_record:
            (site / ".censal-docs.json").unlink()
        check_release(folder, data_docs=site)
        assert "no_age_gaps" in (site / "index.html").read_text()
    assert (site / "expectations" / "mine.html").read_text() == "mine"


@pytest.mark.parametrize("text_format", ["csv", "json"])
def test_query_writes_utf_8_in_any_locale(made_up, text_format):
    command = [
        "query",
        "select chr(2313) as a",
        "--format",
        text_format,
        "--warehouse",
        made_up.path,
    ]
    text = censal(
        *command, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, encoding="utf-8"
    ).stdout
    assert (json.loads(text)[0]["a"] if text_format == "json" else text.split()[1]) == "उ"
