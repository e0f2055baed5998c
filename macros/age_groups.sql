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
    select
        {{ keys }},
        age_from,
        age_to,
        group_from::integer as group_from,
        nullif(max(upper_age) over (partition by {{ keys }}, group_from), 999)::integer as group_to
    from started
{%- endmacro %}


{# The narrowest age groups whose counts follow from the overlapping groups of `cells`, for each
   series of `keys`. From 0-9 and 5-9 follow 0-4 and 5-9. A group that is given is kept as it is.

   Each group links two exact ages, and the people below an age are the sum along any chain of
   links that leads to it. Most series share one scheme of groups, so each scheme is solved once. #}
{% macro finest_age_groups(cells, keys) -%}
    with recursive
        series as (
            select {{ keys }}, sum(hash(1000 * age_from::integer + coalesce(age_to, 999))) as scheme
            from {{ cells }}
            group by all
        ),
        given as (
            select *, coalesce(age_to + 1, 999)::integer as next_age
            from {{ cells }}
            join series using ({{ keys }})
        ),
        spans as (select distinct scheme, age_from::integer as age_from, next_age from given),
        links as (
            select
                scheme,
                unnest([age_from, next_age]) as here,
                unnest([next_age, age_from]) as there,
                struct_pack(age_from, next_age, sign := unnest([1, -1])) as term
            from spans
        ),
        chains(scheme, first_age, age, terms)
    using
        key(scheme, first_age, age) as (
            select distinct spans.scheme, spans.age_from, spans.age_from, [term][:0]
            from spans
            join links on spans.scheme = links.scheme and spans.age_from = here
            anti join
                spans as below on spans.scheme = below.scheme and spans.age_from = below.next_age
            union all
            select chains.scheme, chains.first_age, there, min(chains.terms || [term])
            from chains
            join links on chains.scheme = links.scheme and chains.age = here
            anti join
                recurring.chains as reached
                on chains.scheme = reached.scheme
                and chains.first_age = reached.first_age
                and there = reached.age
            group by all
        ),
        finest as (
            select
                scheme,
                age as age_from,
                lead(age) over chain as next_age,
                terms as terms_below,
                lead(terms) over chain as terms_up_to_next
            from chains
            window chain as (partition by scheme, first_age order by age)
            qualify first_age = min(first_age) over (partition by scheme, age) and next_age > age
        ),
        missing as (select * from finest anti join spans using (scheme, age_from, next_age)),
        terms as (
            select
                scheme,
                age_from,
                next_age,
                struct_pack(age_from, next_age, sign := 1) as term,
                1 as side
            from finest
            semi join spans using (scheme, age_from, next_age)
            union all
            select scheme, age_from, next_age, unnest(terms_up_to_next), 1
            from missing
            union all
            select scheme, age_from, next_age, unnest(terms_below), -1
            from missing
        ),
        recipes as (
            select
                scheme,
                age_from as group_from,
                nullif(next_age, 999) - 1 as group_to,
                term.age_from as age_from,
                term.next_age as next_age,
                sum(side * term.sign)::integer as sign
            from terms
            group by scheme, terms.age_from, terms.next_age, term.age_from, term.next_age
            having sum(side * term.sign) != 0
        )
    select
        {{ keys }},
        group_from as age_from,
        group_to as age_to,
        if(count(*) = 1, min(population), round(sum(sign * population), 6)) as population,
        min(place) filter (sign > 0) as place,
        count(*) > 1 as is_derived
    from given
    join recipes using (scheme, age_from, next_age)
    group by all
{%- endmacro %}
