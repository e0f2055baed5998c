-- The appendix of KC, Speringer and Wurzer (2017), beside the best run of their country.
with
    migrating as (
        select distinct dataset_id, true as has_migration from {{ ref("int_projection_migration") }}
    ),
    published_kc as (select * from {{ ref("published_kc") }}),
    area_aliases as (select * from {{ ref("area_aliases") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    areas as (select * from {{ ref("int_area") }}),
    indicator as (select * from {{ ref("int_projection_indicator") }}),
    printed as (
        select published.* replace (aliases.area as area), country
        from published_kc as published
        join area_aliases as aliases on lower(published.area) = lower(alias)
        qualify country = mode(country) over ()
    ),
    paper as (select min(country) as country, min(year) as base_year from printed),
    run as (
        select dataset, scenario
        from runs
        join paper on year(base_date) = base_year
        left join migrating using (dataset_id)
        join areas using (dataset)
        where area_level = 0 and area_name = country and scenario in ('published_tfr', 'baseline')
        order by
            scenario = 'published_tfr' desc,
            has_migration desc nulls last,
            has_education desc,
            dataset
        limit 1
    ),
    projected as (
        select
            dataset,
            area_id,
            reference_name as area,
            year,
            scenario,
            unnest(
                [
                    'population_thousands',
                    'urban_percent',
                    'women_20_39_lower_secondary_percent',
                    'aged_15_64_lower_secondary_percent'
                ]
            ) as measure,
            unnest(
                [
                    population / 1000,
                    100 * urban_share,
                    100 * women_20_39_lower_secondary_share,
                    100 * aged_15_64_lower_secondary_share
                ]
            ) as computed
        from indicator
        join run using (dataset, scenario)
        join areas using (dataset, area_id)
        where scenario = 'published_tfr' or year = base_year
    )
select
    table_name::text as table_name,
    area || ', ' || year || ', ' || measure as item,
    value as published,
    computed,
    if(measure = 'population_thousands', 0.5, 0.05) as tolerance,  -- half of the last printed digit
    true as has_other_inputs,
    false as is_erratum,
    case
        when computed is null
        then 'Build the india_2011 dataset to compute this.'
        when year > base_year
        then
            'Scenario published_tfr. The paper''s 2001 flows and fertility by education are not to be had.'
        when abs(computed - value) > tolerance
        then 'The paper''s base differs slightly from the published census.'
    end as note,
    dataset,
    area_id,
    year,
    measure
from printed
cross join paper
left join projected using (area, year, measure)
