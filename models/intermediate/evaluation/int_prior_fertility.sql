-- An area's own fertility in the years when its children of 0, 0-4 and 5-9 were born: as it was
-- given, or from births. It never comes from counts of children, which it is to test.
{% set period = "dataset, area_id, first_year, last_year" %}
{% set need = census_keys() ~ ", years_back" %}
{% set along_a_trend, held_level = 5, 2.5 %}  -- years for which two periods, or a lone one, are carried on
with
    censuses as (
        select *
        from {{ ref("int_evaluated_census") }}
        where has_fine_ages and has_sexes and open_age >= 60
    ),
    given as (
        select *, false as is_from_events from {{ ref("stg_fertility") }} where education = 'total'
    ),
    births as (select * from {{ ref("int_event_rate") }} where event = 'births'),
    usable as (select * from {{ ref("int_event_series") }} where fault is null),
    doubts as ({{ doubts_on("births") }}),
    pattern as (
        select age_from as lower_age, value as share
        from {{ ref("world_pathways") }}
        where coefficient = 'today'
    ),
    itself as (select * from {{ ref("int_area_lender") }} where distance = 0),
    surveyed as (select * from {{ ref("int_coverage") }} where age_key between 15 and 49),
    uncounted as (select * from {{ ref("int_uncounted") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    -- Mothers whom a census missed had births too, so a rate over the counted ones is too high.
    missed_mothers as (
        select distinct
            on (dataset, ancestor_id, census_date) dataset,
            ancestor_id as area_id,
            census_date,
            sum(people) / nullif(sum(counted), 0) as by_survey
        from surveyed
        join ancestors using (dataset, area_id)
        where sex != 'male'
        group by dataset, ancestor_id, census_date, tier
        order by tier
    ),
    supplied as (
        select *
        from given
        union all by name
        select *, {{ event_rate() }} as births_per_woman, true as is_from_events
        from births
        semi join usable using (series_id)
        anti join given using ({{ period }}, residence)
    ),
    sound as (
        select *, {{ ages_of_childbearing() }}
        from supplied
        anti join doubts using ({{ period }}, residence, is_from_events)
        where residence = 'total'
    ),
    -- A TFR with no ages takes the world's pattern.
    rates as (
        select
            dataset,
            area_id as lender_id,
            first_year,
            last_year,
            lower_age,
            coalesce(
                sum(
                    births_per_woman
                    * {{ share_within("lower_age", "lower_age + 4", "youngest", "oldest") }}
                ),
                min(tfr * share) / 5
            ) as rate,
            avg(sex_ratio_at_birth) as sex_ratio,
            bool_or(is_from_events and not has_exposure) as is_over_counts
        from sound, pattern
        group by all
    ),
    needs as (
        select
            {{ census_keys() }},
            lender_id,
            years_back::double as years_back,
            {{ decimal_year("census_date") }} - age - 0.5 as year
        from censuses
        join itself using (dataset, area_id)
        cross join
            (values (0.5, 0, 0), (2.5, 0, 4), (7.5, 5, 9)) as children(years_back, youngest, oldest)
        join range(10) as ages(age) on age between youngest and oldest
    ),
    weights as ({{ on_a_line("needs", "rates", "dataset, lender_id") }}),
    years as (
        select {{ need }}, lender_id, year, min(years_away) as years_away, count(*) as periods
        from weights
        group by all
    ),
    near as (
        select distinct on ({{ need }}) {{ need }}, lender_id, count(*) as years
        from years
        group by {{ need }}, lender_id
        having avg(years_away) <= if(min(periods) > 1, {{ along_a_trend }}, {{ held_level }})
        order by lender_id != area_id
    )
select
    {{ need }},
    lower_age::integer as age_from,
    greatest(
        sum(
            weight * rate / if(is_over_counts, coalesce(to_complete, 1) + coalesce(by_survey, 0), 1)
        )
        / min(years),
        0
    ) as births_per_woman,
    avg(sex_ratio) as sex_ratio_at_birth
from weights
join near using ({{ need }}, lender_id)
join rates using (dataset, lender_id, first_year, last_year)
left join missed_mothers using ({{ census_keys() }})
left join uncounted using ({{ census_keys() }})
group by all
