with
    totals as (
        select dataset, area_id as part_id, census_date, residence, sum(population) as population
        from ({{ with_total_residence(ref("int_population_group")) }})
        group by all
    ),
    rates as (
        select
            pair_id,
            dataset,
            area_id as lender_id,
            residence as lender_residence,
            sum(weight * population) filter (is_start) as earlier,
            sum(weight * population) filter (not is_start) as later
        from {{ ref("int_pair_area") }}
        join totals using (dataset, part_id, census_date)
        group by all
        having earlier > 0 and later > 0
    ),
    dated as (
        select
            rates.*,
            interval_years,
            unnest([end_date, start_date]) as census_date,
            unnest([false, true]) as is_after
        from rates
        join {{ ref("int_census_pair") }} using (pair_id)
    )
select
    dataset,
    area_id,
    census_date,
    residence,
    {{ growth_rate("earlier", "later", "interval_years") }} as growth_rate,
    {{ source_note("'observed' || if(lender_residence = residence, '', ' for the whole area') || if(is_after, ' after the census', '')", "lender_id", "area_id") }}
    as growth_source
from (select * rename(part_id as area_id) from totals)
join {{ ref("int_area_lender") }} using (dataset, area_id)
join dated using (dataset, lender_id, census_date)
where lender_residence in (residence, 'total')
qualify
    row_number() over (
        partition by dataset, area_id, census_date, residence
        order by distance, is_after, lender_residence != residence, interval_years
    )
    = 1
