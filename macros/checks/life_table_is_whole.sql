{% macro rule__life_table_is_whole() %}
    select
        dataset,
        area_id,
        min(file) as file,
        min(sheet) as sheet,
        min(source_row) as source_row,
        case
            when count(*) > count(age_from)
            then 'has a row with no age'
            when min(age_from) > 0
            then 'starts at age ' || min(age_from) || '; it must start at age 0'
            when max(coalesce(age_to + 1, age_from)) < 50
            then 'closes at age ' || max(age_from) || '; the open group must start at 50 or later'
            when
                greatest(count(nlx), count(lx)) < count(*)
                and greatest(count(nqx + age_to), count(nmx + age_to)) < count(age_to)
            then 'has no column among nLx, lx, nqx and nmx that is filled at every age'
            when sex not in ('male', 'female', 'both')
            then 'must be for males, females or both'
            when
                count(lx) = 0
                and count(nlx) = count(*)
                and log10(nullif(greatest(arg_min(nlx / (age_to + 1), age_from), 0), 0) * 1e9) % 1
                between 1e-9 and log10(5)
            then 'has nLx on a radix that is no power of ten; add lx'
        end as fault,
        (fault is not null)::integer as value,
        'The life table of '
        || cell([area_id, first_year || '-' || last_year, residence, sex, education])
        || ' '
        || fault
        || '.' as message
    from {{ ref("stg_life_tables") }}
    group by dataset, area_id, first_year, last_year, residence, sex, education
{% endmacro %}
