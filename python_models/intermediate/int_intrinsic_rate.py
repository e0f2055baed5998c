from typing import Any

from censal.frames.intrinsic_rates import intrinsic_rates


def model(dbt: Any, session: Any) -> Any:
    return intrinsic_rates(dbt.ref("int_net_maternity").df())
