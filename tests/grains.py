"""Count the rows of each intermediate model that repeat its stated grain."""

import duckdb
import yaml
from support import ROOT

GRAINS = {
    model["name"]: model["config"]["meta"]["grain"]
    for path in ROOT.glob("*models/**/_models.yml")
    for model in yaml.safe_load(path.read_text())["models"]
    if "config" in model
}


def rows_and_repeats(warehouse):
    with duckdb.connect(str(warehouse.path), read_only=True) as connection:
        return {
            name: connection.sql(
                f"select count(*), count(*) - count(distinct row({', '.join(grain)})) "
                f"from intermediate.{name}"
            ).fetchall()[0]
            for name, grain in GRAINS.items()
        }
