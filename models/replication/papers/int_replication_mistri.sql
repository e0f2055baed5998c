-- Each figure of Mistri (2015), tables 2 to 4 and the text, beside its recomputation.
with
    printed as (select * from {{ ref("published_mistri") }}),
    cohorts as (select * from {{ ref("int_replication_mistri_cohort") }}),
    india as (select *, average_ratio as survival_ratio from cohorts where state is null),
    totals as (
        select
            sum(columns('census|survivors|net_')),
            100 * sum(net_average) / sum(first_census) as rate_per_100
        from india
    ),
    stated as (
        select
            min(value) filter (column_label = 'population') as population,
            min(value) filter (column_label = 'children_percent') as children_percent
        from printed
    ),
    gross as (
        select
            sum(greatest(net_average, 0)) / 1e6 as gross_in_millions,
            - sum(least(net_average, 0)) / 1e6 as gross_out_millions,
            (gross_in_millions + gross_out_millions) / 2 as gross_mean_millions,
            min(population) * min(children_percent) / 1e8 as children_millions,
            gross_mean_millions + children_millions as interstate_millions,
            1e8 * interstate_millions / min(population) as interstate_percent
        from india, stated
    ),
    -- A state needs all 16 cohorts, and each sex takes its own life tables where it has them.
    -- Where several datasets have the state, the first by name serves.
    states as (
        select distinct
            on (state)
            dataset,
            state as row_label,
            100 * sum(net_average) / sum(first_census) as computed,
            100 * sum(chained_average) / sum(first_census) as chained_rate
        from cohorts
        where state is not null
        group by dataset, state, sex = 'both'
        having count(net_average) = if(sex = 'both', 16, 32)
        order by dataset, sex = 'both'
    ),
    table_2 as (unpivot india on columns('_ratio') into name column_label value computed),
    table_3 as (
        unpivot india
        on columns('survival_ratio|survivors|net_') into name column_label value computed
    ),
    table_3_total as (unpivot totals on columns(*) into name column_label value computed),
    in_text as (unpivot gross on columns(*) into name column_label value computed),
    computed as (
        select
            '2' as table_name,
            age::text as row_label,
            column_label,
            computed,
            if(column_label = 'five_year_ratio', 5e-6, 5e-5) as tolerance
        from table_2
        union all
        select
            '3', age::text, column_label, computed, if(column_label = 'survival_ratio', 5e-5, 0.5)
        from table_3
        union all
        select '3', 'total', column_label, computed, if(column_label = 'rate_per_100', 0.005, 0.5)
        from table_3_total
        union all
        select
            'text',
            'total',
            column_label,
            computed,
            if(column_label = 'interstate_millions', 0.5, 0.05)
        from in_text
        union all
        -- The paper's life tables are for both sexes and its counts an earlier release.
        select '4', row_label, 'rate_per_100', computed, 0.05
        from states
    )
select
    dataset,
    table_name,
    row_label || ', ' || column_label as item,
    value as published,
    computed.computed,
    tolerance,
    false as is_erratum,
    case
        when table_name = '4' and dataset is null
        then
            'Needs the state''s ages at both censuses, and its life tables for both halves of the decade.'
        when table_name = '4'
        then
            format('With the paper''s own ratio. Chained ratios give {:.2f}.', chained_rate) || if(
                abs(value - 2 * states.computed) <= tolerance
                and abs(value - states.computed) > tolerance,
                ' The printed figure is twice this one, as if forward and reverse were added and not halved.',
                ''
            )
        when table_name = 'text'
        then 'A sum of age-misreporting residuals, not movement between states.'
        when column_label like 'net%' or column_label = 'rate_per_100'
        then
            'As published, with the paper''s own ratio. Not true migration: mostly a difference in census coverage.'
    end as note
from printed
left join computed using (table_name, row_label, column_label)
left join states using (row_label)
where computed.computed is not null or table_name = '4'
union all
select
    null,
    '3',
    'total, net_average with chained ratios',
    min(value),
    sum(chained_average),
    0.5,
    true,
    'The paper averages a ten-year with a five-year ratio, which overstates survival; chaining two five-year ratios flips the sign. Neither figure is true migration: a national residual is mostly a difference in census coverage.'
from printed, india
where (table_name, row_label, column_label) = ('3', 'total', 'net_average')
