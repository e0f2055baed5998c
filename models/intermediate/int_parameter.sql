-- The vars that the Python models need, which cannot call var().
-- depends_on: {{ ref("int_checks_passed") }}
select
    {{ var("old_age_mortality_slope") }}::double as old_age_mortality_slope,
    {{ var("small_flow_migrants") }}::double as small_flow_migrants
