select * exclude (reason, age_kind, age_from, age_to, splits, migrants), sum(migrants) as migrants
from ({{ best_flows("true", ["sex", "duration", "origin_residence", "destination_residence"]) }})
group by all
