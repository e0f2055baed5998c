-- The counts that every method uses: as counted, or with their adjustment. Unstated ages are kept,
-- and also spread pro rata. All else in this folder follows from this.
with
    counted as not materialized({{ counted_cells() }}),
    adjustments as (select * from {{ ref("int_adjustment") }}),
    adjusted as (select * from {{ ref("int_area") }} where count_basis = 'adjusted'),
    added as (
        select {{ cell_keys() }}, list_sum([{{ adjustment_steps() }}]) as people
        from adjustments
        semi join adjusted using (dataset, area_id)
    ),
    counts as (
        select
            counted.* exclude (age_key) replace (
                greatest(population + coalesce(people, 0), 0) as population
            )
        from counted
        left join added using ({{ cell_keys() }})
    )
select
    *,
    if(
        age_kind = 'group', coalesce({{ with_unstated_ages() }}, population), null
    ) as population_with_unstated
from counts
