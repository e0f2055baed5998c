-- Compares two releases of counts on the splits and age groups that both can be cut into.
create temp table compared as
with
    releases as (
        select 'old' as release, * replace (coalesce(new_id, area_id) as area_id)
        from old_counts
        left join renamed on area_id = old_id
        union all by name
        select 'new' as release, *
        from new_counts
    ),
    cells as (
        select *, year(census_date) as year, (file, sheet, source_row) as place from releases
    ),
    shared as (
        select
            * replace (
                if(bool_or(residence = 'total') over census, 'total', residence) as residence,
                if(bool_or(sex = 'both') over census, 'both', sex) as sex,
                if(bool_or(age_kind = 'all') over census, 'all', age_kind) as age_kind
            ),
            count(distinct release) over census = 2 as is_in_both
        from cells
        window census as (partition by area_id, year)
    ),
    with_ages as (select * from shared where age_kind = 'group'),
    spans as ({{ common_age_groups("with_ages", "area_id, year", 1) }}),
    groups as (select *, 'group' as age_kind from spans)
select
    area_id,
    year,
    residence,
    sex,
    is_in_both,
    age_kind,
    group_from,
    case
        age_kind
        when 'all'
        then 'all ages'
        when 'unstated'
        then 'age not stated'
        else 'age ' || ages(group_from, group_to)
    end as age,
    sum(population) filter (release = 'old') as old,
    sum(population) filter (release = 'new') as new,
    min(place) filter (release = 'new') as place
from shared
left join groups using (area_id, year, age_kind, age_from)
group by all
;

create temp table change as
select
    'population' as input_table,
    cell([area_id, year::text, residence, sex, age]) as cell,
    old,
    new,
    new - old as difference,
    place[1] as file,
    place[2] as sheet,
    place[3] as source_row
from compared
where coalesce(abs(new - old) > 1e-6, true)
;

-- The net change of each census, over the highest areas that both releases have.
create temp table census_change as
select
    year,
    if(count(distinct area_id) = 1, min(area_id), count(distinct area_id) || ' areas') as areas,
    coalesce(sum(new - old), 0) as net_revision,
    min(group_from) filter (abs(new - old) > 1e-6) as youngest_age_revised,
    coalesce(sum(new) filter (old is null), 0) as people_in_added_cells,
    coalesce(sum(old) filter (new is null), 0) as people_in_removed_cells
from
    (
        select *
        from compared
        join new_areas using (area_id)
        where is_in_both
        qualify area_level = min(area_level) over (partition by year)
    )
group by year
order by year
;
