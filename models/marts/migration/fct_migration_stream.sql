-- The four streams between rural and urban places, and the net rural loss (Singh et al. 2011).
with
    flows as (select * from {{ ref("int_flow") }}),
    areas as (select * from {{ ref("int_area") }}),
    streams as (
        select
            dataset,
            basis,
            census_date,
            distance,
            sex,
            duration,
            if(
                'unclassified' in (origin_residence, destination_residence),
                'unclassified',
                origin_residence || '_' || destination_residence
            ) as stream,
            sum(migrants) as migrants
        from flows
        where
            origin_id is not null
            and destination_id is not null
            and 'total' not in (origin_residence, destination_residence)
        group by all
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    basis,
    census_date,
    distance,
    sex,
    duration,
    stream,
    migrants,
    case
        when stream != 'unclassified'
        then
            migrants / nullif(
                sum(migrants) filter (stream != 'unclassified') over (
                    partition by dataset, basis, census_date, distance, sex, duration
                ),
                0
            )
    end as share_of_streams,
    case
        stream when 'rural_urban' then migrants when 'urban_rural' then - migrants else 0
    end as net_rural_loss
from streams
join areas using (dataset)
where area_level = 0
