"""The curve of reclassification on rural share, for each projection run."""

import numpy as np
import pandas as pd
import pyarrow as pa

from censal.methods.log_link import fit_log_link

_FEWEST_AREAS = 4
_SCHEMA = pa.schema(
    {
        "run_id": pa.int64(),
        "intercept": pa.float64(),
        "slope": pa.float64(),
        "areas_fitted": pa.int32(),
    }
)


def reclassification_curves(observed: pd.DataFrame) -> pa.Table:
    """A run with too few areas that reclassified anyone gets no curve."""
    curves = []
    usual = observed[~observed["is_outlier"].astype(bool)].sort_values(["run_id", "area_id"])
    for run_id, areas in usual.groupby("run_id"):
        x, y = areas[["rural_share", "reclassified_share"]].to_numpy(float).T
        if np.count_nonzero(y) >= _FEWEST_AREAS and np.ptp(x) > 0.01:
            curves.append(
                dict(zip(_SCHEMA.names, (run_id, *fit_log_link(x, y), len(x)), strict=True))
            )
    return pa.Table.from_pylist(curves, _SCHEMA)
