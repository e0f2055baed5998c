-- The counts of each area whose table repeats a cell or has age groups that overlap. A cell stands
-- once. The finest groups that follow from overlapping ones are its groups, and the others are
-- subtotals.
{% set area = "dataset, source_table, area_id, census_date" %}
{% set series = area ~ ", residence, sex, education" %}
with
    written as not materialized(
        select *, hash({{ series }}, age_kind, age_from, age_to) as cell
        from {{ ref("stg_population") }}
    ),
    repeated as (select cell from written group by cell having count(*) > 1),
    spans as (
        select distinct dataset, source_table, census_date, age_from, age_to
        from written
        where age_kind = 'group'
    ),
    overlapping_tables as (
        select dataset, source_table, census_date
        from spans
        qualify
            age_from <= lag(coalesce(age_to, 999)) over (
                partition by dataset, source_table, census_date order by age_from, age_to
            )
    ),
    areas as (
        select {{ area }}
        from written
        semi join repeated using (cell)
        union
        select {{ area }}
        from written
        semi join overlapping_tables using (dataset, source_table, census_date)
    ),
    -- Files may repeat a cell, as national and state workbooks do. The checks see that they agree.
    cells as (
        select
            {{ series }},
            age_kind,
            age_from::integer as age_from,
            age_to::integer as age_to,
            arg_min(population, {{ place() }}) as population,
            min({{ place() }}) as place,
            count(*)::integer as copies
        from written
        semi join areas using ({{ area }})
        group by all
    ),
    overlapping as (
        select *
        from cells
        semi join overlapping_tables using (dataset, source_table, census_date)
        where age_kind = 'group'
    ),
    finest as ({{ finest_age_groups("overlapping", series) }}),
    subtotals as (
        select {{ series }}, age_from, age_to
        from overlapping
        except
        select {{ series }}, age_from, age_to
        from finest
    )
select
    cells.* replace (if(subtotals.age_from is null, age_kind, 'subtotal') as age_kind),
    false as is_derived
from cells
left join
    subtotals
    on {% for key in series.split(", ") %} cells.{{ key }} = subtotals.{{ key }} and {% endfor %}
    cells.age_from = subtotals.age_from and cells.age_to is not distinct from subtotals.age_to
union all by name
select *, 'group' as age_kind, 1 as copies
from finest
where is_derived
