-- Births and deaths with each counted once. A sum has the splits that its parts share.
with
    cells as (
        select
            * exclude (has_ages, has_sexes) rename(area_id as part_id, residence as part_residence)
        from {{ ref("int_event_cell") }}
        where is_chosen and (age_kind != 'unstated' or events > 0)
    ),
    parts as (select * from {{ ref("int_event_part") }} where is_whole)
select
    dataset,
    event,
    area_id,
    first_year,
    last_year,
    residence,
    if(event = 'deaths' and has_sexes, cells.sex, 'both') as sex,
    if(has_ages, cells.age_from, null) as age_from,
    if(has_ages, cells.age_to, null) as age_to,
    is_sum,
    sum(events) as events,
    sum(events) filter (has_sexes and cells.sex = 'male') as male_events,
    sum(events) filter (has_sexes and cells.sex = 'female') as female_events,
    if(count(exposure) = count(*), sum(exposure), null) as exposure,
    min(place) as place
from cells
join parts using (dataset, event, part_id, first_year, last_year, part_residence)
group by all
