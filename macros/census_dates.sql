{# Each date of each calendar, with the step in which its ages can be followed. An
   area with coarser ages than the rest has no say, since the base splits them. #}
{% macro census_dates(censuses) -%}
    select
        dataset,
        calendar_id,
        census_date,
        {{ decimal_year("census_date") }} as decimal_year,
        bool_or(has_ages) as has_ages,
        bool_or(has_all_ages) as has_all_ages,
        bool_or(is_unsplit_by_sex and has_ages) as is_unsplit_by_sex,
        greatest(
            max(widest_group_years) filter (not has_coarse_ages),
            max(5) filter (has_coarse_ages and widest_group_years > 1)
        ) as widest,
        case when widest = 1 then 1 when widest <= 5 then 5 else 10 end as age_step,
        {{ is_whole_count() }} as is_whole,
        is_whole
        and bool_or(has_all_ages)
        and coalesce(widest <= 10, false)
        and coalesce(min(open_age) filter (not has_coarse_ages) >= 50, true) as can_be_forecast
    from {{ censuses }}
    where calendar_id is not null
    group by dataset, calendar_id, census_date
{%- endmacro %}
