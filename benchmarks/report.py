"""How long the report of a warehouse takes to write and to open, and its size."""

import shutil
import time
from pathlib import Path

from measure import BIN, measure, verdict
from playwright.sync_api import sync_playwright


def time_report(warehouse: Path, scratch: Path) -> None:
    took, _ = measure([BIN / "censal", "report", "--warehouse", warehouse.absolute()], scratch)
    page = scratch / "report.html"
    size = page.stat().st_size / 1e6
    print(
        f"\nReport: {size:.1f} MB ({verdict(size, 12)}), written in {took:.0f} s "
        f"({verdict(took, 20)})"
    )
    command: list[str | Path] = [BIN / "censal", "explain", "net_migrants", "Tamil Nadu"]
    took, _ = measure([*command, "--warehouse", warehouse.absolute()], scratch)
    print(f"One figure explained in {took:.1f} s ({verdict(took, 2)})")
    if chromium := shutil.which("chromium"):
        flags = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
        with sync_playwright() as playwright:
            tab = playwright.chromium.launch(executable_path=chromium, args=flags).new_page()
            started = time.perf_counter()
            tab.goto(page.as_uri())
            tab.wait_for_selector("main[aria-busy=false]")
            took = time.perf_counter() - started
        print(f"Wholly drawn in {took:.1f} s ({verdict(took, 3)})")
