{# The sex ratio at birth, and its sex_ratio_id unless it is the default, for each row of `needs` (dataset, area_id, residence, year). #}
{% macro sex_ratio_at_birth(needs) -%}
    with
        wanted as (
            select distinct dataset, area_id, residence, 'both' as sex, year from {{ needs }}
        ),
        chosen as (
            {{ nearest_source("wanted", ref("int_sex_ratio_at_birth"), "sex_ratio_id", has_doubts=false) }}
        )
    select
        wanted.* exclude (sex),
        coalesce(sex_ratio_at_birth, {{ var("default_sex_ratio_at_birth") }}) as sex_ratio_at_birth,
        sex_ratio_id
    from wanted
    left join chosen using (dataset, area_id, residence, sex, year)
    left join {{ ref("int_sex_ratio_at_birth") }} as ratios using (sex_ratio_id)
{%- endmacro %}
