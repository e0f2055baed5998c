-- The growth rate up to each census, for moving its population back. An area with none takes its
-- lender's.
with
    counts as (select * from {{ ref("int_base_count") }}),
    pair_areas as (select * from {{ ref("int_pair_area") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    lenders as (select * from {{ ref("int_area_lender") }}),
    with_totals as ({{ with_total_residence("counts") }}),
    totals as (
        select dataset, area_id as part_id, census_date, residence, sum(population) as population
        from with_totals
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
        from pair_areas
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
        join pairs using (pair_id)
    ),
    needs as (select * rename(part_id as area_id) from totals)
select
    dataset,
    area_id,
    census_date,
    residence,
    {{ growth_rate("earlier", "later", "interval_years") }} as growth_rate,
    {{ lender("lender_id", "area_id") }} as growth_lender_id,
    lender_residence != residence as is_of_whole_area,
    is_after
from needs
join lenders using (dataset, area_id)
join dated using (dataset, lender_id, census_date)
where lender_residence in (residence, 'total')
qualify
    row_number() over (
        partition by dataset, area_id, census_date, residence
        order by
            distance, lender_id != area_id, is_after, lender_residence != residence, interval_years
    )
    = 1
