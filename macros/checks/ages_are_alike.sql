{% macro rule__ages_are_alike() %}
    with
        coarse as (
            select * from {{ ref("int_census") }} where has_coarse_ages and not is_sum_of_areas
        ),
        groups as (
            select
                dataset,
                area_id,
                census_date,
                min(place) as place,
                list(distinct(age_from, ages(age_from, age_to))).list_sort() as wide
            from {{ ref("int_census_cell") }}
            join coarse using (dataset, area_id, census_date)
            where {{ blocked_cuts() }} & ~ usually_blocked != 0
            group by all
        )
    select
        *,
        1 as value,
        area_id
        || ', '
        || census_date
        || ' has wider age groups than most areas: '
        || list_transform(wide, lambda one:one[2]).array_to_string(', ')
        || '. For the estimates they are split as the other areas'' people are, and its results say so.'
        as message
    from located(groups)
{% endmacro %}
