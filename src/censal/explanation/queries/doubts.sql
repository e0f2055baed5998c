-- What bears on each figure, in plain words, the gravest first. A `weight` of 2 says not to rely on
-- it, and 1 that it is rough. `measures` is measures.yml. A finding on an area above counts less.
with
    lineage as (
        select
            figure_no,
            dataset,
            ancestor_id as area_id,
            distance,
            measure,
            first_year,
            last_year,
            spoiled_by,
            tests,
            end_date
        from figure
        join intermediate.int_area_ancestor using (dataset, area_id)
        join measures using (measure)
    ),
    closures as (
        select distinct
            on (figure_no)
            figure_no,
            case
                when not is_unexplained
                then 0
                when distance = 0 and measure not like 'forecast%'
                then 2
                else 1
            end as weight,
            if(
                is_unexplained,
                closure_warning.replace(
                    area_id || ':', area_id || if(distance > 0, ', which this area lies in:', ':')
                ),
                format(
                    'Counted moves bear out the estimated net migration of {}: {} against {}.',
                    area_id,
                    signed(estimated_net_migrants),
                    signed(counted_net_migrants)
                )
            ) as doubt
        from lineage
        join fct_closure using (dataset, area_id, end_date)
        where measure != 'growth_percent'
        order by distance
    ),
    marks as (
        select
            figure_no,
            unnest([2, 2, if(boundary_adjustment = 'given shares', 0, 1), 1]) as weight,
            unnest(
                [
                    if(doubt is null, null, 'It rests on rates that failed a check.'),
                    if(
                        has_uncounted,
                        'One of its two censuses is known to have left people out, who pass for migrants.',
                        null
                    ),
                    case
                        boundary_adjustment
                        when 'given shares'
                        then
                            'Its borders changed, and its earlier people were worked out from the given shares.'
                        when 'share of region'
                        then
                            'Its borders changed, so the figure is its share of a larger region''s.'
                        when 'estimated shares'
                        then
                            'Its borders changed, and it is taken to have grown as the areas that it was split from.'
                        when 'areas left out'
                        then 'Areas that only one census has are left out.'
                    end,
                    'It rests on figures borrowed from ' || lender_id || '.'
                ]
            )
        from figure
    ),
    of_forecast as (
        select figure_no, 1, 'The forecast''s range has not been tested for an area like this one.'
        from figure
        join fct_forecast_total using (dataset, area_id)
        where measure like 'forecast%' and year = last_year and not is_tested
        union
        select
            figure_no,
            0,
            'Its border changes in '
            || year
            || '. This figure is on the border of the last count, and the yearly figures are on the new one.'
        from figure
        join
            intermediate.int_year_redrawn as redrawn
            on (figure.dataset, area_id) = (redrawn.dataset, place_id)
        where measure like 'forecast%' and is_after_counts and year <= last_year
    ),
    verdicts as (
        select distinct on (figure_no, test) figure_no, (verdict = 'poor')::integer, message
        from lineage
        join (select * exclude (measure) from fct_census_diagnosis) using (dataset, area_id)
        where
            distance = 0
            and verdict != 'good'
            and list_contains(tests, test)
            and year(census_date)
            between first_year - 20 * (measure = 'forecast')::integer and last_year + 1
        order by census_date desc
    ),
    -- Closure has been told of, and the rest are for whoever builds the dataset.
    findings as (
        select *
        from fct_check
        where
            waiver_reason is null
            and not regexp_matches(
                check_name,
                'counted_moves|reading_assumption|take_effect|unused_waiver|assumptions_apply|old_ages_do'
            )
    ),
    found as (
        select distinct on (figure_no, check_name) figure_no, if(distance = 0, 1, 0), message
        from lineage
        join findings using (dataset, area_id)
        where
            regexp_matches(spoils, '^every result|' || spoiled_by)
            and coalesce(year >= first_year - 20 * (measure = 'forecast')::integer - 1, true)
        order by distance, year desc, message
    ),
    doubts as (
        select *, 0 as position
        from closures
        union all
        select *, 1
        from found
        union all
        select *, 2
        from verdicts
        union all
        select *, 3
        from marks
        union all
        select *, 4
        from of_forecast
    )
select *
from doubts
where doubt is not null
order by figure_no, weight desc, position, doubt
