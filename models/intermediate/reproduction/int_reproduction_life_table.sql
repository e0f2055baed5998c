-- The life tables and the sex ratio at birth that serve each period of reproduction.
with
    periods as (select *, {{ middle_year() }} as year from {{ ref("int_reproduction_period") }}),
    table_sources as (select * from {{ ref("int_life_table_source") }}),
    halves as (
        select
            period_id,
            dataset,
            area_id,
            residence,
            'female' as sex,
            unnest(
                [
                    first_year + divide(last_year - first_year, 4),
                    last_year - divide(last_year - first_year, 4)
                ]
            ) as year
        from periods
    ),
    chosen as ({{ nearest_source("halves", "table_sources", "life_table_id") }}),
    tables as (
        select
            period_id,
            {{ life_table_facts("halves.area_id") }},
            avg(life_expectancy) as female_life_expectancy
        from halves
        join chosen using (dataset, area_id, residence, sex, year)
        join table_sources as sources using (life_table_id)
        group by period_id
    ),
    sex_ratios as ({{ sex_ratio_at_birth("periods") }})
select
    period_id,
    life_table_ids,
    life_table_method,
    life_table_lender_id,
    is_life_table_borrowed,
    life_table_doubt,
    female_life_expectancy,
    sex_ratio_at_birth,
    sex_ratio_id
from periods
left join tables using (period_id)
join sex_ratios using (dataset, area_id, residence, year)
