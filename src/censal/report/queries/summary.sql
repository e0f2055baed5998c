select
    dataset,
    area_id,
    measure,
    period,
    round(value, if(measure in ('population', 'forecast', 'net_migrants'), 0, 6)) as value,
    round(lower_80, 1) as lower_80,
    round(upper_80, 1) as upper_80,
    is_marked,
    note,
    method,
    is_relative
from fct_area_summary
order by all
