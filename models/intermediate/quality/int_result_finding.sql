-- Estimates that no demographer would believe. Given figures are checked before the build.
with
    fertility as (
        select * from {{ ref("int_fertility") }} where method not in ('observed', 'reference')
    ),
    given as (
        select *
        from {{ ref("int_fertility") }}
        where method = 'observed' and education = 'total' and tfr > 0
    ),
    areas as (select * from {{ ref("int_area") }}),
    -- Parts with no fertility of their own get it from their children, whatever the whole's is.
    parts_by_children as (
        select dataset, parent_id as area_id from areas anti join given using (dataset, area_id)
    ),
    against_children as (
        select
            dataset,
            area_id,
            fertility.first_year,
            fertility.last_year,
            fertility.tfr as by_children,
            avg(given.tfr) as as_given
        from fertility
        join given using (dataset, area_id, residence)
        semi join parts_by_children using (dataset, area_id)
        where
            fertility.method = 'reverse_survival_0_4'
            and residence = 'total'
            and fertility.children >= 1000
            and given.first_year <= fertility.last_year
            and fertility.first_year <= given.last_year
        group by all
    ),
    migration as (select * from {{ ref("int_net_migration") }}),
    cohorts as (select * from {{ ref("int_cohort") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    life_tables as (select * from {{ ref("int_life_table_source") }} where preference > 2),
    fitted as (select * from {{ ref("int_life_expectancy") }}),
    assumptions as (select * from {{ ref("int_assumption") }} where depth = 1 and not is_shipped),
    parameters as (select * from {{ ref("scenario_parameters") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    regions as (select * from {{ ref("int_projection_region") }}),
    base as (select * from {{ ref("int_projection_base") }} where age_from between 25 and 45),
    workers as (
        select
            dataset,
            country_id as area_id,
            sum(population) filter (sex = 'male')
            / nullif(sum(population) filter (sex = 'female'), 0) as men_per_woman
        from base
        join regions using (dataset_id, region)
        join areas using (dataset, area_id)
        semi join runs using (dataset_id)
        group by all
    ),
    populations as (
        select pair_id, area_id, sum(start_population) as at_start, sum(end_population) as at_end
        from cohorts
        group by all
    ),
    totals as (
        select
            pair_id,
            area_id,
            method,
            sum(net_average) as net,
            -- The reverse estimate divides by the survival ratio, and so magnifies any error.
            sum(net_average - net_forward) filter (survival_ratio < 0.5) as from_reverse
        from migration
        group by all
    ),
    estimates as (
        select
            *,
            format(
                'Net migration of {} in {}-{}, by {} ratios, is {:,}',
                area_id,
                year(start_date),
                year(end_date),
                replace(method, '_', '-'),
                round(net)::bigint
            ) as opening
        from totals
        join populations using (pair_id, area_id)
        join pairs using (pair_id)
    )
select
    dataset,
    'result_tfr_is_plausible' as check_name,
    area_id,
    10 as expected,
    tfr as found,
    format(
        'The TFR of {} ({}) in {}-{}, {}, is {:.1f}; expected at most 10.',
        area_id,
        residence,
        first_year,
        last_year,
        description,
        tfr
    ) as message,
    'fertility, reproduction, projection' as spoils
from fertility
where tfr > 10
union all
select
    dataset,
    'result_fertility_sources_agree',
    area_id,
    as_given,
    by_children,
    format(
        'The TFR of {} in {}-{} is given as {:.2f}, but its children lead to {:.2f}. The TFRs of its areas come from their children, so compare them with the second.',
        area_id,
        first_year,
        last_year,
        as_given,
        by_children
    ),
    'comparisons of fertility and NRR between levels'
from against_children
where abs(by_children / as_given - 1) > 0.15
union all
select
    dataset,
    'result_life_expectancy_is_plausible',
    area_id,
    least(greatest(life_expectancy, 20), 92),
    life_expectancy,
    format(
        'The life expectancy of {} ({}), {}, is {:.1f}; expected 20 to 92.',
        area_id,
        sex,
        description,
        life_expectancy
    ),
    'life tables, net migration, reproduction, projection'
from life_tables
where life_expectancy not between 20 and 92
union all
select
    dataset,
    'result_migrants_fit_the_population',
    area_id,
    if(net > 0, at_end, - at_start) as people,
    net,
    format('{}: more migrants than its {:,} people.', opening, round(abs(people))::bigint),
    'net migration'
from estimates
where abs(net) > abs(people) + 0.5
union all
select
    dataset,
    'result_old_ages_do_not_dominate',
    area_id,
    net - from_reverse,
    net,
    format(
        '{}, of which {:,} comes from the reverse estimate at old ages. Use net_forward, or leave those ages out.',
        opening,
        round(from_reverse)::bigint
    ),
    'net_reverse, net_average and the net migration rate'
from estimates
where abs(from_reverse) > greatest(0.01 * at_start, 0.5 * abs(net), 0.5)
union all
select
    dataset,
    'result_child_mortality_fits',
    area_id,
    e0_of_child_mortality,
    life_expectancy,
    format(
        'The life expectancy of {} ({}) in {}-{} is {:.1f}, but its child mortality usually goes with {:.0f}. {}',
        area_id,
        sex,
        first_year,
        last_year,
        life_expectancy,
        e0_of_child_mortality,
        if(
            coalesce(infant_q, under_five_q) is null,
            'No table can have both, so the child mortality is not used.',
            'The table meets both.'
        )
    ),
    'life tables, net migration, reproduction, projection'
from fitted
where
    abs(life_expectancy - e0_of_child_mortality) > 12
    or (e0_of_child_mortality is not null and coalesce(infant_q, under_five_q) is null)
union all
select
    dataset,
    'result_workers_may_leave',
    area_id,
    1.25,
    men_per_woman,
    format(
        '{} has {:.1f} men to a woman at ages 25-49, as where many are foreign workers. The projection lets them stay and grow old; if they come and go, it has far too many old men and too few young ones.',
        area_id,
        men_per_woman
    ),
    'projection'
from workers
where men_per_woman > 1.25
union all
select distinct
    dataset,
    'result_assumptions_apply',
    null,
    null,
    null,
    format(
        '{} has no effect in scenario {}, which does not follow the {} rules for {}. Set world_pathways to {}.',
        parameter,
        scenario,
        split_part(only_under, ' ', 1).replace('paper', 'paper''s'),
        split_part(only_under, ' ', 2),
        (only_under like 'world%')::integer
    ),
    'projection'
from assumptions
join parameters using (parameter)
join runs using (dataset, scenario)
where
    (only_under like 'world%')
    != if(only_under like '%fertility', has_world_fertility, has_world_mortality)
