"""Censal installed outside the checkout. These tests need a package index or a wheelhouse."""

import shutil
import subprocess
import sys
import venv

import pytest
import walk_through
from support import BUNDLED, ROOT, censal


def run(*command, **options):
    result = subprocess.run(command, capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout[-2000:] + result.stderr[-2000:]
    return result.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a git repository of its own, without what git ignores."""
    folder = tmp_path_factory.mktemp("repository")
    for name in run("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run("git", "init", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run(
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@localhost",
        "commit",
        "-m",
        "test",
        cwd=folder,
    )
    return folder


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    venv.create(folder, with_pip=True)
    return folder


def files_in(folder):
    return {(path, path.stat().st_mtime_ns) for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_censal_works_anywhere_and_leaves_itself_alone(
    tmp_path, repository, environment, source
):
    requirement = f"git+{repository.as_uri()}"
    if source == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", repository)
        (requirement,) = (tmp_path / "dist").glob("*.whl")
    pip = environment / "bin" / "pip"
    run(pip, "uninstall", "--yes", "censal")
    run(pip, "install", "--constraint", ROOT / "constraints.txt", requirement)
    before = files_in(environment)

    work = tmp_path / "any folder"
    work.mkdir()
    program = environment / "bin" / "censal"
    if source == "wheel":
        assert walk_through.follow(program, work) == [0, 0, 1, 0, 0, 0, 0]
        shutil.rmtree(work / "mine")
    else:
        built = censal("build", program=program, cwd=work)
        assert built.returncode == 0, built.stderr
        assert all(dataset.name in built.stdout for dataset in BUNDLED.iterdir())
        assert censal("report", program=program, cwd=work).returncode == 0
    assert {path.name for path in work.glob("[!.]*")} == {"warehouse.duckdb", "report.html"}
    assert files_in(environment) == before


def test_duckdb_1_1_reads_every_table(tmp_path, with_options):
    run(sys.executable, "-m", "pip", "install", "--target", tmp_path, "duckdb==1.1.3")
    script = """
import sys, duckdb
c = duckdb.connect(sys.argv[1], read_only=True)
for (name,) in c.sql("select schema_name || '.' || table_name from duckdb_tables()").fetchall():
    c.sql(f"select max(hash(columns(*))) from {name}").fetchall()
print(duckdb.__version__, c.sql("select count(*) from fct_projection").fetchone()[0])
"""
    answer = run(sys.executable, "-c", script, with_options.path, cwd=tmp_path).split()
    assert answer == ["1.1.3", str(with_options.value("select count(*) from fct_projection"))]
