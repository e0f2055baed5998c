{% macro rule__boundary_changes_are_clear() %}
    with
        counted as (
            select dataset, area_id, min(census_date) as first_date, max(census_date) as last_date
            from census_total
            group by all
        ),
        spans as (
            select dataset, min(census_date) as first_date, max(census_date) as last_date
            from census_total
            group by all
        ),
        -- An area that appears or disappears dates a change. A mere transfer needs a date.
        dated as (
            select
                changes.*,
                changes.census_date is not null
                or new.first_date > former.first_date
                or former.last_date < spans.last_date as is_dated
            from {{ ref("stg_boundary_changes") }} as changes
            join spans using (dataset)
            left join counted as new using (dataset, area_id)
            left join
                counted as former
                on changes.dataset = former.dataset
                and former_area_id = former.area_id
        )
    select
        dataset,
        min(file) as file,
        min(sheet) as sheet,
        min(source_row) as source_row,
        former_area_id as area_id,
        1 as expected,
        sum(share) as found,
        case
            when count(share) = 0 then 0 when count(share) < count(*) then 1 else found - 1
        end as value,
        'The shares of '
        || former_area_id
        || ' add to '
        || shown(found)
        || '; expected 1. List every area it went to, itself included, all with shares or all without.'
        as message
    from {{ ref("stg_boundary_changes") }}
    group by dataset, former_area_id, census_date
    union all by name
    select
        dataset,
        min(file) as file,
        min(sheet) as sheet,
        min(source_row) as source_row,
        former_area_id as area_id,
        (
            not bool_or(is_dated)
            and (
                count(share) = 0
                or dataset in (
                    select dataset
                    from census_step
                    group by dataset, calendar_id
                    having count(*) > 1
                )
            )
        )::integer as value,
        former_area_id
        || ' and the areas that took from it are in every census. Give each row a share, and with more than two censuses the date of the change.'
        as message
    from dated
    where area_id != former_area_id
    group by dataset, former_area_id
    union all by name
    select
        changes.dataset,
        changes.file,
        changes.sheet,
        changes.source_row,
        changes.area_id,
        1 as value,
        ancestor_id
        || ' has counted parts before the change, such as '
        || min(ancestry.area_id)
        || '. Put those parts under their present parent, and list only changes between the lowest areas.'
        as message
    from {{ ref("stg_boundary_changes") }} as changes
    join spans using (dataset)
    join
        ancestry
        on changes.dataset = ancestry.dataset
        and ancestor_id in (changes.area_id, former_area_id)
    join census_total as part on part.dataset = ancestry.dataset and part.area_id = ancestry.area_id
    where
        part.census_date < coalesce(changes.census_date, spans.last_date)
        and part.census_date = spans.first_date
    group by
        changes.dataset,
        changes.file,
        changes.sheet,
        changes.source_row,
        changes.area_id,
        ancestor_id
{% endmacro %}
