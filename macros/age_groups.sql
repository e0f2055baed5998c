{% macro round_down(age, width=5) -%} (divide({{ age }}, {{ width }}) * {{ width }}) {%- endmacro %}

{% macro age_label(age_from, age_to) -%}
    case
        when {{ age_to }} is null
        then {{ age_from }} || '+'
        when {{ age_to }} = {{ age_from }}
        then {{ age_from }}::text
        else {{ age_from }} || '-' || {{ age_to }}
    end
{%- endmacro %}

{% macro age_group_label(age_kind, age_from, age_to) -%}
    case
        {{ age_kind }}
        when 'all'
        then 'All ages'
        when 'unstated'
        then 'Not stated'
        else {{ age_label(age_from, age_to) }}
    end
{%- endmacro %}

{# The part of the age group from..to (inclusive) that lies in lowest..highest, if evenly filled. #}
{% macro share_within(age_from, age_to, lowest, highest) -%}
    (
        greatest(
            least(coalesce({{ age_to }}, 999), {{ highest }})
            - greatest({{ age_from }}, {{ lowest }})
            + 1,
            0
        )
        / (coalesce({{ age_to }}, 999) - {{ age_from }} + 1)
    )
{%- endmacro %}

{# Each row of `cells` once for each five-year age that it touches, with the share of it that lies
   there if it is evenly filled. An open group stays whole. #}
{% macro five_year_ages(cells) -%}
    with
        touched as (
            select
                *,
                unnest(
                    range({{ round_down("age_from") }}, coalesce(age_to, age_from) + 1, 5)
                ) as lower_age
            from {{ cells }}
        )
    select
        *,
        if(
            age_to is null,
            1,
            {{ share_within("age_from", "age_to", "lower_age", "lower_age + 4") }}
        ) as share_of_group
    from touched
{%- endmacro %}

{# Maps each age group of `cells` to the narrowest group, on multiples of `width`, that cuts
   through no cell with the same keys. #}
{% macro common_age_groups(cells, keys, width) -%}
    with
        spans as (
            select distinct
                {{ keys }},
                age_from,
                age_to,
                {{ round_down("age_from", width) }} as lower_age,
                coalesce({{ round_down("age_to", width) }} + {{ width }} - 1, 999) as upper_age
            from {{ cells }}
            where age_from is not null
        ),
        marked as (
            select
                *,
                lower_age > coalesce(
                    max(upper_age) over (
                        partition by {{ keys }}
                        order by age_from, age_to
                        rows between unbounded preceding and 1 preceding
                    ),
                    -1
                ) as starts_group
            from spans
        ),
        started as (
            select
                *,
                max(lower_age) filter (starts_group) over (
                    partition by {{ keys }} order by age_from, age_to
                ) as group_from
            from marked
        )
    select distinct
        {{ keys }},
        age_from,
        group_from::integer as group_from,
        nullif(max(upper_age) over (partition by {{ keys }}, group_from), 999)::integer as group_to
    from started
{%- endmacro %}

{# An age group's people with its share of those of unstated age. #}
{% macro with_unstated_ages() -%}
    {% set keys = "dataset, area_id, census_date, residence, sex" %}
    population * (
        sum(population) over (partition by {{ keys }})
        / nullif(sum(population) filter (age_kind = 'group') over (partition by {{ keys }}), 0)
    )
{%- endmacro %}

{# The `people` of `cells` in five-year groups, or in wider ones where the source has only those.
   Most areas share one scheme of ages, so each scheme is regrouped once. #}
{% macro five_year_groups(cells, people="population") -%}
    with
        schemes as (
            select
                dataset,
                area_id,
                census_date,
                list(distinct{'age_from':age_from, 'age_to':age_to}).list_sort() as spans,
                hash(spans::text) as scheme
            from {{ cells }}
            group by dataset, area_id, census_date
        ),
        distinct_schemes as (select distinct scheme, spans from schemes),
        scheme_spans as (select scheme, unnest(spans, recursive := true) from distinct_schemes),
        groups as ({{ common_age_groups("scheme_spans", "scheme", 5) }})
    select
        dataset,
        area_id,
        census_date,
        residence,
        sex,
        age_kind,
        group_from as age_from,
        group_to as age_to,
        source_table,
        sum({{ people }}) as population
    from {{ cells }}
    join schemes using (dataset, area_id, census_date)
    left join groups using (scheme, age_from)
    group by all
{%- endmacro %}
