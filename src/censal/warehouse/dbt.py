"""Run `dbt build` in a folder of its own, writing nothing into the project."""

import contextlib
import hashlib
import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import yaml

from censal.errors import UsageError, did_you_mean
from censal.paths import (
    DATASETS_VARIABLE,
    DEFAULT_WAREHOUSE,
    LEAVE_OUT_VARIABLE,
    cache_dir,
    project_dir,
)
from censal.warehouse.lean_project import lean_project

OnStep = Callable[[str, int, int], object]

_PARSED = "partial_parse.msgpack"


def parse_vars(settings: Sequence[str]) -> dict[str, object]:
    """NAME=VALUE pairs as dbt vars, each of the kind that its default is."""
    defaults = yaml.safe_load((project_dir() / "dbt_project.yml").read_text("utf-8"))["vars"]
    chosen: dict[str, object] = {}
    for setting in settings:
        name, _, value = (part.strip() for part in setting.partition("="))
        if name not in defaults:
            hint = did_you_mean(name, defaults) or f" There are: {', '.join(defaults)}."
            raise UsageError(f"There is no var '{name}'.{hint}")
        chosen[name] = _value(name, value, defaults[name])
    return chosen


def _value(name: str, text: str, default: object) -> object:
    """Only numbers and words pass, so no var can carry Jinja or SQL."""
    with contextlib.suppress(ValueError):
        number = int(text) if isinstance(default, int) else float(text)
        if math.isfinite(number):
            return number
    if isinstance(default, str) and text.replace("-", "", 1).isalnum():
        return text
    raise UsageError(f"{name} needs a value such as {default}, not '{text}'.")


def run_dbt(
    datasets: Sequence[Path],
    folder: Path,
    variables: Mapping[str, object],
    on_step: OnStep,
    leave_out_faulty: bool = False,
) -> list[str]:
    """Build `warehouse.duckdb` in the folder. Returns dbt's errors, if it failed.

    A warehouse that is there already keeps the tables whose inputs are unchanged: see reuse.py.
    """
    environment = {name: text for name, text in os.environ.items() if not name.startswith("DBT_")}
    environment[DATASETS_VARIABLE] = json.dumps([str(path.absolute()) for path in datasets])
    environment["CENSAL_KEEP_UNCHANGED"] = "yes" if (folder / DEFAULT_WAREHOUSE).exists() else ""
    environment[LEAVE_OUT_VARIABLE] = "yes" * leave_out_faulty
    project = lean_project()
    cache = _parse_cache(project, variables)
    with tempfile.TemporaryDirectory(prefix="censal-") as target:
        with contextlib.suppress(OSError):
            shutil.copyfile(cache, Path(target, _PARSED))
        environment["TMPDIR"] = target  # so that a killed dbt leaves nothing
        command = [
            *(sys.executable, "-P", "-m", "censal.warehouse.launch", "build"),
            *("--project-dir", str(project), "--profiles-dir", str(project)),
            *("--target-path", target, "--log-path", target, "--vars", json.dumps(variables)),
            *("--exclude-resource-type", "unit_test", "--no-write-json", "--no-use-colors"),
            "--no-populate-cache",
            *("--log-level", "none", "--log-level-file", "none"),
        ]
        errors = _follow(command, folder, environment, on_step)
        with contextlib.suppress(OSError):
            cache.parent.mkdir(parents=True, exist_ok=True)
            fresh = cache.with_suffix(f".{os.getpid()}")
            shutil.copyfile(Path(target, _PARSED), fresh)
            fresh.replace(cache)
    return errors


def _parse_cache(project: Path, variables: Mapping[str, object]) -> Path:
    """dbt's parse of the project saves some seconds. It checks by itself whether it is stale."""
    key = hashlib.sha256(f"{project}{sorted(variables.items())}".encode()).hexdigest()
    return (cache_dir() if project == project_dir() else project) / f"{key[:16]}.msgpack"


def _follow(
    command: list[str], folder: Path, environment: dict[str, str], on_step: OnStep
) -> list[str]:
    errors, other_output = [], []
    with subprocess.Popen(
        command,
        cwd=folder,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            for line in process.stdout or ():
                match _news(line):
                    case {"step": [name, number, total]}:
                        on_step(name, number, total)
                    case {"error": message}:
                        errors.append(_without_traceback(message))
                    case _:
                        other_output.append(line.strip())
            process.wait()
        finally:
            process.kill()
    if process.returncode == 0:
        return []
    stopped = "dbt was killed, perhaps for want of memory." if process.returncode < 0 else None
    return errors or [stopped or " ".join(other_output[-1:]) or "dbt failed without saying why."]


def _news(line: str) -> object:
    try:
        return json.loads(line)
    except ValueError:
        return None


def _without_traceback(message: str) -> str:
    lines = [line.strip() for line in message.strip().splitlines()]
    return f"{lines[0]}: {lines[-1]}" if "Traceback" in message else "\n".join(lines[:6])
