"""The colours, axes and marks that the charts share."""

from typing import Any

import altair as alt

# Okabe and Ito's palette stays distinct under the common kinds of colour blindness.
COLOURS = ["#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#000000", "#999999"]
SHORT = "datum.value ? replace(format(datum.value, '~s'), 'G', 'bn') : '0'"
SPACED = "replace(datum.label, regexp('_', 'g'), ' ')"
GUIDE = "#666666"


def of_rows() -> alt.Chart:
    return alt.Chart(alt.NamedData("rows"))


def colour(field: str) -> alt.Color:
    return alt.Color(f"{field}:N", title=None, legend=alt.Legend(labelExpr=SPACED))


def by_area(value: str) -> alt.Y:
    """The parameter `chosen` is the label of the area that the page is about."""
    return alt.Y(
        "area:N",
        title=None,
        sort=alt.EncodingSortField(field=value, op="mean", order="descending"),
        axis=alt.Axis(
            grid=True,
            labelFontWeight=alt.ExprRef("datum.value == chosen ? 'bold' : 'normal'"),
            labelExpr="(datum.value == chosen ? '▶ ' : '') + datum.label",
        ),
    )


def named(points: alt.Chart) -> list[alt.Chart]:
    """The points, with a ring and a name on those of the chosen area."""
    own = points.transform_filter("datum.area == chosen").encode(
        color=alt.value("black"), shape=alt.value("circle")
    )
    ring = own.mark_point(size=260, strokeWidth=1.5, opacity=1, aria=False)
    name = own.mark_text(dy=-16, fontWeight="bold", aria=False).encode(text="area:N")
    name.encoding.shape = alt.Undefined
    return [points, ring, name]


def guide_line(**position: Any) -> alt.Chart:
    return (
        alt.Chart(alt.InlineData(values=[{}]))
        .mark_rule(color=GUIDE, strokeDash=[4, 3])
        .encode(**position)
    )


def diagonal(*columns: str) -> alt.Chart:
    return (
        of_rows()
        .transform_fold(list(columns))
        .mark_line(color=GUIDE, strokeDash=[4, 3])
        .encode(x="value:Q", y="value:Q")
    )


def by_year() -> alt.Chart:
    return of_rows().encode(
        x=alt.X(
            "year:Q",
            title=None,
            axis=alt.Axis(format="d", tickCount=6),
            scale=alt.Scale(nice=False, padding=8),
        )
    )
