-- Each area's total at each census, and which splits its counts have. Its ages are coarse if they
-- cannot be cut where those of most areas of its country can. A sum of only some of the calendars
-- within it is no census of that area, and so is on no calendar.
with
    counts as (select * from {{ ref("int_population") }}),
    areas as (select dataset, area_id, country_id from {{ ref("stg_areas") }}),
    calendars as (select * from {{ ref("int_calendar") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    censuses as (
        select
            dataset,
            area_id,
            census_date,
            sum(population) as population,
            count(age_from) > 0 as has_ages,
            bool_or(sex = 'male') and bool_or(sex = 'female') as has_sexes,
            bool_or(sex = 'both') as is_unsplit_by_sex,
            bool_and(residence != 'total') as has_residence,
            -- A tiny area may have no row for age 0, so its census decides.
            coalesce(
                has_ages and min(min(age_from)) over (partition by dataset, census_date) = 0, false
            ) as has_all_ages,
            max(age_to - age_from + 1) filter (age_from < 50) as widest_group_years,
            min(age_from) filter (age_to is null) as open_age,
            bool_or(is_sum_of_areas) as is_sum_of_areas,
            -- Methods need no cut at age 1.
            bit_or({{ blocked_cuts() }} | 1) filter (age_kind = 'group') as blocked
        from counts
        group by dataset, area_id, census_date
    ),
    own as (
        select *
        from censuses
        join areas using (dataset, area_id)
        where has_ages and not is_sum_of_areas
    ),
    within as (
        select distinct dataset, ancestor_id as area_id, census_date, calendar_id
        from censuses
        join calendars using (dataset, area_id)
        join ancestors using (dataset, area_id)
        where not is_over_calendars
    ),
    ever as (
        select dataset, area_id, count(distinct calendar_id) as calendars from within group by all
    ),
    partial as (
        select dataset, area_id, census_date, count(*) < min(calendars) as lacks_a_calendar
        from within
        join ever using (dataset, area_id)
        group by all
    ),
    usual as ({{ usually_blocked("own", "dataset, country_id, census_date", 1) }})
select
    censuses.* exclude (blocked),
    if(is_sum_of_areas and lacks_a_calendar, null, calendar_id) as calendar_id,
    usually_blocked,
    coalesce(
        has_all_ages and blocked | usually_blocked != usually_blocked, false
    ) as has_coarse_ages
from censuses
join areas using (dataset, area_id)
join calendars using (dataset, area_id)
left join partial using (dataset, area_id, census_date)
left join usual using (dataset, country_id, census_date)
