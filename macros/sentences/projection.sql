{# What a projection assumed, in words. #}
{# A row of dim_scenario, beside its int_projection_caveat. #}
{% macro say_scenario() -%}
    concat_ws(
        ' ',
        'A scenario, not a forecast.',
        {{ say_basis() }},
        if(has_calendars, 'Each country starts from its own last census.', null),
        case
            migration_rule
            when 'none'
            then 'No migration between regions.'
            when 'estimated_net_migration'
            then
                concat_ws(
                    ' ',
                    'Migration between areas is their estimated net migration, which fades as in the forecast.',
                    if(lacks_urban_moves, 'Nobody moves between rural and urban.', null),
                    format(
                        'Counted flows have the same sign in {} of {} larger areas, and their net moves are {:.2f} times those of the first step.',
                        areas_of_same_sign,
                        areas_compared,
                        counted_over_projected
                    )
                )
        end,
        case
            when not has_international_migration
            then 'International migration is taken as zero.'
            when is_international_cut
            then 'International migration is cut where too few people are left.'
        end,
        'Men and women start from one life table in '
        || nullif(regions_with_one_life_table, 0)
        || ' of '
        || regions
        || ' regions.',
        'Borrowed rates in '
        || nullif(regions_with_borrowed_rates, 0)
        || ' of '
        || regions
        || ' regions.'
    )
{%- endmacro %}

{# What each region starts from: its fertility_source and, by sex, its life_table_source. #}
{% macro say_starts() -%}
    with
        regions as (
            select
                *,
                unnest(['male', 'female']) as sex,
                unnest([male_table_id, female_table_id]) as life_table_id
            from {{ ref("int_projection_region") }}
        ),
        estimates as ({{ say_fertility() }}),
        tables as ({{ say_life_tables() }})
    select
        dataset_id,
        region,
        regions.sex,
        estimates.method as fertility_method,
        {{ lender("estimates.area_id", "regions.area_id") }} as fertility_lender_id,
        {{ say_borrowed("estimates.description", "estimates.area_id", "regions.area_id") }}
        || ', '
        || estimates.first_year
        || '-'
        || estimates.last_year as fertility_source,
        tables.method as life_table_method,
        {{ lender("tables.area_id", "regions.area_id", "tables.lender_id") }}
        as life_table_lender_id,
        {{ say_borrowed("tables.description", "tables.area_id", "regions.area_id") }}
        as life_table_source
    from regions
    join estimates using (fertility_id)
    join tables on regions.life_table_id = tables.life_table_id
{%- endmacro %}

{# A row of int_projection_fertility, beside say_starts and the step's scale. #}
{% macro say_projected_tfr() -%}
    if(
        rule = 'scenario',
        'scenario, with the differences of the pathway from a TFR ',
        'pathway from a TFR '
    )
    || fertility_source
    || coalesce(
        ', by ' || if(
            is_reference_gradient,
            'the SRS gradient of India',
            'the gradient of ' || gradient_area_id
        ),
        ''
    )
    || if(multiplier != 1, ', times the scenario''s multiplier', '')
    || if(scale = 1, '', ', scaled to the national TFR')
{%- endmacro %}

{# A row of int_projection_mortality, beside say_starts. #}
{% macro say_projected_life_expectancy() -%}
    if(rule = 'scenario', 'scenario, with the ages of: ', 'gains, from: ')
    || life_table_source
    || if(shift != 0, ', plus the scenario''s shift', '')
    || if(
        rule != 'scenario' and abs(value - life_expectancy - shift) > 1e-9,
        ', held at the limit',
        ''
    )
{%- endmacro %}

{# The other rows of fct_projection_assumption, by their method. #}
{% macro say_assumption() -%}
    case
        method
        when 'scenario'
        then 'scenario'
        when 'base_census'
        then
            'census of '
            || base_date
            || if(is_completed, ', with the people whom it left out', '')
            || '; unstated age, unclassified education and further sexes spread pro rata; the open group spread by the life table'
        when 'decline_rate'
        then 'the scenario''s, else fitted to the root area''s TFRs, else the default'
        when 'pattern_moving'
        then 'the age pattern of the starting TFR, moving later'
        when 'pattern_held'
        then 'the age pattern of the starting TFR, held constant'
        when 'own_trend'
        then 'logit trend over cohorts'
        when 'national_trend'
        then 'borrowed national logit trend'
        when 'no_migration'
        then 'no migration'
        when 'no_flows'
        then 'no counted flows'
        when 'flows_held'
        then 'fct_migration_rate held constant, weighted by the base population'
        when 'damping'
        then 'net_migration_kept for each step, times the multipliers'
        when 'own_share'
        then 'its own share, held constant'
        when 'fitted_curve'
        then 'curve on the rural share, fitted to ' || areas_fitted || ' areas, plus its own gap'
        else
            'the forecast''s gaps in cohort ratios, less those in mortality, '
            || first_year
            || '-'
            || last_year
            || ', relative to the whole'
            || if(is_limited, ', held at the limit', '')
    end
{%- endmacro %}
