{% set is_smoothed = choice("age_smoothing", ["none", "arriaga"]) != "none" %}
with
    censuses as (
        select
            dataset,
            census_date,
            bool_or(has_ages) as has_ages,
            bool_or(has_all_ages) as has_all_ages,
            bool_or(is_unsplit_by_sex and has_ages) as is_unsplit_by_sex,
            case
                when max(widest_group_years) = 1
                then 1
                when max(widest_group_years) <= 5
                then 5
                else 10
            end as age_step
        from {{ ref("int_census") }}
        group by all
    ),
    pairs as (
        select
            dataset,
            lag(census_date) over (partition by dataset order by census_date) as start_date,
            census_date as end_date
        from censuses
        union
        select
            dataset, lag(census_date) over (partition by dataset order by census_date), census_date
        from censuses
        where has_ages
    )
select
    row_number() over (order by pairs.dataset, start_date, end_date) as pair_id,
    pairs.*,
    round({{ decimal_year("end_date") }} - {{ decimal_year("start_date") }}, 9) as interval_years,
    earlier.has_ages and later.has_ages as has_ages,
    earlier.has_all_ages and later.has_all_ages as has_all_ages,
    earlier.is_unsplit_by_sex or later.is_unsplit_by_sex as is_unsplit_by_sex,
    greatest(earlier.age_step, later.age_step) as age_step_years,
    (greatest(round(interval_years / age_step_years), 1) * age_step_years)::integer as cohort_years,
    cohort_years - interval_years as shift_years,
    {{ is_smoothed }} as is_smoothed
from pairs
join censuses as earlier on pairs.dataset = earlier.dataset and start_date = earlier.census_date
join censuses as later on pairs.dataset = later.dataset and end_date = later.census_date
where interval_years > 0
