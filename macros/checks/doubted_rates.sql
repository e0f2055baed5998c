{# The rates of `doubts` that meet a `condition`, each with what it is compared with. A sum of areas is
   named only where none of its parts is. #}
{% macro doubted_rates(doubts, condition, advice, crude_rate="null") %}
    with
        found as (select * from {{ doubts }} where {{ condition }}),
        named as (
            select *
            from found
            qualify
                not is_sum
                or bool_and(is_sum) over (partition by dataset, event, first_year, last_year, sex)
        ),
        worded as (
            select
                *,
                cell([area_id, first_year || '-' || last_year, residence, sex]) as label,
                if(event = 'births', 'TFR', 'life expectancy') as measure,
                shown(round(figure, if(event = 'births', 2, 1))) as shown_figure,
                case
                    doubt
                    when 'other_years'
                    then 'its other years'
                    when 'other_areas'
                    then 'the areas beside it'
                    when 'its_parts'
                    then 'its parts'
                    when 'census'
                    then
                        if(
                            event = 'births',
                            'the children of its census',
                            'the old people of its censuses'
                        )
                end as yardstick
            from named
        )
    select
        dataset,
        file,
        sheet,
        source_row,
        area_id,
        last_year,
        1 as value,
        figure as found,
        expected,
        case
            when is_from_events then event when event = 'births' then 'fertility' else 'life_tables'
        end as input_table,
        case
            when doubt = 'age_pattern'
            then
                'The fertility of '
                || label
                || ' is under a quarter, at one age, of that at the ages on either side'
            when yardstick is null and figure is null
            then
                'The '
                || event
                || ' of '
                || label
                || ' are '
                || shown(round(1000 * {{ crude_rate }}, 3))
                || ' a year for each 1,000 who could have them'
            when yardstick is null
            then 'The ' || measure || ' of ' || label || ' comes to ' || shown_figure
            when is_from_events
            then
                'The '
                || event
                || ' of '
                || label
                || ' are '
                || shown(round(100 * ratio))
                || ' % of what '
                || yardstick
                || ' lead one to expect'
                || coalesce(', and give a ' || measure || ' of ' || shown_figure, '')
            else
                'The '
                || measure
                || ' of '
                || label
                || ' is '
                || shown_figure
                || ', where '
                || yardstick
                || ' lead one to expect '
                || shown(round(expected, if(event = 'births', 2, 1)))
        end
        || {{ advice }} as message
    from located(worded)
{% endmacro %}

{% macro what_follows_a_doubt() -%}
    if(
        is_from_events and ratio < 1,
        '. They may be of only some months, people or places, or yearly means. No other result uses them',
        '. The rate is not lent, and starts no projection'
    )
    || ', unless you waive this.'
{%- endmacro %}

{% macro rule__rates_are_possible() %}
    {{ doubted_rates(ref("int_doubt_level"), "doubt = 'impossible'", "', which cannot be. Its events and its people may be in different units, as when one is in thousands.'", "crude_rate") }}
{% endmacro %}

{% macro rule__rates_fit_the_census() %}
    {{ doubted_rates(ref("int_doubt_level"), "doubt = 'census' and is_beyond_chance", what_follows_a_doubt()) }}
{% endmacro %}

{% macro rule__rates_fit_other_years() %}
    {{ doubted_rates(ref("int_doubt_year"), "is_beyond_chance", what_follows_a_doubt()) }}
{% endmacro %}

{% macro rule__rates_fit_other_areas() %}
    {{ doubted_rates(ref("int_doubt_area"), "true", what_follows_a_doubt()) }}
{% endmacro %}
