{% macro rule__life_table_reaches_the_oldest() %}
    with
        ends as (
            select distinct on (life_table_id) *
            from life_table_row
            where alive = 0
            order by age_from
        ),
        counted as (
            select life_table_id, census_date, sum(population) as found
            from ends
            join {{ ref("int_population") }} as people using (dataset, area_id)
            where
                people.age_from >= ends.age_from
                and (ends.sex in (people.sex, 'both') or people.sex = 'both')
                and ends.residence in (people.residence, 'total')
            group by all
        )
    select distinct
        on (life_table_id) *,
        0 as expected,
        found as value,
        label
        || ' lets nobody reach age '
        || age_from
        || ', but '
        || shown(found)
        || ' older people were counted in '
        || census_date
        || '.' as message
    from ends
    join counted using (life_table_id)
    order by found desc
{% endmacro %}
