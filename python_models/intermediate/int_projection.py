from typing import Any

from censal.array_adapters.projection import run_projections


def model(dbt: Any, session: Any) -> Any:
    return run_projections(
        {
            "runs": dbt.ref("int_projection_run"),
            "base": dbt.ref("int_projection_base"),
            "steps": dbt.ref("int_projection_step"),
            "life_tables": dbt.ref("int_life_table"),
            "model_life_tables": dbt.ref("model_life_tables"),
            "world": dbt.ref("world_pathways"),
            "targets": dbt.ref("int_projection_target"),
            "mortality": dbt.ref("int_projection_mortality"),
            "fertility": dbt.ref("int_projection_fertility"),
            "patterns": dbt.ref("int_projection_fertility_age"),
            "progression": dbt.ref("int_projection_progression"),
            "migration": dbt.ref("int_projection_migration"),
            "net_migration": dbt.ref("int_projection_net_migration"),
            "reclassification": dbt.ref("int_projection_reclassification"),
        }
    )
