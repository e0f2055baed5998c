-- What the evaluation changed or could not do: deaths that were corrected, estimates that counted
-- moves belie, and figures of coverage that are not met.
{% set met_within = 0.001 %}  -- a tenth of a point, to which surveys round
with
    registration as (
        select * from {{ ref("int_death_registration") }} where is_deficient and lender_id is null
    ),
    closures as (select * from {{ ref("int_closure") }} where is_unexplained),
    warnings as ({{ say_closures() }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    given as (select *, {{ place() }} as place from {{ ref("stg_coverage") }}),
    covered as (select *, unnest(places) as place from {{ ref("int_coverage") }}),
    by_tier as (
        select dataset, place, tier, sum(people) / nullif(sum(counted + people), 0) as applied
        from covered
        group by all
    ),
    applied as (select dataset, place, arg_min(applied, tier) as applied from by_tier group by all)
select
    dataset,
    'result_deaths_are_registered' as check_name,
    area_id,
    1 as expected,
    min(completeness) as found,
    format(
        'By the censuses, about {:.0f} % of the deaths of adults in {} were registered in {}-{}. Its life tables are corrected for that, and it gets no net migration by vital statistics.',
        100 * avg(completeness),
        area_id,
        year(start_date),
        year(end_date)
    ) as message,
    'death rates as registered' as spoils,
    year(end_date) as year
from registration
join pairs using (pair_id)
group by dataset, area_id, start_date, end_date
union all by name
select
    dataset,
    'result_counted_moves_agree' as check_name,
    area_id,
    counted as expected,
    estimated as found,
    closure_warning as message,
    'net migration, NRR* and the forecast' as spoils,
    year(end_date) as year
from closures
join warnings using (pair_id, area_id)
join pairs using (pair_id)
union all by name
select
    dataset,
    'result_coverage_is_met' as check_name,
    file,
    sheet,
    source_row,
    area_id,
    undercount as expected,
    applied as found,
    if(
        applied is null,
        format(
            'This undercount is not applied. The smallest areas of {} have no count dated {}, or none that is split by this sex, age and residence.',
            area_id,
            census_date
        ),
        format(
            'This undercount of {:.1f} % cannot be met together with the other rows, which lead to {:.1f} %.',
            100 * undercount,
            100 * applied
        )
    ) as message,
    'adjusted counts' as spoils,
    year(census_date) as year
from given
left join applied using (dataset, place)
where (abs(applied - undercount) <= {{ met_within }}) is not true
