-- Table 6 of Singh et al. (2011), recomputed from tables 4 and 5.
-- depends_on: {{ ref("int_checks_passed") }}
with
    printed as (select * from {{ ref("published_singh") }}),
    decades(table_name, decade) as (values ('4', '1981-91'), ('5', '1991-2001')),
    errata as (
        select '4' as table_name, row_label, column_label, value as corrected
        from printed
        where table_name = 'erratum'
    ),
    probabilities as (
        select
            table_name,
            decade,
            row_label as origin,
            column_label as destination,
            value,
            corrected,
            coalesce(corrected, value) as probability
        from printed
        join decades using (table_name)
        left join errata using (table_name, row_label, column_label)
    ),
    out_migrants as (
        select row_label as origin, decade, value as leaving
        from printed
        join decades on column_label = 'out ' || decade
    ),
    in_migrants as (
        select
            destination as state,
            decade,
            sum({{ implied_migrants("leaving", "probability") }}) as arriving
        from probabilities
        join out_migrants using (origin, decade)
        group by all
    ),
    computed as (
        select
            state as row_label,
            unnest(['in ', 'net ']) || in_migrants.decade as column_label,
            unnest([arriving, arriving - leaving]) as computed,
            0.001 * arriving as tolerance
        from in_migrants
        join out_migrants on state = origin and in_migrants.decade = out_migrants.decade
    )
select
    table_name,
    row_label || ', ' || column_label as item,
    value as published,
    computed,
    tolerance,
    false as is_erratum,
    'Out-migrants times the transition probabilities.' as note
from printed
join computed using (row_label, column_label)
union all
select
    table_name,
    origin || ' to ' || destination,
    value,
    1 - (sum(probability) over (partition by decade, origin) - probability),
    13 * 0.00005,
    true,
    'Misprinted: the row sums to 0.80. With '
    || corrected
    || ' it sums to 1 and table 6 reproduces.'
from probabilities
qualify corrected is not null
union all
select
    table_name,
    'transition probabilities, ' || decade,
    null,
    null,
    null,
    false,
    'The base flows and the stocks of stayers are not printed.'
from decades
union all
select
    unnest(['1', '2', '3']),
    'streams and reasons, 1971 to 2001',
    null,
    null,
    null,
    false,
    'The census tables behind them are not printed.'
