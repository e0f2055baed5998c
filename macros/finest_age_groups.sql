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
