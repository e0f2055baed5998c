"""The charts, as Vega-Lite specifications. The page gives each its rows as the data set `rows`."""

from collections.abc import Callable
from typing import Any

import altair as alt

from censal.report.chart_parts import (
    COLOURS,
    SHORT,
    SPACED,
    by_area,
    by_year,
    colour,
    diagonal,
    guide_line,
    named,
    of_rows,
)

# Light to dark by education rank, then grey for no rank.
_LEVEL_COLOURS = ["#fde725", "#7ad151", "#22a884", "#2a788e", "#414487", "#440154", "#9aa5b1"]
_OF_FIVE_YEARS = "isValid(datum.age_to) && datum.age_to == datum.age_from + 4"


def _pyramid() -> alt.Chart:
    """`limit` is the widest bar of any year, so that the axis holds still under the slider."""
    return (
        of_rows()
        .transform_filter(
            "isValid(datum.age_from) && indexof(['male', 'female', 'both'], datum.sex) >= 0"
        )
        .transform_calculate(drawn="5 * datum.people / (datum.age_below - datum.age_from)")
        .transform_stack(
            ["inner", "outer"], "drawn", ["sex", "age_from"], sort=[alt.SortField("rank")]
        )
        .transform_calculate(
            side="datum.sex == 'male' ? -1 : 1",
            x="datum.inner * datum.side",
            x2="datum.outer * datum.side",
        )
        .mark_rect(stroke="white", strokeWidth=0.4)
        .encode(
            x=alt.X(
                "x:Q",
                title="Males (left) and females (right)",
                scale=alt.Scale(domain=alt.ExprRef("[-limit, limit]")),
                axis=alt.Axis(labelExpr="format(abs(datum.value), '~s')", tickCount=7),
            ),
            x2="x2:Q",
            y=alt.Y("age_from:Q", title="Age", scale=alt.Scale(nice=False)),
            y2="age_below:Q",
            color=alt.Color(
                "education:O",
                title=None,
                sort=alt.EncodingSortField(field="rank", op="min"),
                scale=alt.Scale(scheme="viridis"),
                legend=alt.Legend(labelExpr=SPACED),
            ),
            tooltip=[
                "sex:N",
                "age_from:Q",
                "age_below:Q",
                "education:N",
                alt.Tooltip("people:Q", format=","),
            ],
        )
        .add_params(alt.param("limit", 1))
        .properties(height=380, usermeta={"levelColours": _LEVEL_COLOURS})
    )


def _projected(title: str) -> alt.LayerChart:
    x = alt.X(
        "year:Q", title=None, axis=alt.Axis(format="d", tickCount=6), scale=alt.Scale(nice=False)
    )
    axis = {"title": title, "scale": alt.Scale(zero=False), "axis": alt.Axis(labelExpr=SHORT)}
    lines = (
        of_rows()
        .mark_line()
        .encode(
            x=x,
            y=alt.Y("value:Q", **axis),
            color=colour("scenario"),
            strokeDash=alt.StrokeDash(
                "scenario:N", title=None, legend=alt.Legend(labelExpr=SPACED)
            ),
            strokeWidth=alt.condition("datum.scenario == picked", alt.value(4), alt.value(1.6)),
        )
    )
    targets = (
        of_rows()
        .mark_point(opacity=0, size=150)
        .encode(
            x=x, y="value:Q", tooltip=["scenario:N", "year:Q", alt.Tooltip("value:Q", format=",")]
        )
    )
    published = (
        of_rows()
        .transform_filter("isValid(datum.published)")
        .mark_point(shape="diamond", filled=True, size=110, color="black", opacity=1)
        .encode(x=x, y="published:Q", tooltip=["year:Q", alt.Tooltip("published:Q", format=",")])
    )
    return (
        alt.layer(lines, targets, published)
        .add_params(alt.param("picked", ""))
        .properties(height=300)
    )


def _dots(value: str, title: str, series: str, guide: float) -> alt.LayerChart:
    dots = (
        of_rows()
        .mark_point(filled=True, size=80, opacity=0.9)
        .encode(
            x=alt.X(f"{value}:Q", title=title, scale=alt.Scale(zero=False, padding=12)),
            y=by_area(value),
            color=colour(series),
            shape=alt.Shape(f"{series}:N", title=None, legend=alt.Legend(labelExpr=SPACED)),
            tooltip=["area:N", f"{series}:N", f"{value}:Q"],
        )
    )
    return alt.layer(dots, guide_line(x=alt.datum(guide))).properties(height=alt.Step(20))


def forecast() -> alt.LayerChart:
    years = by_year()
    axis = {"title": "People", "scale": alt.Scale(zero=False), "axis": alt.Axis(labelExpr=SHORT)}
    ahead, past = (years.transform_filter(f"isValid(datum.{c})") for c in ("forecast", "counted"))
    bands = [
        ahead.mark_area(color=COLOURS[0], opacity=0.18).encode(
            y=alt.Y(f"lower_{level}:Q", **axis), y2=f"upper_{level}:Q"
        )
        for level in (95, 80)
    ]
    bounds = ("forecast", "lower_80", "upper_80", "lower_95", "upper_95")
    line = ahead.mark_line(color=COLOURS[0], point=alt.OverlayMarkDef(color=COLOURS[0])).encode(
        y="forecast:Q",
        tooltip=["year:Q", *(alt.Tooltip(f"{name}:Q", format=",") for name in bounds)],
    )
    counts = past.mark_line(color="black", point=alt.OverlayMarkDef(color="black", size=45)).encode(
        y="counted:Q", tooltip=["year:Q", alt.Tooltip("counted:Q", format=",")]
    )
    return alt.layer(*bands, line, counts).properties(height=300)


def bands() -> alt.LayerChart:
    years = by_year()
    axis = {"title": "People", "scale": alt.Scale(zero=False), "axis": alt.Axis(labelExpr=SHORT)}
    interval = years.mark_area(color=COLOURS[0], opacity=0.2).encode(
        y=alt.Y("lower_80:Q", **axis), y2="upper_80:Q"
    )
    figures = (alt.Tooltip(f"{name}:Q", format=",") for name in ("people", "lower_80", "upper_80"))
    points = years.mark_circle(opacity=1).encode(
        y="people:Q", color=colour("kind"), tooltip=["year:Q", "kind:N", *figures]
    )
    return alt.layer(interval, points).properties(height=280)


def single_ages() -> alt.Chart:
    return (
        of_rows()
        .transform_filter("!datum.is_open")
        .transform_calculate(next="datum.age + 1")
        .mark_rect(color=COLOURS[0])
        .encode(
            x=alt.X("age:Q", title="Age", scale=alt.Scale(nice=False)),
            x2="next:Q",
            y=alt.Y("people:Q", title="People", axis=alt.Axis(labelExpr=SHORT)),
            y2=alt.datum(0),
            tooltip=["age:Q", alt.Tooltip("people:Q", format=",")],
        )
        .properties(height=310)
    )


def backtest() -> alt.Chart:
    order = ["forecast", "Hamilton-Perry", "constant growth"]
    return (
        of_rows()
        .mark_bar()
        .encode(
            x=alt.X("years_ahead:O", title="Years ahead", axis=alt.Axis(labelAngle=0)),
            xOffset=alt.XOffset("method:N", sort=order),
            y=alt.Y("totals:Q", title="Mean error, per cent"),
            color=colour("method").scale(domain=order),
            tooltip=["method:N", "years_ahead:O", "totals:Q", "ages:Q", "launches:Q", "areas:Q"],
        )
        .properties(height=270)
    )


def counted_and_indirect() -> alt.LayerChart:
    points = (
        of_rows()
        .mark_point(filled=True, size=70)
        .encode(
            x=alt.X("counted:Q", title="Counted", axis=alt.Axis(tickCount=6)),
            y=alt.Y("indirect:Q", title="Estimated from survival ratios"),
            color=colour("method"),
            shape=alt.Shape("method:N", title=None, legend=alt.Legend(labelExpr=SPACED)),
            tooltip=["area:N", "method:N", "counted:Q", "indirect:Q"],
        )
    )
    return alt.layer(*named(points), diagonal("counted", "indirect")).properties(height=380)


def net_migration_by_age() -> alt.Chart:
    return (
        of_rows()
        .mark_bar()
        .encode(
            x=alt.X("net:Q", title="Net migrants", axis=alt.Axis(labelExpr=SHORT, tickCount=6)),
            y=alt.Y(
                "age:N",
                title="Age",
                sort=alt.EncodingSortField(field="age_from", op="min", order="descending"),
            ),
            yOffset=alt.YOffset("method:N"),
            color=colour("method"),
            tooltip=["age:N", "method:N", alt.Tooltip("net:Q", format=",")],
        )
        .properties(height=420)
    )


def flow_map() -> alt.Chart:
    return (
        of_rows()
        .mark_rect()
        .encode(
            x=alt.X(
                "destination:N",
                title="Destination",
                axis=alt.Axis(labelAngle=-90, labelOverlap=False),
            ),
            y=alt.Y("origin:N", title="Origin"),
            color=alt.Color(
                "migrants:Q",
                title="Migrants",
                scale=alt.Scale(type="log", scheme="viridis", reverse=True),
                legend=alt.Legend(format="~s", gradientLength=220, direction="horizontal"),
            ),
            tooltip=["origin:N", "destination:N", alt.Tooltip("migrants:Q", format=",")],
        )
        .properties(height=alt.Step(17))
    )


def streams() -> alt.Chart:
    return (
        of_rows()
        .mark_bar()
        .encode(
            x=alt.X("migrants:Q", title="Migrants", axis=alt.Axis(labelExpr=SHORT, tickCount=6)),
            y=alt.Y("stream:N", title=None, sort="-x"),
            color=colour("distance"),
            tooltip=["stream:N", "distance:N", alt.Tooltip("migrants:Q", format=",")],
        )
        .properties(height=alt.Step(30))
    )


def reasons() -> alt.Chart:
    return (
        of_rows()
        .mark_bar()
        .encode(
            x=alt.X("percent:Q", title="Per cent", axis=alt.Axis(tickCount=6)),
            y=alt.Y(
                "reason:N",
                title=None,
                sort=alt.EncodingSortField(field="people", op="sum", order="descending"),
            ),
            yOffset=alt.YOffset("sex:N"),
            color=colour("sex"),
            tooltip=["reason:N", "sex:N", "percent:Q", alt.Tooltip("people:Q", format=",")],
        )
        .properties(height=280)
    )


def reproduction() -> alt.LayerChart:
    scale = alt.Scale(type="log", nice=False, padding=15)
    points = (
        of_rows()
        .mark_point(filled=True, size=80)
        .encode(
            x=alt.X("nrr:Q", title="NRR (no migration)", scale=scale, axis=alt.Axis(tickCount=6)),
            y=alt.Y("nrr_star:Q", title="NRR* (with migration)", scale=scale),
            color=colour("residence"),
            shape=alt.Shape("residence:N", title=None),
            tooltip=["area:N", "residence:N", "nrr:Q", "nrr_star:Q", "migration_class:N"],
        )
    )
    return alt.layer(*named(points), diagonal("nrr")).properties(height=380)


def ranked_fertility() -> alt.LayerChart:
    bars = (
        of_rows()
        .mark_bar(color=COLOURS[0])
        .encode(
            x=alt.X("tfr:Q", title="Births per woman", axis=alt.Axis(tickCount=6)),
            y=by_area("tfr"),
            tooltip=["area:N", "tfr:Q", "source:N"],
        )
    )
    labels = bars.mark_text(align="right", dx=-4, color="white").encode(
        text=alt.Text("tfr:Q", format=".2f")
    )
    return alt.layer(bars, labels).properties(height=alt.Step(18))


def fertility_curve() -> alt.LayerChart:
    points = (
        of_rows()
        .transform_window(rank="row_number()", sort=[alt.SortField("tfr", "descending")])
        .mark_circle(color=COLOURS[0], size=30)
        .encode(
            x=alt.X("rank:Q", title="Rank", scale=alt.Scale(nice=False)),
            y=alt.Y("tfr:Q", title="Births per woman"),
            tooltip=["area:N", "rank:Q", "tfr:Q", "source:N"],
        )
    )
    return alt.layer(*named(points)).properties(height=260)


def counted_and_adjusted() -> alt.Chart:
    order = ["counted", "adjusted"]
    return (
        of_rows()
        .transform_filter(_OF_FIVE_YEARS)
        .transform_fold(order[::-1], ["basis", "people"])
        .mark_line(point=True)
        .encode(
            x=alt.X("age_from:Q", title="First age of the group", scale=alt.Scale(nice=False)),
            y=alt.Y("people:Q", title="People", axis=alt.Axis(labelExpr=SHORT)),
            color=colour("basis").scale(domain=order),
            tooltip=["age_group:N", *(alt.Tooltip(f"{name}:Q", format=",") for name in order)],
        )
        .properties(height=280)
    )


def cohorts() -> alt.Chart:
    return (
        of_rows()
        .transform_filter(_OF_FIVE_YEARS)
        .transform_calculate(born="toNumber(datum.census) - datum.age_from - 2")
        .mark_line(point=True)
        .encode(
            x=alt.X(
                "born:Q",
                title="Born",
                axis=alt.Axis(format="d", tickCount=6),
                scale=alt.Scale(nice=False),
            ),
            y=alt.Y("counted:Q", title="People", axis=alt.Axis(labelExpr=SHORT)),
            color=colour("census"),
            tooltip=["census:N", "age_group:N", alt.Tooltip("counted:Q", format=",")],
        )
        .properties(height=310)
    )


def completeness() -> alt.LayerChart:
    ages = of_rows().encode(x=alt.X("age:Q", title="Age"), color=colour("method"))
    points = ages.mark_point(filled=True, size=60).encode(
        y=alt.Y("at_age:Q", title="Completeness"),
        opacity=alt.condition("datum.is_fitted", alt.value(0.9), alt.value(0.35)),
        tooltip=["method:N", "age:Q", "at_age:Q", "completeness:Q"],
    )
    estimates = ages.transform_filter("datum.is_fitted").mark_line().encode(y="completeness:Q")
    return alt.layer(points, estimates, guide_line(y=alt.datum(1))).properties(height=300)


_CHARTS: dict[str, Callable[[], Any]] = {
    "census_pyramid": _pyramid,
    "projected_pyramid": _pyramid,
    "projected_total": lambda: _projected("People"),
    "projected_urban_share": lambda: _projected("Per cent urban"),
    "net_migration_by_area": lambda: _dots("rate", "Net migrants per 100", "method", 0),
    "age_heaping": lambda: _dots("whipple", "Whipple's index", "sex", 100),
    **{
        chart.__name__: chart
        for chart in (
            forecast,
            backtest,
            bands,
            single_ages,
            counted_and_indirect,
            net_migration_by_age,
            flow_map,
            streams,
            reasons,
            reproduction,
            ranked_fertility,
            fertility_curve,
            counted_and_adjusted,
            cohorts,
            completeness,
        )
    },
}


def specification(name: str) -> dict[str, Any] | None:
    """None for a figure that is a table."""
    if name not in _CHARTS:
        return None
    return (
        _CHARTS[name]()
        .add_params(alt.param("chosen", ""))
        .properties(width="container")
        .configure(font="system-ui, sans-serif")
        .configure_view(stroke=None)
        .configure_range(category=COLOURS)
        .configure_axis(
            labelFontSize=11,
            titleFontSize=12,
            titleFontWeight="normal",
            gridColor="#ececec",
            labelLimit=150,
        )
        .configure_legend(orient="top", columns=4, labelFontSize=12, symbolOpacity=1)
        .to_dict()
    )
