#! One row for each period: Lotka's r and r*, solved for all areas at once.
from typing import Any

from censal.frames.intrinsic_rates import intrinsic_rates


def model(dbt: Any, session: Any) -> Any:
    return intrinsic_rates(dbt.ref("int_net_maternity").df())
