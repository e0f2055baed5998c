-- The periods for which reproduction is measured: between censuses, before a lone census, and any
-- other with fertility.
with
    fertility as (
        select * from {{ ref("int_fertility") }} where education = 'total' and is_spare is not true
    ),
    compared as (select distinct pair_id, area_id, residence from {{ ref("int_pair_women") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    by_age as (select * from {{ ref("int_base_by_age") }}),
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
    ),
    last_census as (select dataset, max(census_date) as census_date from fertility group by all),
    from_censuses as (
        select *
        from intercensal
        union all by name
        select dataset, area_id, residence, min(first_year) as first_year, last_year
        from fertility
        semi join last_census using (dataset, census_date)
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
    empty_parts as (select * from empty where residence != 'total')
select
    row_number() over (order by dataset, area_id, residence, first_year, last_year) as period_id, *
from periods
-- An all-urban area has no rural rates to report.
anti join empty_parts using (dataset, area_id, residence)
