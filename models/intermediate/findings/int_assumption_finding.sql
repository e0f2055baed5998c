-- Assumptions that a projection passed over or could not meet, each with the cause.
with
    written as (select *, coalesce(sheet, '') as of_sheet from {{ ref("stg_assumptions") }}),
    assumptions as (select * from {{ ref("int_assumption") }} where not is_shipped),
    runs as (select * from {{ ref("int_projection_run") }}),
    covering as (select * from {{ ref("int_assumption_choice") }}),
    regions as (select * from {{ ref("int_projection_region") }}),
    flows as (select distinct dataset_id from {{ ref("int_projection_migration") }}),
    estimates as (select distinct dataset_id from {{ ref("int_projection_net_migration") }}),
    reclassified as (select distinct dataset_id from {{ ref("int_reclassification") }}),
    targets as (select * from {{ ref("int_projection_target") }} where parameter = 'tfr'),
    barren as (
        select *
        from {{ ref("int_projection") }}
        where quantity = 'fertility_factor' and value < 1e-9
    ),
    out_of_reach as (
        select distinct path_id, true as is_out_of_reach
        from targets
        join barren using (run_id)
        where list_contains(free, region::integer) and by_step[step::integer + 1] > 0
    ),
    choices as (select path_id, bool_or(is_chosen) as is_chosen from covering group by all),
    splits as (
        select dataset, bool_or(residence != 'total') as has_residence from regions group by all
    ),
    present as (
        select dataset_id, 'education' as acts_on
        from runs
        where has_education
        union
        select dataset_id, 'reclassification'
        from reclassified
        union
        select dataset_id, 'migration between regions'
        from flows
        union
        select dataset_id, unnest(['migration between regions', 'estimated net migration'])
        from estimates
    ),
    -- A row may bear on several scenarios, and takes effect if it does in one.
    uses as (
        select
            assumptions.dataset,
            file,
            sheet,
            source_row,
            parameter,
            depth,
            is_out_of_reach,
            coalesce(year - year(base_date), years_from_base) as year_of_row,
            case
                when is_chosen is null
                then 'no region of the projection lies in its area and residence'
                when not is_chosen
                then 'more specific rows cover all its regions'
                when
                    (only_under = 'world')
                    != if(only_for = 'fertility', has_world_fertility, has_world_mortality)
                then
                    format(
                        'the scenario does not follow the {} rules for {}. Set world_pathways to {}',
                        if(only_under = 'world', 'world', 'paper''s'),
                        only_for,
                        (only_under = 'world')::integer
                    )
                when acts_on is not null and present.dataset_id is null
                then 'the projection has no ' || acts_on
                when
                    lag(year_of_row) over (partition by path_id order by year_of_row)
                    >= 5 * (steps - 1)
                then 'its year is past the start of the last step'
            end as cause
        from assumptions
        join runs using (dataset, scenario)
        left join choices using (path_id)
        left join out_of_reach using (path_id)
        left join present using (dataset_id, acts_on)
    ),
    causes as (
        select
            dataset,
            file,
            coalesce(sheet, '') as of_sheet,
            source_row,
            parameter,
            bool_or(cause is null) as takes_effect,
            bool_or(is_out_of_reach) as is_out_of_reach,
            arg_min(cause, (depth, cause)) as cause
        from uses
        group by all
    )
select
    dataset,
    'result_assumptions_apply' as check_name,
    file,
    sheet,
    source_row,
    area_id,
    if(
        is_out_of_reach,
        format(
            'The tfr of scenario {} cannot be met. The parts that have figures of their own exceed it alone, so the rest have no births.',
            scenario
        ),
        format(
            '{} has no effect in scenario {}, since {}.',
            parameter,
            scenario,
            coalesce(cause, 'that scenario is not run')
        )
    ) as message,
    'projection' as spoils
from written
left join causes using (dataset, file, of_sheet, source_row, parameter)
left join splits using (dataset)
-- A residence that the counts lack has a finding already.
where
    is_out_of_reach
    or takes_effect is not true
    and (residence = 'total' or has_residence is not false)
