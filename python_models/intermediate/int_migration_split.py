from typing import Any

from censal.array_adapters.migration_ages import migrants_by_age


def model(dbt: Any, session: Any) -> Any:
    return migrants_by_age(dbt.ref("int_region_flow_age").df())
