-- The TFR or life expectancy of each rate that a dataset gives. A published rate has no count of
-- events, so its chance error is judged from its area's size.
{% set keys = "dataset, area_id, first_year, last_year, residence" %}
{% set usual_rate = 0.01 %}  -- yearly births or deaths for each person
with
    fertility as (
        select
            *,
            {{ ages_of_childbearing() }},
            least(
                lag(births_per_woman, 1, 0) over ages, lead(births_per_woman, 1, 0) over ages
            ) as lower_neighbour
        from {{ ref("stg_fertility") }}
        where education = 'total'
        window ages as (partition by {{ keys }} order by age_from)
    ),
    written as (select * from {{ ref("stg_life_tables") }} where education = 'total'),
    tables as (
        select * from {{ ref("int_life_table_given") }} where age_from = 0 and education = 'total'
    ),
    mortality as (select * from {{ ref("stg_mortality") }} where life_expectancy is not null),
    censuses as (select * from {{ ref("int_census") }}),
    sizes as (select dataset, area_id, max(population) as people from censuses group by all),
    figures as (
        select
            'births' as event,
            {{ keys }},
            'both' as sex,
            coalesce(sum(births_per_woman * (oldest - youngest + 1)), min(tfr)) as figure,
            min({{ place() }}) as place,
            false as is_credited,
            -- What an age lacks of a TFR, if its rate is under a quarter of both its neighbours'.
            max(lower_neighbour * (oldest - youngest + 1)) filter (
                4 * births_per_woman < lower_neighbour
            ) as hole
        from fertility
        group by all
        union all
        select
            'deaths', {{ keys }}, sex, min(tx), min({{ place() }}), count(tables.credit) > 0, null
        from tables
        join written using ({{ keys }}, sex)
        group by all
        union all
        select 'deaths', {{ keys }}, sex, min(life_expectancy), min({{ place() }}), false, null
        from mortality
        anti join tables using ({{ keys }}, sex)
        group by all
    )
select
    figures.* exclude (hole),
    {{ usual_rate }} * people * (last_year - first_year + 1) / if(sex = 'both', 1, 2) as events,
    coalesce(not {{ holds_all("figure", "(figure + hole)") }}, false)
    and (people is null or {{ is_hole(0, "events * hole / nullif(figure, 0)") }}) as has_hole
from figures
left join sizes using (dataset, area_id)
