-- Every estimate of total fertility, each with the age pattern that goes with it, and any doubt.
with
    schedules as (select * from {{ ref("int_fertility_schedule") }}),
    given_fertility as (select * from {{ ref("int_fertility_supplied") }}),
    fertility_pooled as (select * from {{ ref("int_fertility_pooled") }}),
    reference_fertility as (select * from {{ ref("reference_fertility") }}),
    areas as (select * from {{ ref("int_area") }}),
    patterns as (select * from {{ ref("int_fertility_pattern") }}),
    reverse_fertility as (select * from {{ ref("int_reverse_fertility") }}),
    methods as ({{ methods("fertility") }}),
    unlikely as ({{ waived_results("result_tfr_is_plausible") }}),
    belied as ({{ waived_results("result_parities_fit_the_children") }}),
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
            bool_or(is_spare) as is_spare,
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
            'observed' as method,
            bool_or(is_from_births) as is_from_births,
            min(credit) as credit,
            min(doubt) as doubt,
            bool_or(is_short) as is_short
        from given_fertility
        group by all
    ),
    -- Parities are checked against the children born in their years.
    by_children as (
        select
            dataset,
            area_id,
            residence,
            by_age.first_year,
            by_age.last_year,
            by_age.method,
            avg(revived.tfr) as tfr_of_children
        from by_age
        join reverse_fertility as revived using (dataset, area_id, residence)
        where
            by_age.method = 'parity_increment'
            and revived.tfr > 0
            and children >= {{ fewest_children() }}
            and revived.first_year <= by_age.last_year
            and by_age.first_year <= revived.last_year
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
            estimates.method,
            estimates.first_year,
            estimates.last_year
    ) as fertility_id,
    estimates.* replace (
        coalesce(is_adjusted, false) as is_adjusted, coalesce(has_own_ages, false) as has_own_ages
    ),
    methods.preference,
    evidence,
    methods.is_reference,
    coalesce(is_from_births, false) as is_from_births,
    credit,
    if(
        has_own_ages or patterns.is_reference,
        null,
        {{ lender("patterns.area_id", "estimates.area_id") }}
    ) as pattern_lender_id,
    coalesce(
        origins.doubt,
        case
            when evidence in ('stated', 'reference')
            then null
            when
                {{ is_implausible("tfr", "'births'") }}
                and coalesce(children >= {{ fewest_children() }}, true)
                and unlikely.is_waived is null
            then 'implausible'
            when
                {{ is_far_from_census("ln(nullif(tfr, 0) / tfr_of_children)", 0) }}
                and belied.is_waived is null
            then 'census'
        end
    ) as doubt,
    origins.is_short,
    tfr_of_children
from estimates
join methods using (method)
left join origins using (dataset, area_id, residence, education, first_year, last_year, method)
left join unlikely using (dataset, area_id)
left join belied using (dataset, area_id)
left join by_children using (dataset, area_id, residence, first_year, last_year, method)
left join patterns using (schedule_id)
