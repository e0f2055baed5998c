-- Futures that no demographer would publish unexamined, and the redrawings that were passed over.
-- The forecast and the baseline are judged twenty years on, or at the last step before that. An
-- area is judged beside its country, so that a country's finding is not repeated for its parts.
{% set years = 20 %}
{% set fewest_people = 1000 %}  -- in fewer, one estate or one closure does as much
{% set beside_country, outright = 5 / 3, 2.5 %}  -- times: no country grows 2.5 times in twenty years
{% set cohort_jump = 1.3 %}  -- times in a step, beyond its area's gap and outside the ages that move most
{% set gap_in_totals, gap_in_children = 1.15, 1.35 %}  -- times: about the forecast's 80 % intervals
with
    forecasts as (select * from {{ ref("int_forecast") }}),
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    baselines as (select * from {{ ref("int_projection_indicator") }} where scenario = 'baseline'),
    redrawn as (select * from {{ ref("int_forecast_redrawing") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    areas as (select * from {{ ref("int_area") }}),
    carried as (select launch_id, area_no, carried_gap from forecasts),
    cells as not materialized({{ forecast_cells("forecasts", "launches") }}),
    by_age as (
        select launch_id, area_no, step, age_from, sum(population) as people
        from cells
        where age_from < 65 and 5 * step <= {{ years }}
        group by all
    ),
    children as (
        select launch_id, area_no, step, sum(people) as children
        from by_age
        where age_from < 15
        group by all
    ),
    futures as (
        select
            dataset,
            area_id,
            country_id,
            'forecast' as source,
            year(end_date) as base_year,
            base_year + 5 * step as year,
            totals[1] as base_people,
            totals[step + 1] as people,
            children
        from forecasts
        join children using (launch_id, area_no)
        join launches using (launch_id)
        join areas using (dataset, area_no)
        union all
        select
            dataset,
            area_id,
            country_id,
            'baseline',
            base_year,
            year,
            first(population) over (partition by dataset, area_id order by year),
            population,
            population
            * child_dependency_per_100
            / (100 + child_dependency_per_100 + old_age_dependency_per_100)
        from baselines
        join areas using (dataset, area_id)
        where year <= base_year + {{ years }}
    ),
    ends as (
        select
            *,
            people / nullif(base_people, 0) as growth,
            greatest(growth, 1 / growth) > {{ outright }} as is_outright,
            growth / max(growth) filter (area_id = country_id) over (
                partition by dataset, country_id, source, year
            ) as relative
        from futures
        qualify year = max(year) over (partition by dataset, area_id, source)
    ),
    earlier as (
        select launch_id, area_no, step + 1 as step, age_from + 5 as age_from, people as cohort
        from by_age
    ),
    jumps as (
        select *, people / cohort / exp(carried_gap) as jump
        from by_age
        join earlier using (launch_id, area_no, step, age_from)
        join carried using (launch_id, area_no)
        where (age_from < 15 or age_from >= 35) and cohort >= {{ fewest_people }}
    ),
    gaps as (
        select
            dataset,
            area_id,
            country_id,
            year,
            unnest(['people', 'children under 15']) as what,
            unnest([{{ gap_in_totals }}, {{ gap_in_children }}]) as widest,
            unnest([forecast.people, forecast.children]) as expected,
            unnest([baseline.people, baseline.children]) as found
        from futures as forecast
        join futures as baseline using (dataset, area_id, country_id, year)
        where (forecast.source, baseline.source) = ('forecast', 'baseline')
        qualify year = max(year) over (partition by dataset, area_id)
    ),
    wide_gaps as (
        select
            *,
            ln((found + 1) / (expected + 1)) as gap,
            max(gap) filter (area_id = country_id) over (
                partition by dataset, country_id, what
            ) as of_country
        from gaps
    )
select
    dataset,
    'result_future_is_plausible' as check_name,
    area_id,
    base_people as expected,
    people as found,
    format(
        'In the {}, {} goes from {:,} people in {} to {:,} in {}, which is a {}. Check its borders and its last two counts, and list any disaster or boom in exceptional_periods.',
        source,
        area_id,
        round(base_people)::bigint,
        base_year,
        round(people)::bigint,
        year,
        if(if(is_outright, growth, relative) < 1, 'collapse', 'boom')
        || if(is_outright, '', ' beside its country')
    ) as message,
    'the ' || source as spoils,
    year
from ends
where
    base_people >= {{ fewest_people }}
    and (greatest(relative, 1 / relative) > {{ beside_country }} or is_outright)
union all
select
    dataset,
    'result_cohorts_hold_together',
    area_id,
    cohort,
    people,
    format(
        'In the forecast, the {:,} people aged {}-{} in {} in {} are {:,} five years later. Its censuses may have missed or misplaced people of those ages.',
        round(cohort)::bigint,
        age_from - 5,
        age_from - 1,
        area_id,
        year(end_date) + 5 * step - 5,
        round(people)::bigint
    ),
    'the forecast by age',
    year(end_date) + 5 * step
from jumps
join launches using (launch_id)
join areas using (dataset, area_no)
where greatest(jump, 1 / jump) > {{ cohort_jump }} and age_from < open_age
qualify row_number() over (partition by area_no order by step, age_from) = 1
union all
select
    dataset,
    'result_forecast_and_baseline_agree',
    area_id,
    expected,
    found,
    format(
        '{} has {:,} {} in {} in the forecast, and {:,} in the baseline. The forecast knows only the counts; the baseline also takes its fertility and mortality from rates.',
        area_id,
        round(expected)::bigint,
        what,
        year,
        round(found)::bigint
    ),
    'whichever of the two you publish',
    year
from wide_gaps
where
    greatest(expected, found) >= {{ fewest_people }}
    and least(abs(gap), if(area_id = country_id, null, abs(gap - of_country))) > ln(widest)
qualify row_number() over (partition by dataset, area_id order by widest) = 1
union all
select
    dataset,
    'result_redrawing_is_declared',
    area_id,
    earlier,
    later,
    format(
        '{} went from {:,} people in {} to {:,} in {}, while other areas of {} changed by as many the other way. The forecast takes that for a redrawing, and does not carry it on. List it in boundary_changes.',
        area_id,
        round(earlier)::bigint,
        year(start_date),
        round(later)::bigint,
        year(end_date),
        within_id
    ),
    'net migration and growth rates',
    year(end_date)
from redrawn
join pairs using (pair_id, dataset)
