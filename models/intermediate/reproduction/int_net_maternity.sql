-- Daughters that a newborn girl will bear at each age: by the life table, and by the variable-r
-- method, which counts migration too (the North-East India paper; Preston, Heuveline and Guillot
-- 2001).
with
    fertility as (select * from {{ ref("int_reproduction_fertility") }}),
    tables as (select * from {{ ref("int_reproduction_life_table") }}),
    person_years as (select * from {{ ref("int_life_table_group") }}),
    periods as (select * from {{ ref("int_reproduction_period") }}),
    pair_women as (select * from {{ ref("int_pair_women") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    caveats as (select * from {{ ref("int_pair_caveat") }}),
    mixes as (select distinct life_table_ids from tables),
    members as (select life_table_ids, unnest(life_table_ids) as life_table_id from mixes),
    lived as (
        select life_table_ids, age as age_from, avg(years) as years_lived
        from members
        join person_years using (life_table_id)
        group by all
    ),
    growth as (
        select
            period_id,
            age_from,
            sqrt(start_women * end_women) as women,
            {{ growth_rate("start_women", "end_women", "interval_years") }} as rate
        from periods
        join pair_women using (pair_id, area_id, residence)
        join pairs using (pair_id)
        join caveats using (pair_id, area_id)
        where not {{ lacks_earlier_split() }}
    ),
    -- S is the growth cumulated to the middle of the group; one empty group below it leaves it
    -- unknown.
    cumulated as (
        select
            *,
            if(
                count(rate) over ages = count(*) over ages,
                5 * sum(rate) over ages - 2.5 * rate,
                null
            ) as s
        from growth
        window ages as (partition by period_id order by age_from)
    )
select
    period_id,
    age_from,
    births_per_woman / (1 + sex_ratio_at_birth) * years_lived as net_maternity,
    if(
        relative_fertility = 0 and sum(relative_fertility) over (partition by period_id) > 0,
        0,
        relative_fertility
        * women
        / nullif(sum(relative_fertility * women) over (partition by period_id), 0)
        * exp(s)
    ) as net_maternity_star
from fertility
join tables using (period_id)
left join lived using (life_table_ids, age_from)
left join cumulated using (period_id, age_from)
