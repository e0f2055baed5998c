{% macro rule__levels_are_even() %}
    with
        counted as (
            select
                census_total.*,
                area_level,
                max(area_level) over (partition by dataset, census_date) as deepest
            from census_total
            join {{ ref("stg_areas") }} using (dataset, area_id)
        ),
        parents as (
            select dataset, ancestor_id as area_id, census_date
            from census_total
            join ancestry using (dataset, area_id)
        ),
        short as (
            select
                dataset,
                min(deepest) as deepest,
                count(distinct counted.area_id) as areas,
                arg_min(counted.area_id, place) as area_id,
                min(place) as place
            from counted
            anti join parents using (dataset, area_id, census_date)
            where area_level < deepest
            group by dataset
        )
    select
        *,
        areas as value,
        area_id
        || if(areas > 1, ' and ' || areas - 1 || ' more have', ' has')
        || ' no parts at level '
        || deepest
        || ', so sums over that level leave people out. Give each a child with the same counts to mend this.'
        as message
    from located(short)
{% endmacro %}
