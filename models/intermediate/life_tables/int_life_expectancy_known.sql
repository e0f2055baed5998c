-- The life expectancies that are known: of a table with ages of its own, as stated, or the SRS's.
with
    tables as (
        select *
        from {{ ref("int_life_table_abridged") }}
        where age_from = 0 and education = 'total'
    ),
    stated as (select * from {{ ref("stg_mortality") }} where life_expectancy is not null),
    reference as (select * from {{ ref("reference_life_expectancy") }}),
    areas as (select * from {{ ref("int_area") }}),
    doubts as ({{ doubts_on("deaths") }}),
    methods as ({{ methods("life_table") }}),
    known as (
        select
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            tx as life_expectancy,
            method,
            life_table_id,
            lender_id,
            credit,
            -- The doubts on registered deaths do not bear on corrected ones.
            if(
                starts_with(method, 'deaths_corrected'), null, method not in ('given', 'credited')
            ) as is_from_events
        from tables
        union all by name
        select
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            life_expectancy,
            'life_expectancy' as method,
            false as is_from_events
        from stated
        union all by name
        select
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            life_expectancy,
            'reference' as method
        from reference
        join areas on country = reference_country and area = reference_name
    ),
    -- Where an area's deaths are short, so may those of its villages or its towns be.
    short_wholes as (
        select distinct
            dataset,
            area_id,
            first_year,
            last_year,
            sex,
            true as is_from_events,
            'census' as of_whole
        from tables
        where starts_with(method, 'deaths_corrected')
    )
select
    * exclude (is_from_events, of_whole) replace (
        coalesce(doubt, of_whole) as doubt, if(of_whole is null, is_short, true) as is_short
    )
from known
join methods using (method)
left join doubts using (dataset, area_id, first_year, last_year, residence, sex, is_from_events)
left join short_wholes using (dataset, area_id, first_year, last_year, sex, is_from_events)
qualify
    row_number() over (
        partition by dataset, area_id, first_year, last_year, residence, sex
        order by preference, method
    )
    = 1
