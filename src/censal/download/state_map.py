"""Merge the TopoJSON map of India's districts into a GeoJSON map of its states."""

import json
from collections import defaultdict
from pathlib import Path

import pandas as pd
import shapely

from censal.paths import seeds_dir
from censal.readers.formats.shapes import read_shapes


def merge_into_states(districts: Path, credit: str) -> str:
    seed = pd.read_csv(seeds_dir() / "reference" / "india_district_regions.csv")
    names = dict(zip(seed["state_code"], seed["area_id"].str.partition("/")[0], strict=True))
    parts = defaultdict(list)
    for shape in read_shapes(districts):
        if shape.properties["censuscode"] != "0":  # ground where no census was taken
            parts[int(shape.properties["ST_CEN_CD"])].append(shape.geometry)
    features = []
    for code, polygons in sorted(parts.items()):
        state = shapely.orient_polygons(shapely.set_precision(shapely.union_all(polygons), 1e-5))
        features.append(
            {
                "type": "Feature",
                "properties": {"name": names[code], "code": code},
                "geometry": state.__geo_interface__,
            }
        )
    collection = {"type": "FeatureCollection", "attribution": credit, "features": features}
    return json.dumps(collection, separators=(",", ":"))
