-- The regions of a projection: the smallest areas that hold everyone at the base census, split
-- into rural and urban if all can be. They have education if all of them have its six levels.
with
    with_scenarios as (
        select distinct dataset, true as has_scenarios from {{ ref("stg_scenarios") }}
    ),
    censuses as (select * from {{ ref("int_base_total") }}),
    base_census as (select * from {{ ref("int_projection_date") }}),
    areas as (select * from {{ ref("int_area") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    education as (
        select *, census_date as base_date
        from {{ ref("int_education") }}
        where {{ is_projected_education() }}
    ),
    labelled as (
        select dataset, area_id, base_date, count(education_rank) = count(*) as is_known
        from education
        group by all
    ),
    census as (
        select *
        from censuses
        join base_census using (dataset, calendar_id)
        where census_date = base_date and has_all_ages and has_sexes
    ),
    made_up as (
        select children.dataset, parent_id as area_id
        from census as children
        join areas using (dataset, area_id)
        join census as parent on children.dataset = parent.dataset and parent_id = parent.area_id
        group by all
        having {{ same_people("sum(children.population)", "min(parent.population)") }}
    ),
    undivided as (select * from census anti join made_up using (dataset, area_id)),
    inside_undivided as (
        select above.dataset, above.area_id
        from ancestors as above
        semi join undivided on above.dataset = undivided.dataset and ancestor_id = undivided.area_id
        where distance > 0
    ),
    leaves as (
        select *, bool_and(has_residence) over (partition by dataset, calendar_id) as by_residence
        from undivided
        anti join inside_undivided using (dataset, area_id)
    ),
    all_regions as (
        select
            dataset,
            calendar_id,
            area_id,
            unnest(if(by_residence, ['rural', 'urban'], ['total'])) as residence,
            census_date as base_date,
            floor({{ decimal_year("census_date") }} + 2.5)::integer as year,
            population,
            parent_id,
            country_id
        from leaves
        join areas using (dataset, calendar_id, area_id)
    )
select
    all_regions.*,
    bool_and(is_known is true) over (partition by dataset, calendar_id) as has_education
from all_regions
left join labelled using (dataset, area_id, base_date)
left join with_scenarios using (dataset)
qualify
    count(*) over (partition by dataset, calendar_id) <= {{ var("max_regions_for_projection") }}
    or has_scenarios
