{# What tells one run of births or deaths by age from another. #}
{% macro event_series() -%}
    dataset, event, area_id, first_year, last_year, residence, sex
{%- endmacro %}

{# The people of `counts` as rates take them: also for both sexes and for the whole area, and with
   unstated ages spread. A count without ages is one group from age 0. #}
{% macro people_at_risk(counts) -%}
    with
        needed as (
            select * rename(area_id as part_id)
            from {{ counts }} as counts
            semi join
                {{ ref("int_event_census") }} as used
                on (counts.dataset, counts.area_id, counts.census_date)
                = (used.dataset, part_id, used.census_date)
        ),
        by_residence as ({{ with_total_residence("needed") }}),
        with_persons as (
            select * replace (unnest(list_distinct([sex, 'both'])) as sex), part_id as area_id
            from by_residence
        ),
        spread as (
            select *, if(age_kind = 'all', population, {{ with_unstated_ages() }}) as people
            from with_persons
        )
    select
        dataset,
        part_id,
        census_date,
        residence,
        sex as people_sex,
        coalesce(age_from, 0) as age_from,
        age_to,
        coalesce(sum(people), 0) as people
    from spread
    where age_kind != 'unstated'
    group by all
{%- endmacro %}

{# The years lived in the age groups of each of the `series`, by the `people` that int_event_census weighs. #}
{% macro years_lived(series, people) -%}
    with
        groups as ({{ uncut_groups(series) }}),
        schemes as (select distinct dataset, blocked from {{ series }}),
        by_group as (
            select
                dataset,
                part_id,
                census_date,
                residence,
                people_sex,
                blocked,
                group_from,
                sum(people) as people
            from {{ people }}
            join schemes using (dataset)
            join groups using (blocked, age_from)
            group by all
        )
    select
        series_id,
        group_from as age_from,
        greatest(sum(people * weight * (last_year - first_year + 1)), 0) as years_lived
    from {{ series }}
    join {{ ref("int_event_census") }} using (dataset, event, area_id, first_year, last_year)
    join by_group using (dataset, part_id, census_date, residence, people_sex, blocked)
    group by all
{%- endmacro %}

{# Under these many years lived, a rate would be mostly chance (for deaths, Eayres and Williams 2004). #}
{% macro fewest_years_lived(event) -%} {{ 5000 if event == "deaths" else 1000 }} {%- endmacro %}

{# Where this many events are to be expected, none is no chance: the odds are 1 in 4,000 even if the
   true rate is a third of the expected one. #}
{% macro never_nil() -%} 25 {%- endmacro %}

{# The rate of an age group. An open group with under five deaths may have any life expectancy. #}
{% macro event_rate() -%}
    if(event = 'deaths' and age_to is null and events < 5, null, events / nullif(exposure, 0))
{%- endmacro %}

{# With fewer between two censuses, chance moves a completeness by a tenth. #}
{% macro fewest_adult_deaths() -%} 500 {%- endmacro %}
