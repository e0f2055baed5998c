-- Migrants of the last five years, and of the five before, between counted areas. Flows of 0-9
-- years alone are halved (KC, Speringer and Wurzer 2017, section 2.3). Those of one year alone
-- stay as they are here, and their rates are converted.
{% set is_spread = choice("unstated_duration", ["exclude", "spread"]) == "spread" %}
with
    census as (select * from {{ ref("int_base_total") }} where has_all_ages),
    all_flows as (select * from {{ ref("int_flow") }}),
    windows as (select * from {{ ref("int_flow_window") }}),
    flows as (
        select
            flows.*,
            origin.has_residence and destination.has_residence as has_residence,
            origin.has_sexes and destination.has_sexes as has_sexes
        from all_flows as flows
        join
            census as origin
            on (flows.dataset, flows.census_date, origin_id)
            = (origin.dataset, origin.census_date, origin.area_id)
        join
            census as destination
            on (flows.dataset, flows.census_date, destination_id)
            = (destination.dataset, destination.census_date, destination.area_id)
        where basis = 'last_residence'
    ),
    designs as (
        select
            dataset,
            census_date,
            bool_and(has_residence)
            and bool_or(
                origin_residence != 'total' or destination_residence != 'total'
            ) as by_residence,
            bool_and(has_sexes and sex != 'both') as by_sex,
            min(window_to) is not distinct from 9 as is_halved,
            min(window_to) is null as is_converted
        from flows
        join windows using (dataset, basis, census_date)
        where window_to in (4, 9) or duration_window = '0-0'
        group by all
    )
select
    dataset,
    census_date,
    origin_id,
    destination_id,
    is_halved,
    is_converted,
    if(by_residence, origin_residence, 'total') as from_residence,
    if(by_residence, destination_residence, 'total') as to_residence,
    by_residence,
    if(by_sex, sex, 'both') as sex,
    {% if is_spread %}
        coalesce(sum(migrants) / nullif(sum(migrants) filter (duration != 'not stated'), 0), 1)
    {% else %} 1
    {% endif %} as factor,
    factor * coalesce(
        if(
            min(is_halved),
            sum(migrants) filter (duration_to <= 9) / 2,
            sum(migrants) filter (duration_to <= 4)
        ),
        0
    ) as recent,
    coalesce(
        factor * sum(migrants) filter (duration_from >= 5 and duration_to <= 9), recent
    ) as earlier
from flows
join designs using (dataset, census_date)
group by
    dataset,
    census_date,
    origin_id,
    destination_id,
    is_halved,
    is_converted,
    from_residence,
    to_residence,
    by_residence,
    if(by_sex, sex, 'both')
