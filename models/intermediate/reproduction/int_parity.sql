-- Mean parities by age at two censuses five or ten years apart.
{% set slack = 0.1 %}  -- of the interval, which leaves nine tenths of each cohort in step
with
    cells as (select * from {{ ref("int_parity_count") }}),
    census_pair as (select * from {{ ref("int_census_pair") }}),
    pair_areas as (select * from {{ ref("int_pair_area") }}),
    areas as (select * from {{ ref("int_area") }}),
    boundary_changes as (select * from {{ ref("stg_boundary_changes") }}),
    dates as (
        select distinct cells.dataset, calendar_id, census_date
        from cells
        join areas on (cells.dataset, part_id) = (areas.dataset, area_id)
    ),
    pairs as (
        select
            dataset,
            calendar_id,
            lag(census_date) over (
                partition by dataset, calendar_id order by census_date
            ) as start_date,
            census_date as end_date,
            {{ decimal_year("end_date") }} - {{ decimal_year("start_date") }} as years
        from dates
        qualify abs(years / 5 - 1) <= {{ slack }} or abs(years / 10 - 1) <= {{ slack }}
    ),
    weights as (
        select pairs.*, area_id, census_date, part_id, weight
        from pairs
        join census_pair using (dataset, calendar_id, start_date, end_date)
        join pair_areas using (pair_id, dataset)
        union all
        -- Without two censuses of people to place a change, areas that changed are left out.
        select pairs.*, area_id, unnest([start_date, end_date]), area_id, 1
        from pairs
        anti join census_pair using (dataset, calendar_id, start_date, end_date)
        join areas using (dataset, calendar_id)
        anti join
            boundary_changes as changes
            on areas.dataset = changes.dataset
            and areas.area_id in (changes.area_id, former_area_id)
    )
select
    dataset,
    area_id,
    residence,
    start_date,
    end_date,
    (5 * round(years / 5))::integer as cohort_years,
    age_from::integer as age_from,
    {% for side in ["start", "end"] %}
        sum(weight * women) filter (census_date = {{ side }}_date) as {{ side }}_women,
        sum(weight * children) filter (census_date = {{ side }}_date)
        / nullif({{ side }}_women, 0) as {{ side }}_parity,
    {% endfor %}
from weights
join cells using (dataset, part_id, census_date)
group by dataset, area_id, residence, start_date, end_date, years, age_from
qualify
    count(start_parity + end_parity) over (partition by dataset, area_id, residence, start_date) = 7
