{# What tells one run of births or deaths by age from another. #}
{% macro event_series() -%}
    dataset, event, area_id, first_year, last_year, residence, sex
{%- endmacro %}

{# The people of `counts` as rates take them: also for both sexes and for the whole area, and with
   unstated ages spread. #}
{% macro people_at_risk(counts) -%}
    with
        needed as (
            select *
            from {{ counts }}
            semi join {{ ref("int_event_census") }} using (dataset, area_id, census_date)
        ),
        by_residence as ({{ with_total_residence("needed") }}),
        with_persons as (
            select * replace (unnest(list_distinct([sex, 'both'])) as sex) from by_residence
        ),
        spread as (select *, {{ with_unstated_ages() }} as people from with_persons)
    select
        dataset,
        area_id,
        census_date,
        residence,
        sex,
        age_from,
        age_to,
        coalesce(sum(people), 0) as people
    from spread
    where age_kind = 'group'
    group by all
{%- endmacro %}

{# The years lived in each row of `groups` (a series and an age group) by the `people` of the censuses
   around its period. Births go with the years lived by women. #}
{% macro years_lived(groups, people) -%}
    with
        ages as (select distinct dataset, age_from, age_to from {{ groups }}),
        by_group as (
            select
                dataset,
                area_id,
                census_date,
                residence,
                sex,
                ages.age_from,
                ages.age_to,
                sum(people) as people
            from {{ people }} as cells
            join ages using (dataset)
            where cells.age_from between ages.age_from and coalesce(ages.age_to, 999)
            group by all
        )
    select
        dataset,
        event,
        area_id,
        first_year,
        last_year,
        residence,
        groups.sex,
        age_from,
        sum(people * weight * (last_year - first_year + 1)) as years_lived
    from {{ groups }} as groups
    join {{ ref("int_event_census") }} using (dataset, area_id, first_year, last_year)
    join by_group using (dataset, area_id, census_date, residence, age_from)
    where
        by_group.sex = if(event = 'births', 'female', groups.sex)
        and by_group.age_to is not distinct from groups.age_to
    group by all
{%- endmacro %}

{# Under these many years lived, a rate would be mostly chance (for deaths, Eayres and Williams 2004). #}
{% macro fewest_years_lived(event) -%} {{ 5000 if event == "deaths" else 1000 }} {%- endmacro %}

{# The rate of an age group. An open group with under five deaths may have any life expectancy. #}
{% macro event_rate() -%}
    if(event = 'deaths' and age_to is null and events < 5, null, events / nullif(exposure, 0))
{%- endmacro %}
