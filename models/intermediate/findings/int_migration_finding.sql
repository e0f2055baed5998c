-- Estimates of net migration that no demographer would believe.
{% set low_survival = 0.5 %}  -- below it, the reverse estimate more than doubles any error
{% set share_of_people, share_of_net = 0.01, 0.5 %}  -- what those ages may add, of either, unremarked
with
    migration as (select * from {{ ref("int_net_migration") }}),
    cohorts as (select * from {{ ref("int_cohort") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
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
            sum(net_average - net_forward) filter (
                survival_ratio < {{ low_survival }}
            ) as from_reverse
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
            ) as opening,
            year(end_date)::integer as year
        from totals
        join populations using (pair_id, area_id)
        join pairs using (pair_id)
    )
select
    dataset,
    'result_migrants_fit_the_population' as check_name,
    area_id,
    if(net > 0, at_end, - at_start) as expected,
    net as found,
    format(
        '{}: more migrants than its {:,} people.', opening, round(abs(expected))::bigint
    ) as message,
    'net migration' as spoils,
    year
from estimates
where {{ fewer_people("abs(expected)", "abs(net)") }}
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
    'net_reverse, net_average and the net migration rate',
    year
from estimates
where
    abs(from_reverse)
    > greatest({{ share_of_people }} * at_start, {{ share_of_net }} * abs(net), 0.5)
