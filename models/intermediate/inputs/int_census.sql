-- Each area's total at each census, and which splits its counts have.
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
    bool_or(is_sum_of_areas) as is_sum_of_areas
from {{ ref("int_population") }}
group by dataset, area_id, census_date
