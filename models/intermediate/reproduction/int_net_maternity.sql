with
    fertility as (select * from {{ ref("int_reproduction_fertility") }}),
    tables as (select * from {{ ref("int_reproduction_life_table") }}),
    lived as (
        select life_table_ids, younger.age as age_from, avg(younger.tx - older.tx) as years_lived
        from
            (
                select life_table_ids, unnest(life_table_ids) as life_table_id
                from (select distinct life_table_ids from tables)
            )
        join {{ ref("int_life_table") }} as younger using (life_table_id)
        join {{ ref("int_life_table") }} as older using (life_table_id)
        where older.age = younger.age + 5
        group by all
    ),
    growth as (
        select
            period_id,
            age_from,
            sqrt(start_women * end_women) as women,
            {{ growth_rate("start_women", "end_women", "interval_years") }} as rate
        from {{ ref("int_reproduction_period") }}
        join {{ ref("int_pair_women") }} using (pair_id, area_id, residence)
        join {{ ref("int_census_pair") }} using (pair_id)
        join {{ ref("int_pair_caveat") }} using (pair_id, area_id)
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
