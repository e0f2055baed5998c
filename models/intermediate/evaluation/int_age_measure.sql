-- What one census's ages show of its quality. `excess` is the part of each measure that chance and
-- real swings in births do not explain, in the unit of the seed census_tests.
{% set census = census_keys() %}
{% set errors = errors_by_chance() %}
{% set median_by_chance = 1.6 %}  -- standard errors, which the median of a dozen gaps seldom reaches
{% set following = 0.7 %}  -- bumps that fit cohorts this much better than ages are real
{% set usual_fall, fastest_fall = 0.04, 0.1 %}  -- yearly, in births; the second is believed of good ages only
with
    censuses as (select * from {{ ref("int_evaluated_census") }} where has_fine_ages),
    counts as (select * from {{ ref("int_evaluated_count") }}),
    heaping as (
        select {{ census }}, whipple
        from {{ ref("int_age_heaping") }}
        where residence = 'total' and sex = 'both'
    ),
    youngest as (
        select *
        from {{ ref("int_age_profile") }}
        where residence = 'total' and sex = 'both' and age_to < 5
    ),
    priors as (
        select * rename(area_id as judge_id)
        from {{ ref("int_prior_life_table") }}
        where years_back = 0.5
    ),
    pairs as (
        select *
        from {{ ref("int_census_pair") }}
        where is_for_forecast and interval_years between 3.5 and 20.5
    ),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    -- Misreporting stays at the same ages from census to census. A boom or a war moves with its
    -- cohort.
    judges as (select {{ census }}, calendar_id from censuses where area_id = judge_id),
    bumps as (select * from counts semi join judges using ({{ census }}) where bump is not null),
    neighbours as (
        select
            dataset,
            calendar_id,
            unnest([start_date, end_date]) as census_date,
            unnest([end_date, start_date]) as other_date,
            unnest([5, -5]) * round(interval_years / 5) as shift
        from pairs
    ),
    others as (
        select dataset, area_id, census_date as other_date, sex, age_from as age, bump from bumps
    ),
    real_swings as (
        select dataset, area_id as ancestor_id, census_date
        from bumps
        join judges using ({{ census }})
        join neighbours using (dataset, calendar_id, census_date)
        join others as same_age using (dataset, area_id, other_date, sex)
        join others as same_cohort using (dataset, area_id, other_date, sex)
        where same_age.age = age_from and same_cohort.age = age_from + shift
        group by all
        having
            sum(abs(bumps.bump - same_cohort.bump))
            < {{ following }} * sum(abs(bumps.bump - same_age.bump))
    ),
    with_real_swings as (
        select distinct {{ census }}, true as follows_cohorts
        from real_swings
        join ancestors using (dataset, ancestor_id)
    ),
    -- Twice a bump is the gap to the mean of the two groups beside it.
    by_age as (
        select
            {{ census }},
            age_from,
            2 * avg(bump) * if(age_from % 10 = 0, 1, -1) as sawtooth,
            sqrt(1.5 / (sum(population) + 1)) as sawtooth_error,
            2 * abs(min(bump) filter (sex = 'male') - min(bump) filter (sex = 'female')) as sex_gap,
            sqrt(1.5 * sum(1 / (population + 1))) as sex_gap_error
        from counts
        where bump is not null
        group by {{ census }}, age_from
    ),
    medians as (
        select
            {{ census }},
            unnest(['zigzag', 'ragged_sex_ratios']) as measure,
            unnest(
                [median(sawtooth) filter (age_from >= 30), median(sex_gap) filter (age_from < 70)]
            ) as value,
            unnest(
                [median(sawtooth_error) filter (age_from >= 30), median(sex_gap_error)]
            ) as error,
            -- Real swings may make a sawtooth at some ages, but seldom at all but one.
            unnest([quantile_cont(sawtooth, 1 / 8) filter (age_from >= 30), 0]) as beside_swings
        from by_age
        group by {{ census }}
    ),
    infants as (
        select
            {{ census }},
            min(population) filter (age_to = 0) as found,
            max(population / (age_to - age_from + 1)) filter (age_from > 0) as expected,
            arg_max(
                (age_from + age_to) / 2, (population / (age_to - age_from + 1), age_from)
            ) filter (age_from > 0) as age
        from youngest
        group by all
    ),
    -- The oldest for each person of the twenty years below them, beside the most that could be.
    oldest as (
        select
            {{ census }},
            least(open_age, 100) as age,
            sum(counts.population) filter (age_from >= age) as found,
            sum(
                counts.population
                * {{ years_above("age", "longest_tx") }}
                / (
                    {{ years_above("age - 20", "longest_tx") }}
                    - {{ years_above("age", "longest_tx") }}
                )
            ) filter (age_from < age) as expected
        from counts
        join censuses using ({{ census }})
        join priors using (dataset, judge_id, census_date, sex)
        where open_age >= 80 and age_from >= least(open_age, 100) - 20
        group by {{ census }}, age
    ),
    measures as (
        select
            {{ census }},
            'whipple' as measure,
            whipple as value,
            whipple / 100 - 1 - {{ errors }} * 2 / sqrt(population / 2) as excess
        from heaping
        join censuses using ({{ census }})
        union all by name
        select
            {{ census }},
            measure,
            value,
            (follows_cohorts or (has_workers and measure != 'zigzag')) is true as is_real,
            if(is_real, beside_swings, value) as unreal,
            sqrt(
                greatest(unreal * abs(unreal) - pow({{ median_by_chance }} * error, 2), 0)
            ) as excess
        from medians
        join censuses using ({{ census }})
        left join with_real_swings using ({{ census }})
        left join heaping using ({{ census }})
        where measure != 'zigzag' or coalesce(whipple > {{ well_reported() }}, true)
        union all by name
        select
            infants.*,
            'few_infants' as measure,
            found / nullif(expected, 0) as value,
            ln((expected + 1) / (found + 1))
            - age * if(whipple > {{ well_reported() }}, {{ usual_fall }}, {{ fastest_fall }})
            - {{ errors }} * sqrt(2 / (found + 1)) as excess
        from infants
        semi join censuses using ({{ census }})
        left join heaping using ({{ census }})
        union all by name
        select
            *,
            'many_oldest' as measure,
            found / nullif(expected, 0) as value,
            ln((found + 1) / (expected + 1)) - {{ errors }} / sqrt(expected + 1) as excess
        from oldest
    )
select * exclude (unreal)
from measures
where value is not null
