-- The factor by which each census's children of 0-4 and 5-9 fall short: of what rates lead to, of
-- their own cohort at the next census, or the mean of both. Children move with their mothers, so
-- what their cohort gains beyond the mothers' is coverage. A last census with no such evidence
-- takes the factors of the one before, if it has the same dent in its pyramid.
{% set census = census_keys() %}
{% set upheaval = 0.3 %}  -- in logs: where the mothers changed more, their cohort is no yardstick
with
    censuses as (select * from {{ ref("int_evaluated_census") }} where not has_workers),
    counts as (select * from {{ ref("int_evaluated_count") }} where age_from < 15),
    bumps as (
        select dataset, area_id, census_date as end_date, sex, age_from as later_age, bump
        from {{ ref("int_evaluated_count") }}
        where age_from <= 20
    ),
    under_tens as (select * from {{ ref("int_under_ten") }} where age_to > 0),
    cohorts as (select * from {{ ref("int_cohort_change") }} where age_from < 45),
    pairs as ({{ evaluated_pairs() }}),
    -- Without a sex ratio at birth of their own, boys and girls are taken to be missed alike.
    by_rates as (
        select
            {{ census }},
            sex,
            age_from,
            if(
                has_sex_ratio,
                children / nullif(population, 0),
                sum(children) over both_sexes / nullif(sum(population) over both_sexes, 0)
            ) as by_rates
        from under_tens
        join counts using ({{ census }}, sex, age_from)
        window both_sexes as (partition by {{ census }}, age_from)
    ),
    mothers as (
        select pair_id, area_id, sum(later) / sum(earlier * survival_ratio) as mothers_gain
        from cohorts
        where age_from >= 15 and sex != 'male'
        group by all
        having abs(ln(mothers_gain)) < {{ upheaval }}
    ),
    followed as (
        select *, age_from + 5 * round(interval_years / 5) as later_age
        from cohorts
        join pairs using (pair_id)
        where age_from < 10
    ),
    -- The next census may itself have too many at the cohort's age, as far as that group stands
    -- out.
    by_next as (
        select
            dataset,
            area_id,
            start_date as census_date,
            sex,
            age_from,
            end_date as next_date,
            later / earlier as growth,
            list_median(
                [1, growth / survival_ratio, growth / survival_ratio / exp(coalesce(bump, 0))]
            ) as gain,
            mothers_gain
        from followed
        join mothers using (pair_id, area_id)
        left join bumps using (dataset, area_id, end_date, sex, later_age)
        qualify end_date = min(end_date) over (partition by dataset, area_id, start_date)
    ),
    -- Mothers may also move without children. So unless rates can bear it out, their own change
    -- only brings the factor nearer to 1.
    own as (
        select
            {{ census }},
            sex,
            age_from,
            population as counted,
            next_date as other_date,
            growth,
            by_rates,
            if(
                by_rates is null and gain is not null,
                list_median([1, gain, gain / mothers_gain]),
                gain / mothers_gain
            ) as by_next_census,
            list_avg([by_rates, by_next_census]) as factor,
            case
                when by_rates is null
                then 'next_census'
                when by_next_census is null
                then 'rates'
                else 'rates_and_next_census'
            end as evidence
        from counts
        left join by_rates using ({{ census }}, sex, age_from)
        left join by_next using ({{ census }}, sex, age_from)
        where factor is not null
    ),
    -- Children of 0-4 for each one of 5-14: as counted, and with half of the missed put back.
    dents as (
        select
            {{ census }},
            sum(population) filter (age_from = 0)
            / nullif(sum(population) filter (age_from > 0), 0) as as_counted,
            as_counted * sqrt(avg(factor) filter (age_from = 0)) as half_mended,
            count(factor) > 0 as has_evidence
        from counts
        left join own using ({{ census }}, sex, age_from)
        group by {{ census }}
    ),
    alike as (
        select distinct
            on (dataset, area_id, end_date) dataset, area_id, end_date as census_date, start_date
        from pairs
        join dents as before using (dataset)
        join dents as last using (dataset, area_id)
        where
            (before.census_date, last.census_date) = (start_date, end_date)
            and not last.has_evidence
            and before.half_mended > before.as_counted
            and last.as_counted < before.half_mended
    ),
    -- No area is taken to have missed more than its country did, on another census's evidence.
    earlier as (
        select
            dataset,
            area_id,
            census_date as start_date,
            sex,
            age_from,
            least(
                factor,
                max(factor) filter (not is_part) over (
                    partition by dataset, country_id, census_date, sex, age_from
                )
            ) as factor
        from own
        join censuses using ({{ census }})
    ),
    estimates as (
        select *
        from own
        union all by name
        select
            {{ census }},
            sex,
            age_from,
            population as counted,
            start_date as other_date,
            factor,
            'census_before' as evidence
        from alike
        join earlier using (dataset, area_id, start_date)
        join counts using ({{ census }}, sex, age_from)
    )
select *
from estimates
semi join censuses using ({{ census }})
