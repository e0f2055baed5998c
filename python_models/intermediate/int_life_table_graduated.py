from typing import Any

from censal.array_adapters.life_tables import graduated


def model(dbt: Any, session: Any) -> Any:
    parameters = dbt.ref("int_parameter").df().iloc[0]
    return graduated(dbt.ref("int_life_table_given").df(), parameters["old_age_mortality_slope"])
