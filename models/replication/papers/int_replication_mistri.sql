with
    printed as (select * from {{ ref("published_mistri") }}),
    -- Ages 0 and 1-4 are one group here.
    life_tables as (
        select
            {{ round_down("row_label::integer") }} as age,
            sum(value) filter (column_label = 'nlx_first') as first_table,
            sum(value) filter (column_label = 'nlx_second') as second_table
        from printed
        where table_name = '2'
        group by all
    ),
    ratios as (
        select
            age,
            {{ life_table_ratio("lead(first_table, 2) over ages", "if(age = 75, sum(first_table) over older, first_table)") }}
            as ten_year_ratio,
            {{ life_table_ratio("lead(second_table) over ages", "if(age = 80, sum(second_table) over older, second_table)") }}
            as five_year_ratio,
            {{ life_table_ratio("if(age = 75, sum(first_table) over older - first_table, lead(first_table) over ages)", "if(age = 75, sum(first_table) over older, first_table)") }}
            as first_five_years
        from life_tables
        window ages as (order by age), older as (order by age desc)
    ),
    -- The paper averages a ten-year ratio with a five-year one. The right ratio chains two
    -- five-year ones.
    both_ratios as (
        select
            *,
            (ten_year_ratio + lead(five_year_ratio) over (order by age)) / 2 as average_ratio,
            first_five_years * lead(five_year_ratio) over (order by age) as chained_ratio
        from ratios
    ),
    cohorts as (
        select
            row_label,
            min(value) filter (column_label = 'first_census') as first_census,
            min(value) filter (column_label = 'second_census') as second_census,
            average_ratio as survival_ratio,
            chained_ratio
        from printed
        join both_ratios on try_cast(row_label as integer) = age
        where table_name = '3'
        group by all
    ),
    estimates as (
        select
            *,
            survival_ratio * first_census as expected_survivors,
            second_census / survival_ratio as reverse_survivors,
            {{ net_forward("first_census", "second_census", "survival_ratio") }} as net_forward,
            {{ net_reverse("first_census", "second_census", "survival_ratio") }} as net_reverse,
            {{ net_average("net_forward", "net_reverse") }} as net_average,
            {{ net_average(net_forward("first_census", "second_census", "chained_ratio"), net_reverse("first_census", "second_census", "chained_ratio")) }}
            as chained_average
        from cohorts
    ),
    totals as (
        select
            'total' as row_label,
            sum(columns('census|survivors|net_')),
            100 * sum(net_average) / sum(first_census) as rate_per_100
        from estimates
    ),
    gross as (
        select
            sum(greatest(net_average, 0)) / 1e6 as gross_in_millions,
            - sum(least(net_average, 0)) / 1e6 as gross_out_millions,
            (gross_in_millions + gross_out_millions) / 2 as gross_mean_millions,
            min(population) * min(children_percent) / 1e8 as children_millions,
            gross_mean_millions + children_millions as interstate_millions,
            1e8 * interstate_millions / min(population) as interstate_percent
        from
            estimates,
            (
                select
                    min(value) filter (column_label = 'population') as population,
                    min(value) filter (column_label = 'children_percent') as children_percent
                from printed
            )
    ),
    computed as (
        select
            '2' as table_name,
            age::text as row_label,
            column_label,
            computed,
            if(column_label = 'five_year_ratio', 5e-6, 5e-5) as tolerance
        from
            (
                unpivot both_ratios on ten_year_ratio,
                five_year_ratio,
                average_ratio into name column_label value computed
            )
        union all
        select
            '3', row_label, column_label, computed, if(column_label = 'survival_ratio', 5e-5, 0.5)
        from
            (
                unpivot estimates on survival_ratio,
                columns('survivors|net_') into name column_label value computed
            )
        union all
        select '3', 'total', column_label, computed, if(column_label = 'rate_per_100', 0.005, 0.5)
        from
            (
                unpivot (select * exclude (row_label) from totals)
                on columns(*) into name column_label value computed
            )
        union all
        select
            'text',
            'total',
            column_label,
            computed,
            if(column_label = 'interstate_millions', 0.5, 0.05)
        from (unpivot gross on columns(*) into name column_label value computed)
    )
select
    table_name,
    row_label || ', ' || column_label as item,
    value as published,
    computed,
    tolerance,
    false as is_erratum,
    case
        when table_name = '4'
        then 'The states'' age tables are not printed.'
        when table_name = 'text'
        then 'A sum of age-misreporting residuals, not movement between states.'
        when column_label like 'net%' or column_label = 'rate_per_100'
        then
            'As published, with the paper''s own ratio. Not true migration: mostly a difference in census coverage.'
    end as note
from printed
left join computed using (table_name, row_label, column_label)
where computed is not null or table_name = '4'
union all
select
    '3',
    'total, net_average with chained ratios',
    value,
    (select sum(chained_average) from estimates),
    0.5,
    true,
    'The paper averages a ten-year with a five-year ratio, which overstates survival; chaining two five-year ratios flips the sign. Neither figure is true migration: a national residual is mostly a difference in census coverage.'
from printed
where (table_name, row_label, column_label) = ('3', 'total', 'net_average')
