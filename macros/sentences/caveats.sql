{# What to say beside a figure. #}
{# Each area that has a large unexplained part in its net migration, or lies in one that has, with the
   closure_warning of the nearest. #}
{% macro say_closures() -%}
    select distinct
        on (pair_id, within.area_id)
        pair_id,
        within.area_id,
        format(
            'Counted moves do not bear out the estimated net migration of {}{}: {} against {} in {}-{}. The gap may be {}.',
            closures.area_id,
            if(distance = 0, '', ', which this area lies in'),
            {% for net in ["estimated", "counted"] %}
                if({{ net }} > 0, '+', '') || format('{:,}', round({{ net }})::bigint),
            {% endfor %}
            year(start_date),
            year(end_date),
            if(
                unexplained > 0,
                'a fuller second census, misstated ages, lower death rates than were assumed, or immigration',
                'emigration, which a census cannot count, a less complete second census, or higher death rates than were assumed'
            )
        ) as closure_warning
    from {{ ref("int_closure") }} as closures
    join {{ ref("int_census_pair") }} as pairs using (pair_id)
    join
        {{ ref("int_area_ancestor") }} as within
        on (pairs.dataset, closures.area_id) = (within.dataset, ancestor_id)
    where is_unexplained
    order by distance
{%- endmacro %}

{# int_pair_caveat with its coverage_warning and closure_warning. #}
{% macro say_pair_caveats() -%}
    with closures as ({{ say_closures() }})
    select
        caveats.*,
        closure_warning,
        closure_warning is not null as is_unexplained,
        nullif(
            concat_ws(
                ' ',
                {% for side, sign in [("start", "in"), ("end", "out")] %}
                    format(
                        'The census of {} leaves out {:,} people here, who show as false {{ sign }}-migration.',
                        year({{ side }}_date),
                        round({{ side }}_uncounted)::bigint
                    ),
                {% endfor %} if(
                    has_split_ages,
                    'Its wide age groups were split as the other areas'' people are.',
                    null
                )
            ),
            ''
        ) as coverage_warning
    from {{ ref("int_pair_caveat") }} as caveats
    join {{ ref("int_census_pair") }} using (pair_id)
    left join closures using (pair_id, area_id)
{%- endmacro %}

{% macro say_lacks_areas() -%}
    if(
        lacks_areas,
        'A sum of fewer areas than an earlier census had, so it may hold only part of the people.',
        null
    )
{%- endmacro %}

{# What an estimate of net migration means, by its method, and whether it is a country's. #}
{% macro say_residual(method="method") -%}
    case
        when {{ method }} = 'vital'
        then
            'A residual: unregistered events and differences in census coverage count as migration.'
        when {{ method }} = 'census' and area_id = country_id
        then 'Zero by construction: the method takes the whole to be closed.'
        when {{ method }} = 'census'
        then
            'Relative to the whole, which is taken to be closed; differences in mortality or coverage between areas count as migration.'
        when area_id = country_id
        then
            'Not true migration: a national residual is mostly a difference in coverage between the two censuses, unless the counts are nearly complete or many people cross the border.'
        else
            'A residual: differences in census coverage and errors in the survival ratios count as migration.'
    end
{%- endmacro %}

{# A row of fct_net_migration_best, beside its method's wording. #}
{% macro say_best_migration() -%}
    'By '
    || wording
    || if(
        start_date = counted_start_date,
        '',
        ', with the count of ' || year(counted_start_date) || ' moved to the start'
    )
    || '. '
    || {{ say_residual() }}
{%- endmacro %}

{# A measure of a row of fct_reproduction. #}
{% macro say_reproduction() -%}
    if(
        measure = 'nrr_star',
        'It reads any change in coverage as migration.',
        'Fertility: '
        || fertility_source
        || '.'
        || if(measure = 'nrr' or is_from_children, ' Life table: ' || life_table_source || '.', '')
    )
{%- endmacro %}

{# A figure's note, and then its marks. #}
{% macro say_marks(note) -%}
    nullif(
        concat_ws(
            ' ',
            {{ note }},
            'Adjusted for boundaries: ' || nullif(boundary_adjustment, 'none') || '.',
            coverage_warning,
            closure_warning,
            if(
                measure in ('whipple', 'forecast', 'forecast_change_percent'),
                null,
                {{ say_basis() }}
            ),
            if(doubt is null, null, 'It rests on a rate that failed a check; see fct_check.')
        ),
        ''
    )
{%- endmacro %}

{# The limits of the back-tests that a row of fct_forecast_total lies beyond, and its int_forecast_caveat. #}
{% macro say_forecast() -%}
    nullif(
        concat_ws(
            ' ',
            if(
                is_tested,
                null,
                'The intervals have not been tested for: ' || concat_ws(
                    ', ',
                    if(is_far_ahead, 'more than ' || tested_years::integer || ' years ahead', null),
                    if(is_tiny, 'under ' || tested_people::integer || ' people', null),
                    if(
                        is_small_and_far,
                        format(
                            'under {} people more than {} years ahead',
                            small_people::integer,
                            tested_small_years::integer
                        ),
                        null
                    ),
                    if(is_odd_interval, 'censuses ' || round(years, 1) || ' years apart', null),
                    if(is_far_from_whole, 'growth so far from the whole''s', null),
                    if(shock_percent is null, null, 'the years after a shock'),
                    if(is_borrowed, 'an area with no past of its own', null)
                )
                || '.'
            ),
            if(
                is_borrowed,
                'Its ratios are borrowed from ' || coalesce(lender_id, 'the whole') || '.',
                null
            ),
            'Its past is adjusted for boundaries: ' || boundary_adjustment || '.',
            format(
                'It seems to have been redrawn before {}, so its change then is not carried on.',
                redrawn_by
            ),
            'Its change in the exceptional years ' || exceptional_years || ' is not carried on.',
            if(
                holds_exceptional,
                'A part of it had exceptional years, which are not carried on.',
                null
            ),
            'People whom a census left out are added: '
            || list_transform(
                added,
                lambda one:format('{:,} in {}', round(one.people)::bigint, one.year)
            ).array_to_string(' and ')
            || '.',
            format(
                'The later count{} in {} is not used in the five-year steps, for want of all areas by age, but the yearly figures meet it.',
                coalesce(format(' of {:,}', round(unused_count)::bigint), ''),
                unused_year
            ),
            format(
                'An unusual change of {:+.0f} % in the country''s cohorts is taken not to recur.',
                shock_percent
            ),
            if(
                has_split_ages,
                'Its wide age groups were split as the other areas'' people are.',
                null
            ),
            closure_warning,
            if(is_doubted, 'Growth that may be a change in coverage is not carried on.', null),
            format(
                'It takes {} for a country. If that is one part of a country, a forecast within the country will differ.',
                part_of_country
            ),
            {{ say_basis() }},
            if(is_one_of_countries, 'Each country is forecast on its own.', null),
            if(has_remainder, 'It includes people who are in none of its areas.', null)
        ),
        ''
    )
{%- endmacro %}
