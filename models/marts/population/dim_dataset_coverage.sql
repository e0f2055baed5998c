-- Which results each dataset has, and what input the others need.
{% set ages = "population at two censuses, in age groups of at most ten years and no wider than the interval" %}
{% set mortality = "life_tables, deaths by age, or a life_expectancy in mortality, for every sex" %}
-- Each result: its name, its mart, the rows that show it, what it needs, and which inputs those
-- are. Most datasets need no reminder of some results, which are missed only with the rows of
-- `prompts`.
{% set prompts = {
    "fct_net_migration_vital": ref("fct_vital_event"),
    "fct_closure": ref("stg_flows"),
    "fct_child_mortality": ref("stg_parities") ~ " where children_surviving is not null",
    "fct_pf_ratio": ref("stg_parities") ~ " semi join " ~ ref("stg_births") ~ " using (dataset)",
} %}
{% set results = [
    ("population", "fct_population", "true", "population", []),
    ("education", "fct_population_education", "true", "population with an education column", ["education"]),
    ("age heaping", "fct_age_quality", "whipple is not null", "population by single year of age", ["single ages"]),
    ("life tables", "fct_life_table", "true", mortality, ["mortality"]),
    ("net migration (census)", "fct_net_migration_total", "method = 'census' qualify end_population < max(end_population) over (partition by dataset, end_date) - 0.5", ages ~ ", for the areas within a whole", ["a second census", "smaller areas"]),
    ("net migration (life table)", "fct_net_migration_total", "method = 'life_table'", ages ~ ", and " ~ mortality, ["a second census", "mortality"]),
    ("net migration (given ratios)", "fct_net_migration_total", "method = 'given'", ages ~ ", and survival_ratios", ["a second census", "survival_ratios"]),
    ("flows", "fct_migration_flow", "true", "flows", ["flows"]),
    ("streams", "fct_migration_stream", "true", "flows with origin_residence and destination_residence", ["flows"]),
    ("reasons", "fct_migration_reason", "true", "flows with a reason column", ["flows"]),
    ("transition probabilities", "fct_transition_probability", "true", "flows between areas", ["flows"]),
    ("migration rates", "fct_migration_rate", "true", "flows with a duration of 0, 0-4 or 0-9 years, and population by age on the same date", ["ages", "flows"]),
    ("fertility", "fct_fertility", "tfr is not null and method != 'reference'", "fertility; or births by age; or parities at two censuses; or population by age and sex with " ~ mortality, ["ages", "mortality"]),
    ("NRR", "fct_reproduction", "nrr is not null", "fertility or population by age and sex, and " ~ mortality, ["ages", "mortality"]),
    ("NRR* and r*", "fct_reproduction", "r_star is not null", ages ~ ", from age 0", ["a second census"]),
    ("projection", "dim_scenario", "true", "population by age and sex, and " ~ mortality ~ " within " ~ var("max_borrow_years") ~ " years of it; above " ~ var("max_regions_for_projection") ~ " regions, also scenarios", ["ages", "mortality"]),
    ("net migration (vital statistics)", "fct_net_migration_vital", "true", "population at two censuses, and the births and deaths between them", []),
    ("forecast", "fct_forecast_total", "true", "population at two censuses, in age groups of at most ten years from 0 to at least 50", ["a second census"]),
    ("back-test", "fct_backtest", "true", "", []),
    ("maps", "dim_area_shape", "area_id is not null", "a boundaries file whose shapes have the areas'' codes or names", ["boundaries"]),
    ("census diagnosis", "fct_census_diagnosis", "true", "", []),
    ("closure", "fct_closure", "true", "net migration between two censuses, and flows with a duration at the second", []),
    ("completeness of deaths", "fct_completeness", "completeness is not null", "", []),
    ("child mortality", "fct_child_mortality", "q is not null", "parities with children_surviving, by five-year ages of the women", []),
    ("P/F ratios", "fct_pf_ratio", "true", "parities of all women and births within two years of them, in all seven groups of 15-49", []),
    ("years and bands", "fct_population_total", "true", "", []),
] %}
-- Each input: its name, how to ask for it, and the model and rows that show it.
{% set inputs = [
    ("ages", "population by age and sex, from age 0", "int_base_total", "has_all_ages and has_sexes"),
    ("a second census", "a second census by age, in groups of at most ten years", "int_census_pair", "has_ages"),
    ("smaller areas", "population of the areas within the whole", "int_base_total", "true qualify count(distinct area_id) over (partition by dataset) > 2"),
    ("mortality", "life_tables, deaths by age, or a life expectancy or child mortality in mortality", "int_life_table_source", "true"),
    ("flows", "flows of migrants by origin and destination", "stg_flows", "true"),
    ("boundaries", "a boundaries.geojson or boundaries.topojson file", "stg_boundaries", "true"),
    ("single ages", "population by single year of age", "fct_age_quality", "whipple is not null"),
    ("education", "an education column in population", "fct_population_education", "true"),
    ("survival_ratios", "survival_ratios of your own", "stg_survival_ratios", "true"),
] %}
with
    datasets as (select * from {{ ref("dim_dataset") }}),
    projected as (select * from {{ ref("int_projection_region") }}),
    to_project as (select * from {{ ref("int_projection_area") }}),
    prompted as (
        {% for mart, rows in prompts.items() %}
            select distinct dataset, '{{ mart }}' as mart, true as is_prompted
            from {{ rows }}
            {% if not loop.last %}
                union all
            {% endif %}
        {% endfor %}
    ),
    present as (
        {% for name, description, model, condition in inputs %}
            select distinct dataset, '{{ name }}' as input
            from {{ ref(model) }}
            where {{ condition }}
            {% if not loop.last %}
                union all
            {% endif %}
        {% endfor %}
    ),
    built as (
        {% for result, mart, condition, needs, uses in results %}
            select distinct dataset, {{ loop.index }} as position
            from {{ ref(mart) }}
            where {{ condition }}
            {% if not loop.last %}
                union all
            {% endif %}
        {% endfor %}
    ),
    results(position, result, mart, needs, uses) as (
        values
            {% for result, mart, condition, needs, uses in results %}
                (
                    {{ loop.index }},
                    '{{ result }}',
                    '{{ "fct_projection" if mart == "dim_scenario" else mart }}',
                    '{{ needs }}',
                    {{ uses }}::text[]
                ),
            {% endfor %}
    ),
    inputs(rank, input, description) as (
        values
            {% for name, description, model, condition in inputs %}
                ({{ loop.index }}, '{{ name }}', '{{ description }}'),
            {% endfor %}
    ),
    -- Mortality is absent too where what there is cannot serve a projection.
    absent as (
        select dataset, input
        from datasets
        cross join inputs
        anti join present using (dataset, input)
        union
        select dataset, 'mortality'
        from to_project
        anti join projected using (dataset)
    ),
    -- A result that lacks several inputs is listed under the last of them.
    lacking as (
        select
            dataset,
            position,
            arg_max(description, rank) as description,
            list(input order by rank)[:-2] as others
        from absent
        join inputs using (input)
        join results on list_contains(uses, input)
        group by all
    )
select
    dataset,
    position,
    result,
    mart,
    built.position is not null as is_built,
    if(is_built, null, needs) as needs,
    if(is_built, null, coalesce(description, needs)) as missing_input,
    if(is_built, null, nullif(array_to_string(others, ' and '), '')) as also_missing
from datasets
cross join results
left join built using (dataset, position)
left join lacking using (dataset, position)
left join prompted using (dataset, mart)
where is_built or is_prompted or (results.needs != '' and mart not in {{ prompts.keys() | list }})
