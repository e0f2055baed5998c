from typing import Any

from censal.array_adapters.reclassification import reclassification_curves


def model(dbt: Any, session: Any) -> Any:
    return reclassification_curves(dbt.ref("int_reclassification").df())
