-- Mean yearly deaths between two censuses, beside the people of each, by five-year age. A year
-- with no deaths of its own is read on a line between the others. `refusal` says why they give no
-- completeness.
{% set series = "pair_id, area_id, sex" %}
{% set off_centre = 1.5 %}  -- years by which the deaths may miss the middle of the interval
with
    deaths as (
        select *
        from {{ ref("int_base_event_rate") }}
        where event = 'deaths' and residence = 'total'
    ),
    odd_years as (select * from {{ ref("int_rate_doubt") }} where {{ is_odd_register() }}),
    pairs as (select * from {{ ref("int_census_pair") }} where is_for_forecast),
    pair_areas as (
        select distinct pair_id, area_id, boundary_adjustment from {{ ref("int_pair_area") }}
    ),
    by_age as (select * from {{ ref("int_base_by_age") }} where residence = 'total'),
    censuses as (select * from {{ ref("int_evaluated_census") }}),
    periods as (
        select
            series_id,
            dataset,
            area_id,
            sex,
            first_year,
            last_year,
            {{ round_down("min(age_from) filter (coalesce(age_to - age_from, 5) >= 5)") }}
            as open_age
        from deaths
        anti join odd_years using (series_id)
        group by all
    ),
    registers as (select distinct dataset, area_id, sex from periods),
    -- Each calendar year of the interval, unless it has barely a month in it.
    years as (
        select
            {{ series }},
            dataset,
            unnest(
                range(
                    floor({{ decimal_year("start_date") }} + 0.1)::integer,
                    floor({{ decimal_year("end_date") }} - 0.1)::integer + 1
                )
            )
            + 0.5 as year
        from pairs
        join pair_areas using (pair_id)
        join registers using (dataset, area_id)
    ),
    by_year as ({{ on_a_line("years", "periods", "dataset, area_id, sex") }}),
    weights as (
        select
            *,
            sum(weight) over (partition by {{ series }}) as years,
            sum(weight * ((first_year + last_year + 1) / 2 - year)) over (partition by {{ series }})
            / years as years_off
        from by_year
        join periods using (dataset, area_id, sex, first_year, last_year)
        qualify min(years_away) over (partition by {{ series }}) = 0
    ),
    shares as (
        select
            {{ series }},
            series_id,
            min(open_age) as open_age,
            min(years_off) as years_off,
            sum(weight / years / (last_year - first_year + 1)) as share
        from weights
        group by all
    ),
    described as (
        select
            {{ series }},
            dataset,
            start_date,
            end_date,
            least(min(shares.open_age), min(coalesce(censuses.open_age, 0)), 95) as top_age,
            case
                when boundary_adjustment != 'none'
                then 'redrawn'
                when top_age < 65
                then 'ages'
                when abs(min(years_off)) > {{ off_centre }}
                then 'years'
            end as refusal
        from shares
        join pairs using (pair_id)
        join pair_areas using (pair_id, area_id)
        join censuses using (dataset, area_id)
        where census_date in (start_date, end_date)
        group by {{ series }}, dataset, start_date, end_date, boundary_adjustment
    ),
    died as (
        select
            {{ series }},
            least({{ round_down("age_from") }}, top_age) as age_from,
            sum(share * events) as deaths
        from shares
        join deaths using (series_id, area_id, sex)
        join described using ({{ series }})
        group by all
    ),
    lived as (
        select
            pair_id,
            area_id,
            described.sex,
            least(age_from, top_age) as age_from,
            sum(population) filter (census_date = start_date) as start_population,
            sum(population) filter (census_date = end_date) as end_population
        from described
        join by_age using (dataset, area_id)
        where census_date in (start_date, end_date) and described.sex in (by_age.sex, 'both')
        group by all
    )
select
    {{ series }},
    age_from::integer as age_from,
    age_from = top_age as is_open,
    (end_date - start_date) / 365.25 as years,
    start_population,
    end_population,
    deaths,
    coalesce(
        described.refusal,
        if(
            count(*) filter (
                start_population > 0 and end_population > 0 and (deaths > 0 or age_from = 0)
            ) over (partition by {{ series }})
            = top_age / 5 + 1,
            null,
            'empty_group'
        )
    ) as refusal
from described
join died using ({{ series }})
left join lived using ({{ series }}, age_from)
