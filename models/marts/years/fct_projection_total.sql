-- Each scenario's people in each area and group, by year, beside the baseline's.
{{ banded_scenarios(is_everyone=true) }}
