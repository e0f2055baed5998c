from typing import Any

from censal.array_adapters.life_tables import graduated


def model(dbt: Any, session: Any) -> Any:
    tables = dbt.ref("int_life_table_abridged")
    return graduated(tables.select("life_table_id, age_from, lx, tx, old_age_slope").df())
