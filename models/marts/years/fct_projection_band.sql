-- Each scenario's people in each area and group, by year and band, beside the baseline's.
{{ banded_scenarios(is_everyone=false) }}
