-- The share by which smoothing and missed children change each age group, where the diagnosis
-- calls for them. An area takes the shares of its judge, or for children of the nearest area above
-- that could be tested. Children of 0-4 are only added. Those of 5-9 gain at most the same share,
-- and lose at most as many as the younger gain, since some of those were reported as older.
{% set census = census_keys() %}
with
    censuses as (select * from {{ ref("int_evaluated_census") }}),
    counted as not materialized({{ counted_cells() }}),
    smoothed as (select * from {{ ref("int_overstated_age") }}),
    missed as (select * from {{ ref("int_missed_children") }}),
    tested as (select * from {{ ref("int_diagnosis") }} where measure = 'missed_children'),
    heaping as (select * from {{ ref("int_diagnosis") }} where measure = 'whipple'),
    profile as not materialized({{ evaluated_cells() }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    judges as (select {{ census }}, country_id from censuses where area_id = judge_id),
    tested_judges as (
        select dataset, area_id as ancestor_id, census_date, country_id, verdict, evidence
        from tested
        join judges using ({{ census }})
    ),
    nearest as (
        select distinct on ({{ census }}) {{ census }}, ancestor_id, verdict, evidence
        from censuses
        join ancestors using (dataset, area_id)
        join tested_judges using (dataset, ancestor_id, census_date, country_id)
        order by distance
    ),
    children as (
        select
            {{ census }},
            sex,
            age_from as group_from,
            greatest(first(factor) over groups - 1, 0) as of_youngest,
            {{ clamp("factor - 1", "- of_youngest * first(counted) over groups / (counted + 1)", "of_youngest") }}
            as share
        from missed
        window groups as (partition by {{ census }}, sex order by age_from)
    ),
    of_judges as (
        select *, {{ round_down("age_from") }} as group_from
        from profile
        semi join judges using ({{ census }})
    ),
    shares as (
        select
            {{ census }}, 'smoothing' as step, sex, age_from, age_to, counted, factor - 1 as share
        from smoothed
        union all
        select {{ census }}, 'children', sex, age_from, age_to, population, coalesce(share, 0)
        from of_judges
        left join children using ({{ census }}, sex, group_from)
    ),
    -- An area whose own ages are well reported does not take the smoothing of a judge that heaps.
    heaped_judges as (
        select dataset, area_id as judge_id, census_date from heaping where verdict != 'good'
    ),
    well_reported as (
        select {{ census }}
        from heaping
        join censuses using ({{ census }})
        semi join heaped_judges using (dataset, judge_id, census_date)
        where value <= {{ well_reported() }}
    ),
    by_itself as (select distinct {{ census }}, area_id as own_id from smoothed),
    lent as (
        select
            {{ census }},
            'smoothing' as step,
            coalesce(own_id, judge_id) as lender_id,
            null as evidence
        from censuses
        anti join well_reported using ({{ census }})
        left join by_itself using ({{ census }})
        union all
        select {{ census }}, 'children', ancestor_id, evidence
        from nearest
        where verdict != 'good'
    ),
    of_lenders as (select * rename(area_id as lender_id) from shares),
    borrowing as (
        select * from lent semi join of_lenders using (dataset, lender_id, census_date, step)
    ),
    cells as (
        select * from counted join borrowing using ({{ census }}) where age_kind != 'unstated'
    ),
    spans as (
        select distinct dataset, lender_id, census_date, step, sex, age_key, age_to from cells
    ),
    by_span as (
        select spans.*, sum(counted * share) / nullif(sum(counted), 0) as share
        from spans
        join of_lenders as lender using (dataset, lender_id, census_date, step)
        where
            (spans.sex in (lender.sex, 'both') or lender.sex = 'both')
            and age_key <= coalesce(lender.age_to, 999)
            and lender.age_from <= coalesce(spans.age_to, 999)
        group by all
    )
select
    cells.{{ cell_keys().split(", ") | join(", cells.") }},
    step,
    share,
    {{ lender("lender_id", "area_id") }} as lender_id,
    evidence
from cells
join by_span using (dataset, lender_id, census_date, step, sex, age_key)
where cells.age_to is not distinct from by_span.age_to and abs(share) > 1e-12
