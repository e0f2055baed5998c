"""The datasets that `censal download` can fetch."""

import csv
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from censal.download.fetch import RemoteFile, download
from censal.errors import UsageError, did_you_mean

__all__ = ["DOWNLOADS", "RemoteFile", "download", "download_dataset", "files_of"]

_TABLES = "Office of the Registrar General and Census Commissioner, India."
_MAP = "Map: DataMeet (CC BY 2.5 India), simplified. Borders are as that source draws them."
_MAP_TO_MERGE = ".source/districts.topo.json"


@dataclass(frozen=True)
class Download:
    """`groups` are those of catalogue.csv, or its files. A download with a map also has a title."""

    groups: tuple[str, ...]
    title: str | None = None
    map_file: str | None = None


DOWNLOADS = {
    "india_states": Download(
        ("india_2011", "india_2001", "maps"), "India's states, 2001 to 2011", _MAP_TO_MERGE
    ),
    "india_districts": Download(
        ("india_2011_districts", "DS-0000-D02-MDDS.XLSX", "india_2001_districts", "maps"),
        "India's districts, 2001 to 2011",
        "boundaries.topo.json",
    ),
    "india_2011": Download(("india_2011",)),
    "india_2011_districts": Download(("india_2011_districts",)),
    "un_wpp_2024": Download(("un_wpp_2024",)),
}


def files_of(name: str) -> list[RemoteFile]:
    if name not in DOWNLOADS:
        hint = did_you_mean(name, DOWNLOADS)
        raise UsageError(f"There is no download '{name}'; there are {', '.join(DOWNLOADS)}.{hint}")
    with (Path(__file__).parent / "catalogue.csv").open(encoding="utf-8") as handle:
        files = [RemoteFile(**row) for row in csv.DictReader(handle)]
    return [
        replace(remote, saved_as=DOWNLOADS[name].map_file) if remote.dataset == "maps" else remote
        for remote in files
        if {remote.dataset, remote.file} & set(DOWNLOADS[name].groups)
    ]


def download_dataset(
    name: str, folder: Path, mirror: str | None, on_file: Callable[[str], object]
) -> list[str]:
    """Fetch the files, and add those made from them. Returns what the user should know."""
    notes = download(files_of(name), folder, mirror, on_file)
    chosen = DOWNLOADS[name]
    if chosen.title and not any(folder.glob("[Aa]bout*")):
        with (folder / "about.csv").open("x", encoding="utf-8", newline="") as handle:
            csv.writer(handle).writerows([("title", "source"), (chosen.title, f"{_TABLES} {_MAP}")])
    if chosen.map_file == _MAP_TO_MERGE and not any(folder.glob("[Bb]oundaries*")):
        from censal.download.state_map import merge_into_states

        text = merge_into_states(folder / _MAP_TO_MERGE, _MAP)
        with (folder / "boundaries.geojson").open("x", encoding="utf-8") as handle:
            handle.write(text)
    return notes
