-- The fertility that P/F ratios give. Ratios that rise with age mean that fertility is falling,
-- and that of 20-24 then serves alone. A ratio near 1 only confirms the births, so it is spare.
-- The areas of a country go by the country's, so that they stay comparable, unless their own is
-- far out.
{% set short = 1.1 %}  -- births a tenth short are more than a fall in fertility accounts for at 20-24
with
    ratios as (select * from {{ ref("int_pf_ratio") }} where factor > 0 and factor_20_24 > 0),
    areas as (select dataset, area_id, area_level, country_id from {{ ref("int_area") }}),
    judged as (
        select
            *,
            rise > {{ steep_rise() }} as is_falling,
            least(factor, factor_20_24) as lowest,
            lowest > {{ highest_pf_ratio() }}
            or arg_min(lowest, (area_level, - women, area_id)) over (
                partition by dataset, country_id, census_date
            )
            > {{ short }} as is_short
        from ratios
        join areas using (dataset, area_id)
    ),
    methods as (
        select *, 'pf_ratio' as method, factor as scale, is_falling or not is_short as is_spare
        from judged
        union all
        select *, 'pf_ratio_20_24', factor_20_24, not is_short
        from judged
        where is_falling
    )
select
    dataset,
    area_id,
    residence,
    first_year,
    last_year,
    method,
    age_from,
    scale * rate_at_birth as births_per_woman,
    women,
    is_spare
from methods
-- Of two counts of parities around the same births, the later serves.
qualify
    census_date
    = max(census_date) over (partition by dataset, area_id, residence, first_year, last_year)
