"""Small datasets for the forecast and the world's rules, and Hamilton-Perry written out plainly."""

import numpy as np
import pandas as pd
from support import AGES, census, write


def hamilton_perry(earlier, later, span, years):
    """Arrays are [area, sex, age], with women second. `span` is 1 or 2 age groups."""

    def older(people):
        return np.concatenate(
            [people[..., : -span - 1], people[..., -span - 1 :].sum(-1, keepdims=True)], -1
        )

    def women(people, child_age):
        return people[:, 1, 3 + child_age : 9 + child_age].sum(-1, keepdims=True)

    people = later
    for _ in range(years // (5 * span)):
        people = np.concatenate(
            [later[..., :span], older(people) * later[..., span:] / older(earlier)], -1
        )
        for age in range(span):
            people[..., age] *= women(people, age) / women(later, age)
    return people


def _four_censuses(last_factor):
    """Seeded noise, so that every method errs. The factor alters the last census alone."""
    counts = census(("a", "b", "c", "d"), ("1990", "1995", "2000", "2005"))
    counts["population"] *= np.random.default_rng(4).uniform(0.95, 1.05, len(counts))
    counts.loc[counts.eval("date == '2005' and area < 'c'"), "population"] *= last_factor
    return counts.round()


def write_forecasts(folder):
    tree = "area,parent\na,West\nb,West\nc,East\nd,East\nWest,Land\nEast,Land\n"
    for name, factor in {"four_censuses": 1, "last_altered": 1.2}.items():
        write(folder / name, population=_four_censuses(factor), areas=tree)
    growing = census(("North", "South"), ("1991", "2001", "2011"))
    write(
        folder / "no_sexes",
        population=growing.groupby(["area", "date", "age"], as_index=False)["population"]
        .sum()
        .assign(sex="both"),
    )
    city = census(("City",)).eval("population = population // 10")
    write(
        folder / "one_city",
        population=pd.concat([census(("Land",)), city]),
        areas="area,parent\nCity,Land\n",
    )
    steady = pd.concat([census(dates=(date,), ages=AGES) for date in ("2001", "2006", "2011")])
    write(folder / "unchanging", population=steady)


def write_faults(folder):
    """Each is `sound` with one thing changed."""
    sound = census(("a", "b", "c"), ("1991", "2001", "2011"))
    rates = "area,first_year,last_year,sex,life_expectancy\nAll areas,2011,2011,both,70\n"

    def times(where, factor):
        return sound.assign(population=sound["population"] * np.where(sound.eval(where), factor, 1))

    for name, where in {
        "sound": "area == ''",
        "new_town": "area == 'c' and date < '2011'",
        "mining_camp": "area == 'c' and date < '2011' and sex == 'female'",
    }.items():
        write(
            folder / name,
            population=times(where, 0),
            mortality=rates,
            scenarios="scenario,horizon\nbaseline,2051\n",
        )
    for year in ("2001", "2011"):
        short = f"area == 'c' and date == '{year}'"
        missed = sound.query(short)["population"].sum() / 2
        write(
            folder / f"short_{year}",
            population=times(short, 0.5),
            uncounted=f"area,date,population\nc,{year},{missed}\n",
        )
    write(folder / "college", population=times("area == 'c' and age == '20-24'", 5))
    write(folder / "disaster", population=times("date == '2011'", 0.6))
    write(folder / "foreign_men", population=times("sex == 'male'", 2), mortality=rates)
    totals = census(("a", "b", "c"), ("1981",), ["0+"])
    write(folder / "one_age_group", population=pd.concat([totals, sound]))
    towns = census(("t1", "t2", "t3", "t4"), ("2016",)).eval("population = population // 5")
    write(
        folder / "recounted_finely",
        population=pd.concat([sound, towns]),
        areas="area,parent\na,Land\nb,Land\nc,Land\nt1,a\nt2,a\nt3,a\nt4,a\n",
        mortality=rates.replace("All areas", "Land"),
    )
    recounts = census(("a",), ("2016", "2017"))
    write(folder / "recounted", population=pd.concat([sound, recounts]))


def write_world_rules(folder):
    period = "area,first_year,last_year"
    write(
        folder / "stand_in",
        population=census(),
        mortality=f"{period},sex,life_expectancy\nNorth,2002,2002,both,75\n",
        life_tables=pd.DataFrame({"age": AGES, "nmx": 0.004 * 1.25 ** np.arange(len(AGES))}).assign(
            area="All areas", first_year=2010, last_year=2015, sex="both", credit="Others"
        ),
        fertility=f"{period},tfr,credit\nNorth,2002,2002,2.6,\nAll areas,2010,2015,5,Others\n",
        scenarios="scenario,horizon\nbaseline,2021\n",
    )
    write(
        folder / "child_mortality",
        areas="area,parent\n"
        + "".join(
            f"{a},Land\n" for a in ("Plain", "Infants", "Children", "Both", "Alone", "Odd", "Korea")
        ),
        mortality=f"{period},sex,life_expectancy,infant_mortality_rate,under_five_mortality_rate\n"
        "Plain,2010,2010,female,65,,\nInfants,2010,2010,female,65,25,\nChildren,2010,2010,female,65,,100\n"
        "Both,2010,2010,female,65,40,45\nAlone,2010,2010,female,,,60\nOdd,2010,2010,female,85,200,\n"
        "Korea,2010,2010,female,86,,\n",
    )
    write(
        folder / "child_mortality_gaps",
        areas="area,parent\nBetter,Land\nWorse,Land\n",
        mortality=f"{period},sex,life_expectancy,infant_mortality_rate\n"
        "Land,2010,2010,both,55,50\nBetter,2010,2010,both,,40\nWorse,2010,2010,both,,60\n",
    )
    write(
        folder / "flows_above",
        population=census(("a", "b", "c", "d")),
        areas="area,parent\na,West\nb,West\nc,East\nd,East\n",
        mortality=f"{period},sex,life_expectancy\nAll areas,2001,2010,both,68\n",
        flows="date,origin,destination,duration,migrants\n2011-03-01,East,West,0-9,3000\n",
        scenarios="scenario,horizon\nbaseline,2021\n",
    )
    write(
        folder / "rules",
        population=census(),
        mortality=f"{period},sex,life_expectancy\nNorth,2013,2013,both,60\nSouth,2013,2013,both,70\n",
        fertility=f"{period},tfr\nNorth,2013,2013,5\nSouth,2013,2013,3\n",
        scenarios="scenario,based_on,horizon\nbaseline,,2061\npaper,baseline,\nolder_file,baseline,\n"
        "unheeded,baseline,\nstill,baseline,\n",
        assumptions="scenario,parameter,value\npaper,world_pathways,0\nolder_file,fertility_ultimate,2.5\n"
        "unheeded,world_pathways,1\nunheeded,fertility_ultimate,2.5\n"
        "still,net_migration_multiplier,0\n",
    )
    north = census(("a", "b"))
    south = census(("c", "d")).eval("population = population * (1 + (date > '2002'))")
    for name, (one, other, about) in {
        "one_country": ("Niger", None, "title\nOne\n"),
        "named_countries": ("Niger", "India", "title\nTwo\n"),
        "stated_countries": ("NE", "IN", "country_level\n1\n"),
    }.items():
        write(
            folder / name,
            about=about,
            population=pd.concat([north, south]) if other else north,
            areas=f"area,parent\na,{one}\nb,{one}\n" + f"c,{other}\nd,{other}\n" * bool(other),
            mortality=f"{period},sex,life_expectancy\n{one},2011,2011,both,55\n"
            + f"{other},2011,2011,both,80\n" * bool(other),
            fertility=f"{period},tfr\n{one},2011,2011,6\n"
            + f"{other},2011,2011,1.5\n" * bool(other),
            scenarios="scenario,horizon\nbaseline,2036\n",
        )
