-- Each paper stands with the dataset that it is recomputed from.
select
    dataset,
    status,
    source as paper,
    item,
    round(published, 6) as published,
    round(computed, if(abs(computed) < 1000, 6, 0)) as computed,
    round(computed - published, if(abs(computed) < 1000, 6, 0)) as gap,
    note
from rpt_replication
order by source, item
