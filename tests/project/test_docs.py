"""The manual shows what Censal prints."""

import pytest
from support import assert_shows_its_answer

PAGES = (
    "net-migration",
    "flows",
    "life-tables",
    "reproduction",
    "forecast",
    "years",
    "projection",
    "explain",
)


@pytest.mark.parametrize("page", PAGES)
def test_each_methods_page_opens_with_a_true_answer(plain_dbt_build, page):
    assert_shows_its_answer(page, plain_dbt_build)
