"""Lotka's r and r* for each period."""

import numpy as np
import pandas as pd
import pyarrow as pa

from censal.methods.intrinsic_rate import solve_lotka


def intrinsic_rates(net_maternity: pd.DataFrame) -> pa.Table:
    periods, row = np.unique(net_maternity["period_id"].to_numpy(np.int64), return_inverse=True)
    ages, column = np.unique(net_maternity["age_from"].to_numpy(float), return_inverse=True)
    columns = {"period_id": pa.array(periods)}
    for source, name in (("net_maternity", "intrinsic_rate"), ("net_maternity_star", "r_star")):
        schedules = np.zeros((len(periods), len(ages)))
        schedules[row, column] = net_maternity[source].to_numpy(float, na_value=np.nan)
        roots = solve_lotka(schedules, ages + 2.5)
        unsolved = np.isnan(roots.rate)
        columns |= {
            name: pa.array(roots.rate, mask=unsolved),
            f"{name}_iterations": pa.array(roots.iterations, mask=unsolved),
            f"{name}_residual": pa.array(roots.residual, mask=unsolved),
            f"{name}_reason": pa.array(roots.reason, pa.string()),
        }
    return pa.table(columns)
