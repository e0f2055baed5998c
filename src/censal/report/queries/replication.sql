-- Each paper stands with the bundled dataset that it is recomputed from.
select
    dataset,
    status,
    rpt_replication.source as paper,
    item,
    round(published, 6) as published,
    round(computed, if(abs(computed) < 1000, 6, 0)) as computed,
    round(computed - published, if(abs(computed) < 1000, 6, 0)) as gap,
    note
from rpt_replication
join dim_dataset using (dataset)
where is_bundled
order by paper, item
