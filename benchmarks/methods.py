"""The NumPy methods against their budgets and their peers."""

import contextlib
import io
import tracemalloc

import humanleague
import numpy as np
from ipfn.ipfn import ipfn
from measure import best_time, verdict
from scipy.optimize import brentq

from censal.methods import projection
from censal.methods.intrinsic_rate import solve_lotka
from censal.methods.ipf import ipf

RANDOM = np.random.default_rng(2026)


def fitting() -> None:
    """Origin by destination by sex by age by duration, with three overlapping margins."""
    truth = RANDOM.lognormal(5, 1, (35, 35, 2, 17, 2)).round()
    seed = RANDOM.uniform(0.5, 1.5, truth.shape)
    axes = [(0, 1, 2, 3), (0, 1, 2, 4), (2, 3, 4)]
    margins = [truth.sum(tuple(set(range(5)) - set(kept))) for kept in axes]
    tolerance = 1e-8

    def with_ipfn() -> np.ndarray:
        solver = ipfn(
            seed.copy(),
            margins,
            [list(kept) for kept in axes],
            convergence_rate=tolerance,
            rate_tolerance=0,
        )
        with contextlib.redirect_stdout(io.StringIO()):
            return solver.iteration()

    solvers = {
        "censal": lambda: ipf(seed, list(zip(axes, margins, strict=True)), tolerance).table,
        "ipfn": with_ipfn,
        "humanleague": lambda: humanleague.ipf(seed, axes, margins)[0],
    }
    times = {name: best_time(solve, 3) for name, solve in solvers.items()}
    for name, solve in solvers.items():
        table = solve()
        error = max(
            np.abs(table.sum(tuple(set(range(5)) - set(kept))) / margin - 1).max()
            for kept, margin in zip(axes, margins, strict=True)
        )
        print(
            f"IPF, {name}: {times[name]:.3f} s ({times[name] / times['censal']:.0f}x), margin "
            f"error {error:.0e}"
        )


def intrinsic_rates() -> None:
    ages = np.arange(17.5, 50, 5)
    schedules = RANDOM.dirichlet([2, 8, 9, 5, 2, 1, 1], 100_000) * RANDOM.uniform(
        0.3, 4, (100_000, 1)
    )
    took = best_time(lambda: solve_lotka(schedules, ages))
    looped = best_time(
        lambda: [
            brentq(lambda r, s=s: s @ np.exp(-r * ages) - 1, -0.5, 0.5, xtol=1e-14)
            for s in schedules
        ],
        1,
    )
    residual = solve_lotka(schedules, ages).residual.max()
    print(
        f"r* for 100,000 areas: {took:.3f} s ({verdict(took, 1)}), residual {residual:.0e}; "
        f"brentq {looped:.1f} s"
    )


def engine(regions: int, budget: float) -> None:
    """India's shape, with every event switched on and a flow between every two regions."""
    steps, shape = 18, (regions, 2, 21, 6)
    tracemalloc.start()
    pairs = np.arange(regions).reshape(-1, 2)
    rates = projection.Rates(
        survival=RANDOM.uniform(0.8, 1, (steps, regions, 2, 21, 1)),
        birth_survival=np.full((steps, regions, 2), 0.96),
        fertility=RANDOM.uniform(0, 0.04, (steps, regions, 21, 6)),
        boys_per_girl=np.full((steps, regions), 1.05),
        progression=RANDOM.random((steps, regions, 2, 7, 5)),
        migration=projection.Migration(RANDOM.random((2, 21, regions, regions)) * (0.1 / regions)),
        reclassification=projection.Reclassification(
            pairs[:, 0], pairs[:, 1], np.zeros(1), np.full(1, 0.05), np.full(1, -2.0)
        ),
        national_tfr=np.full(steps, 2.0),
    )
    base = RANDOM.uniform(0, 1e5, shape)
    projection.project(base, rates)
    peak = tracemalloc.get_traced_memory()[1] / 1e9
    tracemalloc.stop()
    took = best_time(lambda: projection.project(base, rates), 3)
    print(
        f"Engine, {regions} regions, 18 steps: {took:.3f} s ({verdict(took, budget)}), "
        f"{peak:.2f} GB"
    )


if __name__ == "__main__":
    fitting()
    intrinsic_rates()
    engine(70, 0.1)
    engine(700, 5)
