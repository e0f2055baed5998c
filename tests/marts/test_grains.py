"""Each intermediate model has one row for each value of the grain that its YAML states.

A build checks only the marts' grains. Here the rest cost it nothing, and meet far more data.
"""

import world
from grains import rows_and_repeats
from support import needs


def test_on_the_made_up_cases(made_up):
    found = rows_and_repeats(made_up)
    assert [name for name, (_, repeats) in found.items() if repeats] == []
    assert {name for name, (rows, _) in found.items() if not rows} == {
        "int_age_smoothing",
        "int_area_gap",
        "int_combined_count",
        *("int_children_surviving", "int_pf_ratio", "int_pf_fertility"),
    }


def test_with_every_option(with_options):
    found = rows_and_repeats(with_options)
    assert [name for name, (_, repeats) in found.items() if repeats] == []
    assert found["int_age_smoothing"][0]


@needs("india_states", "malawi_2018")
def test_on_real_files(real):
    found = rows_and_repeats(real)
    assert [name for name, (_, repeats) in found.items() if repeats] == []
    assert found["int_combined_count"][0] and found["int_pf_fertility"][0]


@world.NEEDED
def test_abroad(abroad):
    assert [name for name, (_, repeats) in rows_and_repeats(abroad).items() if repeats] == []
