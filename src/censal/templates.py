"""Empty input tables, and a guide to filling them."""

from contextlib import suppress
from pathlib import Path

from censal.errors import UsageError
from censal.paths import seeds_dir
from censal.readers.tables import TABLES

_SPELLED = {"nlx": "nLx"}
# Table -> what it gives, and a row to copy.
_GUIDE = {
    "population": (
        "Census counts. Two censuses give net migration.",
        "North,2011-03-01,female,0-4,51200,rural,",
    ),
    "areas": ("The tree of areas. Without it all areas share one root.", "North,Country,,province"),
    "boundary_changes": ("Areas that merged or split between censuses.", "North,Old North,1,"),
    "coverage": (
        "The share of people whom a census missed, by its post-enumeration survey.",
        "Country,2011-03-01,0.023,,,,",
    ),
    "exceptional_periods": (
        "Years of a disaster or a boom, which the forecast should not carry on.",
        "North,2005,2007,Earthquake",
    ),
    "controls": ("Official totals that the yearly figures add up to.", "Country,5200000,2030,,,,"),
    "age_bands": ("The ages that you plan for.", "Primary school,6-11,"),
    "groups": ("Regions of your own, made of areas or shares of them.", "Coast,North,"),
    "life_tables": (
        "Fill any one of nLx, lx, nqx and nmx.",
        "Country,2006,2010,female,1-4,,,0.012,,,,,",
    ),
    "mortality": (
        "A life expectancy can stand in for a life table.",
        "Country,2006,2010,female,69.3,,,,",
    ),
    "survival_ratios": (
        "Your own ratios, by age at the first census.",
        "Country,female,0-4,0.981,,",
    ),
    "fertility": ("Rates by age, or a TFR alone.", "North,2006,2010,0.182,,20-24,,,1.05,"),
    "births": ("With population they give fertility rates.", "North,2010,2010,1840,20-24,,,"),
    "deaths": (
        "With population, or exposure, they give life tables.",
        "North,2010,2010,female,62,60-64,,",
    ),
    "parities": (
        "Children ever born and surviving give fertility and child mortality.",
        "North,2011-03-01,20-24,40100,36500,,34900",
    ),
    "flows": ("Migrants by origin and destination.", "2011-03-01,North,South,1200,male,,0-4,,,,,"),
    "reclassification": ("People whose village became a town.", "North,2001,2011,8400,"),
    "scenarios": ("Which projections to run, and how far.", "baseline,,2051,"),
    "assumptions": ("Changes to a scenario.", "baseline,fertility_multiplier,0.9,,,,,"),
}


def write_templates(folder: Path, example: bool = False, walk_through: bool = False) -> list[str]:
    """Write the files that are not there yet, and return their names."""
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"'{folder}' is a file; a dataset is a folder.")
    folder.mkdir(parents=True, exist_ok=True)
    if walk_through:
        from censal.simulator.walk_through import walk_through_files

        files = walk_through_files()
    elif example:
        files = {p.name: p.read_bytes() for p in (seeds_dir() / "datasets" / "example").iterdir()}
    else:
        files = {f"{name}.csv": f"{_header(name)}\n".encode() for name in _GUIDE}
        files["README.md"] = _guide().encode()
    written = []
    for name, content in sorted(files.items()):
        # The file system says what exists: on some, Population.csv is population.csv.
        with suppress(FileExistsError), (folder / name).open("xb") as handle:
            handle.write(content)
            written.append(name)
    return written


def _header(name: str) -> str:
    return ",".join(_SPELLED.get(column, column) for column in TABLES[name].columns)


def _guide() -> str:
    sections = [
        f"## {name}.csv\n\n{purpose} Required: {', '.join(TABLES[name].required)}.\n\n"
        f"    {_header(name)}\n    {row}\n"
        for name, (purpose, row) in _GUIDE.items()
    ]
    opening = (
        "# A Censal dataset\n\nFill in the tables you have, and leave or delete the rest. "
        "Write ages as you would say them:\n7, 0-4, 85+, All ages, Age not stated. "
        "Then run `censal check` and `censal build` on this folder.\n"
    )
    return "\n".join([opening, *sections])
