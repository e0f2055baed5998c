{# Totals that lie within another must not add to more, nor to less if they make it up. Those of one
   kind are added together: by sex or not, and by age or not. Rows that make up a whole area by sex
   or by age stand for its total. #}
{% macro rule__controls_agree() %}
    {% set oldest, most_rounding = 131, 0.005 %}  {# past any age; of a total, unless rounding is stated #}
    with
        last_counts as (
            select *
            from {{ ref("int_census") }}
            where has_ages
            qualify census_date = max(census_date) over (partition by dataset, calendar_id)
        ),
        in_parts as (
            select dataset, parent_id as area_id, sum(population) as people
            from last_counts
            join {{ ref("stg_areas") }} using (dataset, area_id)
            group by all
        ),
        -- Each smallest area counts once, and so does what a larger one has beyond its parts.
        sizes as (
            select dataset, ancestor_id as area_id, count(*) as places
            from last_counts
            left join in_parts using (dataset, area_id)
            join {{ ref("int_area_ancestor") }} using (dataset, area_id)
            where people is null or people < (1 - {{ most_rounding }}) * population
            group by all
        ),
        days as (select dataset, max(census_date) as last_date from last_counts group by all),
        given as (
            select
                dataset,
                area_id,
                {{ place() }} as place,
                coalesce(
                    if(is_year_only, null, census_date),
                    last_date + to_years(
                        coalesce(year, year(census_date))::integer - year(last_date)::integer
                    )
                )::date as day,
                sex,
                coalesce(age_from, 0) as first_age,
                coalesce(age_to + 1, {{ oldest }}) as end_age,
                (sex != 'both')::integer
                + 2 * (end_age - first_age < {{ oldest }})::integer as kind,
                coalesce(places, 0) * if(sex = 'both', 2, 1) * (end_age - first_age) as cells,
                population,
                cell_error as stated_error,
                min(
                    case
                        when population % 1000 = 0
                        then 500
                        when population % 100 = 0
                        then 50
                        when population % 10 = 0
                        then 5
                        else 0.5
                    end
                ) over (partition by dataset, file, sheet) as seeming_error,
                cell([area_id, sex, if(kind > 1, 'age ' || ages(age_from, age_to), null)])
                || ' ('
                || file
                || ', row '
                || source_row
                || ')' as label
            from {{ ref("stg_controls") }}
            join days using (dataset)
            left join sizes using (dataset, area_id)
            left join
                (
                    select dataset, file, coalesce(sheet, '') as tab, cell_error from rounding
                ) as files using (dataset, file)
            where tab = coalesce(sheet, '') and age_kind != 'unstated'
        ),
        implied as (
            select
                dataset,
                area_id,
                min(place) + kind / 10 as place,
                day,
                'both' as sex,
                0 as first_age,
                {{ oldest }} as end_age,
                kind as of_kind,
                sum(cells) as cells,
                sum(population) as population,
                sum(stated_error) as stated_error,
                sum(seeming_error) as seeming_error,
                'the sum of '
                || arg_min(label, place)
                || ' and '
                || (count(*) - 1)
                || ' more' as label
            from given
            where kind > 0
            group by dataset, area_id, day, kind
            having
                sum(if(sex = 'both', 2, 1) * (end_age - first_age)) = 2 * {{ oldest }}
                and count(distinct(sex, first_age)) = count(*)
        ),
        within as (
            select part.*, whole.place as whole_place
            from given as part
            join {{ ref("int_area_ancestor") }} using (dataset, area_id)
            join
                (
                    select *
                    from given
                    union all by name
                    select *
                    from implied
                ) as whole
                on (part.dataset, ancestor_id, part.day) = (whole.dataset, whole.area_id, whole.day)
            where
                whole.sex in (part.sex, 'both')
                and whole.first_age <= part.first_age
                and part.end_age <= whole.end_age
                and part.place != whole.place
                and not (distance = 0 and part.kind is not distinct from whole.of_kind)
        ),
        nested as (
            select part.dataset, part.place, middle.whole_place
            from within as part
            join
                within as middle
                on (part.dataset, part.whole_place, part.kind)
                = (middle.dataset, middle.place, middle.kind)
        ),
        outermost as (
            select
                *,
                first_age < max(end_age) over (
                    partition by dataset, whole_place, kind, area_id, sex
                    order by first_age
                    rows between unbounded preceding and 1 preceding
                ) as overlaps_another
            from within
            anti join nested using (dataset, place, whole_place)
        ),
        sums as (
            select
                dataset,
                whole_place as place,
                sum(population) as found,
                sum(cells) as parts_cells,
                min(place) as first_place,
                count(*) as parts,
                arg_min(label, place) as first_label,
                sum(stated_error) as stated_errors,
                sum(seeming_error) as seeming_errors
            from outermost
            where overlaps_another is not true
            group by dataset, whole_place, kind
        ),
        compared as (
            select
                dataset,
                area_id,
                floor(place)::bigint as place,
                day as census_date,
                population as expected,
                found,
                if(
                    parts_cells = cells and cells > 0,
                    abs(found - expected),
                    found - expected
                ) > coalesce(
                    stated_error + stated_errors,
                    least(
                        seeming_error + seeming_errors,
                        greatest({{ most_rounding }} * expected, (parts + 1) / 2)
                    )
                ) as is_contradicted,
                'The controls of '
                || year(day)
                || ' contradict each other: '
                || label
                || ' has '
                || shown(expected)
                || ' people, but '
                || first_label
                || if(
                    parts > 1,
                    ' and ' || (parts - 1) || ' more within it add to ',
                    ' within it has '
                )
                || shown(found)
                || '.' as message
            from sums
            join
                (
                    select *
                    from given
                    union all by name
                    select *
                    from implied
                ) using (dataset, place)
        )
    select *, 'controls' as input_table, is_contradicted::integer as value
    from located(compared)
{% endmacro %}

{% macro rule__controls_are_plausible() %}
    {% set times = 20 %}  {# no area's people change so much; a unit does #}
    with
        last_counts as (
            select
                dataset,
                area_id,
                arg_max(population, (has_ages or not is_sum_of_areas, census_date)) as counted
            from {{ ref("int_census") }}
            group by all
        )
    select
        dataset,
        file,
        sheet,
        source_row,
        area_id,
        'controls' as input_table,
        counted as expected,
        population as found,
        (
            found > {{ times }} * counted or (age_kind = 'all' and found < counted / {{ times }})
        )::integer as value,
        'This control gives '
        || area_id
        || ' '
        || shown(found)
        || ' people, but its last count has '
        || shown(counted)
        || '. Check the unit.' as message
    from {{ ref("stg_controls") }}
    join last_counts using (dataset, area_id)
    where counted >= 1000
{% endmacro %}
