-- The totals that the yearly figures are to meet: the controls, and each count that the years do
-- not run through, since it lacks ages or areas. A count gives way to a control of its year that
-- is for the same area, or one above or below it.
with
    controls as (select * from {{ ref("stg_controls") }}),
    frames as (select * from {{ ref("int_year_frame") }}),
    areas as (select * from {{ ref("int_year_area") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    censuses as (select * from {{ ref("int_base_total") }} where not is_sum_of_areas),
    counts as (select * from {{ ref("int_base_count") }}),
    given as (
        select
            * exclude (year),
            if(
                census_date is null or is_year_only,
                coalesce(year, year(census_date)),
                {{ year_on_day_of("census_date", "last_date") }}
            ) as year
        from controls
        left join areas using (dataset, area_id)
        left join frames using (dataset, frame_no)
    ),
    related as (
        select dataset, ancestor_id as area_id, round(year) as whole_year
        from given
        join ancestors using (dataset, area_id)
        union
        select given.dataset, ancestors.area_id, round(year)
        from given
        join ancestors on (given.dataset, given.area_id) = (ancestors.dataset, ancestor_id)
    ),
    others as (
        select
            censuses.* exclude (population, open_age),
            frames.* exclude (dataset, calendar_id),
            area_no,
            area_level,
            is_stored,
            {{ year_on_day_of("census_date", "last_date") }} as year,
            round(year) as whole_year
        from censuses
        join areas using (dataset, area_id)
        join frames using (frame_no)
        where
            is_stored
            and not list_contains(count_dates, census_date)
            and census_date > count_dates[1]
    ),
    -- Single ages may be heaped, so a count gives five-year groups, or its own wider ones.
    cells as (
        select
            * exclude (sex),
            if(
                only_sex is null and bool_and(sex in ('male', 'female')) over census, sex, 'both'
            ) as sex,
            min(if(age_to is null and has_all_ages, age_from, open_age)) over census as top_age,
            has_all_ages
            and bool_and(age_from % 5 = 0 or divide(age_from, 5) = divide(age_to, 5)) over census
            and bool_and(
                age_to % 5 = 4 or divide(age_from, 5) = divide(age_to, 5) or age_to is null
            ) over census as is_by_age
        from others
        anti join related using (dataset, area_id, whole_year)
        join counts using (dataset, area_id, census_date)
        -- Counts of only some ages are no total.
        where (has_all_ages and age_kind = 'group') or not has_ages
        window census as (partition by area_no, census_date)
    ),
    grouped as (
        select
            *,
            (is_by_age and age_to < least(top_age, open_age)) is true as is_closed,
            min(age_from) filter (not is_closed) over (
                partition by area_no, census_date
            ) as open_from
        from cells
    ),
    listed as (
        select
            dataset,
            frame_no,
            area_id,
            area_no,
            area_level,
            year,
            sex,
            coalesce(age_from, 0) as age_from,
            age_to,
            population,
            credit,
            file,
            sheet,
            source_row,
            case
                when frame_no is null
                then 'no_years'
                when not is_stored
                then 'too_many_areas'
                when year not between first_year and last_year
                then 'year'
                when sex != 'both' and only_sex != sex
                then 'sex'
                when age_from > open_age or age_to >= open_age
                then 'ages'
            end as obstacle
        from given
        union all by name
        select
            dataset,
            frame_no,
            area_id,
            area_no,
            area_level,
            year,
            sex,
            if(
                is_closed,
                {{ round_down("age_from") }},
                if(is_by_age, {{ round_down("open_from") }}, 0)
            ) as age_from,
            if(is_closed, {{ round_down("age_to") }} + 4, null) as age_to,
            sum(coalesce(population_with_unstated, population)) as population,
            census_date
        from grouped
        where year <= last_year
        group by all
    )
select * replace (age_from::integer as age_from, age_to::integer as age_to, year::double as year)
from listed
