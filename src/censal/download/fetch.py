"""Fetch files from the network or a folder, keeping only bytes that match their checksums."""

import hashlib
import itertools
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, urlsplit

import requests
from urllib3 import Retry
from urllib3.exceptions import InvalidHeader, MaxRetryError

from censal.errors import CensalError, UsageError

TIMEOUT_SECONDS = 20
# A busy host is tried again at once, and then after 4 and 8 seconds or as it asks, up to a minute.
RETRY = Retry(3, status_forcelist={429, 500, 502, 503, 504}, backoff_factor=2, retry_after_max=60)
_MAX_BYTES = 256 * 2**20


@dataclass(frozen=True)
class RemoteFile:
    dataset: str
    file: str
    sha256: str
    official_url: str
    pinned_url: str
    saved_as: str | None = None


class _SourceError(Exception):
    """One source did not give the file."""


def download(
    files: list[RemoteFile],
    folder: Path,
    mirror: str | None = None,
    on_file: Callable[[str], object] = lambda _: None,
) -> list[str]:
    """Files already there and right are kept. With a mirror, no other address is tried.

    Returns a note for each file that had other content, and so was moved aside.
    """
    is_folder = mirror is not None and not mirror.startswith(("http://", "https://"))
    if is_folder and not Path(str(mirror)).is_dir():
        raise UsageError(f"The mirror '{mirror}' is neither a folder nor an http(s) address.")
    folder.mkdir(parents=True, exist_ok=True)
    in_mirror = sorted(Path(str(mirror)).rglob("*")) if is_folder else []
    silent_hosts: dict[str, str] = {}
    notes = []
    for remote in files:
        path = folder / (remote.saved_as or remote.file)
        if not (path.is_file() and _is_right(path.read_bytes(), remote)):
            sources: list[Path] | list[str]
            if is_folder:
                sources = [copy for copy in in_mirror if copy.name in (remote.file, path.name)]
            elif mirror:
                places = dict.fromkeys([f"{remote.dataset}/", f"{folder.name}/", ""])
                sources = [f"{mirror.rstrip('/')}/{quote(p + remote.file)}" for p in places]
            else:
                sources = [url for url in (remote.official_url, remote.pinned_url) if url]
            try:
                notes += save(_first_right(remote, sources, silent_hosts), path, folder)
            except CensalError as error:
                raise CensalError("\n".join([str(error), *notes])) from None
        on_file(remote.file)
    return notes


def _is_right(content: bytes, remote: RemoteFile) -> bool:
    return hashlib.sha256(content).hexdigest() == remote.sha256


def _first_right(
    remote: RemoteFile, sources: list[Path] | list[str], silent_hosts: dict[str, str]
) -> bytes:
    failures = []
    for source in sources:
        try:
            content = (
                source.read_bytes() if isinstance(source, Path) else _get(source, silent_hosts)
            )
        except (_SourceError, OSError) as error:
            failures.append(f"{source}: {error}")
            continue
        if _is_right(content, remote):
            return content
        failures.append(f"{source}: its checksum is not the expected one")
    tried = "\n  ".join(failures) or "the mirror has no file of that name"
    raise CensalError(
        f"Could not get {remote.file}:\n  {tried}\n"
        "Files already fetched are kept. Try again, or give --mirror a folder with a copy."
    )


def _get(url: str, silent_hosts: dict[str, str]) -> bytes:
    """A cut transfer or a busy host is tried again. A host that does not answer is not."""
    host = urlsplit(url).netloc
    if host in silent_hosts:
        raise _SourceError(silent_hosts[host])
    # A session's adapter would not try again once the body has begun, so the policy is used here.
    retry = RETRY
    while True:
        answer = None
        try:
            with requests.get(url, stream=True, timeout=TIMEOUT_SECONDS) as reply:
                answer = reply.raw
                if reply.ok:
                    return _body(reply)
                failure = f"the server answered {reply.status_code} {reply.reason}"
                if not retry.is_retry("GET", reply.status_code):
                    raise _SourceError(failure)
        except requests.RequestException as error:
            if answer is None and not isinstance(_innermost(error), ConnectionResetError):
                raise _SourceError(silent_hosts.setdefault(host, _cause(error))) from None
            failure = f"the transfer was cut ({_cause(error)})"
        try:
            retry = retry.increment("GET", url)
            retry.sleep(answer)
        except (MaxRetryError, InvalidHeader):
            raise _SourceError(failure) from None


def _body(reply: requests.Response) -> bytes:
    content = bytearray()
    for block in reply.iter_content(2**16):
        content += block
        if len(content) > _MAX_BYTES:
            raise _SourceError("it is far larger than the expected file")
    return bytes(content)


def _innermost(error: BaseException) -> BaseException:
    while inner := error.__cause__ or error.__context__:
        error = inner
    return error


def _cause(error: requests.RequestException) -> str:
    """requests wraps the reason in several layers that name only the address."""
    reason = str(_innermost(error))
    if isinstance(error, requests.exceptions.ProxyError):
        return f"the proxy failed ({reason}). Check HTTPS_PROXY and HTTP_PROXY"
    if isinstance(error, requests.exceptions.SSLError):
        return (
            f"the secure connection failed ({reason}). If your network has a certificate of its "
            "own, set REQUESTS_CA_BUNDLE to its file"
        )
    if isinstance(error, requests.Timeout):
        return f"no answer in {TIMEOUT_SECONDS} seconds"
    return reason


def save(content: bytes, path: Path, folder: Path) -> list[str]:
    """A file in the way may be the user's edit. It goes to a hidden folder, which is not read."""
    if path.is_file() and path.read_bytes() == content:
        return []
    path.parent.mkdir(exist_ok=True)
    partial = path.with_name(f".{path.name}.part")
    partial.write_bytes(content)
    notes = []
    if path.exists() or path.is_symlink():
        places = (folder / ".replaced" / str(number) / path.name for number in itertools.count(1))
        kept = next(place for place in places if not place.exists())
        kept.parent.mkdir(parents=True, exist_ok=True)
        path.rename(kept)
        notes.append(f"{path.name} was not the published file. Yours is kept as {kept}.")
    partial.replace(path)
    return notes
