{# For each row of `needs` (dataset, area_id, residence, sex, year), the `id` of the best row of
   `sources` (the same keys, with first_year, last_year, is_reference and preference).

   Best means, in order: within five years; the area's own before its parent's; the dataset's own
   before a reference figure; the right sex; the right residence; nearest in time. Credited rates
   of a larger area, such as the UN's, only stand in: a nearer area's come first, however old. A rate
   in doubt serves only its own area. #}
{% macro nearest_source(needs, sources, id, any_year=false, has_doubts=true) -%}
    {% set years_away = "greatest(sources.first_year - needs.year, needs.year - sources.last_year, 0)" %}
    {% set kind = "life_tables" if id in ("life_table_id", "known_id") else "fertility" %}
    select
        needs.dataset,
        needs.area_id,
        needs.residence,
        needs.sex,
        needs.year,
        arg_min(
            sources.{{ id }},
            (
                {% if not any_year %}
                    {{ years_away }} > 5 or ('{{ kind }}' in lenders.stands_in_for) is true,
                {% endif %}
                lenders.distance,
                {% if not any_year %} {{ years_away }} > 5,{% endif %}
                sources.is_reference,
                sources.sex != needs.sex,
                sources.residence != needs.residence,
                {{ years_away }},
                sources.preference,
                abs((sources.first_year + sources.last_year) / 2 - needs.year),
                - sources.first_year,
                sources.{{ id }}
            )
        ) as {{ id }}
    from {{ needs }} as needs
    join
        {{ ref("int_area_lender") }} as lenders
        on needs.dataset = lenders.dataset
        and needs.area_id = lenders.area_id
    join
        {{ sources }} as sources
        on lenders.dataset = sources.dataset
        and lenders.lender_id = sources.area_id
    where
        {% if has_doubts %}
            {{ may_serve("lenders.distance", "sources.") }} and {% endif %} (
            sources.sex = needs.sex or sources.sex = 'both'
        )
        and (sources.residence = needs.residence or sources.residence = 'total')
        {% if not any_year %} and {{ years_away }} <= {{ var("max_borrow_years") }}{% endif %}
    group by all
{%- endmacro %}
