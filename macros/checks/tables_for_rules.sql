{# Tables that several rules use. #}
{% macro tables_for_rules() %}
create or replace temp view population_cell as {{ population_cells() }};

create or replace temp table rounding as
select
    dataset,
    file,
    sheet,
    rounding_error(rounded_to) as cell_error,
    seems_rounded_to,
    (dataset, sheet_id) in (select distinct (dataset, sheet_id) from {{ ref("stg_population") }}) as is_population
from {{ ref("stg_source_files") }}
    ;

    -- One row for each run of ages. A table of only some ages is no fault where others have the
    -- rest.
create or replace temp table census_series as
with
    own as (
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
            count(*) filter (age_kind != 'subtotal') as cells,
            coalesce(abs(stated_total - sum_of_ages) <= 0.5, false) as is_confirmed,
            min(age_from) as youngest,
            max(coalesce(age_to, 999)) filter (age_kind = 'group') as oldest,
            coalesce(min(place) filter (age_kind = 'all'), min(place)) as place,
            max(place) filter (age_kind = 'group') as last_place,
            -- Groups that follow on from each other: each starts where another ends.
            sum(hash(age_from::integer)) filter (age_kind = 'group') - hash(youngest::integer)
            = sum(hash(coalesce(age_to, 999)::integer + 1)) filter (age_kind = 'group')
            - hash(oldest::integer + 1) as is_unbroken
        from population_cell
        group by all
    ),
    together as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            'total' as education,
            min(age_from) as youngest,
            max(coalesce(age_to, 999)) as oldest
        from {{ ref("int_combined_count") }}
        where age_kind = 'group'
        group by all
    )
select
    own.* replace (
        least(own.youngest, together.youngest) as youngest,
        greatest(own.oldest, together.oldest) as oldest
    ),
    if(
        own.youngest > together.youngest or own.oldest < together.oldest,
        stated_total,
        coalesce(sum_of_ages, stated_total)
    ) as total
from own
left join together using (dataset, area_id, census_date, residence, sex, education)
    ;

create or replace temp table census_total as
select
    dataset,
    calendar_id,
    area_id,
    census_date,
    sum(population) as total,
    count(*) as cells,
    sum(population) filter (sex = 'male') as males,
    sum(population) filter (sex = 'female') as females,
    count(age_from) > 0 as has_ages,
    min(place) as place
from {{ ref("int_census_cell") }}
join {{ ref("int_calendar") }} using (dataset, area_id)
group by all
    ;

create or replace temp table last_census as
select dataset, year(max(base_date)) as base_year
from {{ ref("int_projection_date") }}
group by all
    ;

create or replace temp table ancestry as select * from {{ ref("int_area_ancestor") }} where distance > 0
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

    -- A row labelled Total is read as the whole. Where it is far smaller, it was an area of that
    -- name.
create or replace temp table small_whole as
select whole.dataset, whole.area_id, whole.census_date, whole.place, whole.total as found, sum(part.total) as expected
from census_total as whole
join counted_parent on whole.dataset = counted_parent.dataset and whole.area_id = parent_id and whole.census_date = counted_parent.census_date
join census_total as part on (part.dataset, part.area_id, part.census_date) = (whole.dataset, counted_parent.area_id, whole.census_date)
where whole.area_id = 'All areas'
group by all
having found < 0.75 * expected
    ;

create or replace temp table census_step as
select
    dataset,
    calendar_id,
    start_date as previous_date,
    census_date,
    interval_years as years,
    is_successive,
    has_cohorts,
    age_step_years,
    bool_or(pairs.has_ages) as both_have_ages,
    min(place) as place
from {{ ref("int_census_pair") }} as pairs
join census_total using (dataset, calendar_id)
where census_date = end_date
group by all
    ;

    -- Each interval of the supplied life tables as it was given, and as the marts will have it.
create or replace temp table life_table_row as
select
    given.*,
    'The life table of ' || cell([given.area_id, given.first_year || '-' || given.last_year, given.residence, given.sex, given.education]) as label,
    used.lx as alive,
    used.lx - lead(used.lx, 1, 0) over ages as deaths,
    tx - lead(tx, 1, 0) over ages as years,
    tx / nullif(used.lx, 0) as ex
from {{ ref("int_life_table_interval") }} as given
join {{ ref("int_life_table_given") }} as used using (life_table_id, age_from)
where life_table_id > 0
window ages as (partition by life_table_id order by age_from)
    ;

    -- What each life table comes to, whether it was supplied or will be made from deaths.
create or replace temp table life_table_level as
with from_deaths as (select * from {{ ref("int_event_series") }} where life_expectancy is not null),
    supplied as (select * from life_table_row where education = 'total')
select dataset, area_id, first_year, last_year, residence, sex, education, label, min(file) as file, min(sheet) as sheet,
    arg_min(source_row, age_from) as source_row, arg_max(source_row, age_from) as last_row, min(ex) filter (age_from = 0) as life_expectancy,
    min(deaths) filter (age_from = 0 and width = 1) as infant_q, max(age_from) as open_age, min(ex) filter (width is null) as open_life_expectancy
from life_table_row group by all
union all
select dataset, area_id, first_year, last_year, residence, sex, 'total',
    'The life table of ' || cell([area_id, first_year || '-' || last_year, residence, sex]),
    file, sheet, source_row, source_row, life_expectancy, infant_q, open_age, open_life_expectancy
from located(from_deaths)
anti join supplied using (dataset, area_id, first_year, last_year, residence, sex)
    ;

create or replace temp table fertility_total as
with rates as (select *, {{ ages_of_childbearing() }} from {{ ref("stg_fertility") }} where births_per_woman is not null)
select dataset, area_id, residence, education, first_year, last_year, sum(births_per_woman * (oldest - youngest + 1)) as tfr_of_rates
from rates group by all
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
from {{ ref("stg_flows") }}
group by all
    ;

    -- Each age group of every table with ages, beside the end of the group before it.
create or replace temp table age_step as
with
    broken as (select * from census_series where not is_unbroken),
    census as (
        select
            *,
            lag(coalesce(age_to, 999)) over (
                partition by dataset, source_table, area_id, census_date, residence, sex, education
                order by age_from, age_to
            ) as previous_to
        from population_cell
        semi join
            broken using (dataset, source_table, area_id, census_date, residence, sex, education)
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
        from {{ ref("stg_life_tables") }}
        union all by name
        select
            'fertility' as input_table,
            [first_year || '-' || last_year, residence, education] as series,
            *
        from {{ ref("stg_fertility") }}
        union all by name
        select 'parities' as input_table, [census_date::text, residence] as series, *
        from {{ ref("stg_parities") }}
        union all by name
        select 'survival_ratios' as input_table, [first_year || '-' || last_year, sex] as series, *
        from {{ ref("stg_survival_ratios") }}
    )
select
    dataset,
    file,
    sheet,
    source_row,
    area_id,
    census_date,
    null as last_year,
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
    census_date,
    last_year,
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
{% endmacro %}
