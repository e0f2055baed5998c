"""Maps in GeoJSON, TopoJSON, shapefiles and GeoPackages, as polygons with their properties."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely

from censal.errors import InputError
from censal.readers.formats import gis
from censal.readers.formats.limits import MAX_MAP_BYTES, MEGABYTE

_USES_OF_AN_ARC = 20


class Shape(NamedTuple):
    """`number` counts the file's features from 1. One that is no area of ground is empty."""

    number: int
    properties: dict[str, str]
    geometry: Any


def read_shapes(path: Path) -> list[Shape]:
    if (size := path.stat().st_size) > MAX_MAP_BYTES:
        raise InputError(
            f"The map has {size // MEGABYTE:,} MB; the size limit is "
            f"{MAX_MAP_BYTES // MEGABYTE} MB. Simplify it."
        )
    is_gis = path.suffix.lower() in (".shp", ".gpkg")
    document = (
        {"type": "FeatureCollection", "features": gis.features(path)} if is_gis else _document(path)
    )
    shapes: list[Shape] = []
    try:
        for feature, polygons in _features(document):
            shapes.append(Shape(len(shapes) + 1, _properties(feature), _geometry(polygons)))
    except (
        LookupError,
        TypeError,
        ValueError,
        AttributeError,
        OverflowError,
        RecursionError,
        shapely.errors.ShapelyError,
    ) as error:
        raise InputError(f"Shape {len(shapes) + 1} is damaged ({error!r}).") from error
    return shapes


def _document(path: Path) -> dict[str, Any]:
    content = path.read_bytes()
    try:
        try:
            document = json.loads(content)
        except UnicodeDecodeError:  # as converted from old shapefiles
            document = json.loads(content.decode("cp1252"))
    except json.JSONDecodeError as error:
        raise InputError(f"It is not JSON: {error.msg}.", error.lineno) from error
    except (UnicodeDecodeError, RecursionError) as error:
        raise InputError("It is not JSON text.") from error
    if not isinstance(document, dict) or document.get("type") not in (
        "Topology",
        "FeatureCollection",
        "Feature",
    ):
        raise InputError("It is neither a GeoJSON FeatureCollection nor a TopoJSON Topology.")
    return document


def _features(document: dict[str, Any]) -> Iterator[tuple[dict[str, Any], list]]:
    """Each with its polygons, as lists of rings of points."""
    if document["type"] != "Topology":
        for feature in document.get("features", [document]):
            yield feature, _polygons(feature["geometry"], "coordinates")
        return
    arcs = [np.array([point[:2] for point in arc], float) for arc in document["arcs"]]
    if transform := document.get("transform"):
        arcs = [arc.cumsum(axis=0) * transform["scale"] + transform["translate"] for arc in arcs]

    # A border is drawn for the areas on both sides of it, at each level.
    left = _USES_OF_AN_ARC * sum(map(len, arcs))

    def points(ring: list[int]) -> Any:
        nonlocal left
        left -= sum(len(arcs[max(i, ~i)]) for i in ring)
        if left < 0:
            raise InputError(
                f"It draws its arcs over {_USES_OF_AN_ARC} times each, the size limit."
            )
        return np.concatenate([arcs[i] if i >= 0 else arcs[~i][::-1] for i in ring])

    for layer in document["objects"].values():
        for feature in layer.get("geometries", [layer]):
            yield feature, [list(map(points, rings)) for rings in _polygons(feature, "arcs")]


def _polygons(geometry: Any, key: str) -> list:
    match geometry:
        case {"type": "Polygon"}:
            return [geometry[key]]
        case {"type": "MultiPolygon"}:
            return list(geometry[key])
        case {"type": "GeometryCollection"}:
            return [p for part in geometry["geometries"] for p in _polygons(part, key)]
    return []


def _geometry(polygons: list) -> Any:
    """Simplified maps have rings that cross themselves or have shrunk to a line."""
    parts = []
    for rings in polygons:
        if rings and len(rings[0]) > 3:
            shell, *holes = (np.array(ring, float)[:, :2] for ring in rings if len(ring) > 3)
            if not np.isfinite(shell).all():
                raise ValueError("a coordinate is not a number")
            parts.append(shapely.Polygon(shell, holes))
    whole = shapely.MultiPolygon(parts)
    return (
        whole
        if whole.is_valid
        else shapely.make_valid(whole, method="structure", keep_collapsed=False)
    )


def _properties(feature: dict[str, Any]) -> dict[str, str]:
    named = {"id": feature.get("id")} | (feature.get("properties") or {})
    return {
        key: str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()
        for key, value in named.items()
        if isinstance(value, str | int | float)
    }
