import shutil

import pandas as pd
import pytest
from cases import HOSTILE_DATASET, HOSTILE_NAME
from playwright.sync_api import sync_playwright
from support import censal, needs

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="there is no chromium on the PATH")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=flags)


def written(warehouse):
    path = warehouse.path.with_name("report.html")
    if not path.exists():
        assert censal("report", "--warehouse", warehouse.path, "--output", path).returncode == 0
    return path


class Report:
    def __init__(self, browser, path, width, address=""):
        self.page = browser.new_page(viewport={"width": width, "height": 800})
        self.trouble = []
        self.page.on("console", lambda m: m.type == "error" and self.trouble.append(m.text))
        self.page.on("pageerror", lambda error: self.trouble.append(str(error)))
        self.page.on("dialog", lambda dialog: (self.trouble.append("dialog"), dialog.dismiss()))
        self.page.on(
            "request",
            lambda r: not r.url.startswith((path.as_uri(), "blob:")) and self.trouble.append(r.url),
        )
        self.page.goto(path.as_uri() + address)
        self.settle()

    def settle(self):
        self.page.wait_for_selector("main[aria-busy=false]")

    def pick(self, **choices):
        for picker, value in choices.items():
            self.page.select_option(f"#{picker}", value)
            self.settle()

    def marks(self, figure):
        """What each mark of a chart says of itself."""
        marks = self.page.locator(f"#{figure} .role-mark [aria-label]")
        return marks.evaluate_all("marks => marks.map(mark => mark.getAttribute('aria-label'))")

    def csv(self, figure):
        self.page.wait_for_timeout(150)  # Chromium drops a page's eleventh download in a second.
        with self.page.expect_download() as download:
            self.page.click(f"#{figure} .csv")
        return pd.read_csv(download.value.path(), encoding="utf-8-sig")

    def column(self, number):
        return self.page.locator(f"#areas td:nth-child({number})").all_inner_texts()

    def figures(self):
        return self.page.locator("figure:visible").evaluate_all("figures => figures.map(f => f.id)")


@pytest.fixture
def open_report(browser):
    reports = []

    def opened(warehouse, width=1000, address=""):
        reports.append(Report(browser, written(warehouse), width, address))
        return reports[-1]

    yield opened
    for report in reports:
        assert report.trouble == []
        report.page.close()


def test_every_figure_is_drawn_and_labelled(open_report, made_up):
    report = open_report(made_up)
    report.pick(dataset="example")
    assert report.page.locator("#synthetic").is_visible()
    assert len(report.figures()) == 23
    for figure in report.figures():
        text = report.page.inner_text(f"#{figure}")
        assert "Caveat:" in text
        assert "Source:" in text
        is_no_chart = figure in ("findings", "scenarios", "diagnosis", "map", "areas")
        assert is_no_chart or report.marks(figure)
    assert "good" in report.page.inner_text("#diagnosis").lower()
    report.pick(dataset="north_east_1991_2001")
    assert "Darrang" in report.page.inner_text("#replication")


def test_pickers_change_the_charts(open_report, made_up):
    report = open_report(made_up)
    report.pick(dataset="example")
    seen = [report.marks("projected_pyramid")]
    report.page.locator("#projected_pyramid input").fill("8")
    report.settle()
    seen.append(report.marks("projected_pyramid"))
    for choice in ({"scenario": "low_fertility"}, {"area": "District 2"}, {"dataset": "tiny"}):
        report.pick(**choice)
        seen.append(report.marks("projected_pyramid"))
    assert len({tuple(marks) for marks in seen if marks}) == 5


def test_every_dataset_draws_only_what_it_has(open_report, made_up):
    report = open_report(made_up)
    unlike = """from dim_dataset
        where not regexp_matches(dataset, '^(planted|land|break|lt|qx|plan)[_-]')
        or regexp_matches(dataset, '_(all|wide|merge|some|village|towns|girls|women|divided)')"""
    for dataset in made_up.frame(unlike)["dataset"]:
        report.pick(dataset=dataset)
    report.pick(dataset="india_interstate_1981_2001")
    assert report.figures() == ["flow_map", "findings", "replication"]
    assert not report.page.locator("#synthetic").is_visible()


def test_a_count_with_one_age_group_is_no_pyramid(open_report, made_up):
    report = open_report(made_up, address="#dataset=one_age_group&area=a")
    assert report.page.locator("#census_pyramid input").get_attribute("max") == "2"
    assert "Relative to the whole, it" in report.page.inner_text("#found")


def test_a_recount_of_one_area_is_not_drawn_as_the_countrys(open_report, made_up):
    report = open_report(made_up, address="#dataset=plan_recounted")
    assert report.csv("forecast").dropna(subset="counted")["year"].tolist() == [2001, 2011]
    assert report.page.locator("#census_pyramid input").get_attribute("max") == "1"
    report.pick(dataset="break_merged")
    assert report.csv("forecast").dropna(subset="counted")["year"].max() == 2021


def test_names_stay_text(open_report, made_up):
    report = open_report(made_up)
    report.pick(dataset=HOSTILE_DATASET, area=HOSTILE_NAME)
    assert HOSTILE_NAME in report.page.inner_text("#census_pyramid h3")
    report.page.locator("#ranked_fertility .mark-rect path").last.hover(position={"x": 5, "y": 5})
    assert report.page.locator("#vg-tooltip-element").is_visible()
    assert report.page.locator("img").count() == 0


def test_it_opens_on_what_was_found(open_report, made_up):
    report = open_report(made_up, address="#dataset=example&area=District+3")
    figures = made_up.frame(
        "from fct_area_summary where dataset = 'example' and area_id = 'District 3'"
    ).set_index("measure")["value"]
    found = report.page.inner_text("#found")
    assert f"District 3 had {figures['population']:,.0f} people in 2011" in found
    assert f"The total fertility rate (TFR) was {figures['tfr']:.2f}" in found
    assert "Relative to the whole, it gained about" in found
    assert "four chances in five" in found
    report.pick(dataset="unbelievable", area="South")
    assert "more migrants than" in report.page.text_content("#found .warnings")


def test_the_map_gives_figures_and_picks_areas(open_report, made_up):
    report = open_report(made_up, address="#dataset=example")
    rates = report.csv("map").set_index("area")["net_migration_per_100"]
    for area, rate in rates.items():
        red, _, blue = map(
            int, report.page.get_attribute(f"#map [data-area='{area}']", "fill")[4:-1].split(",")
        )
        assert (blue >= red) if rate > 0 else (red >= blue)
    report.page.hover("#map [data-area='District 3']")
    assert f"{rates['District 3']:+.1f} per 100" in report.page.inner_text("#map .tip")
    report.page.click("#map [data-area='District 3']")
    report.settle()
    assert report.page.input_value("#area") == "District 3"
    assert report.page.locator("#map [data-area]").count() == 3
    report.page.focus("#map-drawing")
    for key in ("ArrowRight", "ArrowRight", "Enter"):
        report.page.keyboard.press(key)
    report.settle()
    assert report.page.input_value("#area") == "District 2"
    assert report.page.evaluate("document.activeElement.id") == "map-drawing"
    assert "District 2" in report.page.inner_text("#map .tip")
    report.page.keyboard.press("ArrowRight")
    assert "District 3" in report.page.inner_text("#map .tip")
    assert report.page.locator("#map-measure option").count() == 6


def test_the_table_sorts_searches_and_links(open_report, made_up):
    report = open_report(made_up, address="#dataset=example")
    report.page.click("#sort-population")
    report.settle()
    people = [int(text.replace(",", "")) for text in report.column(3)]
    assert len(people) == 6
    assert people == sorted(people, reverse=True)
    report.page.fill("#areas-search", "district 5")
    report.settle()
    assert report.column(1) == report.csv("areas")["area"].tolist() == ["District 5"]
    report.page.click("#areas td a")
    report.page.wait_for_selector("#found h2:text('District 5')")
    report.settle()
    assert report.page.evaluate("document.activeElement.id") == "row-District 5"
    report.page.go_back()
    report.page.wait_for_selector("#found h2:text('Exampleland')")


def test_the_address_holds_the_view(open_report, made_up):
    report = open_report(made_up)
    report.pick(
        dataset="example", area="Province 2", scenario="low_fertility", **{"map-measure": "tfr"}
    )
    report.page.fill("#areas-search", "district 5")
    report.page.click("#sort-net_migrants")
    report.page.locator("#projected_pyramid input").fill("3")
    report.page.click("#workings summary")
    report.page.wait_for_selector("#workings table")
    report.settle()
    passed_on = open_report(made_up, address="#" + report.page.url.partition("#")[2])
    assert report.page.locator("#areas tbody tr").count() == 1
    assert passed_on.page.inner_text("main") == report.page.inner_text("main")
    assert "(total fertility rate): Province 2" in passed_on.page.inner_text("#map h3")
    assert "area “Atlantis”" in open_report(made_up, address="#area=Atlantis").page.inner_text(
        "#not-found"
    )


def test_it_says_how_a_figure_was_made(open_report, made_up):
    report = open_report(made_up, address="#dataset=example&area=District+3&explain=tfr")
    printed = censal(
        "explain", "tfr", "District 3", "--dataset", "example", "--warehouse", made_up.path
    )
    shown = report.page.locator("#workings .number").all_inner_texts()
    assert len(shown) > 7
    assert all(f" {number}" in printed.stdout for number in shown)


# For the view that the page opens on: a figure, a column of its CSV, and that column's true sum.
TRUE_SUMS = [
    (
        "census_pyramid",
        "people",
        "sum(population) from fct_population where year(census_date) = 2011",
    ),
    (
        "projected_pyramid",
        "people",
        "sum(population) from fct_projection where year = 2011 and scenario = 'baseline'",
    ),
    (
        "counted_and_adjusted",
        "counted",
        "sum(population) from fct_population where year(census_date) = 2011",
    ),
    ("cohorts", "counted", "sum(population) from fct_population"),
    ("forecast", "counted", "sum(population) from fct_population"),
    ("bands", "people", "sum(population) from fct_population_total"),
    ("single_ages", "people", "sum(population) from fct_population_total where year = 2036"),
    ("projected_total", "value", "sum(population) from fct_projection_indicator"),
    ("projected_urban_share", "value", "100 * sum(urban_share) from fct_projection_indicator"),
    ("net_migration_by_age", "net", "sum(net_average) from fct_net_migration_total"),
    ("reasons", "people", "sum(migrants) from fct_migration_reason"),
]


def test_every_chart_exports_and_points_at_true_values(open_report, made_up):
    report = open_report(made_up, address="#dataset=example&area=District+3")
    for figure, column, query in TRUE_SUMS:
        rows = report.csv(figure)
        of_area = " and " if "where" in query else " where "
        truth = made_up.value(
            f"select {query}{of_area}dataset = 'example' and area_id = 'District 3'"
        )
        assert rows[column].sum() == pytest.approx(truth, abs=len(rows) ** 0.5), figure
    # Whatever a chart's tooltips say is in its CSV, so none gives a drawn size for people.
    for figure in report.figures():
        tooltips = report.page.locator(f"#{figure} .role-mark > *").evaluate_all(
            "marks => marks.map(mark => mark.__data__.tooltip).filter(Boolean)"
        )
        rows = report.csv(figure).select_dtypes("number") if tooltips else None
        for tooltip in tooltips[:40]:
            for name in set(tooltip) & set(rows):
                text = str(tooltip[name]).replace(",", "").replace("−", "-")
                assert text in ("null", "NaN") or (abs(rows[name] - float(text)) < 1e-6).any(), (
                    figure,
                    name,
                )


def test_captions_are_made_from_the_rows_drawn(open_report, made_up):
    report = open_report(made_up, address="#dataset=example")
    caption = report.page.inner_text("#projected_total figcaption")
    assert "People move across the border in open borders" in caption
    assert "International migration is taken as zero in baseline" in caption
    assert "tested up to 2031" in report.page.inner_text("#forecast figcaption")
    report.pick(dataset="tiny", area="Hamlet")
    caption = report.page.inner_text("#forecast figcaption")
    assert "have not been tested" in caption
    assert "tested up to" not in caption


def test_groups_and_neighbours_are_shown(open_report, made_up):
    report = open_report(made_up, address="#dataset=plan_divided&area=b")
    assert "Middle" in report.page.inner_text("#groups")
    assert "▶ b" in report.page.inner_text("#net_migration_by_area")
    assert "replication" not in report.figures()


def test_each_csv_is_safe_in_a_spreadsheet(open_report, made_up):
    report = open_report(made_up)
    report.pick(dataset=HOSTILE_DATASET)
    assert {"'=1+1", HOSTILE_NAME, "उत्तर"} <= set(report.csv("areas")["area"])
    assert "5 to 9" in set(report.csv("net_migration_by_age")["age"])


def test_the_back_test_stands_beside_the_fan_and_the_page_prints(open_report, made_up):
    report = open_report(made_up, address="#dataset=four_censuses")
    fan, record = (
        report.page.locator(f"#{name} svg").bounding_box() for name in ("forecast", "backtest")
    )
    assert fan["x"] + fan["width"] < record["x"]
    assert any("Hamilton-Perry" in mark for mark in report.marks("backtest"))
    report.page.emulate_media(media="print")
    assert not report.page.locator("header").is_visible()
    assert report.page.evaluate("document.documentElement.scrollWidth") == 1000


@needs("india_2011")
def test_india_is_small_and_shows_the_published_figures(open_report, real):
    report = open_report(real)
    report.pick(dataset="india_2011")
    assert written(real).stat().st_size < 10e6
    assert any(
        "1707699000" in mark or "1.707699" in mark for mark in report.marks("projected_total")
    )


@needs("india_districts")
def test_640_districts_on_a_phone(open_report, districts):
    report = open_report(districts, width=375)
    assert "of 640 areas" in report.page.inner_text("#ranked_fertility")
    assert len(report.marks("fertility_curve")) == 640
    assert report.page.evaluate("document.documentElement.scrollWidth") == 375
    assert report.page.locator("#map [data-area]").count() == len(report.column(1)) == 640
    marked = "from fct_area_summary where area_level = 2 and measure = 'net_migrants' and is_marked"
    assert 172 < report.page.locator("#map .marked").count() == len(districts.frame(marked)) < 320
    table = report.page.locator("#areas .scroll")
    assert table.evaluate("table => table.scrollWidth == table.clientWidth")
    for search, found in {"jammu and kashmir": 22, "orissa": 30}.items():
        report.page.fill("#areas-search", search)
        report.settle()
        assert len(report.column(1)) == found
    report.pick(area="Maharashtra/Pune")
    assert report.csv("census_pyramid")["people"].sum() == 9_429_408
    assert "shapes match no area" not in report.page.inner_text("#found")
    assert "Do not rely" not in report.page.inner_text("#found")
    report.pick(area="Tamil Nadu")
    assert "Do not rely on it" in report.page.inner_text("#found dl")
    assert "-75,097" in report.page.locator("#found .warnings li").first.inner_text()
    assert "DataMeet" in report.page.inner_text("#about")
    assert written(districts).stat().st_size < 12e6
