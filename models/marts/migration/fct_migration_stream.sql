with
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
        from {{ ref("int_flow") }}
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
join {{ ref("int_area") }} using (dataset)
where area_level = 0
