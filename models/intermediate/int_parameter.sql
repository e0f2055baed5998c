--! One row with the dbt vars that Python models need, which cannot read vars themselves.
select {{ var("old_age_mortality_slope") }}::double as old_age_mortality_slope, {{ var("small_flow_migrants") }}::double as small_flow_migrants
