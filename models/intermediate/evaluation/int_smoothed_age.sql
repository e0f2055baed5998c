-- The ages of each judge whose diagnosis calls for smoothing, with the factor that smooths them.
-- Single ages lose their preference for last digits. Five-year groups lose their bumps, but for
-- what is real: a bump beyond the heaping that is large, or that the same cohort has at another
-- census.
{% set series = census_keys() ~ ", sex" %}
{% set large, confirmed = 0.1, 0.05 %}  -- in logs; a lone group a fifth above its neighbours has the first
{% set heaping_age = 25 %}
with
    faults as (select * from {{ ref("int_diagnosis") }} where verdict != 'good'),
    censuses as (select * from {{ ref("int_evaluated_census") }}),
    all_cells as not materialized({{ evaluated_cells() }}),
    pairs as ({{ evaluated_pairs() }}),
    called_for as (
        select
            {{ census_keys() }},
            bool_or(measure = 'whipple') as has_heaped_digits,
            bool_or(measure in ('zigzag', 'ragged_sex_ratios')) as has_rough_groups
        from faults
        group by all
    ),
    heaped_judges as (
        select dataset, area_id as judge_id, census_date from called_for where has_heaped_digits
    ),
    -- A small area that heaps where its judge does not is smoothed by itself.
    chosen as (
        select *
        from censuses
        where area_id = judge_id
        union
        select *
        from censuses
        semi join
            heaped_judges as own
            on (censuses.dataset, area_id, censuses.census_date)
            = (own.dataset, own.judge_id, own.census_date)
        anti join heaped_judges using (dataset, judge_id, census_date)
    ),
    cells as (
        select
            all_cells.*, calendar_id, single_below, has_workers, has_heaped_digits, has_rough_groups
        from all_cells
        join chosen using ({{ census_keys() }})
        left join called_for using ({{ census_keys() }})
    ),
    -- A mean over ten years has each last digit once, and so no preference for any.
    against_mean as (
        select
            *,
            if(
                has_heaped_digits and age_from between 10 and least(single_below - 6, 74),
                population / nullif(
                    (
                        sum(population) over (ages range between 5 preceding and 4 following)
                        + sum(population) over (ages range between 4 preceding and 5 following)
                    )
                    / 20,
                    0
                ),
                null
            ) as to_mean
        from cells
        window ages as (partition by {{ series }} order by age_from)
    ),
    digits as (
        select
            *,
            least({{ round_down("age_from") }}, open_age) as group_from,
            if(
                to_mean > 0, 1 / nullif({{ recurring("to_mean", "ages", 10, 1) }}, 0), null
            ) as by_digit
        from against_mean
        window ages as (partition by {{ series }} order by age_from)
    ),
    groups as (
        select
            {{ series }},
            calendar_id,
            has_workers,
            has_rough_groups,
            group_from as age_from,
            group_from = open_age as is_open,
            sum(population * coalesce(by_digit, 1)) as people
        from digits
        group by all
    ),
    bumps as (
        select *, {{ bump("people", "ages") }} as bump
        from groups
        window ages as (partition by {{ series }} order by age_from)
    ),
    -- Younger people know their ages better, and a college would pass for heaping.
    adults as (select *, if(age_from >= {{ heaping_age }}, bump, null) as of_adults from bumps),
    parted as (
        select
            *,
            if(
                age_from >= {{ heaping_age }}, {{ recurring("of_adults", "ages", 2, 2) }}, 0
            ) as heaped,
            bump - heaped as rest
        from adults
        window ages as (partition by {{ series }} order by age_from)
    ),
    of_cohorts as (
        select
            dataset,
            area_id,
            if(census_date = start_date, end_date, start_date) as census_date,
            sex,
            age_from
            + if(parted.census_date = start_date, 5, -5) * round(interval_years / 5) as age_from,
            max(rest) as highest,
            min(rest) as lowest
        from parted
        join pairs using (dataset, calendar_id)
        where parted.census_date in (start_date, end_date)
        group by all
    ),
    by_group as (
        select
            {{ series }},
            age_from as group_from,
            (
                has_workers
                or abs(rest) > {{ large }}
                or (rest > {{ confirmed }} and highest > {{ confirmed }})
                or (rest < -{{ confirmed }} and lowest < -{{ confirmed }})
            )
            is true as is_real,
            exp(- if(is_real, heaped, bump)) as by_group
        from parted
        left join of_cohorts using ({{ series }}, age_from)
        where has_rough_groups and bump is not null
    )
select
    {{ series }},
    age_from,
    age_to,
    population as counted,
    coalesce(by_digit, 1) * coalesce(by_group, 1) as factor,
    has_rough_groups and not has_workers as is_rough
from digits
left join by_group using ({{ series }}, group_from)
where has_heaped_digits or has_rough_groups
