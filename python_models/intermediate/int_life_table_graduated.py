from typing import Any

from censal.array_adapters.life_tables import graduated


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("int_checks_passed")
    return graduated(dbt.ref("int_life_table_given").df())
