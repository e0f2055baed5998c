-- Each migrant once: the fullest table of flows, by sex, duration and residence.
with
    flows as (
        {{ best_flows("true", ["sex", "duration", "origin_residence", "destination_residence"]) }}
    )
select * exclude (reason, age_kind, age_from, age_to, splits, migrants), sum(migrants) as migrants
from flows
group by all
