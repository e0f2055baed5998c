"""The UN's World Population Prospects 2024, from the files of the `wpp2024` R package.

Each table has a row for each country's code, and age if it has ages, and a column for the first
year of each period. Periods and counts are of 1 July, and counts are in people.
"""

import warnings
from functools import cached_property
from pathlib import Path

import pandas as pd

CREDIT = "UN World Population Prospects 2024"
LICENCE = "United Nations, DESA, Population Division, CC BY 3.0 IGO"
SEXES = {"male": "M", "female": "F"}
LAST_COUNT = 2020

_COUNTRY = 4


class Prospects:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    @cached_property
    def countries(self) -> pd.Series:
        """Names by code, of those that have figures."""
        places = pd.read_csv(self._folder / "UNlocations.txt", sep="\t", index_col="country_code")
        names = places.loc[places["location_type"] == _COUNTRY, "name"]
        return names[names.index.isin(self._text("tfr5")["country_code"])].sort_index()

    @cached_property
    def population(self) -> pd.DataFrame:
        """Here the columns are the sexes, and the rows are by code, year and age."""
        import rdata

        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # that R's class data.table is read as a data frame
            rows = rdata.read_rda(self._folder / "popAge5dt.rda")["popAge5dt"]
        rows = rows.rename(columns=str).set_index(["country_code", "year", "age"])
        return pd.DataFrame({sex: (1000 * rows[f"pop{s}"]).round() for sex, s in SEXES.items()})

    def death_rates(self, sex: str) -> pd.DataFrame:
        return self._table(f"mx{SEXES[sex]}5")

    def life_expectancy(self, sex: str) -> pd.DataFrame:
        return self._table(f"e0{SEXES[sex]}5").join(self._table(f"e0{SEXES[sex]}projMedium5"))

    def tfr(self) -> pd.DataFrame:
        return self._table("tfr5").join(self._table("tfrprojMed5"))

    def shares_of_tfr(self) -> pd.DataFrame:
        percent = self._table("percentASFR55")
        return percent / percent.groupby("country_code").transform("sum")

    def sex_ratio_at_birth(self) -> pd.DataFrame:
        return self._table("sexRatio5")

    def yearly_net_migrants(self) -> pd.DataFrame:
        return 1000 * self._table("migrationprojMed5") / 5

    def projected_total(self) -> pd.DataFrame:
        """The file's are of 31 December, so the last two are averaged."""
        at_year_end = 1000 * self._table("popprojMed")
        return (at_year_end + at_year_end.shift(axis=1)) / 2

    def _text(self, name: str) -> pd.DataFrame:
        return pd.read_csv(self._folder / f"{name}.txt", sep="\t", dtype={"age": str})

    def _table(self, name: str) -> pd.DataFrame:
        rows = self._text(name)
        rows = rows[rows["country_code"].isin(self.countries.index)]
        rows = rows.sort_values("country_code", kind="stable")
        rows = rows.set_index([key for key in ("country_code", "age") if key in rows])
        return rows.filter(regex=r"^\d{4}").rename(columns=lambda period: int(period[:4]))
