{# A parent may have only some of its children. They evidently make it up when their total is the
   parent's, or within 0.1 % of it, or when most cells agree exactly. #}
{% macro rule__areas_add_to_parent() %}
    with
        totals as (
            select
                counted_parent.dataset,
                parent_id,
                counted_parent.census_date,
                count(*) as children,
                sum(total) as total,
                sum(cells) as cells
            from counted_parent
            join census_total using (dataset, area_id, census_date)
            group by all
        ),
        children as (
            select
                dataset,
                parent_id as area_id,
                census_date,
                source_table,
                residence,
                sex,
                education,
                age_kind,
                age_from,
                age_to,
                sum(population) as found,
                count(*) as children
            from population_cell
            join counted_parent using (dataset, area_id, census_date)
            group by all
        ),
        pairs as (
            select children.*, parent.place, parent.population as expected
            from children
            join
                population_cell as parent using (
                    dataset, area_id, census_date, source_table, residence, sex, education, age_kind
                )
            where
                parent.age_from is not distinct from children.age_from
                and parent.age_to is not distinct from children.age_to
        ),
        compared as (
            select
                pairs.*,
                pairs.children + 1 as cells,
                pairs.children = totals.children as has_all,
                avg((abs(found - expected) <= 0.5)::integer) filter (expected > 0) over (
                    partition by pairs.dataset, pairs.area_id, pairs.census_date
                )
                >= 0.5
                or totals.total >= 0.999 * census_total.total as is_made_up
            from pairs
            join census_total using (dataset, area_id, census_date)
            join
                totals
                on pairs.dataset = totals.dataset
                and pairs.area_id = totals.parent_id
                and pairs.census_date = totals.census_date
            union all by name
            -- Where no cell of the parent is cut as its children's are, their totals are compared.
            select
                parent.dataset,
                parent.area_id,
                parent.census_date,
                parent.place,
                parent.total as expected,
                totals.total as found,
                totals.cells + parent.cells as cells,
                'all' as age_kind
            from
                (
                    select * from census_total anti join pairs using (dataset, area_id, census_date)
                ) as parent
            join
                totals
                on parent.dataset = totals.dataset
                and parent.area_id = totals.parent_id
                and parent.census_date = totals.census_date
        )
    select
        *,
        case
            when has_all and is_made_up and has_gap is null
            then found - expected
            else greatest(found - expected, 0)
        end as value,
        'The areas in ' || cell(
            [
                area_id,
                census_date::text,
                residence,
                sex,
                education,
                'age ' || coalesce(ages(age_from, age_to), age_kind)
            ]
        )
        || ' add to '
        || shown(found)
        || '; the parent has '
        || shown(expected)
        || '.' as message
    from located(compared)
    left join
        (
            select dataset, area_id, census_date, true as has_gap from {{ ref("int_area_gap") }}
        ) using (dataset, area_id, census_date)
    anti join small_whole using (dataset, area_id)
{% endmacro %}
