from typing import Any

from censal.array_adapters.years import run_years


def model(dbt: Any, session: Any) -> Any:
    return run_years(
        {
            "frames": dbt.ref("int_year_frame"),
            "areas": dbt.ref("int_year_area"),
            "counts": dbt.ref("int_year_count"),
            "bands": dbt.ref("int_year_band"),
            "groups": dbt.ref("int_year_group"),
            "transfers": dbt.ref("int_year_transfer"),
            "pasts": dbt.ref("int_year_past"),
            "controls": dbt.ref("int_year_control"),
            "forecasts": dbt.ref("int_forecast"),
            "parameters": dbt.ref("forecast_parameters"),
        }
    )
