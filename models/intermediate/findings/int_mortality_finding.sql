-- Estimates of mortality that no demographer would believe.
{% set widest_gap = 12 %}  -- years; beyond it the two figures are seldom of one population
with
    life_tables as ({{ say_life_tables() }}),
    fitted as (select * from {{ ref("int_life_expectancy") }})
select
    dataset,
    'result_life_expectancy_is_plausible' as check_name,
    area_id,
    {{ clamp("life_expectancy", lowest_plausible("'deaths'"), highest_plausible("'deaths'")) }}
    ::double as expected,
    life_expectancy as found,
    format(
        'The life expectancy of {} ({}), {}, is {:.1f}; expected 20 to 92.',
        area_id,
        sex,
        description,
        life_expectancy
    ) as message,
    'life tables, net migration, reproduction, projection' as spoils,
    last_year as year
from life_tables
where {{ is_implausible("life_expectancy", "'deaths'") }} and {{ is_unchecked_life_table() }}
union all
select
    dataset,
    'result_child_mortality_fits',
    area_id,
    e0_of_child_mortality,
    life_expectancy,
    format(
        'The life expectancy of {} ({}) in {}-{} is {:.1f}, but its child mortality usually goes with {:.0f}. {}',
        area_id,
        sex,
        first_year,
        last_year,
        life_expectancy,
        e0_of_child_mortality,
        if(
            coalesce(infant_q, under_five_q) is null,
            'No table can have both, so the child mortality is not used.',
            'The table meets both.'
        )
    ),
    'life tables, net migration, reproduction, projection',
    last_year
from fitted
where
    abs(life_expectancy - e0_of_child_mortality) > {{ widest_gap }}
    or (e0_of_child_mortality is not null and coalesce(infant_q, under_five_q) is null)
