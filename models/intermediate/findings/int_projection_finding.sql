-- Where a projection's rules do not suit its people.
with
    areas as (select * from {{ ref("int_area") }}),

    runs as (select * from {{ ref("int_projection_run") }}),
    regions as (select * from {{ ref("int_projection_region") }}),
    base as (select * from {{ ref("int_projection_base") }} where age_from between 25 and 45),
    workers as (
        select
            dataset,
            country_id as area_id,
            sum(population) filter (sex = 'male')
            / nullif(sum(population) filter (sex = 'female'), 0) as men_per_woman
        from base
        join regions using (dataset_id, region)
        join areas using (dataset, area_id)
        semi join runs using (dataset_id)
        group by all
    )
select
    dataset,
    'result_workers_may_leave' as check_name,
    area_id,
    {{ most_men() }} as expected,
    men_per_woman as found,
    format(
        '{} has {:.1f} men to a woman at ages 25-49, as where many are foreign workers. The projection lets them stay and grow old; if they come and go, it has far too many old men and too few young ones.',
        area_id,
        men_per_woman
    ) as message,
    'projection' as spoils
from workers
where men_per_woman > {{ most_men() }}
