-- Each five-year cohort of one census as the next one counted it, on the later borders, beside its
-- survival by the prior life table. An area whose earlier people are only a share of others' has
-- no cohorts of its own.
{% set oldest_cohort = 70 %}  -- from here the old are followed together
{% set slack = 0.1 %}  -- years by which an interval may overrun the last closed group
with
    pairs as ({{ evaluated_pairs() }}),
    pair_areas as (
        select *
        from {{ ref("int_pair_area") }}
        where boundary_adjustment not in ('share of region', 'estimated shares')
    ),
    censuses as (select * from {{ ref("int_evaluated_census") }}),
    cells as not materialized({{ evaluated_cells() }}),
    priors as (select * rename(area_id as judge_id) from {{ ref("int_prior_life_table") }}),
    of_parts as (
        select dataset, area_id as part_id, census_date, has_fine_ages, has_sexes, open_age
        from censuses
    ),
    parts as (
        select
            pair_areas.*,
            if(is_start, 0, interval_years) as years,
            least(
                min({{ round_down("floor(open_age - years + " ~ slack ~ ")::integer") }}) over area,
                {{ oldest_cohort }}
            ) as open_cohort
        from pair_areas
        join pairs using (pair_id, dataset)
        join of_parts using (dataset, part_id, census_date)
        window area as (partition by pair_id, area_id)
        qualify
            bool_and(has_fine_ages) over area
            and min(has_sexes) over area = max(has_sexes) over area
    ),
    -- The share of each age group that was in each cohort at the first census.
    spans as (select distinct age_from, age_to from cells),
    intervals as (select distinct years, open_cohort from parts),
    shares as (
        select
            *,
            case
                when age_from - years + {{ slack }} >= open_cohort
                then (cohort = open_cohort)::integer
                else
                    {{ share_within("age_from", "age_to", "cohort + years", "if(cohort = open_cohort, 999, cohort + 4 + years)") }}
            end as share
        from spans, intervals, range(0, {{ oldest_cohort }} + 1, 5) as cohorts(cohort)
        where cohort <= open_cohort and share > 0
    ),
    cohorts as (
        select
            pair_id,
            parts.area_id,
            sex,
            cohort::integer as age_from,
            cohort = parts.open_cohort as is_open,
            sum(weight * share * population) filter (is_start) as earlier,
            sum(weight * share * population) filter (not is_start) as later
        from parts
        join
            cells
            on (parts.dataset, part_id, parts.census_date)
            = (cells.dataset, cells.area_id, cells.census_date)
        join
            shares
            on (parts.years, parts.open_cohort, cells.age_from, coalesce(cells.age_to, 999))
            = (shares.years, shares.open_cohort, shares.age_from, coalesce(shares.age_to, 999))
        group by all
    ),
    ends as (
        select
            pair_id,
            dataset,
            end_date as census_date,
            interval_years,
            interval_years / 2 as years_back
        from pairs
    ),
    judges as (select {{ census_keys() }}, judge_id from censuses)
select
    cohorts.*,
    if(
        is_open,
        {{ years_above("age_from + interval_years") }} / nullif({{ years_above("age_from") }}, 0),
        {{ years_in_group("age_from + interval_years") }}
        / nullif({{ years_in_group("age_from") }}, 0)
    ) as survival_ratio,
    evidence
from cohorts
join ends using (pair_id)
join judges using ({{ census_keys() }})
join priors using (dataset, judge_id, census_date, years_back, sex)
where earlier > 0 and later > 0
