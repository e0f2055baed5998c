"""One made-up census, rendered in the ways in which offices lay tables out."""

import csv
import itertools
import random

import numpy as np
import pandas as pd
import xlsxwriter

REGIONS = {"Norra": ["Hill", "Dale", "Port"], "Mitta": ["Ford", "Lake"], "Sodra": ["Bay", "Oak"]}
WHOLE = "Verland"
STARTS = list(range(0, 90, 5))
# The last language is made up, so only its numbers can tell what its words mean.
LANGUAGES = [
    {
        "title": "Table 3. Resident population by age and sex",
        "names": ["District", "Year", "Sex", "Age", "Tenure", "Persons"],
        "sex": ["Total", "Males", "Females"],
        "age": ["All ages", "{} to {} years", "{} years and over"],
        "extra": ["Total", "Owners", "Tenants", "Lodgers"],
    },
    {
        "title": "Población según edad y sexo",
        "names": ["Municipio", "Periodo", "Sexo", "Edad", "Tenencia", "Total"],
        "sex": ["Ambos sexos", "Hombres", "Mujeres"],
        "age": ["Total", "De {} a {} años", "{} y más"],
        "extra": ["Total", "Propia", "Alquilada", "Cedida"],
    },
    {
        "title": "Lakosz tevi norma",
        "names": ["Telep", "Evra", "Nemu", "Korv", "Birto", "Szam"],
        "sex": ["Osszel", "Ferok", "Nelik"],
        "age": ["Mindel", "{}-{} evesk", "{} evesk felet"],
        "extra": ["Osszel", "Sajat", "Berel", "Vendeg"],
    },
    {
        "title": "",
        "names": ["geo", "time", "sex", "age", "ten", "obs"],
        "sex": ["0", "1", "2"],
        "age": ["999", "{}", "{}"],
        "extra": ["T", "X1", "X2", "X3"],
    },
]


def truth(seed):
    """People by district, year, sex, age and tenure."""
    chance = np.random.default_rng(seed)
    rows = []
    for district in itertools.chain(*REGIONS.values()):
        size = chance.uniform(3000, 30000)
        for year, sex, age, extra in itertools.product([2011, 2021], [1, 2], STARTS, [1, 2, 3]):
            share = (1.05 - 0.5 * (age / 85) ** 2 if sex == 1 else 1) * (1 - age / 110)
            people = size * share * [0.45, 0.4, 0.15][extra - 1] * chance.uniform(0.97, 1.03)
            rows.append((district, year, sex, age, extra, int(people)))
    return pd.DataFrame(rows, columns=["area", "year", "sex", "age", "extra", "n"])


def _with_total(cells, name, label):
    others = [column for column in cells if column not in (name, "n")]
    return pd.concat(
        [cells.groupby(others, as_index=False)["n"].sum().assign(**{name: label}), cells]
    )


def _areas(cells, pick):
    districts = list(itertools.chain(*REGIONS.values()))
    tree = [WHOLE, *itertools.chain(*([region, *parts] for region, parts in REGIONS.items()))]
    order = pick(
        [
            districts,
            [WHOLE, *districts],
            tree,
            tree[::-1],
            sorted(tree),
            [WHOLE, *REGIONS, *districts],
        ]
    )
    sums = [
        _with_total(cells[cells["area"].isin(parts)], "area", name).query("area == @name")
        for name, parts in {WHOLE: districts, **REGIONS}.items()
        if name in order
    ]
    return pd.concat([cells, *sums]), order


def render(seed, folder):
    """Writes the census of that seed as a file, and returns it as it truly is."""
    chance = random.Random(seed)
    pick, words, true = chance.choice, LANGUAGES[seed % 4], truth(seed)
    cells, areas = _areas(true, pick)
    orders = {
        "area": areas,
        "year": pick([[2011, 2021], [2021, 2011]]),
        "sex": pick([[1, 2], [2, 1]]),
    }
    orders |= {"age": STARTS, "extra": [1, 2, 3]}
    for name, total in (("sex", 0), ("age", -1), ("extra", 0)):
        if pick([True, False]):
            cells = _with_total(cells, name, total)
            orders[name] = pick([[total, *orders[name]], [*orders[name], total]])
    has_extra = chance.random() < 0.3
    if not has_extra:
        del orders["extra"]
        cells = cells[cells["extra"] > 0]
    counts = cells.groupby(list(orders))["n"].sum().to_dict()

    def label(name, value):
        if name == "age":
            return words["age"][0 if value < 0 else 1 + (value == 85)].format(value, value + 4)
        return words[name][value] if name in words else str(value)

    names = chance.sample(list(orders), len(orders))
    across = [name for name in names[: pick([0, 1, 1, 2, 2])] if name != "extra"]
    if words["sex"][0] == "0":  # bare codes as headings have no name to say what they are
        across = [name for name in across if name in ("year", "area")][:1]
    down = [name for name in names if name not in across]
    columns = list(itertools.product(*(orders[name] for name in across)))
    titles = dict(zip(["area", "year", "sex", "age", "extra", "n"], words["names"], strict=True))
    header = [[label(name, column[n]) for column in columns] for n, name in enumerate(across)]
    style = pick(["stacked", "once", " ; ", " "])
    if len(header) == 2 and style == "once":
        header[0] = ["" if a == b else a for a, b in zip(header[0], ["", *header[0]], strict=False)]
    elif len(header) == 2 and style != "stacked":
        header = [[style.join(parts) for parts in zip(*header, strict=True)]]
    header = header or [[titles["n"]]]
    rows = [[""] * len(down) + row for row in header[:-1]]
    rows.append([titles[name] for name in down] + header[-1])
    number, is_ditto, last = pick(["{}", "{:,}"]), chance.random() < 0.3, ()
    for key in itertools.product(*(orders[name] for name in down)):
        stubs = [
            "" if is_ditto and key[: n + 1] == last[: n + 1] else label(name, key[n])
            for n, name in enumerate(down)
        ]
        places = (dict(zip(down + across, key + column, strict=True)) for column in columns)
        rows.append(
            stubs + [number.format(counts[*(place[name] for name in orders)]) for place in places]
        )
        last = key
    rows = (
        [[words["title"]], []] * bool(words["title"])
        + rows
        + [[], ["Source: made up"]] * pick([0, 1])
    )
    folder.mkdir(parents=True, exist_ok=True)
    if chance.random() < 0.2:
        with xlsxwriter.Workbook(folder / "t3.xlsx", {"strings_to_numbers": True}) as book:
            sheet = book.add_worksheet()
            for place, row in enumerate(rows):
                sheet.write_row(place, 0, row)
    else:
        with (folder / "t3.csv").open("w", encoding="utf-8", newline="") as handle:
            csv.writer(handle, delimiter=pick(",;\t")).writerows(rows)
    return true
