from typing import Any

from censal.array_adapters.life_tables import fitted


def model(dbt: Any, session: Any) -> Any:
    return fitted(
        dbt.ref("int_life_expectancy").df(),
        dbt.ref("int_life_table_graduated").df(),
        dbt.ref("model_life_tables").df(),
    )
