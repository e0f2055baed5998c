{% macro rule__no_missing_series() %}
    with
        sexes as (
            select
                dataset,
                area_id,
                census_date,
                residence,
                min(place) as place,
                bool_or(sex = 'male') as has_males,
                bool_or(sex = 'female') as has_females,
                bool_or(sex = 'both') as has_persons
            from census_series
            group by all
        ),
        compared as (
            select
                *,
                bool_or(has_males) over census
                and bool_or(has_females) over census
                and has_males != has_females
                and not has_persons as lacks_one
            from sexes
            window census as (partition by dataset, census_date)
        )
    select
        *,
        lacks_one::integer as value,
        cell([area_id, census_date::text, residence])
        || ' has no rows for '
        || if(has_males, 'females', 'males')
        || '. Add them, with 0 if there are none.' as message
    from located(compared)
{% endmacro %}
