{# Why an indirect estimate was refused, and what to know of one that was not. #}
{% macro say_refusal() -%}
    case
        refusal
        when 'redrawn'
        then 'Its border moved between the censuses.'
        when 'ages'
        then 'It needs people and deaths in five-year groups, to an open group of at least 65.'
        when 'years'
        then 'Its deaths are of one end of the interval only.'
        when 'empty_group'
        then 'An age group has no people or no deaths.'
        when 'few_points'
        then 'Under four age groups of the range lie below the open group.'
        when 'more_surviving'
        then 'More children survive than were born.'
        when 'ever_married'
        then 'The women seem to be only the ever married, and the method needs all.'
        when 'few_parities'
        then 'It needs children ever born at 15-19, 20-24, 25-29 and its own ages.'
        when 'beyond_tables'
        then 'The chance of dying lies beyond the model tables.'
    end
{%- endmacro %}

{# The refusal, or else each of the `warnings` whose condition holds. #}
{% macro say_warnings(warnings, refusal=true) -%}
    nullif(
        concat_ws(
            ' ',
            {% if refusal %} {{ say_refusal() }}, {% endif %}
            {% for condition, sentence in warnings.items() %}
                if(
                    ({{ condition }}) {{ "and refusal is null" if refusal }}, '{{ sentence }}', null
                ){{ "," if not loop.last }}
            {% endfor %}
        ),
        ''
    )
{%- endmacro %}
