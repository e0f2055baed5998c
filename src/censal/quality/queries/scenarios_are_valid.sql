{% macro nearest(word, names) %}
    list_min(
        list_transform(
            {{ names }},
            lambda name:struct_pack(distance := levenshtein(name, {{ word }}), name := name)
        )
    ).name
{% endmacro %}
with recursive
    known as (
        select
            dataset,
            scenario,
            coalesce(scenarios.based_on, shipped.based_on, nullif('baseline', scenario)) as based_on
        from scenarios
        left join shipped_scenarios as shipped using (scenario)
        union
        select dataset, scenario, based_on
        from datasets, shipped_scenarios
    ),
    lineage as (
        select *
        from known
        union
        select lineage.dataset, lineage.scenario, known.based_on
        from lineage
        join known on lineage.dataset = known.dataset and lineage.based_on = known.scenario
    ),
    names as (
        select
            dataset,
            list(distinct scenario order by scenario) as scenario_names,
            (select list(parameter) from scenario_parameters) as parameter_names
        from known
        group by all
    ),
    faults as (
        select
            scenarios.*,
            case
                when scenario not in (select scenario from shipped_scenarios) and based_on is null
                then
                    'Scenario '''
                    || scenario
                    || ''' is not a shipped one. Did you mean '''
                    || {{ nearest("scenario", "(select list(scenario) from shipped_scenarios)") }}
                    || '''? For a new one, fill in based_on.'
                when not list_contains(scenario_names, based_on)
                then 'based_on '''
                    || based_on
                    || ''' is not a scenario. Did you mean '''
                    || {{ nearest("based_on", "scenario_names") }}
                    || '''?'
                when (dataset, scenario, scenario) in (select (dataset, scenario, based_on) from lineage)
                then 'Scenario '''
                    || scenario
                    || ''' is based on itself.'
                when row_number() over (partition by dataset, scenario order by source_row) > 1
                then 'Scenario '''
                    || scenario
                    || ''' is listed twice.'
                when (dataset, scenario) in (select (dataset, scenario) from lineage where 'published_tfr' in (scenario, based_on)) and 'national_tfr' not in (
                    select parameter from assumptions where assumptions.dataset = scenarios.dataset
                    union all
                    select parameter from shipped_assumptions join areas on country = area_name where areas.dataset = scenarios.dataset and area_level = 0
                )
                then 'Scenario '''
                    || scenario
                    || ''' needs a national_tfr path in the assumptions table.'
                when horizon - base_year not between 5 and 300
                then 'horizon ' || horizon || ' must be 5 to 300 years after the last census, of ' || base_year || '.'
            end as message
        from scenarios
        join names using (dataset)
        left join last_census using (dataset)
        union all by name
        select assumptions.* rename (value as found),
            case
                when not list_contains(scenario_names, scenario)
                then 'Scenario '''
                    || scenario
                    || ''' is not in the scenarios table. Did you mean '''
                    || {{ nearest("scenario", "scenario_names") }}
                    || '''?'
                when minimum is null
                then 'There is no parameter '''
                    || parameter
                    || '''. Did you mean '''
                    || {{ nearest("parameter", "parameter_names") }}
                    || '''?'
                when assumptions.value not between minimum and maximum
                then
                    parameter
                    || ' is '
                    || shown(assumptions.value)
                    || '; expected '
                    || shown(minimum)
                    || ' to '
                    || shown(maximum)
                    || '.'
                when year is not null and years_from_base is not null
                then 'Give year or years_from_base, not both.'
                when sex not in ('male', 'female', 'both')
                then 'sex must be male, female or empty.'
                when
                    (area_level > 0 and 'area' not in varies_by)
                    or (residence != 'total' and 'residence' not in varies_by)
                    or (sex != 'both' and 'sex' not in varies_by)
                    or (coalesce(year, years_from_base) is not null and 'year' not in varies_by)
                then parameter || ' can vary only by ' || replace(varies_by, ' ', ', ') || '.'
            end as message
        from assumptions
        join names using (dataset)
        left join scenario_parameters using (parameter)
        left join areas using (dataset, area_id)
    )
select dataset, file, sheet, source_row, found, (message is not null)::integer as value, message
from faults
