"""The rules of rules.yml. Their queries are in the dbt project, under macros/checks."""

from dataclasses import dataclass
from pathlib import Path

import yaml

_FOLDER = Path(__file__).parent
_HALF_A_PERSON = (-0.5, 0.5)


@dataclass(frozen=True)
class Rule:
    name: str
    description: str
    severity: str
    spoils: str
    lowest: float | None
    highest: float | None
    reads: str | None = None
    rounding: str | None = None
    waivable: bool = True


def load_rules() -> list[Rule]:
    rules = []
    for name, entry in yaml.safe_load((_FOLDER / "rules.yml").read_text("utf-8")).items():
        lowest, highest = entry.pop("between", _HALF_A_PERSON)
        rules.append(Rule(name, lowest=lowest, highest=highest, **entry))
    return rules


def query_text(name: str) -> str:
    return (_FOLDER / "queries" / f"{name}.sql").read_text("utf-8")
