with
    supplied as (
        select
            dataset,
            area_id,
            residence,
            education,
            first_year,
            last_year,
            'observed' as method,
            lower_age as age_from,
            sum(
                births_per_woman
                * {{ share_within("lower_age", "lower_age + 4", "age_from", "coalesce(age_to, greatest(age_from + 4, 49))") }}
            ) as births_per_woman
        from {{ ref("stg_fertility") }}, range(10, 55, 5) as ages(lower_age)
        where births_per_woman is not null
        group by all
        having
            lower_age between 15 and 45
            or sum(births_per_woman * (age_from < lower_age + 5 and age_to >= lower_age)::integer)
            > 0
    ),
    schedules as (
        select *
        from supplied
        union all by name
        select *, 'total' as education, 'parity_increment' as method
        from {{ ref("int_parity_fertility") }}
        union all by name
        select
            dataset,
            area_id,
            residence,
            'total' as education,
            first_year,
            last_year,
            'reference' as method,
            category::integer as age_from,
            value / 1000 as births_per_woman
        from {{ ref("reference_fertility") }}, {{ ref("int_area") }}
        where measure = 'age_pattern' and area_level = 0
    )
select
    dense_rank() over (
        order by dataset, area_id, residence, education, first_year, last_year, method
    ) as schedule_id,
    * replace (age_from::integer as age_from, coalesce(is_adjusted, false) as is_adjusted),
    births_per_woman / nullif(
        sum(births_per_woman) over (
            partition by dataset, area_id, residence, education, first_year, last_year, method
        ),
        0
    ) as share_of_tfr
from schedules
