-- What rates and another census show of a census's quality. `excess` is the part of each measure
-- that chance and a country's migration do not explain, in the unit of the seed census_tests.
-- Migrants are mostly young adults, so they explain no more at any age than those show.
{% set census = census_keys() %}
{% set errors = errors_by_chance() %}
{% set unknown_deaths = 0.01 %}  -- a year: what young adults may lose where no life table says
{% set younger_old = 0.1 %}  -- in logs: where the old grow in number, they are younger than a life table's
{% set model_error = 0.15 %}  -- in logs: a life expectancy at birth says little of the survival of the old
with
    children as (select * from {{ ref("int_missed_children") }} where age_from = 0),
    cohorts as (select * from {{ ref("int_cohort_change") }} where age_from >= 10),
    pairs as ({{ evaluated_pairs() }}),
    parts as (
        select dataset, area_id, census_date as end_date, is_part
        from {{ ref("int_evaluated_census") }}
    ),
    -- Where rates and the next census disagree, the children are believed.
    of_children as (
        select
            {{ census }},
            'missed_children' as measure,
            min(evidence) as evidence,
            min(other_date) as other_date,
            sum(counted) as found,
            sum(counted * factor) as expected,
            sum(counted * growth) / nullif(found, 0) as growth,
            1 - found / nullif(expected, 0) as value,
            least(sum(counted * by_rates), sum(counted * by_next_census)) <= found as is_disputed,
            if(
                is_disputed, 0, ln((expected + 1) / (found + 1)) - {{ errors }} / sqrt(found + 1)
            ) as excess
        from children
        group by {{ census }}
    ),
    -- Bands of twenty years of age at the second census, and the old.
    bands as (
        select
            pair_id,
            area_id,
            sex,
            is_open,
            if(
                is_open,
                age_from + round(interval_years),
                15 + 20 * floor((age_from + 2.5 + interval_years - 15) / 20)
            ) as age,
            sum(earlier) as earlier,
            sum(later) as found,
            sum(earlier * survival_ratio) as expected,
            max(later / earlier) as fastest_growth,
            max(evidence) as evidence
        from cohorts
        join pairs using (pair_id)
        where survival_ratio > 0
        group by all
    ),
    adults as (select *, ln(found / expected) as gain from bands where not is_open and age < 75),
    young as (
        select pair_id, area_id, sex, greatest(ln(fastest_growth), 0) as by_migration
        from adults
        where age = 15
    ),
    coverage as (
        select
            pair_id,
            area_id,
            'relative_coverage' as measure,
            min(evidence) as evidence,
            exp(median(gain)) as value,
            -- Only a gap that every band has is coverage. People of all ages move within a
            -- country, so there it must also be alike in all.
            greatest(
                min(gain),
                - max(gain)
                - if(min(evidence) = 'none', {{ unknown_deaths }} * min(interval_years), 0)
            )
            - if(bool_or(is_part), max(gain) - min(gain), 0)
            - {{ errors }} / sqrt(sum(found)) as excess
        from adults
        join pairs using (pair_id)
        join parts using (dataset, area_id, end_date)
        group by pair_id, area_id
    ),
    survivors as (
        select
            pair_id,
            area_id,
            if(is_open, 'old_survive', 'adults_grow') as measure,
            evidence,
            sex,
            age,
            found,
            if(is_open, bands.expected, earlier) as most,
            found / most as value,
            ln(found / most) - if(
                is_open,
                {{ younger_old }} + if(evidence in ('table', 'none'), 0, {{ model_error }}),
                0
            )
            - by_migration
            - {{ errors }} / sqrt(most + 1) as excess
        from bands
        join young using (pair_id, area_id, sex)
        where if(is_open, age >= 65, age in (35, 55))
        qualify
            row_number() over (
                partition by pair_id, area_id, is_open order by excess desc, sex, age
            )
            = 1
    ),
    of_pairs as (
        select *
        from coverage
        union all by name
        select * rename(most as expected)
        from survivors
    ),
    -- A census is set beside the one before it, and the first beside the next.
    sides as (
        select
            dataset,
            of_pairs.*,
            unnest([end_date, start_date]) as census_date,
            unnest([start_date, end_date]) as other_date
        from of_pairs
        join pairs using (pair_id)
    )
select * exclude (is_disputed)
from of_children
where value is not null
union all by name
select
    * exclude (pair_id) replace (
        if(measure = 'relative_coverage' and census_date < other_date, 1 / value, value) as value
    )
from sides
qualify row_number() over (partition by {{ census }}, measure order by other_date) = 1
