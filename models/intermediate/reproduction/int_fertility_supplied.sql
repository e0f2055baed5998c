-- The fertility that a dataset gives: as rates, or else as births over women.
{% set series = "dataset, area_id, first_year, last_year, residence" %}
{% set fewest_births = 10000 %}  -- for a sex ratio, which would else be mostly chance
with
    given as (select * from {{ ref("stg_fertility") }}),
    doubts as ({{ doubts_on("births") }}),
    births as (
        select *
        from {{ ref("int_base_event_rate") }}
        where event = 'births' and age_from between 10 and 54
    ),
    events as (select * from {{ ref("int_event") }} where event = 'births'),
    of_all_women as (select * from given where education = 'total'),
    sexes as (
        select {{ series }}, sum(male_events) / nullif(sum(female_events), 0) as sex_ratio_at_birth
        from events
        group by all
        having sum(events) >= {{ fewest_births }}
    ),
    supplied as (
        select
            {{ series }},
            education,
            age_from::integer as age_from,
            age_to::integer as age_to,
            births_per_woman,
            tfr,
            sex_ratio_at_birth,
            credit,
            false as is_from_births
        from given
        union all by name
        select
            {{ series }},
            'total' as education,
            age_from,
            least(coalesce(age_to, 54), 54) as age_to,
            coalesce({{ event_rate() }}, 0) as births_per_woman,
            sex_ratio_at_birth,
            true as is_from_births
        from births
        anti join of_all_women using ({{ series }})
        left join sexes using ({{ series }})
    ),
    of_all as (select *, 'total' as education, is_from_events as is_from_births from doubts)
select supplied.*, doubt, is_short
from supplied
left join of_all using ({{ series }}, education, is_from_births)
