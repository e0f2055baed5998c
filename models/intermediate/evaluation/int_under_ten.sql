-- The children of 0, 0-4 and 5-9 that a census's women should have had alive, by fertility and
-- survival from outside the census (BASEPOP: Arriaga, Johnson and Jamison 1994).
{% set census = census_keys() %}
with
    fertility as (select * from {{ ref("int_prior_fertility") }}),
    judges as (select {{ census }}, judge_id from {{ ref("int_evaluated_census") }}),
    counts as (select * from {{ ref("int_evaluated_count") }} where sex = 'female'),
    priors as (select * from {{ ref("int_prior_life_table") }} where evidence != 'none'),
    tables as (
        select
            dataset,
            area_id as judge_id,
            census_date,
            sex,
            any_value(infant_years) filter (years_back = 0.5) as infant_years,
            any_value(tx) filter (years_back = 2.5) as recent,
            any_value(tx) filter (years_back = 7.5) as earlier
        from priors
        group by all
    ),
    -- The women of each age now, and five and ten years ago.
    women as (
        select
            {{ census }},
            age_from,
            population as now,
            lead(population) over ages
            * {{ years_in_group("age_from", "recent") }}
            / {{ years_in_group("age_from + 5", "recent") }} as five_ago,
            lead(population, 2) over ages
            * {{ years_in_group("age_from + 5", "recent") }}
            / {{ years_in_group("age_from + 10", "recent") }}
            * {{ years_in_group("age_from", "earlier") }}
            / {{ years_in_group("age_from + 5", "earlier") }} as ten_ago
        from counts
        semi join fertility using ({{ census }})
        join judges using ({{ census }})
        join tables using (dataset, judge_id, census_date, sex)
        window ages as (partition by {{ census }} order by age_from)
    ),
    births as (
        select
            {{ census }},
            years_back,
            list(
                births_per_woman * case
                    years_back
                    when 0.5
                    then 0.9 * now + 0.1 * five_ago
                    when 2.5
                    then (now + five_ago) / 2
                    else (five_ago + ten_ago) / 2
                end
                order by age_from
            ) as by_age,
            avg(sex_ratio_at_birth) as sex_ratio_at_birth
        from fertility
        join women using ({{ census }}, age_from)
        group by all
        having list_count(by_age) = 7
    )
select
    {{ census }},
    sex,
    if(years_back < 5, 0, 5) as age_from,
    (2 * years_back - 1 - age_from)::integer as age_to,
    sex_ratio_at_birth is not null as has_sex_ratio,
    coalesce(sex_ratio_at_birth, {{ var("default_sex_ratio_at_birth") }}) as boys_per_girl,
    list_sum(by_age)
    * if(sex = 'male', boys_per_girl, 1)
    / (1 + boys_per_girl)
    * case
        years_back
        when 0.5
        then infant_years
        when 2.5
        then {{ years_in_group(0, "recent") }}
        else
            {{ years_in_group(0, "earlier") }}
            * {{ years_in_group(5, "recent") }}
            / {{ years_in_group(0, "recent") }}
    end as children
from births
join judges using ({{ census }})
join tables using (dataset, judge_id, census_date)
where children is not null
