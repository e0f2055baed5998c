"""Fetch the Census of India files, keeping only bytes that match their checksums."""

import csv
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

import pooch

from censal.errors import CensalError, UsageError, did_you_mean

_TIMEOUT_SECONDS = 20


@dataclass(frozen=True)
class RemoteFile:
    dataset: str
    file: str
    sha256: str
    official_url: str
    pinned_url: str


def catalogue() -> list[RemoteFile]:
    with (Path(__file__).parent / "downloads.csv").open(encoding="utf-8") as handle:
        return [RemoteFile(**row) for row in csv.DictReader(handle)]


def files_of(name: str) -> list[RemoteFile]:
    files = [remote for remote in catalogue() if remote.dataset == name]
    if not files:
        names = sorted({remote.dataset for remote in catalogue()})
        hint = did_you_mean(name, names)
        raise UsageError(f"There is no download '{name}'; there are {' and '.join(names)}.{hint}")
    return files


def download(
    files: list[RemoteFile],
    folder: Path,
    mirror: str | None = None,
    on_file: Callable[[str], object] = lambda _: None,
) -> None:
    """Files already there and right are kept. With a mirror, no other address is tried."""
    is_folder = mirror is not None and not mirror.startswith(("http://", "https://"))
    if is_folder and not Path(str(mirror)).is_dir():
        raise UsageError(f"The mirror '{mirror}' is neither a folder nor an http(s) address.")
    pooch.get_logger().setLevel("WARNING")
    folder.mkdir(parents=True, exist_ok=True)
    in_mirror = sorted(Path(str(mirror)).rglob("*")) if is_folder else []
    for remote in files:
        if not _matches(folder / remote.file, remote):
            if is_folder:
                sources = [str(path) for path in in_mirror if path.name == remote.file]
            elif mirror:
                paths = (f"{remote.dataset}/{remote.file}", remote.file)
                sources = [f"{mirror.rstrip('/')}/{quote(path)}" for path in paths]
            else:
                sources = [url for url in (remote.official_url, remote.pinned_url) if url]
            _fetch(remote, sources, folder, _copy if is_folder else None)
        on_file(remote.file)


def _matches(path: Path, remote: RemoteFile) -> bool:
    return path.is_file() and pooch.file_hash(str(path)) == remote.sha256


def _copy(source: str, target: str, _: object) -> None:
    shutil.copyfile(source, target)


def _fetch(
    remote: RemoteFile, sources: list[str], folder: Path, downloader: Callable[..., None] | None
) -> None:
    failures = []
    for source in sources:
        try:
            pooch.retrieve(
                source,
                remote.sha256,
                remote.file,
                folder,
                downloader=downloader or pooch.HTTPDownloader(timeout=_TIMEOUT_SECONDS),
            )
            return
        except ValueError:
            failures.append(f"{source}: its checksum is not the expected one")
        except OSError as error:
            failures.append(f"{source}: {str(error)[:120]}")
    tried = "\n  ".join(failures) or "the mirror has no file of that name"
    raise CensalError(
        f"Could not get {remote.file}:\n  {tried}\n"
        "Files already fetched are kept. Try again, or give --mirror a folder with a copy."
    )
