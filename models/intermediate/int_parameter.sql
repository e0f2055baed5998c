select
    {{ var("old_age_mortality_slope") }}::double as old_age_mortality_slope,
    {{ var("small_flow_migrants") }}::double as small_flow_migrants
