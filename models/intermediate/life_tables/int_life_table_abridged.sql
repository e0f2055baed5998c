-- Each life table that has ages of its own: as it was supplied, or else from death rates,
-- corrected where their registration fell short.
{% set table = "dataset, area_id, first_year, last_year, residence, sex, education" %}
with
    given as (select * from {{ ref("int_life_table_given") }}),
    registered as (select *, 'total' as education from {{ ref("int_death_rate") }}),
    corrected as (select *, 'total' as education from {{ ref("int_death_rate_corrected") }}),
    death_rates as (
        select *
        from corrected
        union all by name
        select *
        from registered
        anti join corrected using ({{ table }})
    ),
    taken as (select max(life_table_id) as last_id from given),
    numbered as (
        select
            death_rates.*,
            last_id + dense_rank() over (order by {{ table }}) as life_table_id,
            null::text as credit,
            'nmx' as given_column
        from death_rates
        anti join given using ({{ table }})
        cross join taken
    ),
    from_deaths as ({{ life_table_from_rates("numbered", "life_table_id") }}),
    closed as ({{ closed_life_tables("from_deaths", "given") }})
select *
from given
union all by name
select *
from closed
