{# What the evaluation of a census found, in words. #}
{# A number of people, as a demographer would say it. #}
{% macro say_people(people) -%}
    if(
        {{ people }} >= 1e6,
        format('{:.1f} million', {{ people }} / 1e6),
        format('{:,}', round({{ people }})::bigint)
    )
{%- endmacro %}

{# A row of int_diagnosis. #}
{% macro say_diagnosis() -%}
    {% set is_fault = "verdict != 'good'" %}
    {% set years = "year(least(census_date, other_date)), year(greatest(census_date, other_date))" %}
    {% set who = "case sex when 'male' then 'men' when 'female' then 'women' else 'people' end" %}
    case
        measure
        when 'whipple'
        then
            format('Whipple''s index in {} is {:.0f}', year(census_date), value) || case
                when {{ is_fault }}
                then ', where 100 is no heaping: many ages were rounded to end in 0 or 5.'
                when value > 110
                then ', which chance can explain.'
                else ': ages hardly heap on 0 and 5.'
            end
        when 'zigzag'
        then
            case
                when {{ is_fault }}
                then
                    format(
                        'In {} the groups that start at 30, 40, 50 and so on stand {:.0f} % above those between them: ages were rounded to tens.',
                        year(census_date),
                        100 * (exp(value) - 1)
                    )
                when is_real and value > 0.05
                then 'The swings between age groups move with their cohorts, so they are real.'
                else 'The five-year groups show no clear heaping on ages that end in 0.'
            end
        when 'ragged_sex_ratios'
        then
            format(
                'In {} an age group''s sex ratio is typically {:.1f} % from that of the groups beside it',
                year(census_date),
                100 * value
            ) || case
                when {{ is_fault }}
                then ': men and women misstate their ages, or are missed, in different ways.'
                when is_real and value > 0.02
                then ', as real swings in its cohorts or its migrant workers would make it.'
                else ', which is no sign of misreporting.'
            end
        when 'few_infants'
        then
            format(
                'The census of {} has {} infants beside {} children {}',
                year(census_date),
                {{ say_people("found") }},
                {{ say_people("expected") }},
                if(age = 2.5, 'at each age of 1-4', 'aged ' || age::integer)
            ) || if(
                {{ is_fault }},
                '. Births seldom fall so fast: infants were missed, or reported as older.',
                ', as births may well have run.'
            )
        when 'missed_children'
        then
            format(
                'The census of {} has {} children aged 0-4',
                year(census_date),
                {{ say_people("found") }}
            ) || if(
                starts_with(evidence, 'rates'),
                ', and its women''s fertility can be set beside them',
                ''
            )
            || if(
                growth is null,
                '. ',
                format(
                    '. By {} their cohort had {} by {:.0f} %. ',
                    year(other_date),
                    if(growth > 1, 'grown', 'shrunk'),
                    100 * abs(growth - 1)
                )
            )
            || case
                when not {{ is_fault }}
                then 'There is no clear sign that children were missed.'
                when evidence = 'census_before'
                then
                    format(
                        'No rates or later census can test them, but the pyramid has the same dent as in {}, when about {:.0f} % were missed.',
                        year(other_date),
                        100 * value
                    )
                else
                    format(
                        '{} to {}, so about {:.0f} % of the children were missed or reported as older.',
                        case
                            evidence
                            when 'rates'
                            then 'The rates lead'
                            when 'next_census'
                            then 'With deaths and their mothers'' moves allowed for, that leads'
                            else 'Together they lead'
                        end,
                        {{ say_people("expected") }},
                        100 * value
                    )
            end
        when 'adults_grow'
        then
            if(
                value <= 1,
                format('No cohort of 35-74 grew from {} to {}.', {{ years }}),
                format(
                    'From {} to {}, the {} who reached {}-{} survive at {:.3f}, above 1',
                    {{ years }},
                    {{ who }},
                    age::integer,
                    age::integer + 19,
                    value
                ) || if(
                    {{ is_fault }},
                    ', although younger adults gained less. Migration seldom does that: they were missed before, or their ages are misstated.',
                    ', which migration or chance can explain.'
                )
            )
        when 'old_survive'
        then
            format(
                'From {} to {}, the {} who reached {} or more are {:.2f} times as many as {} would leave',
                {{ years }},
                {{ who }},
                age::integer,
                value,
                if(evidence = 'none', 'the lowest death rates known', 'the life table')
            ) || if(
                {{ is_fault }},
                ': old people overstate their ages.',
                ', which is no clear sign that ages are overstated.'
            )
        when 'many_oldest'
        then
            format(
                'The census of {} has {} people of {} or more. The lowest death rates known would leave {}',
                year(census_date),
                {{ say_people("found") }},
                age::integer,
                {{ say_people("expected") }}
            ) || if(
                {{ is_fault }},
                ': old people overstate their ages.',
                ', so there is no clear sign that ages are overstated.'
            )
        when 'relative_coverage'
        then
            format(
                'Beside that of {}, the census of {} has {:.1f} % {} of the same adults, {}',
                year(other_date),
                year(census_date),
                100 * abs(value - 1),
                if(value > 1, 'more', 'fewer'),
                if(
                    evidence = 'none',
                    'but with no life table their deaths cannot be fully allowed for',
                    'once deaths are allowed for'
                )
            ) || if(
                {{ is_fault }},
                '. The gap is there at all ages, so it is likely a change in coverage'
                || if(is_part, ', unless whole families moved.', '.'),
                '. No gap that is common to all ages points to a change in coverage.'
            )
    end
{%- endmacro %}

{# What a result on the adjusted basis says of itself. #}
{% macro say_basis(basis="count_basis") -%}
    if({{ basis }} = 'adjusted', 'From the adjusted counts.', null)
{%- endmacro %}
