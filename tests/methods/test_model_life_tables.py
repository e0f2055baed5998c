import sys

import numpy as np
import pandas as pd
import pytest
import world
from support import ROOT, needs

from censal.array_adapters.life_tables import families
from censal.methods.life_table import LifeTable, fit_life_expectancy
from censal.methods.model_life_table import model_life_table

SEED = pd.read_csv(ROOT / "seeds/reference/model_life_tables.csv")
MODELS = families(SEED)


@pytest.mark.parametrize("sex", MODELS)
def test_every_level_is_met_and_survivors_rise_with_it(sex):
    levels = np.arange(25, 95.1, 0.5)
    tables = model_life_table(MODELS[sex], levels)
    assert np.allclose(tables.life_expectancy, levels)
    assert (np.diff(tables.lx[:, 1:], axis=0) > 0).all()


def test_an_own_pattern_holds_near_its_level_and_fades_far_from_it():
    women = MODELS["female"]
    own = fit_life_expectancy(model_life_table(women, np.array([45.0])), np.array([60.0]))
    levels = np.array([60.0, 62.0, 92.0])
    repeated = LifeTable(own.lx.repeat(3, axis=0), own.tx.repeat(3, axis=0))
    found, model = model_life_table(women, levels, repeated), model_life_table(women, levels)
    assert np.allclose(found.lx[0], own.lx[0])
    excess = (1 - found.lx[:, 5]) / (1 - model.lx[:, 5])
    assert excess[0] > 1.2
    assert excess[1] == pytest.approx(excess[0], rel=0.03)
    assert excess[2] == pytest.approx(1, abs=0.02)


@needs("un_wpp_2024")
def test_the_seed_is_the_scripts_and_holds_on_countries_left_out():
    sys.path.append(str(ROOT / "fits"))
    import model_life_tables as script

    rates = script.read_rates(world.prospects())
    fitted = pd.concat(script.fit(sex, rows) for sex, rows in rates.items())
    assert np.allclose(fitted[["nqx", "nax"]], SEED[["nqx", "nax"]], rtol=1e-4)
    scores = script.held_out_scores({sex: rates[sex] for sex in ("male", "female")}).loc["e0"]
    assert (scores.loc["5q0"] <= 22).all()
    assert (scores.loc["45q15"] <= 11).all()
