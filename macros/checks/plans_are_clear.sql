{# The tables that say how to cut the yearly figures: age_bands, groups and later boundary changes. #}
{% macro rule__plans_are_clear() %}
    with
        faults as (
            select
                *,
                'age_bands' as input_table,
                case
                    when age_kind = 'unstated'
                    then 'A band needs ages, such as 6-13, 60+ or All ages.'
                    when sex not in ('male', 'female', 'both')
                    then 'A band is of males, females or both.'
                end as message
            from {{ ref("stg_age_bands") }}
            union all by name
            select
                *,
                'controls' as input_table,
                case
                    when age_kind = 'unstated'
                    then 'A control cannot be of unstated age. Give All ages instead.'
                    when sex not in ('male', 'female', 'both')
                    then 'A control is of males, females or both.'
                    when year != year(census_date)
                    then 'The year and the date of this control differ.'
                end as message
            from {{ ref("stg_controls") }}
            union all by name
            select
                *,
                'groups' as input_table,
                if(
                    share > 0 and share <= 1 or share is null,
                    null,
                    'A share is over 0 and at most 1, not '
                    || shown(share)
                    || '. Write 0.25 for a quarter.'
                ) as message
            from {{ ref("stg_groups") }}
            {% for table, name in [("groups", '"group"'), ("age_bands", "band")] %}
                union all by name
                select
                    *,
                    '{{ table }}' as input_table,
                    {{ name }}
                    || ' is spelled '
                    || first({{ name }}) over alike
                    || ' in row '
                    || first(source_row) over alike
                    || '. Write both alike, or they would be summed apart.' as message
                from {{ ref("stg_" ~ table) }}
                window
                    alike as (
                        partition by dataset, lower(trim({{ name }}, '. '))
                        order by file, sheet, source_row
                    )
                qualify {{ name }} != first({{ name }}) over alike
            {% endfor %}
            union all by name
            select
                part.*,
                'groups' as input_table,
                part.area_id
                || ' lies in '
                || whole.area_id
                || ', which row '
                || whole.source_row
                || ' puts in the group '
                || part."group"
                || ' too. It would be counted twice.' as message
            from {{ ref("stg_groups") }} as part
            join ancestry using (dataset, area_id)
            join
                {{ ref("stg_groups") }} as whole
                on (part.dataset, part."group", ancestor_id)
                = (whole.dataset, whole."group", whole.area_id)
            where coalesce(part.share, 1) + coalesce(whole.share, 1) > 1.001
            union all by name
            select
                changes.*,
                'boundary_changes' as input_table,
                case
                    when
                        share < 0
                        or sum(share) over former > 1.001
                        or (
                            bool_or(changes.area_id = former_area_id) over former
                            and sum(share) over former < 0.999
                        )
                    then
                        'The shares of '
                        || former_area_id
                        || ' add to '
                        || shown(sum(share) over former)
                        || '. They must add to 1, or to less if it keeps the rest and is not listed.'
                    when has_parts
                    then
                        former_area_id
                        || ' has counted parts. List changes between the lowest areas, or make the new area a group.'
                end as message
            from {{ ref("stg_later_changes") }} as changes
            left join
                (
                    select distinct dataset, ancestor_id as former_area_id, true as has_parts
                    from ancestry
                    semi join census_total using (dataset, area_id)
                ) using (dataset, former_area_id)
            window former as (partition by dataset, former_area_id, census_date)
        )
    select
        dataset,
        file,
        sheet,
        source_row,
        area_id,
        input_table,
        (message is not null)::integer as value,
        message
    from faults
{% endmacro %}
