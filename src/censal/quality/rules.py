"""The rules of rules.yml, each with its query."""

from dataclasses import dataclass
from pathlib import Path

import jinja2
import yaml

_FOLDER = Path(__file__).parent
_HALF_A_PERSON = (-0.5, 0.5)


@dataclass(frozen=True)
class Rule:
    name: str
    description: str
    severity: str
    spoils: str
    sql: str
    lowest: float | None
    highest: float | None
    reads: str | None
    is_waivable: bool


def load_rules() -> list[Rule]:
    rules = []
    for name, entry in yaml.safe_load((_FOLDER / "rules.yml").read_text("utf-8")).items():
        lowest, highest = entry.get("between", _HALF_A_PERSON)
        template = query_text(entry.get("query", name))
        sql = jinja2.Template(template).render(
            entry.get("with", {}), lowest=lowest, highest=highest
        )
        if scope := entry.get("rounding"):
            sql = jinja2.Template(query_text("within_rounding")).render(rule=sql, scope=scope)
        rules.append(
            Rule(
                name,
                entry["description"],
                entry["severity"],
                entry["spoils"],
                sql,
                lowest,
                highest,
                entry.get("reads"),
                entry.get("waivable", True),
            )
        )
    return rules


def query_text(name: str) -> str:
    return (_FOLDER / "queries" / f"{name}.sql").read_text("utf-8")
