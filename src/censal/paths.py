"""Where the dbt project and the datasets are."""

import json
import os
from collections.abc import Sequence
from pathlib import Path

import platformdirs

from censal.errors import UsageError

LEAVE_OUT_VARIABLE = "CENSAL_LEAVE_OUT_FAULTY"
DATASETS_VARIABLE = "CENSAL_DATASETS"
DEFAULT_WAREHOUSE = Path("warehouse.duckdb")


def project_dir() -> Path:
    """The dbt project: inside the package when installed, the checkout otherwise."""
    package = Path(__file__).resolve().parent
    installed = package / "project"
    return installed if (installed / "dbt_project.yml").exists() else package.parents[1]


def seeds_dir() -> Path:
    return project_dir() / "seeds"


def cache_dir() -> Path:
    return platformdirs.user_cache_path("censal")


def data_dir() -> Path:
    return Path(os.environ.get("CENSAL_DATA") or "data")


def default_datasets(with_bundled: bool = True) -> list[Path]:
    """The bundled datasets and every folder in the data folder."""
    if os.environ.get("CENSAL_DATA") and not data_dir().is_dir():
        raise UsageError(f"CENSAL_DATA is '{data_dir()}', which is not a folder.")
    folders = [
        folder
        for parent in [seeds_dir() / "datasets"] * with_bundled + [data_dir()]
        if parent.is_dir()
        for folder in sorted(parent.iterdir())
        if folder.is_dir() and not folder.name.startswith((".", "__"))
    ]
    if not folders:
        raise UsageError(f"The bundled datasets are excluded, and '{data_dir()}' has no folders.")
    return folders


def selected_datasets(with_bundled: bool = True) -> list[Path]:
    """The folders of this build. They travel as JSON so that no path meets Jinja or SQL."""
    if chosen := os.environ.get(DATASETS_VARIABLE):
        return [Path(folder) for folder in json.loads(chosen)]
    return default_datasets(with_bundled)


def dataset_name(folder: Path) -> str:
    return Path(os.path.normpath(folder.absolute())).name


def check_folders(folders: Sequence[Path]) -> None:
    seen: dict[str, Path] = {}
    for folder in folders:
        if not folder.is_dir():
            what = "is a file; a dataset is a folder" if folder.exists() else "does not exist"
            raise UsageError(f"'{folder}' {what}.")
        name = dataset_name(folder)
        if name in seen:
            raise UsageError(f"Two datasets are named '{name}': {seen[name]} and {folder}.")
        seen[name] = folder
