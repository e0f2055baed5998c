-- Every estimate of total fertility, each with the age pattern that goes with it.
with
    schedules as (select * from {{ ref("int_fertility_schedule") }}),
    given_fertility as (select * from {{ ref("int_fertility_supplied") }}),
    fertility_pooled as (select * from {{ ref("int_fertility_pooled") }}),
    reference_fertility as (select * from {{ ref("reference_fertility") }}),
    areas as (select * from {{ ref("int_area") }}),
    patterns as (select * from {{ ref("int_fertility_pattern") }}),
    reverse_fertility as (select * from {{ ref("int_reverse_fertility") }}),
    by_age as (
        select
            schedule_id,
            dataset,
            area_id,
            residence,
            education,
            first_year,
            last_year,
            method,
            {{ total_fertility("births_per_woman") }} as tfr,
            bool_or(is_adjusted) as is_adjusted,
            sum(births_per_woman * women) as births_per_year,
            true as has_own_ages
        from schedules
        where method != 'reference'
        group by all
    ),
    totals as (
        select
            dataset,
            area_id,
            residence,
            education,
            first_year,
            last_year,
            'observed' as method,
            min(tfr) as tfr
        from given_fertility
        group by all
        having count(births_per_woman) = 0
        union all
        select dataset, area_id, residence, 'total', first_year, last_year, 'pooled', tfr
        from fertility_pooled
        union all
        select dataset, area_id, residence, 'total', first_year, last_year, 'reference', value
        from reference_fertility
        join areas on country = reference_country and area = reference_name
        where measure = 'tfr'
    ),
    origins as (
        select
            dataset,
            area_id,
            residence,
            education,
            first_year,
            last_year,
            min(if(is_from_births, 'observed, from births and women', 'from ' || credit)) as origin
        from given_fertility
        group by all
    ),
    needs as (select *, 'female' as sex, {{ middle_year() }} as year from totals),
    nearest as ({{ nearest_source("needs", "patterns", "schedule_id", any_year=true) }}),
    estimates as (
        select *
        from by_age
        union all by name
        select needs.* exclude (sex, year), schedule_id
        from needs
        join nearest using (dataset, area_id, residence, sex, year)
        union all by name
        select *, 'total' as education
        from reverse_fertility
    )
select
    row_number() over (
        order by
            estimates.dataset,
            estimates.area_id,
            estimates.residence,
            education,
            method,
            estimates.first_year,
            estimates.last_year
    ) as fertility_id,
    estimates.* replace (
        coalesce(is_adjusted, false) as is_adjusted, coalesce(has_own_ages, false) as has_own_ages
    ),
    case
        when method = 'observed'
        then coalesce(origin, 'observed')
        when method = 'pooled'
        then 'estimated from the observed TFRs of its parts'
        when method = 'reference'
        then 'observed by the SRS'
        when method = 'parity_increment'
        then 'estimated from parity increments'
        else 'estimated by reverse survival'
    end || coalesce(
        ' with '
        || if(has_own_ages, null, patterns.description)
        || if(
            patterns.is_reference or patterns.area_id = estimates.area_id,
            '',
            ' borrowed from ' || patterns.area_id
        ),
        ''
    ) as description
from estimates
left join origins using (dataset, area_id, residence, education, first_year, last_year)
left join patterns using (schedule_id)
