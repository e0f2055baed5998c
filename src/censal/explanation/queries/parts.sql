-- The numbers that go into each figure's formula, in order, each with how it was worked out.
with
    counted as (
        select
            figure_no,
            0 as position,
            'Counted, ' || sex as label,
            '' as working,
            sum(population) as value
        from figure
        join fct_population using (dataset, area_id, census_date)
        where measure = 'population'
        group by all
        union all
        select figure_no, 1, 'Adjusted for ' || step, '', sum(people)
        from figure
        join fct_adjustment using (dataset, area_id, census_date)
        where measure = 'population' and figure.basis = 'adjusted'
        group by all
    ),
    totals as (
        select figure_no, figure_count.census_date, sum(weight * population) as people
        from figure_count
        join
            intermediate.int_base_total as parts
            on (figure_count.dataset, part_id, figure_count.census_date)
            = (parts.dataset, parts.area_id, parts.census_date)
        where is_own
        group by all
    ),
    growth as (
        select
            figure_no,
            (totals.census_date = start_date)::integer,
            'People on ' || totals.census_date,
            '',
            people
        from figure
        join totals using (figure_no)
        where measure = 'growth_percent'
        union all
        select figure_no, 2, 'Years between', '', interval_years
        from figure
        where measure = 'growth_percent'
    ),
    cohorts as (
        select
            figure_no,
            min(age_from) as position,
            'Aged ' || ages(min(age_from), nullif(max(coalesce(age_to, 999)), 999)) as label,
            if(
                is_child_estimate,
                'born since, so they go with their mothers: '
                || signed(sum(net_forward))
                || ' forward',
                shown(sum(end_population))
                || ' - '
                || fixed(
                    coalesce(
                        sum(survival_ratio * start_population) / nullif(sum(start_population), 0),
                        min(survival_ratio)
                    ),
                    4
                )
                || ' x '
                || shown(sum(start_population))
                || ' = '
                || signed(sum(net_forward))
            )
            || ', reverse '
            || signed(sum(net_reverse)) as working,
            sum(net_average) as value
        from figure
        join intermediate.int_net_migration using (pair_id, area_id, method)
        where measure = 'net_migrants'
        group by figure_no, is_child_estimate, divide(age_from, 5)
    ),
    vital as (
        select
            figure_no,
            unnest(range(4)),
            unnest(
                ['People on ' || end_date, 'Less people on ' || start_date, 'Less births', 'Deaths']
            ),
            '',
            unnest([end_population, - start_population, - births, deaths])
        from figure
        join fct_net_migration_vital using (dataset, area_id, start_date, end_date)
        where measure = 'net_migrants' and method = 'vital'
    ),
    nets as (
        select dataset, area_id, start_date, end_date, method, net_average as net, start_population
        from fct_net_migration_total
        union all
        select dataset, area_id, start_date, end_date, 'vital', net_migration, start_population
        from fct_net_migration_vital
    ),
    net_rates as (
        select
            figure_no,
            unnest(range(2)),
            unnest(['Net migrants', 'People in ' || first_year]),
            unnest(['the measure net_migrants has its cohorts', '']),
            unnest([net, start_population])
        from figure
        join nets using (dataset, area_id, start_date, end_date, method)
        where measure = 'net_migration_per_100'
    ),
    mothers as (
        select
            figure_no,
            measure,
            age_from,
            births_per_woman,
            net_maternity,
            net_maternity_star,
            1 / (1 + sex_ratio_at_birth) as girls,
            relative_fertility * sqrt(start_women * end_women) as births,
            births / sum(births) over (partition by figure_no) as share
        from figure
        join intermediate.int_reproduction_fertility using (period_id)
        join intermediate.int_net_maternity using (period_id, age_from)
        join intermediate.int_reproduction_life_table using (period_id)
        left join
            (select * from intermediate.int_pair_women where residence = 'total') using (
                pair_id, area_id, age_from
            )
        where relative_fertility > 0 or age_from between 15 and 45
    ),
    rates as (
        select
            figure_no,
            age_from,
            'Women of ' || ages(age_from, age_from + 4),
            coalesce(
                case
                    measure
                    when 'tfr'
                    then '5 x ' || fixed(births_per_woman, 4)
                    when 'nrr'
                    then
                        fixed(births_per_woman, 4)
                        || ' x '
                        || fixed(girls, 4)
                        || ' x '
                        || fixed(net_maternity / nullif(births_per_woman * girls, 0), 3)
                    else
                        fixed(share, 4)
                        || ' x exp('
                        || fixed(ln(nullif(net_maternity_star, 0) / nullif(share, 0)), 4)
                        || ')'
                end,
                ''
            ),
            coalesce(
                case
                    measure
                    when 'tfr'
                    then 5 * births_per_woman
                    when 'nrr'
                    then net_maternity
                    else net_maternity_star
                end,
                0
            )
        from mothers
    ),
    single_ages as (
        select
            figure_no,
            sex,
            sum(population * (age_from % 5 = 0)::integer) as heaped,
            sum(population) as everyone
        from figure
        join intermediate.int_age_profile using (dataset, area_id, census_date)
        where
            measure = 'whipple'
            and residence = 'total'
            and age_from between 23 and 62
            and single_below > 62
        group by figure_no, sex
        qualify row_number() over (partition by figure_no order by sex != 'both', sex) = 1
    ),
    heaping as (
        select
            figure_no,
            unnest(range(2)),
            unnest(['Aged 25, 30, ... 60', 'Aged 23-62']),
            '',
            unnest([heaped, everyone])
        from single_ages
    ),
    changes as (
        select
            figure_no,
            measure,
            last_year,
            year(end_date) as launch_year,
            arg_min(start_population, year) as at_launch,
            arg_max(population, year) as at_end,
            min(observed_gap) as observed,
            min(carried_gap) as carried,
            bool_or(is_leaf) as is_leaf,
            sum(columns('^by_'))
        from figure
        join fct_forecast_change using (dataset, area_id)
        join (select dataset, area_id, is_leaf from dim_area) using (dataset, area_id)
        where measure like 'forecast%' and year <= last_year
        group by all
    ),
    forecasts as (
        select
            figure_no,
            unnest(range(5)),
            unnest(
                [
                    'People in ' || launch_year,
                    'As in the country',
                    'Its own growth',
                    'Its age pattern',
                    'Births'
                ]
            ),
            unnest(
                [
                    '',
                    'its cohorts change as the country''s did, mostly by deaths',
                    format(
                        'they grew {:+.1f} % in five years beside the country''s',
                        100 * observed
                    ) || if(
                        is_leaf,
                        format('; {:+.1f} % goes on, and fades', 100 * carried),
                        '; this sums its parts'
                    ),
                    'some of its cohorts gain or lose more than others',
                    'its women x children per woman, who live to the end of a step'
                ]
            ),
            unnest([at_launch, by_whole, by_growth_gap, by_age_pattern, by_births])
        from changes
        where measure = 'forecast'
        union all
        select
            figure_no,
            unnest(range(2)),
            unnest(['Forecast for ' || last_year, 'People in ' || launch_year]),
            unnest(['the measure forecast has its parts', '']),
            unnest([at_end, at_launch])
        from changes
        where measure = 'forecast_change_percent'
    )
select *
from counted
union all
select *
from growth
union all
select *
from cohorts
union all
select *
from vital
union all
select *
from net_rates
union all
select *
from rates
union all
select *
from heaping
union all
select *
from forecasts
order by figure_no, position, label
