-- The North-East India paper's figures, checked against each other as far as it prints its inputs.
-- depends_on: {{ ref("int_checks_passed") }}
with
    printed as (select * from {{ ref("published_north_east") }}),
    areas as (
        select
            row_label,
            {% for column in ["nrr", "nrr_star", "difference", "r_star_percent", "is_negligible"] %}
                min(value) filter (column_label = '{{ column }}') as {{ column }},
            {% endfor %}
        from printed
        where table_name = '2'
        group by all
    ),
    computed as (
        select
            '3' as table_name,
            row_label,
            'tfr' as column_label,
            {{ total_fertility("value") }} as computed,
            0.05 as tolerance,
            false as is_erratum,
            'Five times the sum of table 1''s rates.' as note
        from printed
        where table_name = '1'
        group by row_label
        union all
        -- Three figures, each rounded to two decimals.
        select
            '2',
            row_label,
            'difference',
            nrr_star - nrr,
            0.015,
            sign(difference) != sign(nrr_star - nrr),
            if(sign(difference) != sign(nrr_star - nrr), 'The minus sign is missing.', null)
        from areas
        union all
        -- ln(NRR*) / r* is the length of a generation, which no population has beyond 20 to 40
        -- years.
        select
            '2',
            row_label,
            'r_star_percent',
            100 * ln(nrr_star) / 27,
            0.1,
            true,
            'Its NRR* implies about this with a generation of 27 years, the paper''s starting value.'
        from areas
        where 100 * ln(nrr_star) / r_star_percent not between 20 and 40
    )
select
    table_name,
    row_label || ', ' || column_label as item,
    value as published,
    computed,
    tolerance,
    coalesce(is_erratum, false) as is_erratum,
    if(
        computed is null,
        'The age tables, parities and life tables behind it are not printed.',
        note
    ) as note
from printed
left join computed using (table_name, row_label, column_label)
where table_name != '1' and column_label != 'is_negligible'
union all
select
    '2',
    row_label || ', class',
    if(is_negligible = 1, 0, sign(difference)),
    list_position(
        ['net out-migration', 'negligible', 'net in-migration'],
        {{ migration_class("nrr_star - nrr") }}
    )
    - 2,
    0,
    false,
    '-1 is net out-migration, 0 negligible and 1 net in-migration.'
from areas
