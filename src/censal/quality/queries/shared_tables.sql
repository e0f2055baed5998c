-- Tables that several rules use.
create or replace temp table origin as
select row_number() over () as origin_id, dataset, file, sheet, source_table
from (select distinct dataset, file, sheet, source_table from population)
;

-- Each population cell once. `place` packs its file and row into one number.
create or replace temp table census_cell as
select
    population.dataset,
    population.source_table,
    area_id,
    census_date,
    residence,
    sex,
    education,
    age_kind,
    age_from,
    age_to,
    min(origin_id * 4294967296 + source_row)::bigint as place,
    arg_min(population, origin_id * 4294967296 + source_row) as population,
    count(*) as copies
from population
join
    origin
    on population.dataset = origin.dataset
    and population.file = origin.file
    and population.sheet is not distinct from origin.sheet
group by all
;

create or replace temp macro located(rule_rows) as table
select origin.file, origin.sheet, (place % 4294967296)::integer as source_row, found_rows.*
from query_table(rule_rows) as found_rows
join origin on origin.origin_id = divide(place, 4294967296)
;

-- One row for each run of ages.
create or replace temp table census_series as
select
    dataset,
    source_table,
    area_id,
    census_date,
    residence,
    sex,
    education,
    sum(population) filter (age_kind = 'all') as stated_total,
    sum(population) filter (age_kind in ('group', 'unstated')) as sum_of_ages,
    coalesce(sum_of_ages, stated_total) as total,
    coalesce(abs(stated_total - sum_of_ages) <= 0.5, false) as is_confirmed,
    min(age_from) as youngest,
    max(coalesce(age_to, 999)) filter (age_kind = 'group') as oldest,
    coalesce(min(place) filter (age_kind = 'all'), min(place)) as place,
    max(place) filter (age_kind = 'group') as last_place
from census_cell
group by all
;

-- Each area's population at a census, from its fullest table.
create or replace temp table census_total as
select
    dataset,
    area_id,
    census_date,
    max(total) as total,
    max(males) as males,
    max(females) as females,
    bool_or(has_ages) as has_ages,
    arg_max(place, total) as place
from
    (
        select
            dataset,
            area_id,
            census_date,
            sum(total) as total,
            sum(total) filter (sex = 'male') as males,
            sum(total) filter (sex = 'female') as females,
            count(youngest) > 0 as has_ages,
            min(place) as place
        from census_series
        group by
            dataset,
            area_id,
            census_date,
            source_table,
            residence = 'total',
            sex = 'both',
            education = 'total'
    )
group by all
;

create or replace temp table last_census as
select dataset, max(year(census_date)) as base_year
from census_total
where has_ages
group by all
;

create or replace temp table ancestry as
with recursive
    steps as (
        select dataset, area_id, parent_id as ancestor_id, 1 as distance
        from areas
        where parent_id is not null
        union all
        select steps.dataset, steps.area_id, areas.parent_id, steps.distance + 1
        from steps
        join areas on steps.dataset = areas.dataset and steps.ancestor_id = areas.area_id
        where areas.parent_id is not null
    )
select *
from steps
;

-- Each counted area with the nearest area above it that has counts of its own.
create or replace temp table counted_parent as
select
    child.dataset, child.area_id, child.census_date, arg_min(parent.area_id, distance) as parent_id
from census_total as child
join ancestry using (dataset, area_id)
join
    census_total as parent
    on child.dataset = parent.dataset
    and ancestor_id = parent.area_id
    and child.census_date = parent.census_date
group by all
;

create or replace temp table census_step as
select
    dataset,
    census_date,
    lag(census_date) over (partition by dataset order by census_date) as previous_date,
    date_diff('day', previous_date, census_date) / 365.25 as years,
    has_ages and lag(has_ages) over (partition by dataset order by census_date) as both_have_ages,
    place
from
    (
        select dataset, census_date, bool_or(has_ages) as has_ages, min(place) as place
        from census_total
        group by all
    )
;

create or replace temp table flow_cell as
select
    min(file) as file,
    arg_min(sheet, file) as sheet,
    arg_min(source_row, file) as source_row,
    arg_min(migrants, file) as migrants,
    dataset,
    source_table,
    basis,
    census_date,
    case when origin_kind = 'all' then 'total' else coalesce(origin_id, origin_label) end as origin,
    case
        when destination_kind = 'all' then 'total' else coalesce(destination_id, destination_label)
    end as destination,
    coalesce(distance, 'total') as distance,
    origin_residence,
    destination_residence,
    sex,
    reason,
    age_from,
    age_to,
    duration_from,
    duration_to,
    case
        age_kind
        when 'all'
        then 'total'
        when 'unstated'
        then 'age not stated'
        else 'age ' || ages(age_from, age_to)
    end as age,
    case
        duration_kind
        when 'all'
        then 'total'
        when 'unstated'
        then 'duration not stated'
        else 'duration ' || ages(duration_from, duration_to)
    end as duration,
    count(*) as copies,
    count(distinct file) as files,
    max(migrants) - min(migrants) as spread,
    max(source_row) as last_row
from flows
group by all
;

-- Each age group of every table with ages, beside the end of the group before it.
create or replace temp table age_step as
with
    census as (
        select
            *,
            lag(coalesce(age_to, 999)) over (
                partition by dataset, source_table, area_id, census_date, residence, sex, education
                order by age_from, age_to
            ) as previous_to
        from census_cell
        where age_kind = 'group'
    ),
    census_breaks as (
        select census.*, is_confirmed
        from census
        join
            census_series using (
                dataset, source_table, area_id, census_date, residence, sex, education
            )
        where age_from != previous_to + 1
    ),
    others as (
        select
            'life_tables' as input_table,
            [first_year || '-' || last_year, residence, sex, education] as series,
            *
        from life_tables
        union all by name
        select
            'fertility' as input_table,
            [first_year || '-' || last_year, residence, education] as series,
            *
        from fertility
        union all by name
        select 'parities' as input_table, [census_date::text, residence] as series, *
        from parities
        union all by name
        select 'survival_ratios' as input_table, [first_year || '-' || last_year, sex] as series, *
        from survival_ratios
    )
select
    dataset,
    file,
    sheet,
    source_row,
    area_id,
    'population' as input_table,
    [census_date::text, residence, sex, education] as series,
    age_from,
    age_to,
    previous_to,
    -- Education may be tabulated for only some ages of a level.
    is_confirmed or education != 'total' as may_have_gaps
from located(census_breaks)
union all
select
    dataset,
    file,
    sheet,
    source_row,
    area_id,
    input_table,
    series,
    age_from,
    age_to,
    lag(coalesce(age_to, 999)) over (
        partition by dataset, input_table, area_id, series order by age_from, age_to
    ),
    false
from
    (
        select distinct on (dataset, input_table, area_id, series, age_from, age_to) *
        from others
        where age_kind = 'group'
        order by source_row
    )
;
