from typing import Any

from censal.array_adapters.migration_ages import migrants_by_age


def model(dbt: Any, session: Any) -> Any:
    parameters = dbt.ref("int_parameter").df().iloc[0]
    return migrants_by_age(dbt.ref("int_region_flow_age").df(), parameters["small_flow_migrants"])
