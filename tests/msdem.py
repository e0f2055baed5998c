"""MSDem's inputs for two states, laid out for the engine."""

import numpy as np
import pandas as pd
from support import DATA

from censal.methods.projection import Migration, Rates, Reclassification, project

REGIONS = ["IN.AN_urban", "IN.AP_urban", "IN.AN_rural", "IN.AP_rural"]
STEPS = 18
# Where MSDem 0.0.4.1 does not use its inputs as they are meant. docs/projection.md has the sizes.
HABITS = {
    "survival": "each age group survives at the next older group's ratio",
    "migration": "only the education level that the migration file names, the lowest, moves",
    "reclassification": "the ten-year ratio is applied every five years",
    "education": "nobody under 15 has any education",
}
# MSDem gives each progression ratio at the age by which it is complete.
COMPLETE_AT = {"e12": 15, "e23": 15, "e34": 20, "e45": 25, "e56": 30}


def _read(name):
    return pd.read_csv(DATA / "benchmarks" / f"{name}.csv")


def _array(rows, *axes):
    """[*axes, region], with males first."""
    rows = rows.assign(sex=rows["sex"] == "female").sort_values(list(axes))
    return rows[REGIONS].to_numpy().reshape(*(rows[axis].nunique() for axis in axes), len(REGIONS))


def _survival(space):
    """From death rates at ages 0, 1, 5 ... 100, as [step, region, sex, age, education]."""
    mx, ax = (
        np.moveaxis(_array(space[name], "age", "period", "sex", "edu"), -1, 2)
        for name in ("mx", "ax")
    )
    width = np.array([1, 4] + [5] * 20)[:, None, None, None, None]
    dying = width * mx / (1 + (width - ax) * mx)
    lx = np.concatenate([np.ones_like(mx[:1]), np.cumprod(1 - dying, axis=0)[:-1]])
    lived = lx * (width - (width - ax) * dying)
    lived[-1] = lx[-1] * ax[-1]
    lived = np.concatenate([[lived[0] + lived[1]], lived[2:]])
    ratios = np.concatenate([lived[1:] / lived[:-1], [lived[-1] / (lived[-2] + lived[-1])]])
    return np.moveaxis(ratios, 0, 3), lived[0][..., 0] / 5


def _progression(space, base):
    """Before the age of completion, cohorts keep the base population's ratios."""
    at_least = base[..., ::-1].cumsum(axis=-1)[..., ::-1][:, :, :7]
    ratios = np.tile(at_least[..., 1:] / np.maximum(at_least[..., :-1], 1e-9), (STEPS, 1, 1, 1, 1))
    for level, (name, age) in enumerate(COMPLETE_AT.items()):
        rows = space["eapr"][(space["eapr"]["edu"] == name) & (space["eapr"]["age"] == age)]
        ratios[:, :, :, age // 5, level] = _array(rows, "period", "sex")[:STEPS].swapaxes(1, 2)
        ratios[:, :, :, age // 5 + 1 :, level] = 0
    return ratios


def inputs(habits):
    space = dict(iter(_read("India_AGESR_Baseline_state_space").groupby("var")))
    base = np.moveaxis(_array(space["pop"], "sex", "age", "edu"), -1, 0)
    fertility = np.zeros((STEPS, 4, 21, 6))
    fertility[:, :, 3:10] = np.moveaxis(_array(space["asfr"], "period", "age", "edu"), -1, 1) / 1000

    survival, birth_survival = _survival(space)
    if "survival" in habits:
        survival = np.concatenate([survival[:, :, :, 1:], 0 * survival[:, :, :, :1]], axis=3)
    progression = _progression(space, base)
    if "education" in habits:
        progression[:, :, :, :3] = 0

    flows = _read("India_AGESR_Baseline_mig_dom")
    given = _array(flows.assign(origin=flows["origin"].map(REGIONS.index)), "sex", "age", "origin")
    moving = np.zeros((2, 21, 4, 4))
    moving[:, : given.shape[1]] = given * (1 - np.eye(4)) / 1000
    who = np.eye(6)[0] if "migration" in habits else np.ones(6)

    in_ten_years = space["reclasstr"][REGIONS[2:]].to_numpy()[0]
    each_step = in_ten_years if "reclassification" in habits else in_ten_years / 2
    return base, Rates(
        survival,
        birth_survival,
        fertility,
        boys_per_girl=1000 / space["sexr"][REGIONS].to_numpy(),
        progression=progression,
        migration=Migration(moving, np.tile(who, (STEPS, 4, 2, 1)), newborns_move=False),
        reclassification=Reclassification(
            np.array([2, 3]), np.array([0, 1]), each_step, np.zeros(2), np.zeros(2)
        ),
    )


def gaps(habits):
    """The engine's totals over MSDem's, less 1, as [period, region]."""
    rows = _read("msdem_output")
    rows["name"] = rows["region"] + "_" + rows["residence"]
    theirs = rows.pivot_table("pop", "period", "name", "sum")[REGIONS].to_numpy()
    return project(*inputs(habits)).population.sum(axis=(2, 3, 4)) / theirs - 1
