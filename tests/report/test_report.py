import shutil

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
    def __init__(self, browser, path, width):
        self.page = browser.new_page(viewport={"width": width, "height": 800})
        self.trouble = []
        self.page.on("console", lambda m: m.type == "error" and self.trouble.append(m.text))
        self.page.on("pageerror", lambda error: self.trouble.append(str(error)))
        self.page.on("dialog", lambda dialog: (self.trouble.append("dialog"), dialog.dismiss()))
        self.page.on("request", lambda r: r.url != path.as_uri() and self.trouble.append(r.url))
        self.page.goto(path.as_uri())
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

    def figures(self):
        return self.page.locator("figure:visible").evaluate_all("figures => figures.map(f => f.id)")


@pytest.fixture
def open_report(browser):
    reports = []

    def opened(warehouse, width=1000):
        reports.append(Report(browser, written(warehouse), width))
        return reports[-1]

    yield opened
    for report in reports:
        assert report.trouble == []
        report.page.close()


def test_every_figure_is_drawn_and_labelled(open_report, made_up):
    report = open_report(made_up)
    report.pick(dataset="example")
    assert report.page.locator("#synthetic").is_visible()
    assert len(report.figures()) == 14
    for figure in report.figures():
        text = report.page.inner_text(f"#{figure}")
        assert "Caveat:" in text
        assert "Source:" in text
        assert figure in ("findings", "replication") or report.marks(figure)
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
    for dataset in made_up.frame("from dim_dataset")["dataset"]:
        report.pick(dataset=dataset)
    report.pick(dataset="india_interstate_1981_2001")
    assert report.figures() == ["flow_map", "findings", "replication"]
    assert not report.page.locator("#synthetic").is_visible()


def test_names_stay_text(open_report, made_up):
    report = open_report(made_up)
    report.pick(dataset=HOSTILE_DATASET, area=HOSTILE_NAME)
    assert HOSTILE_NAME in report.page.inner_text("#census_pyramid h3")
    report.page.locator("#ranked_fertility .mark-rect path").last.hover(position={"x": 5, "y": 5})
    assert report.page.locator("#vg-tooltip-element").is_visible()
    assert report.page.locator("img").count() == 0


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
