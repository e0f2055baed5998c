-- Past five-year gains in life expectancy, and their line on its level (KC, Speringer and Wurzer
-- 2017, section 2.2).
with
    life_expectancy_known as (
        select * from {{ ref("int_life_expectancy_known") }} where doubt is null
    ),
    series as (
        select
            dataset,
            area_id,
            residence,
            sex,
            (first_year + last_year + 1) / 2 as mid_year,
            avg(life_expectancy) as life_expectancy
        from life_expectancy_known
        group by all
    ),
    gains as (
        select
            dataset,
            area_id,
            residence,
            sex,
            earlier.mid_year,
            earlier.life_expectancy,
            5
            * (later.life_expectancy - earlier.life_expectancy)
            / (later.mid_year - earlier.mid_year) as gain
        from series as earlier
        join series as later using (dataset, area_id, residence, sex)
        where later.mid_year >= earlier.mid_year + 4
        qualify
            row_number() over (
                partition by dataset, area_id, residence, sex, earlier.mid_year
                order by later.mid_year
            )
            = 1
    )
-- A line needs three gains, and must fall: otherwise it would run away within a century.
select
    *,
    count(*) over same_sex >= 3
    and coalesce(
        regr_slope(gain, life_expectancy) over same_sex between -1 and 0, false
    ) as has_line,
    if(has_line, regr_intercept(gain, life_expectancy) over same_sex, null) as intercept,
    if(has_line, regr_slope(gain, life_expectancy) over same_sex, null) as slope
from gains
window same_sex as (partition by dataset, sex)
