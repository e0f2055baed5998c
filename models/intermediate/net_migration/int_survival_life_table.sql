-- Life-table survival ratios, chained year by year through the table of each year (Mistri 2015,
-- corrected).
with
    life_table as (select * from {{ ref("int_life_table") }}),
    distinct_chains as (
        select distinct pair_id, life_table_ids from {{ ref("int_survival_chain") }}
    ),
    cohort_ages as (select * from {{ ref("int_cohort_age") }}),
    years as (
        select
            pair_id,
            life_table_ids,
            unnest(life_table_ids) as life_table_id,
            generate_subscripts(life_table_ids, 1) - len(life_table_ids) as years_to_end
        from distinct_chains
    ),
    -- Person-years above each age, at the start and the end of one year.
    above as (
        select
            life_table_id,
            age,
            lag(tx) over (partition by life_table_id order by age) as at_start,
            tx as at_end
        from life_table
        semi join years using (life_table_id)
    )
select
    pair_id,
    life_table_ids,
    age_from,
    product(
        coalesce(
            {{ life_table_ratio("youngest.at_end - coalesce(older.at_end, 0)", "youngest.at_start - coalesce(older.at_start, 0)") }},
            0
        )
    ) as survival_ratio
from years
join cohort_ages using (pair_id)
join
    above as youngest
    on years.life_table_id = youngest.life_table_id
    and youngest.age = age_from + years_to_end
left join
    above as older
    on years.life_table_id = older.life_table_id
    and older.age = age_to + 1 + years_to_end
where not is_child_estimate
group by all
