-- The periods for which reproduction is measured: between censuses, before a lone census, and any
-- other with fertility.
with
    fertility as (
        select *
        from {{ ref("int_fertility") }}
        where education = 'total' and is_spare is not true and is_short is not true
    ),
    compared as (select distinct pair_id, area_id, residence from {{ ref("int_pair_women") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    by_age as (select * from {{ ref("int_base_by_age") }}),
    areas as (select dataset, area_id, country_id, calendar_id from {{ ref("int_area") }}),
    countries as (select * from areas where area_id = country_id),
    intercensal as (
        select
            dataset,
            area_id,
            residence,
            {{ year_from("start_date") }} as first_year,
            greatest({{ year_from("end_date") }} - 1, first_year) as last_year,
            pair_id
        from compared
        join pairs using (pair_id)
        -- Of several counts in one year, the longest interval serves.
        qualify
            row_number() over (
                partition by dataset, area_id, residence, first_year, last_year
                order by interval_years desc, pair_id
            )
            = 1
    ),
    with_calendars as (select * from fertility join areas using (dataset, area_id)),
    at_last_census as ({{ latest_census("with_calendars") }}),
    from_censuses as (
        select *
        from intercensal
        union all by name
        select dataset, area_id, residence, min(first_year) as first_year, last_year
        from at_last_census
        anti join intercensal using (dataset, area_id, residence, last_year)
        where method != 'reverse_survival_5_9'
        group by all
    ),
    periods as (
        select *
        from from_censuses
        union all by name
        select distinct dataset, area_id, residence, first_year, last_year
        from fertility
        anti join
            from_censuses as covered
            on (fertility.dataset, fertility.area_id, fertility.residence)
            = (covered.dataset, covered.area_id, covered.residence)
            and fertility.first_year <= covered.last_year
            and covered.first_year <= fertility.last_year
        where {{ is_own_fertility() }}
    ),
    empty as (
        select dataset, area_id, residence from by_age group by all having sum(population) = 0
    ),
    empty_parts as (select * from empty where residence != 'total'),
    -- An all-urban area has no rural rates to report.
    reported as (select * from periods anti join empty_parts using (dataset, area_id, residence)),
    -- A country is measured twice more, by its children and without them, as a yardstick for its
    -- areas.
    with_yardsticks as (
        select *
        from reported
        union all by name
        select *, unnest([true, false]) as is_yardstick_of_children
        from intercensal
        semi join countries using (dataset, area_id)
        where residence = 'total'
    )
select
    row_number() over (
        order by dataset, area_id, residence, first_year, last_year, is_yardstick_of_children
    ) as period_id,
    *
from with_yardsticks
