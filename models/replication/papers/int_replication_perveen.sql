-- Perveen's tables, recomputed from her printed counts.
-- depends_on: {{ ref("int_checks_passed") }}
with
    printed as (
        select
            *,
            try_cast(row_label as integer) as age,
            split_part(column_label, ' ', 1) as sex,
            split_part(column_label, ' ', 2) as part
        from {{ ref("published_perveen") }}
    ),
    years as (
        select
            min(value) filter (column_label = 'interval') as interval_years,
            min(value) filter (column_label = 'shift') as shift_years
        from printed
    ),
    censuses as (
        select
            sex,
            age,
            min(value) filter (part = 'first') as first_census,
            min(value) filter (part = 'shifted') as printed_shifted,
            min(value) filter (part = 'second') as second_census
        from printed
        where table_name = '1' and age is not null
        group by all
    ),
    shifted as (
        select
            *,
            {{ growth_rate("sum(first_census) over (partition by sex)", "sum(second_census) over (partition by sex)", "interval_years") }}
            as growth_rate,
            {{ moved_back("first_census", "growth_rate", "shift_years") }} as shifted
        from censuses, years
    ),
    ten_years_on as (
        select *, lead(second_census, 2) over (partition by sex order by age) as later from shifted
    ),
    ratios as (
        select
            sex,
            least(age, 65) as age,
            {{ census_ratio("sum(printed_shifted)", "sum(later)") }} as ratio
        from ten_years_on
        group by all
    ),
    adults as (
        select
            printed.sex,
            printed.part as province,
            printed.age,
            coalesce(errata.value, printed.value) as net
        from printed
        left join
            printed as errata
            on errata.table_name = 'erratum'
            and (errata.row_label, errata.column_label) = (printed.row_label, printed.column_label)
        where printed.table_name = '5' and printed.age >= 10
    ),
    children as (
        select
            child.sex,
            province,
            child.age,
            {{ child_migrants("min(child.second_census)", "sum(women.second_census)", "sum(net)", "child.age", "child.age + 4", 10) }}
            as net
        from censuses as child
        join
            censuses as women
            on women.sex = 'female'
            and women.age between 15 + child.age and {{ oldest_mother("national") }} + child.age
        join adults on (adults.sex, adults.age) = (women.sex, women.age)
        where child.age < 10
        group by child.sex, province, child.age
    ),
    all_ages as (
        select *
        from adults
        union all
        select *
        from children
    ),
    -- The paper's shift is known to four decimals, which is 2 in a million of a population.
    computed as (
        select
            '1' as table_name,
            coalesce(age::text, 'total') as row_label,
            sex || ' shifted' as column_label,
            sum(shifted) as computed,
            0.5 + 2e-6 * computed as tolerance
        from shifted
        group by grouping sets ((sex, age), (sex))
        union all
        select
            '1',
            'total',
            sex || unnest([' first', ' second']),
            unnest([sum(first_census), sum(second_census)]),
            0.5
        from censuses
        group by sex
        union all
        select 'text', 'growth_rate', sex, min(growth_rate), 1e-6
        from shifted
        group by sex
        union all
        select '3', age::text, sex, ratio, 1e-6
        from ratios
        union all
        select '4', province, coalesce(sex, 'both'), sum(net), 0.5 * count(*)
        from all_ages
        group by grouping sets ((province, sex), (province))
        union all
        select '5', age::text, sex || ' ' || province, net, 1
        from children
        union all
        -- A cohort's net migration sums to zero, so the other provinces give the misprinted cell.
        select '5', row_label, column_label, - sum(net), 0.5 * count(*)
        from printed
        join adults using (sex, age)
        where table_name = 'erratum' and province != part
        group by all
    ),
    misprints as (select row_label, column_label from printed where table_name = 'erratum')
select
    table_name,
    row_label || ', ' || column_label as item,
    value as published,
    computed,
    tolerance,
    misprints.row_label is not null as is_erratum,
    case
        when computed is null
        then 'The provinces'' 1972 counts and age tables are not printed.'
        when table_name = '5' and age >= 10
        then 'The minus sign is missing.'
        when table_name = '5'
        then 'From the women''s rows of table 5 and national child-woman ratios.'
        when table_name = '4'
        then 'The sum of table 5, with its misprint corrected.'
    end as note
from printed
left join computed using (table_name, row_label, column_label)
left join misprints using (row_label, column_label)
where computed is not null or table_name in ('2', '5')
