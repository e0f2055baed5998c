from typing import Any

from censal.frames.inputs import input_table


def model(dbt: Any, session: Any) -> Any:
    return input_table("survival_ratios")
