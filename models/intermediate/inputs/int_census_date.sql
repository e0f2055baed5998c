-- Each date at which a dataset was counted, with the step in which its ages can be followed.
select
    dataset,
    census_date,
    {{ decimal_year("census_date") }} as decimal_year,
    bool_or(has_ages) as has_ages,
    bool_or(has_all_ages) as has_all_ages,
    bool_or(is_unsplit_by_sex and has_ages) as is_unsplit_by_sex,
    case
        when max(widest_group_years) = 1 then 1 when max(widest_group_years) <= 5 then 5 else 10
    end as age_step,
    {{ is_whole_count() }} as is_whole,
    is_whole
    and bool_or(has_all_ages)
    and coalesce(max(widest_group_years) <= 10, false)
    and coalesce(min(open_age) >= 50, true) as can_be_forecast
from {{ ref("int_census") }}
group by dataset, census_date
