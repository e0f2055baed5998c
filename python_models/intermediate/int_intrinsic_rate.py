from typing import Any

from censal.array_adapters.intrinsic_rates import intrinsic_rates


def model(dbt: Any, session: Any) -> Any:
    return intrinsic_rates(dbt.ref("int_net_maternity").df())
