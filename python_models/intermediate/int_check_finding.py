import os
from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from censal.quality.suite import run_checks

    inputs = {
        "population": dbt.ref("stg_population"),
        "boundary_changes": dbt.ref("stg_boundary_changes"),
        "life_tables": dbt.ref("stg_life_tables"),
        "mortality": dbt.ref("stg_mortality"),
        "survival_ratios": dbt.ref("stg_survival_ratios"),
        "fertility": dbt.ref("stg_fertility"),
        "births": dbt.ref("stg_births"),
        "deaths": dbt.ref("stg_deaths"),
        "exposures": dbt.ref("stg_exposures"),
        "parities": dbt.ref("stg_parities"),
        "flows": dbt.ref("stg_flows"),
        "attractiveness": dbt.ref("stg_attractiveness"),
        "reclassification": dbt.ref("stg_reclassification"),
        "scenarios": dbt.ref("stg_scenarios"),
        "assumptions": dbt.ref("stg_assumptions"),
        "waivers": dbt.ref("stg_waivers"),
        "printed_totals": dbt.ref("stg_printed_totals"),
        "datasets": dbt.ref("stg_datasets"),
        "areas": dbt.ref("stg_areas"),
        "source_files": dbt.ref("stg_source_files"),
        "problems": dbt.ref("stg_problems"),
        "uncounted": dbt.ref("stg_uncounted"),
        "int_area_ancestor": dbt.ref("int_area_ancestor"),
        "int_count_revised": dbt.ref("int_count_revised"),
        "int_table_count": dbt.ref("int_table_count"),
        "int_combined_count": dbt.ref("int_combined_count"),
        "int_census_cell": dbt.ref("int_census_cell"),
        "int_population": dbt.ref("int_population"),
        "int_census": dbt.ref("int_census"),
        "int_census_pair": dbt.ref("int_census_pair"),
        "int_base_census": dbt.ref("int_base_census"),
        "int_life_table_interval": dbt.ref("int_life_table_interval"),
        "int_life_table_given": dbt.ref("int_life_table_given"),
        "int_fertility_given": dbt.ref("int_fertility_given"),
        "int_event_cell": dbt.ref("int_event_cell"),
        "int_event": dbt.ref("int_event"),
        "int_event_rate": dbt.ref("int_event_rate"),
        "int_event_life_table": dbt.ref("int_event_life_table"),
        "int_event_fertility": dbt.ref("int_event_fertility"),
        "int_scenario": dbt.ref("int_scenario"),
        "int_assumption": dbt.ref("int_assumption"),
    }
    # No model that adds floats runs beside this one, so it may use more cores: see profiles.yml.
    [(threads,)] = session.sql("select current_setting('threads')").fetchall()
    session.execute(f"set threads = {min(os.cpu_count() or 1, 4)}")
    try:
        findings = run_checks(session, inputs)
    finally:
        session.execute(f"set threads = {threads}")
    return findings
