from typing import Any

from censal.array_adapters.projection_years import run_projection_years


def model(dbt: Any, session: Any) -> Any:
    return run_projection_years(
        {
            "frames": dbt.ref("int_year_frame"),
            "areas": dbt.ref("int_year_area"),
            "counts": dbt.ref("int_year_count"),
            "bands": dbt.ref("int_year_band"),
            "groups": dbt.ref("int_year_group"),
            "transfers": dbt.ref("int_year_transfer"),
            "labels": dbt.ref("int_projection_label"),
            "results": dbt.ref("int_projection"),
        }
    )
