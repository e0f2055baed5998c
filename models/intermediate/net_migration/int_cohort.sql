-- Each cohort at both censuses. The first is moved to a whole number of cohort years at its own
-- growth rate (Perveen), and a parent is the sum of its areas.
with
    counts as (select * from {{ ref("int_cohort_count") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    totals as (
        select
            pair_id,
            area_id,
            sex,
            sum(start_population) as start_total,
            sum(end_population) as end_total
        from counts
        group by all
    ),
    moved as (
        select
            pair_id,
            area_id,
            sex,
            age_from,
            {{ moved_back("start_population", "coalesce(" ~ growth_rate("start_total", "end_total", "interval_years") ~ ", 0)", "shift_years") }}
            as start_population,
            end_population
        from counts
        join totals using (pair_id, area_id, sex)
        join pairs using (pair_id)
    ),
    areas as (
        select pair_id, area_id, sum(start_total) as start_total, sum(end_total) as end_total
        from totals
        group by all
    ),
    inside as (
        select areas.*, ancestor_id
        from areas
        join pairs using (pair_id)
        join ancestors using (dataset, area_id)
        where distance > 0
    ),
    leaves as (
        select *
        from inside
        anti join
            inside as below on inside.pair_id = below.pair_id and inside.area_id = below.ancestor_id
    ),
    made_up as (
        select leaves.pair_id, ancestor_id
        from leaves
        join areas on leaves.pair_id = areas.pair_id and ancestor_id = areas.area_id
        group by all
        having
            {{ same_people("sum(leaves.start_total)", "min(areas.start_total)") }}
            and {{ same_people("sum(leaves.end_total)", "min(areas.end_total)") }}
    ),
    parts as (select * from leaves semi join made_up using (pair_id, ancestor_id))
select *
from moved
anti join made_up on moved.pair_id = made_up.pair_id and moved.area_id = made_up.ancestor_id
union all
select pair_id, ancestor_id, sex, age_from, sum(start_population), sum(end_population)
from moved
join parts using (pair_id, area_id)
group by all
