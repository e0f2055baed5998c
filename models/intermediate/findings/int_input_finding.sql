-- Rows of the input that no result used, each with the cause. One finding stands for all the rows
-- of a file that have the same cause. The rule rows_take_effect has those that the input alone
-- shows.
{% set period = "dataset, area_id, first_year, last_year, residence" %}
with
    mortality as (select * from {{ ref("stg_mortality") }} where life_expectancy is null),
    life_tables as (select * from {{ ref("stg_life_tables") }} where education != 'total'),
    survival_ratios as (select * from {{ ref("stg_survival_ratios") }}),
    parities as (select * from {{ ref("stg_parities") }} where age_from between 15 and 49),
    flows as (select * from {{ ref("stg_flows") }}),
    attractiveness as (select * from {{ ref("stg_attractiveness") }}),
    reclassification as (select * from {{ ref("stg_reclassification") }}),
    periods as (select * from {{ ref("stg_exceptional_periods") }}),
    placed_periods as (select * from {{ ref("int_forecast_period") }}),
    scenarios as (select * from {{ ref("stg_scenarios") }}),
    estimates as (select * from {{ ref("int_life_expectancy") }}),
    indicators as (select * from {{ ref("int_mortality_indicator") }}),
    given_ratios as (select * from {{ ref("int_survival_given") }}),
    dated_ratios as (select * from {{ ref("int_survival_given_ratio") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    mean_parities as (select * from {{ ref("int_parity") }}),
    ratios as (select * from {{ ref("int_pf_ratio") }}),
    surviving as (select * from {{ ref("int_children_surviving") }} where q is not null),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    flow_cells as (select * from {{ ref("int_flow_cell") }}),
    used_flows as (select * from {{ ref("int_flow") }}),
    migration_rates as (select * from {{ ref("int_migration_rate") }}),
    transitions as (select * from {{ ref("int_transition_flow") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    reclassified as (select * from {{ ref("int_reclassification") }}),
    estimating as (select * from estimates where evidence = 'indicators'),
    with_rates as (select distinct dataset, census_date, true as has_rates from migration_rates),
    with_cohorts as (select * from pairs where has_cohorts),
    -- Ratios of other years than the censuses' have a finding already.
    misdated as (
        select dataset, area_id
        from survival_ratios
        semi join with_cohorts using (dataset)
        anti join dated_ratios using (dataset, area_id)
    ),
    -- An indicator serves an estimate of its own, or else is one of the points that others are
    -- read from.
    indicators_used as (
        select {{ period }}
        from estimates
        where evidence = 'indicators' or coalesce(infant_q, under_five_q) is not null
        union
        select {{ period }}
        from indicators
        semi join estimating using (dataset)
        where e0 is not null
    ),
    lending_ratios as (
        select distinct dataset, coalesce(lender_id, area_id) as area_id
        from given_ratios
        join pairs using (pair_id)
    ),
    of_parities as (
        select dataset, area_id as ancestor_id, unnest([start_date, end_date]) as census_date
        from mean_parities
        union
        select dataset, area_id, census_date
        from ratios
        union
        select dataset, area_id, census_date
        from surviving
    ),
    compared_parities as (select * from of_parities join ancestors using (dataset, ancestor_id)),
    tables_used as (
        select dataset, basis, census_date, source_table
        from used_flows
        union
        select dataset, basis, census_date, source_table
        from flow_cells
        left join with_rates using (dataset, census_date)
        where 'reason' in splits or ('age' in splits and has_rates)
    ),
    years_used as (
        select distinct
            dataset,
            destination_id as area_id,
            unnest([year(census_date) - period_years, year(census_date) - 2 * period_years]) as year
        from transitions
    ),
    projected as (
        select distinct dataset, true as is_projected from reclassified join runs using (run_id)
    ),
    unused as (
        select
            *,
            'No life table rests on these death rates. Their area has a better source for those years, or there are too few areas to estimate from'
            as cause
        from mortality
        anti join
            indicators_used as used
            on (mortality.dataset, mortality.area_id, mortality.residence)
            = (used.dataset, used.area_id, used.residence)
            and {{ periods_are_near("mortality", "used") }}
        union all by name
        select
            *,
            'A life table by education is shown in fct_life_table, but no method uses it' as cause
        from life_tables
        union all by name
        select
            *,
            'These survival ratios serve no area. They need two censuses by age, and must cover whole cohorts of them'
            as cause
        from survival_ratios
        anti join lending_ratios using (dataset, area_id)
        anti join misdated using (dataset, area_id)
        union all by name
        select
            *,
            'These parities give no fertility. That needs all women of 15 to 49, at two censuses five or ten years apart or with their births by age within two years'
            as cause
        from parities
        anti join compared_parities using (dataset, area_id, census_date)
        union all by name
        select
            *,
            'These flows are not used. Another table of that census is fuller, and flows by age serve only for rates, which need durations and the population of that date'
            as cause
        from flows
        anti join tables_used using (dataset, basis, census_date, source_table)
        union all by name
        select
            *,
            'This attractiveness is not used. It must be of a destination of flows, at the start of their period or of the one before'
            as cause
        from attractiveness
        anti join
            years_used
            on (attractiveness.dataset, attractiveness.area_id, year(census_date))
            = (years_used.dataset, years_used.area_id, year)
        union all by name
        select
            *,
            case
                when is_projected is null
                then
                    'Reclassification is not used, for want of a projection with rural and urban regions'
                when last_year < max(last_year) over (partition by dataset)
                then 'Only the latest period of reclassification is used'
            end as cause
        from reclassification
        left join projected using (dataset)
        union all by name
        select
            *,
            'This scenario is not run, since the dataset cannot be projected. dim_dataset_coverage says what that needs'
            as cause
        from scenarios
        anti join runs using (dataset, scenario)
        union all by name
        select
            *,
            'These exceptional years change nothing, since they lie between no two counts that the forecast rests on'
            as cause
        from periods
        anti join placed_periods using (dataset, file, sheet_id, source_row)
    )
select distinct
    on (dataset, file, sheet, cause)
    dataset,
    'result_rows_take_effect' as check_name,
    file,
    sheet,
    source_row,
    area_id,
    cause
    || if(count(*) over same > 1, format(' ({:,} rows).', count(*) over same), '.') as message,
    'the results that the rows were meant for' as spoils
from unused
where cause is not null
window same as (partition by dataset, file, sheet, cause)
order by source_row, area_id
