import hashlib
import json
import socket
import threading
from dataclasses import replace
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from typing import ClassVar

import pytest
import shapely
from support import downloaded, needs

from censal.download import RemoteFile, download, fetch, files_of
from censal.errors import CensalError


class Handler(SimpleHTTPRequestHandler):
    faults: ClassVar = []

    def do_GET(self):
        fault = self.faults.pop(0) if self.faults else None
        if fault is None:
            super().do_GET()
        elif fault != "silent close":
            self.send_response(429 if fault == "busy" else 200)
            self.send_header("Content-Length", "0" if fault == "busy" else "5")
            self.end_headers()


@pytest.fixture
def server(tmp_path):
    served = tmp_path / "served"
    served.mkdir()
    (served / "a table.xls").write_bytes(b"right")
    (served / "changed.xls").write_bytes(b"wrong")
    handler = partial(Handler, directory=served)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as loopback:
        threading.Thread(target=loopback.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{loopback.server_port}"
        loopback.shutdown()


@pytest.fixture
def remote(server):
    checksum = hashlib.sha256(b"right").hexdigest()
    return RemoteFile(
        "d", "a table.xls", checksum, f"{server}/changed.xls", f"{server}/a%20table.xls"
    )


def test_the_pinned_copy_follows_an_official_file_that_changed(tmp_path, remote):
    download([remote], tmp_path / "d")
    assert (tmp_path / "d" / remote.file).read_bytes() == b"right"


def test_wrong_bytes_are_never_kept(tmp_path, remote, server):
    with pytest.raises(CensalError, match=r"(?s)checksum.*404"):
        download([replace(remote, pinned_url=f"{server}/gone")], tmp_path / "d")
    assert list((tmp_path / "d").iterdir()) == []


def test_a_mirror_address_replaces_the_others_and_mends_a_damaged_file(tmp_path, remote, server):
    (tmp_path / remote.file).write_bytes(b"half")
    download([replace(remote, pinned_url=f"{server}/gone")], tmp_path, server)
    assert (tmp_path / remote.file).read_bytes() == b"right"
    assert (tmp_path / ".replaced" / "1" / remote.file).read_bytes() == b"half"
    assert (tmp_path / remote.file).stat().st_mode == (
        tmp_path / "served/changed.xls"
    ).stat().st_mode


def test_a_busy_host_and_a_cut_transfer_are_tried_again(tmp_path, remote, server, monkeypatch):
    monkeypatch.setattr(fetch, "RETRY", fetch.RETRY.new(backoff_factor=0))
    Handler.faults = ["busy", "cut", "silent close"]
    download([replace(remote, official_url="")], tmp_path / "d")
    assert (Handler.faults, (tmp_path / "d" / remote.file).read_bytes()) == ([], b"right")


def test_a_host_that_does_not_answer_is_asked_once(tmp_path, remote, monkeypatch):
    monkeypatch.setattr(fetch, "TIMEOUT_SECONDS", 0.3)
    with socket.create_server(("127.0.0.1", 0)) as mute:
        address = f"http://127.0.0.1:{mute.getsockname()[1]}/a"
        download(
            [replace(remote, official_url=address, file=name) for name in "abc"], tmp_path / "d"
        )
        mute.setblocking(False)
        mute.accept()[0].close()
        with pytest.raises(BlockingIOError):
            mute.accept()


def test_a_certificate_or_proxy_error_is_named(tmp_path, remote, server, monkeypatch):
    with pytest.raises(CensalError, match=r"secure connection failed.*REQUESTS_CA_BUNDLE"):
        download([remote], tmp_path / "d", server.replace("http", "https"))
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        monkeypatch.setenv("http_proxy", f"http://127.0.0.1:{closed.getsockname()[1]}")
        for name in ("no_proxy", "NO_PROXY"):
            monkeypatch.delenv(name, raising=False)
        with pytest.raises(CensalError, match=r"the proxy failed.*refused"):
            download([remote], tmp_path / "d", server)


@pytest.mark.parametrize(
    ("name", "count"),
    [
        pytest.param(name, count, marks=needs(name))
        for name, count in [("india_2011", 9), ("india_2011_districts", 71)]
    ],
)
def test_a_mirror_folder_is_searched_by_name(tmp_path, name, count):
    assert {path.name for path in downloaded(name, tmp_path).iterdir()} == {
        remote.file for remote in files_of(name)
    }
    assert len(files_of(name)) == count


@needs("india_states")
def test_the_states_come_with_a_map_of_the_states(tmp_path):
    states = json.loads((downloaded("india_states", tmp_path) / "boundaries.geojson").read_text())
    shapes = {
        f["properties"]["name"]: shapely.geometry.shape(f["geometry"]) for f in states["features"]
    }
    assert len(shapes) == 35
    assert all(shape.is_valid for shape in shapes.values())
    assert shapes["Rajasthan"].geom_type == "Polygon"
    jaipur = shapely.Point(75.79, 26.91)
    assert [name for name, shape in shapes.items() if shape.contains(jaipur)] == ["Rajasthan"]
    assert "DataMeet" in states["attribution"]
