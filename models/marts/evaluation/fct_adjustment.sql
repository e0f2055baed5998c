-- The people whom each step of the adjustment adds to each row of fct_population.
{% set census = census_keys() %}
with
    adjustments as (select * from {{ ref("int_adjustment") }}),
    population as not materialized(
        select *, coalesce(age_from, -1) as group_key from {{ ref("fct_population") }}
    ),
    corrections as (
        select distinct {{ census }}, step, lender_id, evidence from {{ ref("int_correction") }}
    ),
    parts as (
        select distinct {{ census }}, true as is_sum
        from {{ ref("int_adjusted_part") }}
        where has_ages
    ),
    groups as (select * from population semi join adjustments using ({{ census }})),
    by_step as (unpivot adjustments on {{ adjustment_steps() }} into name step value people),
    grouped as (
        select groups.* exclude (group_key, population), step, sum(people) as people
        from by_step
        asof join
            groups
            on {% for key in ["dataset", "area_id", "census_date", "residence", "sex"] %}
                by_step.{{ key }} = groups.{{ key }} and
            {% endfor %} age_key
            >= group_key
        group by all
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    census_date,
    residence,
    sex,
    age_from,
    age_to,
    step,
    people,
    if(is_sum, 'parts', evidence) as evidence,
    if(is_sum, null, lender_id) as lender_id
from grouped
left join corrections using ({{ census }}, step)
left join parts using ({{ census }})
where people != 0
