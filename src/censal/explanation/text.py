"""An explanation in words, for the terminal and for the report."""

import textwrap
from collections.abc import Iterator
from typing import Any

from censal.explanation.figures import Explanation, measures

_WIDTH = 110
_MOST_SOURCES = 6
# A section's title, and then a label, its working and its number. Any of those may be empty.
Line = tuple[str, str, str, str]


def headline(figure: Explanation) -> str:
    measure = measures()[figure["measure"]]
    title = measure["title"] + (f" ({measure['meaning']})" if "meaning" in measure else "")
    text = (
        f"{title} of {figure['area_name']}, {figure['period']}: {_figure(figure, figure['value'])}"
    )
    text += f" {measure['unit']}"
    if figure["lower_80"] is not None:
        low, high = (_figure(figure, figure[side]) for side in ("lower_80", "upper_80"))
        text += f", with four chances in five of {low} to {high}"
    return text


def lines(figure: Explanation) -> Iterator[Line]:
    measure, title = measures()[figure["measure"]], "How it is worked out"
    yield title, "", figure["formula"], ""
    is_sum = "arithmetic" not in measure
    largest = max((abs(part["value"]) for part in figure["parts"]), default=0)
    for part in figure["parts"]:
        size = largest if is_sum else abs(part["value"])
        places = 0 if size >= 1000 else 1 if size >= 20 else 4
        yield title, part["label"], part["working"], _number(part["value"], places)
    total = ("Sum", "") if is_sum else ("Result", figure["arithmetic"])
    yield title, *total, _figure(figure, figure["value"], 2 * (measure["places"] > 0))
    for one in figure["inputs"]:
        yield from (("Inputs", "", line, "") for line in input_lines(one))
    for other in figure["other_estimates"]:
        yield "Other estimates", other["estimate"], "", _figure(figure, other["value"])
    for finding in figure["findings"]:
        yield "What bears on it", "", finding["doubt"], ""


def input_lines(one: dict[str, Any]) -> Iterator[str]:
    facts = [one["method"], one["adjustments"], one["lender"] and f"lent by {one['lender']}"]
    yield f"{one['input']}: {'; '.join(filter(None, facts))}."
    yield from (f"  {_source(source)}" for source in one["sources"][:_MOST_SOURCES])
    if (more := len(one["sources"]) - _MOST_SOURCES) > 0:
        yield f"  and {more} more, which --json lists"


def as_text(figure: Explanation) -> str:
    said = [f"{headline(figure)}.", f"Dataset {figure['dataset']}, on the {figure['basis']} basis."]
    note = figure["note"] or ""
    for finding in figure["findings"]:
        note = note.replace(finding["doubt"], "")
    said = [line for text in [*said, note] for line in textwrap.wrap(text, _WIDTH)]
    sections: dict[str, list[list[str]]] = {}
    for title, *cells in lines(figure):
        sections.setdefault(title, []).append(cells)
    for title, rows in sections.items():
        said += ["", title]
        widths = [max(len(row[column]) * bool(row[2]) for row in rows) for column in range(3)]
        for label, working, number in rows:
            if number:
                said.append(f"  {label:{widths[0]}}  {number:>{widths[2]}}  {working}".rstrip())
            else:
                said += textwrap.wrap(
                    working, _WIDTH, initial_indent="  ", subsequent_indent="      "
                )
    return "\n".join(said)


def _figure(figure: Explanation, value: float, more_places: int = 0) -> str:
    measure = measures()[figure["measure"]]
    return _number(value, measure["places"] + more_places, "+" * measure.get("is_signed", False))


def _number(value: float, places: int, sign: str = "") -> str:
    return f"{round(value, places) + 0:{sign},.{places}f}"


def _source(source: dict[str, Any]) -> str:
    first, last = source["first_row"], source["last_row"]
    rows = first and (f"row {first}" if first == last else f"rows {first}-{last}")
    place = [source["file"], source["sheet"] and f"sheet {source['sheet']}", rows]
    return f"{source['table']}: " * bool(source["table"]) + ", ".join(filter(None, place))
