-- What a reader should know of each area's forecast: what it borrows, adjusts and leaves unused.
with
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    launched as (select * from {{ ref("int_forecast_area") }}),
    areas as (select * from {{ ref("int_area") }}),
    redrawn as (
        select pair_id as launch_id, area_id, boundary_adjustment
        from {{ ref("int_pair_caveat") }}
        where boundary_adjustment != 'none'
    ),
    uncounted as (select * from {{ ref("int_forecast_uncounted") }}),
    censuses as ({{ whole_counts() }}),
    shocks as (
        select distinct pair_id as launch_id, whole_no, 100 * (exp(shock) - 1) as shock
        from {{ ref("int_forecast_whole") }}
        where abs(shock) > 0.005
    ),
    added as (
        select
            area_no,
            string_agg(
                format('{:,} in {}', round(missed)::bigint, year(census_date)),
                ' and '
                order by census_date
            ) as added
        from uncounted
        join areas using (area_no)
        join launches using (dataset)
        where census_date <= end_date
        group by all
    ),
    later as (
        select
            dataset,
            area_id,
            arg_max(
                format('{:,} in {}', round(population)::bigint, year(census_date)), census_date
            ) as unused
        from censuses
        join launches using (dataset)
        where census_date > end_date
        group by all
    )
select
    launch_id,
    area_no,
    growth_gap,
    borrowed_from,
    shock is not null as has_shock,
    has_shock
    or coalesce(borrowed_from, boundary_adjustment, added, unused) is not null as is_marked,
    nullif(
        concat_ws(
            ' ',
            'Its ratios are borrowed from ' || borrowed_from || '.',
            'Its past is adjusted for boundaries: ' || boundary_adjustment || '.',
            'People whom a census left out are added: ' || added || '.',
            'The later count of ' || unused || ' is not used, for want of all areas by age.',
            format(
                'An unusual change of {:+.0f} % in the country''s cohorts is taken not to recur.',
                shock
            ),
            if(has_countries, 'Each country is forecast on its own.', null),
            if(has_remainder, 'It includes people who are in none of its areas.', null)
        ),
        ''
    ) as notes
from launched
semi join launches using (launch_id)
join areas using (dataset, area_id, area_no)
left join redrawn using (launch_id, area_id)
left join shocks using (launch_id, whole_no)
left join added using (area_no)
left join later using (dataset, area_id)
