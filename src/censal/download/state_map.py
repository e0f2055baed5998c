"""Merge the TopoJSON map of India's districts into a GeoJSON map of its states."""

import json
from collections import defaultdict
from pathlib import Path

import numpy as np
import pandas as pd
import shapely

from censal.paths import seeds_dir


def merge_into_states(districts: Path, credit: str) -> str:
    """Shapes are merged on the file's own grid of whole numbers, so neighbours meet exactly."""
    topology = json.loads(districts.read_text("utf-8"))
    arcs = [np.cumsum(arc, axis=0) for arc in topology["arcs"]]
    scale, origin = (topology["transform"][key] for key in ("scale", "translate"))
    seed = pd.read_csv(seeds_dir() / "reference" / "india_district_regions.csv")
    names = dict(zip(seed["state_code"], seed["area_id"].str.partition("/")[0], strict=True))
    parts = defaultdict(list)
    (layer,) = topology["objects"].values()
    for shape in layer["geometries"]:
        # The map's code 0 is ground where no census was taken.
        if shape["properties"]["censuscode"]:
            for polygon in [shape["arcs"]] if shape["type"] == "Polygon" else shape["arcs"]:
                shell, *holes = (
                    np.concatenate([arcs[i] if i >= 0 else arcs[~i][::-1] for i in ring])
                    for ring in polygon
                )
                valid = shapely.make_valid(
                    shapely.Polygon(shell, holes), method="structure", keep_collapsed=False
                )
                parts[shape["properties"]["ST_CEN_CD"]].append(valid)
    features = []
    for code, polygons in sorted(parts.items()):
        state = shapely.transform(shapely.union_all(polygons), lambda xy: xy * scale + origin)
        state = shapely.orient_polygons(shapely.set_precision(state, 1e-5))
        features.append(
            {
                "type": "Feature",
                "properties": {"name": names[code], "code": code},
                "geometry": state.__geo_interface__,
            }
        )
    collection = {"type": "FeatureCollection", "attribution": credit, "features": features}
    return json.dumps(collection, separators=(",", ":"))
