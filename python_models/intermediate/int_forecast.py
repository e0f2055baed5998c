from typing import Any

from censal.array_adapters.forecast import run_forecasts


def model(dbt: Any, session: Any) -> Any:
    return run_forecasts(
        {
            "parameters": dbt.ref("forecast_parameters"),
            "world": dbt.ref("world_pathways"),
            "counts": dbt.ref("int_forecast_count"),
            "intervals": dbt.ref("int_forecast_interval"),
            "areas": dbt.ref("int_forecast_area"),
            "pasts": dbt.ref("int_forecast_past"),
            "marks": dbt.ref("int_forecast_mark"),
        }
    )
