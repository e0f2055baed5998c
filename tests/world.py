"""Datasets from the UN's estimates, with only as much in them as a planner might have."""

import shutil
from functools import cache

import pandas as pd
from support import DATA, censal, needs, real_file, write

from censal.download.wpp_files import SEXES, Prospects

NIGER = 562
NEEDED = needs("un_wpp_2024", "backtest", "pakistan_2017_2023", "pak.topo.json")


@cache
def prospects():
    return Prospects(DATA / "un_wpp_2024")


def large_countries():
    people = prospects().population.xs(2020, level="year").sum(axis=1).groupby("country_code").sum()
    return [code for code in prospects().countries.index if people[code] > 20e6]


def write_country(folder, code, tfr_years=(2020,)):
    """The population of 2020, the TFR and e0 of 2020-25, and the projected net migration."""
    un = prospects()
    area = un.countries[code]
    counts = (
        un.population.loc[code].loc[2020].rename_axis(columns="sex").stack().rename("population")
    )
    migrants = un.yearly_net_migrants().loc[code]
    write(
        folder,
        population=counts.reset_index().assign(area=area, date="2020-07-01"),
        mortality=pd.DataFrame(
            [(sex, un.life_expectancy(sex).loc[code, 2020]) for sex in SEXES],
            columns=["sex", "life_expectancy"],
        ).assign(area=area, first_year=2020, last_year=2025),
        fertility=pd.DataFrame(
            [(area, year, year + 5, un.tfr().loc[code, year]) for year in tfr_years],
            columns=["area", "first_year", "last_year", "tfr"],
        ),
        scenarios="scenario,horizon\nbaseline,2100\n",
        assumptions=pd.DataFrame({"year": migrants.index, "value": migrants.to_numpy()}).assign(
            scenario="baseline", parameter="international_net_migrants"
        ),
    )


def write_countries(folder):
    for code in large_countries():
        write_country(folder / f"un_{code}", code)
    for figures in (1, 2, 4):
        write_country(folder / f"niger_{figures}", NIGER, range(2015, 2015 - 5 * figures, -5))


def un_download(*arguments):
    return censal("download", "un_wpp_2024", "--mirror", DATA, *arguments)


def write_all(folder):
    write_countries(folder)
    pakistan = write(
        folder / "pakistan",
        **{path.stem: path.read_bytes() for path in real_file("pakistan_2017_2023").iterdir()},
    )
    shutil.copyfile(real_file("pak.topo.json"), pakistan / "boundaries.topo.json")
    japan = write(
        folder / "japan_to_2005",
        population=pd.read_csv(DATA / "backtest/japan/population.csv").query(
            "1995 <= date <= 2005"
        ),
        scenarios="scenario,based_on,horizon\nbaseline,,2015\noff,baseline,\n",
        assumptions="scenario,parameter,value\noff,net_migration_multiplier,0\n",
    )
    for arguments in (
        ["Kenya", "--to", folder],
        ["586", "--into", pakistan],
        ["JPN", "--into", japan],
    ):
        result = un_download("--country", *arguments)
        assert result.returncode == 0, result.stderr


def gaps_to_the_un(warehouse, scenario="baseline"):
    """In percent, for each country in 2050 and 2100."""
    ours = warehouse.frame(f"""
        select dataset[4:]::integer as code, area_name, year, population
        from fct_projection_indicator
        where dataset similar to 'un_[0-9]+' and scenario = '{scenario}'
            and area_level = 1 and year in (2050, 2100)
    """).pivot(index=["code", "area_name"], columns="year", values="population")
    theirs = prospects().projected_total().loc[ours.index.get_level_values("code"), ours.columns]
    return 100 * (ours / theirs.to_numpy() - 1).droplevel("code")
