-- Each published figure beside Censal's, and whether they agree.
with
    replication_mistri as (select * from {{ ref("int_replication_mistri") }}),
    replication_perveen as (select * from {{ ref("int_replication_perveen") }}),
    replication_singh as (select * from {{ ref("int_replication_singh") }}),
    replication_north_east as (select * from {{ ref("int_replication_north_east") }}),
    replication_kc as (select * from {{ ref("int_replication_kc") }}),
    figures as (
        select
            'Mistri (2015)' as source, * replace (coalesce(dataset, 'india_2001_2011') as dataset)
        from replication_mistri
        union all by name
        select 'Perveen' as source, 'pakistan_1972_1981' as dataset, *
        from replication_perveen
        union all by name
        select 'Singh et al. (2011)' as source, 'india_interstate_1981_2001' as dataset, *
        from replication_singh
        union all by name
        select 'North-East India paper' as source, 'north_east_1991_2001' as dataset, *
        from replication_north_east
        union all by name
        select
            'KC, Speringer and Wurzer (2017)' as source,
            * replace (coalesce(dataset, 'india_2011') as dataset)
        from replication_kc
    )
select
    dataset,
    source,
    if(table_name = 'text', 'text', 'table ' || table_name)
    || ': '
    || replace(item, '_', ' ') as item,
    published::double as published,
    computed,
    if(computed is null, null, tolerance)::double as tolerance,
    case
        when computed is null
        then 'no_inputs'
        when abs(computed - published) <= tolerance + 1e-12
        then 'reproduced'
        when is_erratum
        then 'erratum'
        when has_other_inputs
        then 'other_inputs'
        else 'differs'
    end as status,
    note,
    area_id,
    year,
    measure,
    computed - published as gap
from figures
