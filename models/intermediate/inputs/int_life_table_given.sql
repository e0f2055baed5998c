-- Each supplied life table, completed with its person-years and closed at its open age.
with
    intervals as (select * from {{ ref("int_life_table_interval") }}),
    survival as (select * from {{ ref("int_life_table_survival") }}),
    -- A death rate given beside the deaths fixes the person-years, where it is possible.
    person_years as (
        select
            *,
            case
                when nlx is not null
                then nlx
                when alive = 0
                then 0
                when width is null
                then alive * coalesce(1 / nullif(nmx, 0), nax)
                when
                    survival_column != 'nmx'
                    and nax is null
                    and dying / nullif(nmx, 0) between width * (1 - dying) and width
                then alive * dying / nmx
                else {{ person_years() }}
            end as known_years,
            if(credit is null, 'given', 'credited') as method,
            null::text as lender_id,
            if(has_nlx, 'nLx', survival_column) as given_column
        from intervals
        join survival using (life_table_id, age_from)
    ),
    closed as ({{ closed_life_tables("person_years", "levels") }})
select *
from closed
