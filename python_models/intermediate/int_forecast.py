from typing import Any

from censal.array_adapters.forecast import run_forecasts


def model(dbt: Any, session: Any) -> Any:
    return run_forecasts(
        dbt.ref("int_forecast_base"),
        dbt.ref("int_forecast_ratio"),
        dbt.ref("int_forecast_step"),
        dbt.ref("int_forecast_mother"),
    )
