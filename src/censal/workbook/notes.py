"""The workbook's first sheet, in plain words: what its figures are, rest on, and may get wrong."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

import pandas as pd
from duckdb import DuckDBPyConnection

from censal.workbook.choice import Choice
from censal.workbook.figures import EVERYONE

_MOST_DOUBTS = 12
_KINDS = {
    "counted": "a count",
    "between_counts": "estimated between two counts, by following each year's births as they age",
    "controlled": "the forecast or the estimate, scaled to meet given totals",
    "forecast": "a forecast",
}
_BEARING = r"forecast|baseline|yearly|projection|population|every result"


class Notes:
    def __init__(self, connection: DuckDBPyConnection, choice: Choice, rows: pd.DataFrame) -> None:
        self._connection, self._choice, self._rows = connection, choice, rows
        self._totals = rows[rows["band_position"] == EVERYONE]
        self._areas = choice.shown.dropna(subset="area_level")
        self._tops = self._areas[~self._areas["parent_id"].isin(self._areas.index)]
        self._dataset = self._query("from dim_dataset").iloc[0]

    def _query(self, sql: str) -> pd.DataFrame:
        query = f"from ({sql}) where dataset = ?"
        return self._connection.execute(query, [self._choice.dataset]).df()

    def title(self) -> str:
        names = list(self._tops["area_name"]) if len(self._tops) < 4 else [self._dataset["title"]]
        if names == ["All areas"]:
            names = [self._dataset["title"]]
        return f"Population of {_listed(names)}, {_spans(self._choice.years)}"

    def sections(self) -> dict[str, list[str]]:
        doubts = list(dict.fromkeys(self._doubts()))
        if len(doubts) > _MOST_DOUBTS:
            more = f"There are {len(doubts) - _MOST_DOUBTS} more in the warehouse, in fct_check."
            doubts = [*doubts[:_MOST_DOUBTS], more]
        return {
            "What the figures are": list(self._what()),
            "What they rest on": list(self._grounds()),
            "What is doubtful": doubts
            or ["Censal's checks found nothing that bears on these areas."],
        }

    def _what(self) -> Iterator[str]:
        groups = len(self._choice.shown) - len(self._areas)
        places = f"{len(self._areas):,} areas" + f" and {groups:,} groups of them" * bool(groups)
        days = self._query("select distinct dataset, last_date from intermediate.int_year_frame")[
            "last_date"
        ]
        day = f"{days[0].day} {days[0]:%B}" if len(days) == 1 else "the day of their last census"
        yield f"The people of {places}, on {day} of each year. Each band of ages has a sheet."
        if self._dataset["is_synthetic"]:
            yield "The data is made up. It is of no real place."
        yield (
            "Figures are whole people. Areas add up to the area that they lie in, and to their "
            "groups. Groups may overlap, so do not add them to each other or to the areas. Each "
            "band is rounded apart, so bands may miss the total by a person or two."
        )
        if self._choice.scenarios:
            yield (
                "These are scenarios: what would happen if. They have no ranges, and meet no "
                "controls."
            )
            described = (
                self._query("from dim_scenario").drop_duplicates("scenario").set_index("scenario")
            )
            for name, row in described.loc[self._choice.scenarios].iterrows():
                yield f"{name}: {_text(row['description'], '. ')}{row['caveat']}"
            return
        of_smallest = self._totals[~self._totals["area_id"].isin(self._areas["parent_id"])]
        for kind, rows in of_smallest.sort_values("year").groupby("kind", sort=False):
            is_everywhere = len(rows) == of_smallest["year"].isin(rows["year"]).sum()
            yield (
                f"{_spans(rows['year'])}{', in some areas' * (not is_everywhere)}: {_KINDS[kind]}."
            )
        if self._rows["lower_80"].notna().any():
            yield (
                "The sheet Ranges says how far off a forecast may be. In tests on other countries' "
                "past, about 8 counts in 10 lay between low and high. Ranges do not add up. "
                "A count "
                "has none, nor has a total that was given."
            )

    def _grounds(self) -> Iterator[str]:
        dates = self._query(
            "select dataset, unnest(count_dates) as day from intermediate.int_year_frame"
        )
        basis = {"counted": "as they were counted", "adjusted": "adjusted for their known faults"}
        years = _spans(dates["day"].dt.year)
        yield (
            f"The counts of {years}, {basis[self._dataset['basis']]}. "
            f"{_text(self._dataset['source'])}"
        )
        if self._choice.scenarios:
            yield (
                "Paths of fertility, mortality and migration, which fct_projection_assumption "
                "lists."
            )
            return
        if self._totals["lower_80"].notna().any():
            yield (
                "The forecast carries on how each age group changed between the counts, with each "
                "area's difference from all the areas together slowly fading. It knows nothing of "
                "plans or events since."
            )
        controls = self._query("from intermediate.int_year_control where obstacle is null")
        if (self._totals["population"] != self._totals["uncontrolled"]).any():
            sources = (
                controls["credit"]
                .fillna(controls["file"])
                .fillna("a count that lacks ages or areas")
            )
            for source, rows in controls.groupby(sources):
                areas = rows["area_id"].unique()
                named = _listed(areas) if len(areas) < 4 else f"{len(areas):,} areas"
                yield f"Given totals for {named} in {_spans(rows['year'].round())}, from {source}."
            last = self._totals[self._totals["year"] == self._choice.years[-1]]
            for row in last[last["area_id"].isin(self._tops.index[:3])].itertuples():
                gap = 100 * (row.uncontrolled / max(row.population, 1) - 1)
                yield (
                    f"Without them, {row.area_name} would have {row.uncontrolled:,.0f} people in "
                    f"{row.year}: {abs(gap):.1f} % {'more' if gap > 0 else 'fewer'}."
                )

    def redrawn(self) -> pd.DataFrame:
        """The shown places whose borders differ between the first year and the last."""
        changes, years = self._query("from intermediate.int_year_redrawn"), self._choice.years
        within = changes[changes["year"].between(years[0] + 1, years[-1])]
        return self._choice.shown[self._choice.shown.index.isin(within["place_id"])]

    def _doubts(self) -> Iterator[str]:
        verdicts = self._query("""
            from fct_census_diagnosis
            qualify census_date = max(census_date) over (partition by dataset, area_id)
                and verdict != 'good'
            order by severity desc, area_id, test
        """)
        for row in verdicts[verdicts["area_id"].isin(self._tops.index[:3])].itertuples():
            yield f"{row.area_name}: {row.message}"
        if (
            self._dataset["basis"] == "counted"
            and (verdicts["area_id"].isin(self._tops.index)).any()
        ):
            yield (
                "The figures carry these faults on. A build on the adjusted basis corrects some "
                "of them."
            )
        if redrawn := list(self.redrawn()["area_name"]):
            yield (
                f"The borders of {_some(redrawn)} change within these years, so the headlines give "
                "no change for them. Each year is on the borders of its next count, or of the last "
                "change. An empty cell is a year in which the area has no figure."
            )
        if not self._choice.scenarios:
            caveats = self._query(
                f"from fct_forecast_total where year = {self._choice.years[-1]} order by area_id"
            )
            yield from _each_once(caveats[caveats["area_id"].isin(self._areas.index)])
        findings = self._query("from fct_check where waiver_reason is null order by message")
        is_here = findings["area_id"].isin(self._areas.index) | findings["area_id"].isna()
        yield from findings.loc[is_here & findings["spoils"].str.contains(_BEARING), "message"]


def _text(value: Any, end: str = "") -> str:
    return f"{value}{end}" if isinstance(value, str) else ""


def _listed(names: Iterable[str]) -> str:
    *others, last = names
    return f"{', '.join(others)} and {last}" if others else last


def _each_once(caveats: pd.DataFrame) -> Iterator[str]:
    """Each sentence of the areas' caveats, under the names of all that have it."""
    rows = caveats.dropna(subset="caveat")
    areas, sentences = defaultdict(list), defaultdict(list)
    for name, caveat in zip(rows["area_name"], rows["caveat"], strict=True):
        for sentence in re.split(r"(?<=[a-z\d]{2}\.) (?=[A-Z])", caveat):
            areas[sentence].append(name)
    for sentence, names in areas.items():
        sentences[tuple(names)].append(sentence)
    return (f"{_some(list(names))}: {' '.join(said)}" for names, said in sentences.items())


def _some(names: list[str]) -> str:
    return _listed(names) if len(names) < 6 else f"{len(names):,} areas"


def _spans(years: Iterable[float]) -> str:
    """As in '2011 and 2021-2031'."""
    runs = groupby(enumerate(sorted({int(year) for year in years})), lambda one: one[1] - one[0])
    spans = [[year for _, year in run] for _, run in runs]
    return _listed(f"{span[0]}" + f"-{span[-1]}" * (len(span) > 1) for span in spans)
