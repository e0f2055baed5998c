-- The areas whose change in an interval is not carried on, in whole or in part. A break is not a
-- trend: the area was redrawn, or had exceptional years. Nor is growth that census evaluation
-- doubts: what counted moves leave unexplained, or else what adults of every age gained alike.
with
    redrawn as (select * from {{ ref("int_forecast_redrawing") }}),
    periods as (select * from {{ ref("int_forecast_period") }}),
    closures as (select * from {{ ref("int_closure") }} where is_unexplained),
    coverage as (
        select *, census_date as end_date, other_date as start_date
        from {{ ref("int_diagnosis") }}
        where measure = 'relative_coverage' and verdict != 'good' and is_part
    ),
    completed as (select * from {{ ref("int_pair_caveat") }} where has_uncounted),
    pairs as (select * from {{ ref("int_census_pair") }} where is_for_forecast),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    areas as (select * from {{ ref("int_area") }}),
    lineages as (select * rename(area_id as part_id, ancestor_id as area_id) from ancestors),
    scopes as (select dataset, area_id as within_id, area_level as within_level from areas),
    levels as (select dataset, area_id as ancestor_id, area_level, country_id from areas),
    marks as (
        select pair_id, dataset, ancestor_id as area_id, true as is_redrawn
        from redrawn
        join scopes using (dataset, within_id)
        join ancestors using (dataset, area_id)
        join levels using (dataset, ancestor_id)
        where area_level > within_level
        union all by name
        select pair_id, dataset, part_id as area_id, first_year || '-' || last_year as period
        from periods
        join lineages using (dataset, area_id)
        union all by name
        select pair_id, dataset, ancestor_id as area_id, true as holds_exceptional
        from periods
        join ancestors using (dataset, area_id)
        join levels using (dataset, ancestor_id)
        where ancestor_id != country_id
        union all by name
        select
            pair_id,
            dataset,
            part_id as area_id,
            sign(unexplained) * ln(1 + (abs(unexplained) - tolerance) / people) as doubted,
            distance
        from closures
        join pairs using (pair_id)
        join lineages using (dataset, area_id)
        where people > 0
        union all by name
        select pair_id, dataset, area_id, sign(value - 1) * excess as doubted, 0.5 as distance
        from coverage
        join pairs using (dataset, start_date, end_date)
        anti join completed using (pair_id, area_id)
    )
select
    pair_id,
    area_no,
    bool_or(is_redrawn) is true as is_redrawn,
    max(period) as exceptional_years,
    (bool_or(is_redrawn or holds_exceptional) or exceptional_years is not null) is true as is_break,
    coalesce(arg_min(doubted, distance), 0) as doubted
from marks
join areas using (dataset, area_id)
group by pair_id, area_no
