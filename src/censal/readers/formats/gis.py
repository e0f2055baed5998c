"""Shapefiles and GeoPackages, as GeoJSON's features."""

import sqlite3
import struct
from collections.abc import Iterator
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Any

import shapefile
import shapely

from censal.errors import InputError

# Bytes of a GeoPackage geometry's envelope, by the code in its flags.
_ENVELOPES = (0, 32, 48, 48, 64)


def features(path: Path) -> Iterator[dict[str, Any]]:
    try:
        yield from _of_shapefile(path) if path.suffix.lower() == ".shp" else _of_geopackage(path)
    except (shapefile.ShapefileException, sqlite3.Error, struct.error) as error:
        raise InputError(f"It is damaged ({str(error)[:200]}).") from error


def _of_shapefile(path: Path) -> Iterator[dict[str, Any]]:
    beside = {one.suffix.lower(): one for one in path.parent.iterdir() if one.stem == path.stem}
    if ".dbf" not in beside:
        raise InputError(f"The names of its shapes are in {path.stem}.dbf, which is missing.")
    content = beside[".dbf"].read_bytes()
    is_utf8 = b"\xef\xbf\xbd" not in content[32:].decode(errors="replace").encode()[2000:]
    page = beside[".cpg"].read_text("ascii", "ignore").strip() if ".cpg" in beside else ""
    with ExitStack() as stack:
        shp, dbf = (stack.enter_context(beside[part].open("rb")) for part in (".shp", ".dbf"))
        encoding = page or ("utf-8" if is_utf8 else "cp1252")
        reader = shapefile.Reader(shp=shp, dbf=dbf, encoding=encoding, encodingErrors="replace")
        for shape, record in zip(reader.iterShapes(), reader.iterRecords(), strict=True):
            geometry = shape.__geo_interface__ if shape.points else None
            yield {"properties": record.as_dict(), "geometry": geometry}


def _of_geopackage(path: Path) -> Iterator[dict[str, Any]]:
    """Every layer that is a table. A view could be a query that never ends."""
    with closing(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1", uri=True)) as file:
        file.row_factory = sqlite3.Row
        listed = (
            "select name from sqlite_master where type = 'table' and sql not like '% virtual %'"
        )
        tables = {row[0] for row in file.execute(listed)}
        if "gpkg_geometry_columns" not in tables:
            raise InputError("It has no layer of shapes.")
        for table, column, *_ in file.execute("select * from gpkg_geometry_columns").fetchall():
            name = table.replace('"', '""')
            for row in map(
                dict, file.execute(f'select * from "{name}"') if table in tables else ()
            ):
                blob = row.pop(column)
                whole = blob and shapely.from_wkb(blob[8 + _ENVELOPES[blob[3] >> 1 & 7] :])
                yield {"properties": row, "geometry": whole.__geo_interface__ if whole else None}
