-- Which results each dataset has, and what input the others need.
{% set ages = "population at two censuses, in age groups of at most ten years and no wider than the interval" %}
{% set mortality = "life_tables, deaths by age, or a life_expectancy in mortality, for every sex" %}
{% set results = [
    ("population", "fct_population", "true", "population"),
    ("education", "fct_population_education", "true", "population with an education column"),
    ("age heaping", "fct_age_quality", "whipple is not null", "population by single year of age"),
    ("life tables", "fct_life_table", "true", mortality),
    ("net migration (census)", "fct_net_migration_total", "method = 'census' qualify end_population < max(end_population) over (partition by dataset, end_date) - 0.5", ages ~ ", for the areas within a whole"),
    ("net migration (life table)", "fct_net_migration_total", "method = 'life_table'", ages ~ ", and " ~ mortality),
    ("net migration (given ratios)", "fct_net_migration_total", "method = 'given'", ages ~ ", and survival_ratios"),
    ("flows", "fct_migration_flow", "true", "flows"),
    ("streams", "fct_migration_stream", "true", "flows with origin_residence and destination_residence"),
    ("reasons", "fct_migration_reason", "true", "flows with a reason column"),
    ("transition probabilities", "fct_transition_probability", "true", "flows between areas"),
    ("migration rates", "fct_migration_rate", "true", "flows with a duration of 0, 0-4 or 0-9 years, and population by age on the same date"),
    ("fertility", "fct_fertility", "tfr is not null and method != 'reference'", "fertility; or births by age; or parities at two censuses; or population by age and sex with " ~ mortality),
    ("NRR", "fct_reproduction", "nrr is not null", "fertility or population by age and sex, and " ~ mortality),
    ("NRR* and r*", "fct_reproduction", "r_star is not null", ages ~ ", from age 0"),
    ("projection", "dim_scenario", "true", "population by age and sex, and " ~ mortality ~ " within " ~ var("max_borrow_years") ~ " years of it; above " ~ var("max_regions_for_projection") ~ " regions, also scenarios"),
    ("net migration (vital statistics)", "fct_net_migration_vital", "true", "population at two censuses, and the births and deaths between them"),
] %}
with
    datasets as (select * from {{ ref("dim_dataset") }}),
    with_events as (select distinct dataset from {{ ref("fct_vital_event") }}),
    built as (
        {% for result, mart, condition, needs in results %}
            select distinct dataset, {{ loop.index }} as position
            from {{ ref(mart) }}
            where {{ condition }}
            {% if not loop.last %}
                union all
            {% endif %}
        {% endfor %}
    ),
    results(position, result, mart, needs) as (
        values
            {% for result, mart, condition, needs in results %}
                (
                    {{ loop.index }},
                    '{{ result }}',
                    '{{ "fct_projection" if mart == "dim_scenario" else mart }}',
                    '{{ needs }}'
                ),
            {% endfor %}
    )
select
    dataset,
    position,
    result,
    mart,
    built.position is not null as is_built,
    if(is_built, null, needs) as needs
from datasets
cross join results
left join built using (dataset, position)
-- Most datasets have no events at all, and need no reminder of it.
where mart != 'fct_net_migration_vital' or dataset in (from with_events)
