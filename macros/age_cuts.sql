{# An abridged table is cut at ages 1, 5, 10 ... 100. A group such as 15-44 blocks the cuts inside it.
   The blocked cuts are kept as the bits of one number, so bit_or() gives those of many groups. #}
{% macro cuts_up_to(age) -%}
    if({{ age }} < 1, 0, 1 + divide(least({{ age }}, 100), 5))
{%- endmacro %}

{% macro blocked_cuts(age_from="age_from", age_to="age_to") -%}
    (
        (1 << {{ cuts_up_to("coalesce(" ~ age_to ~ ", 100)") }}) - (1 << {{ cuts_up_to(age_from) }})
    )::integer
{%- endmacro %}

{# For each `keys` of `rows`, the cuts that are `blocked` for over half of their `weight`. #}
{% macro usually_blocked(rows, keys, weight) -%}
    with
        schemes as (
            select {{ keys }}, blocked, sum({{ weight }}) as weight from {{ rows }} group by all
        ),
        cuts as (
            select
                {{ keys }}, cut, sum(weight * (blocked >> cut & 1)) > sum(weight) / 2 as is_blocked
            from schemes, range(21) as cuts(cut)
            group by all
        )
    select {{ keys }}, sum(is_blocked::integer << cut)::integer as usually_blocked
    from cuts
    group by all
{%- endmacro %}

{# The age groups that each value of `blocked` in `rows` leaves, once for each age in them. #}
{% macro uncut_groups(rows) -%}
    with
        schemes as (select distinct blocked from {{ rows }}),
        starts as (
            select blocked, cut, age::integer as age_from
            from schemes, unnest([0, 1] || range(5, 101, 5))
            with ordinality as ages(age, cut)
            where age = 0 or blocked >> greatest(cut - 2, 0) & 1 = 0
        ),
        groups as (
            select
                blocked,
                age_from,
                lead(age_from) over (partition by blocked order by age_from) - 1 as age_to
            from starts
        )
    select
        blocked,
        age_from as group_from,
        age_to as group_to,
        unnest(range(age_from, coalesce(age_to, 130) + 1))::integer as age_from
    from groups
{%- endmacro %}
