{% macro rule__ages_add_to_total() %}
    with
        sums as (
            select
                dataset,
                area_id,
                census_date,
                place,
                stated_total as expected,
                sum_of_ages as found,
                cells,
                cell([area_id, census_date::text, residence, sex, education]) as label
            from census_series
            where stated_total is not null and sum_of_ages is not null
            union all
            select
                dataset,
                area_id,
                census_date,
                whole.place,
                whole.population,
                sum(part.population),
                count(*) + 1,
                cell(
                    [
                        area_id,
                        census_date::text,
                        residence,
                        sex,
                        education,
                        'age ' || ages(whole.age_from, whole.age_to)
                    ]
                )
            from {{ ref("int_count_revised") }} as whole
            join
                {{ ref("int_count_revised") }} as part using (
                    dataset, source_table, area_id, census_date, residence, sex, education
                )
            where
                whole.age_kind = 'subtotal'
                and part.age_kind = 'group'
                and part.age_from between whole.age_from and coalesce(whole.age_to, 999)
            group by all
        )
    select
        *,
        found - expected as value,
        'The ages of '
        || label
        || ' add to '
        || shown(found)
        || '; the stated total is '
        || shown(expected)
        || '.' as message
    from located(sums)
{% endmacro %}
