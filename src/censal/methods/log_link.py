"""A normal regression with a log link: least squares on y = exp(a + b x)."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def fit_log_link(x: Array, y: Array) -> tuple[float, float]:
    """The intercept and slope, for x and y as [observation].

    Unlike a regression of log y, this allows a y of zero.
    """
    from scipy.optimize import least_squares  # takes a second, and few datasets need it

    fit = least_squares(
        lambda line: np.exp(line[0] + line[1] * x) / y.mean() - y / y.mean(),
        [np.log(y.mean()), 0],
        xtol=1e-14,
        ftol=1e-14,
        gtol=1e-14,
    )
    return float(fit.x[0]), float(fit.x[1])
