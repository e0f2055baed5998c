{% macro rule__scenarios_are_valid() %}
    with
        names as (
            select dataset, list(scenario) as scenario_names
            from {{ ref("int_scenario") }}
            group by all
        ),
        shipped as (select list(scenario) as shipped_names from {{ ref("shipped_scenarios") }}),
        parameters as (
            select list(parameter) as parameter_names from {{ ref("scenario_parameters") }}
        ),
        chains as (
            select dataset, scenario, scenarios as chain, is_circular from {{ ref("int_scenario") }}
        ),
        with_path as (
            select distinct dataset, true as has_national_tfr
            from {{ ref("int_assumption") }}
            where parameter = 'national_tfr'
        ),
        faults as (
            select
                scenarios.*,
                case
                    when not list_contains(shipped_names, scenario) and based_on is null
                    then
                        'Scenario '
                        || quoted(scenario)
                        || ' is not a shipped one.'
                        || did_you_mean(scenario, shipped_names)
                        || ' For a new one, fill in based_on.'
                    when not list_contains(scenario_names, based_on)
                    then
                        'based_on '
                        || quoted(based_on)
                        || ' is not a scenario.'
                        || did_you_mean(based_on, scenario_names)
                    when is_circular
                    then 'Scenario ' || quoted(scenario) || ' is based on itself.'
                    when row_number() over (partition by dataset, scenario order by source_row) > 1
                    then 'Scenario ' || quoted(scenario) || ' is listed twice.'
                    when list_contains(chain, 'published_tfr') and has_national_tfr is null
                    then
                        'Scenario '
                        || quoted(scenario)
                        || ' needs a national_tfr path in the assumptions table.'
                    when horizon - base_year not between 5 and 300
                    then
                        'horizon '
                        || horizon
                        || ' must be 5 to 300 years after the last census, of '
                        || base_year
                        || '.'
                end as message
            from {{ ref("stg_scenarios") }} as scenarios
            join names using (dataset)
            join chains using (dataset, scenario)
            left join with_path using (dataset)
            left join last_census using (dataset)
            cross join shipped
            union all by name
            select
                assumptions.*,
                assumptions.value as found,
                case
                    when not list_contains(scenario_names, scenario)
                    then
                        'Scenario '
                        || quoted(scenario)
                        || ' is not in the scenarios table.'
                        || did_you_mean(scenario, scenario_names)
                    when minimum is null
                    then
                        'There is no parameter '
                        || quoted(parameter)
                        || '.'
                        || did_you_mean(parameter, parameter_names)
                    when found not between minimum and maximum
                    then
                        parameter
                        || ' is '
                        || shown(found)
                        || '; expected '
                        || shown(minimum)
                        || ' to '
                        || shown(maximum)
                        || '.'
                    when parameter = 'world_pathways' and found != round(found)
                    then parameter || ' is ' || shown(found) || '; expected a whole number.'
                    when year is not null and years_from_base is not null
                    then 'Give year or years_from_base, not both.'
                    when sex not in ('male', 'female', 'both')
                    then 'sex must be male, female or empty.'
                    when
                        (area_level > 0 and 'area' not in varies_by)
                        or (residence != 'total' and 'residence' not in varies_by)
                        or (sex != 'both' and 'sex' not in varies_by)
                        or (coalesce(year, years_from_base) is not null and 'year' not in varies_by)
                    then
                        parameter || if(
                            varies_by = 'none',
                            ' is one value for the whole scenario',
                            ' can vary only by ' || replace(varies_by, ' ', ', ')
                        )
                        || '.'
                end as message
            from {{ ref("stg_assumptions") }} as assumptions
            join names using (dataset)
            left join {{ ref("scenario_parameters") }} using (parameter)
            left join {{ ref("stg_areas") }} using (dataset, area_id)
            cross join parameters
        )
    select dataset, file, sheet, source_row, found, (message is not null)::integer as value, message
    from faults
{% endmacro %}
