with
    census as (
        select *
        from {{ ref("int_census") }}
        join {{ ref("int_base_census") }} using (dataset)
        where census_date = base_date and has_all_ages and has_sexes
    ),
    made_up as (
        select children.dataset, parent_id as area_id
        from census as children
        join {{ ref("int_area") }} using (dataset, area_id)
        join census as parent on children.dataset = parent.dataset and parent_id = parent.area_id
        group by all
        having abs(sum(children.population) - min(parent.population)) <= 0.5
    ),
    undivided as (select * from census anti join made_up using (dataset, area_id)),
    leaves as (
        select *, bool_and(has_residence) over (partition by dataset) as by_residence
        from undivided
        anti join
            (
                select above.dataset, above.area_id
                from {{ ref("int_area_ancestor") }} as above
                semi join
                    undivided
                    on above.dataset = undivided.dataset
                    and ancestor_id = undivided.area_id
                where distance > 0
            ) using (dataset, area_id)
    ),
    all_regions as (
        select
            dataset,
            area_id,
            unnest(if(by_residence, ['rural', 'urban'], ['total'])) as residence,
            census_date as base_date,
            floor({{ decimal_year("census_date") }} + 2.5)::integer as year
        from leaves
    ),
    regions as (
        select *
        from all_regions
        qualify
            count(*) over (partition by dataset) <= {{ var("max_regions_for_projection") }}
            or dataset in (select dataset from {{ ref("stg_scenarios") }})
    ),
    needs as (select *, unnest(['male', 'female']) as sex from regions),
    tables as ({{ nearest_source("needs", ref("int_life_table_source"), "life_table_id") }}),
    -- Reverse survival is the last resort, and only from enough children to mean something.
    levels as (
        select
            *,
            'female' as sex,
            method like 'reverse%' as is_reference,
            list_position(
                [
                    'observed',
                    'pooled',
                    'parity_increment',
                    'reference',
                    'reverse_survival_0_6',
                    'reverse_survival_0_4',
                    'reverse_survival_0_9',
                    'reverse_survival_5_9'
                ],
                method
            ) as preference
        from {{ ref("int_fertility") }}
        where education = 'total' and tfr > 0 and (children is null or children >= 100)
    ),
    -- A recent level of the dataset's own comes first, even if it is a larger area's.
    supplied as (
        select *
        from levels
        join (select distinct dataset, year from regions) using (dataset)
        where
            method in ('observed', 'parity_increment')
            and last_year >= year - 7
            and first_year <= year + 5
    ),
    fertility as (
        select distinct on (dataset, area_id, residence) *
        from
            (
                select *, 1 as choice
                from ({{ nearest_source("needs", "supplied", "fertility_id") }})
                union all
                select *, 2
                from ({{ nearest_source("needs", "levels", "fertility_id") }})
            )
        order by choice
    )
select
    dense_rank() over (order by dataset) as dataset_id,
    dataset,
    row_number() over (partition by dataset order by area_id, residence) - 1 as region,
    area_id,
    residence,
    base_date,
    fertility_id,
    males.life_table_id as male_table_id,
    females.life_table_id as female_table_id
from regions
left join fertility using (dataset, area_id, residence)
left join (select * from tables where sex = 'male') as males using (dataset, area_id, residence)
left join (select * from tables where sex = 'female') as females using (dataset, area_id, residence)
qualify
    count(fertility_id + male_table_id + female_table_id) over (partition by dataset)
    = count(*) over (partition by dataset)
