"""`censal explain`: what it prints gives the figure back, and leads to the rows."""

import json
import math
import re

import pytest
from support import censal, needs

from censal.errors import UsageError
from censal.explanation.figures import choose, explain_figure, explanations, measures
from censal.explanation.text import as_text
from censal.warehouse.connection import open_warehouse


def number(text):
    return float(text.replace(",", ""))


def from_print(figure):
    """The figure, from nothing but the text: its column of parts added up, or its arithmetic."""
    working = as_text(figure).partition("How it is worked out\n")[2].partition("\n\n")[0]
    *parts, (name, _, arithmetic) = re.findall(
        r"(?m)^  (\S.*?)  +([-+]?[\d,.]+)(?:  (.*))?$", working
    )
    if name == "Sum":
        return sum(number(value) for _, value, _ in parts)
    return eval(arithmetic.replace(",", "").replace(" x ", " * "), {"ln": math.log})


def check_all(warehouse):
    with open_warehouse(warehouse.path) as connection:
        choose(connection, "from fct_area_summary", [])
        figures = explanations(connection)
    assert len(figures) == warehouse.value("select count(*) from fct_area_summary")
    assert {figure["measure"] for figure in figures} == set(measures())
    for figure in figures:
        name = figure["dataset"], figure["area_id"], figure["measure"]
        places = measures()[figure["measure"]]["places"]
        rounding = 0.1**places * (10 if figure["unit"] == "people" else 0.5)
        assert from_print(figure) == pytest.approx(
            figure["value"], rel=1e-4 * (places > 0), abs=rounding
        ), name
        assert any(one["sources"] for one in figure["inputs"]), name
    return figures


def test_the_printed_parts_give_every_figure_back(made_up):
    methods = {
        figure["method"] for figure in check_all(made_up) if figure["measure"] == "net_migrants"
    }
    assert methods >= {"vital", "census", "life_table"}


@needs("india_states", "pakistan_2017_2023", "brazil_states")
def test_and_those_of_real_data(real):
    check_all(real)


def test_the_rows_that_it_names_hold_the_count(made_up):
    printed = censal(
        "explain",
        "population",
        "a",
        "--dataset",
        "plan_free",
        "--json",
        "--warehouse",
        made_up.path,
    )
    figure = json.loads(printed.stdout)
    (source,) = figure["inputs"][0]["sources"]
    lines = (made_up.path.parent / "data" / "plan_free" / source["file"]).read_text().splitlines()
    rows = lines[source["first_row"] - 1 : source["last_row"]]
    assert sum(int(row.split(",")[-1]) for row in rows) == figure["value"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("tfr", "Distrct 3", "example"), "Did you mean 'District 3'"),
        (("net_migrnts", "District 3", "example"), "Did you mean 'net_migrants'"),
        (("tfr", "North"), "is in several datasets"),
        (("tfr", "a", "plan_free"), "a has no tfr in plan_free. It has: forecast"),
        (("forecast", "Middle", "plan_divided"), "yearly figures of a group"),
        (("tfr", "a", "plan_fre"), "Did you mean 'plan_free'"),
    ],
)
def test_a_mistyped_name_gets_near_ones(made_up, arguments, message):
    with open_warehouse(made_up.path) as connection, pytest.raises(UsageError, match=message):
        explain_figure(connection, *arguments)


def test_a_forecast_tells_of_earlier_counts_and_later_borders(made_up):
    with open_warehouse(made_up.path) as connection:
        divided = as_text(explain_figure(connection, "forecast", "a", "plan_divided"))
        pooled = explain_figure(connection, "forecast", "a", "four_censuses")
    assert "Its border changes in 2015" in divided
    assert "The yearly figure" in divided
    assert [bool(one["sources"]) for one in pooled["inputs"] if "earlier" in one["input"]] == [True]


@needs("india_districts")
def test_tamil_nadus_net_migration(districts):
    said = censal("explain", "net_migrants", "Tamil Nadu", "--warehouse", districts.path).stdout
    for words in (
        "C-02_Tamil_Nadu.xls",
        "DDW-3300C-13.xls, sheet C-13, rows 2-104",
        "about -75,000",
    ):
        assert words in said
    assert len(said.splitlines()) < 70
