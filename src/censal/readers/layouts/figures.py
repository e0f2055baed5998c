"""One row for each figure, still as text: the form to which every layout is brought."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from censal.errors import InputError
from censal.readers.cells.ages import is_span, parse_span
from censal.readers.cells.headings import variable_named
from censal.readers.cells.labels import is_total
from censal.readers.layouts.described.spec import Layout
from censal.readers.reading import KnownArea, Remarks

# The figure itself, until it is known which column of which table it is.
VALUE = "figure"
# The kinds of figures that are no office's.
PLAIN, WRITTEN, WORKED_OUT = "plain", "written", "worked out"


@dataclass
class Figures(Remarks):
    """Both frames have the file's row numbers as their index, which may repeat."""

    kind: str
    table: str | None
    cells: pd.DataFrame  # by Censal's columns
    own: pd.DataFrame  # by the file's columns
    value: str | None = None
    unit: float | None = None
    per: float | None = None
    rounded_to: float | None = None
    decimal_mark: str | None = None
    # What the source prints for a figure that it does not have.
    missing: str | None = None
    areas: list[KnownArea] = field(default_factory=list)
    # Other tables that the sheet gives, already typed; and a last row that adds up all the rest.
    beside: dict[str, pd.DataFrame] = field(default_factory=dict)
    grand_total: pd.Series | None = None
    # An official table's ages mean what they say, and a pooled file has areas of no concern.
    is_official: bool = False
    is_pooled: bool = False
    unused_columns: set[int] = field(default_factory=set)
    # The file's columns whose meaning is left to be worked out, and which of them are headings.
    spare: list[str] = field(default_factory=list)
    headings: list[str] = field(default_factory=list)
    places: list[str] = field(default_factory=list)
    letters: dict[str, str] = field(default_factory=dict)
    # The lines above and below the table, whether a keyword gives its unit, and the file's year.
    title: list[str] = field(default_factory=list)
    footer: list[str] = field(default_factory=list)
    is_unit_stated: bool = False
    made: str = ""
    shape: Layout = field(default_factory=Layout)
    is_subject_guessed: bool = False
    # What is left to do once the user's keep and drop have had their say.
    settle: Callable[["Figures"], object] = lambda _: None

    @property
    def is_spelled_out(self) -> bool:
        """By the user, so that only what would be an error is worked out."""
        return self.kind in (PLAIN, WRITTEN)

    def melted(self, columns: Mapping[object, tuple[pd.Series, dict[str, str]]]) -> "Figures":
        """Stack columns of figures, each with the values that its heading stands for."""
        again = np.tile(np.arange(len(self.cells)), len(columns))
        cells = self.cells.iloc[again].copy()
        cells[VALUE] = pd.concat([column for column, _ in columns.values()]).array
        labels = pd.DataFrame([values for _, values in columns.values()], dtype="str")
        for name in labels:
            cells[name] = labels[name].array.repeat(len(self.cells))
        return replace(self, cells=cells, own=self.own.iloc[again])

    def keep(self, is_kept: pd.Series | np.ndarray) -> None:
        mask = np.asarray(is_kept, dtype=bool)
        self.cells, self.own = self.cells[mask], self.own[mask]

    def leave_out(self, is_left_out: pd.Series, message: str) -> None:
        """`{}` in the message stands for the first areas that are left out."""
        if is_left_out.any():
            rows = self.cells[np.asarray(is_left_out)]
            self.assume(message.replace("{}", some(rows["area"].unique())), rows.index[0])
            self.keep(~is_left_out)

    def highest(self, values: pd.Series, within: list[str]) -> np.ndarray:
        """For each figure, the highest of the values among those alike in these columns."""
        rows = self.cells[within].assign(value=values.array)
        return rows.groupby(within)["value"].transform("max").to_numpy()

    def choose(self, column: str, preferred: Callable[[str], object] = is_total) -> None:
        """Of a column that Censal has no use for, one value must be taken: its total, if any."""
        labels = self.own[column].unique()
        chosen = [label for label in labels if label and preferred(label)]
        if len(labels) < 2:
            if len(labels) and labels[0] and not chosen:
                self.assume(
                    f"Every row has '{labels[0]}' as its '{column}', and is read as the whole."
                )
            return
        example = f'keep: {{"{column}": ["{labels[0]}"]}}'
        if not chosen and variable_named(column) == "other":
            self.spare.append(column)  # it parts people, and will be summed over
            return
        if len(chosen) != 1:
            raise InputError(
                f"'{column}' has several values ({some(labels)}), which may overlap. Choose in "
                f"layout.yml, as in `{example}`, or say what it is under `columns`.",
                int(self.own.index[0]),
            )
        self.leave_out(
            self.own[column] != chosen[0],
            f"Of '{column}', only '{chosen[0]}' is read. To choose, use `keep` in layout.yml.",
        )

    def tell_table_by_ages(self, expected: str | None = None) -> None:
        """Some sources print people, deaths and births alike. Their ages tell them apart."""
        if self.table:
            return
        ages = self.cells.get("age", pd.Series("", self.cells.index))
        first = ages.map({age: parse_span(age).first for age in ages.unique() if is_span(age)})
        counts = pd.to_numeric(self.cells[VALUE].str.replace("[, ]", "", regex=True), "coerce")
        self.table = self.table_by_ages(first.to_numpy(float), counts.to_numpy(float), expected)
        if not self.table:
            raise InputError("The file does not say what it counts. Give `table` in layout.yml.")

    def table_by_ages(
        self, first: np.ndarray, counts: np.ndarray, expected: str | None = None
    ) -> str | None:
        """Children are many among the living, and few among the dead."""
        young, old = (
            np.nansum(counts[(first >= a) & (first < b)]) for a, b in ((5, 15), (65, 131))
        )
        if not young or not old:
            return expected
        table = "population" if young / old >= 0.15 else "deaths" if young / old <= 0.1 else None
        if table and table != expected:
            self.is_subject_guessed = True
            self.assume(
                f"The file does not say what it counts, and by its ages was read as {table}. "
                "Give `table` in layout.yml to confirm or change that."
            )
        return table

    def require_whole_numbers(self) -> None:
        """Of a source that gives counts in whole people, and rates in the same form."""
        is_fraction = self.cells[VALUE].str.fullmatch(r"[\d,]*\.\d*[1-9]\d*")
        if self.table in ("population", "births", "deaths") and is_fraction.mean() > 0.5:
            example = self.cells.loc[is_fraction.to_numpy(), VALUE]
            raise InputError(
                f"'{example.iloc[0]}' is no count of {self.table}. If the figures are rates, give "
                "`table` and `per` in layout.yml. If the point parts thousands, give "
                "`decimal_mark: comma`.",
                int(example.index[0]),
            )


def some(labels: Iterable[str], most: int = 4) -> str:
    listed = list(labels)
    return ", ".join(listed[:most]) + f" and {len(listed) - most:,} more" * (len(listed) > most)


def under_header(cells: pd.DataFrame, row: int) -> pd.DataFrame:
    """The rows below a header, by its names, without the short ones that hold notes."""
    names = cells.loc[row]
    body = cells.loc[row + 1 :, (names != "") & ~names.duplicated()]
    body = body.set_axis(names[body.columns], axis=1)
    is_full = (body != "").sum(axis=1) > min(2, body.shape[1] - 2)
    return body[is_full[::-1].cummax()[::-1] & (body != "").any(axis=1)]
