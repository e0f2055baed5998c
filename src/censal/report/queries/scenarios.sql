select
    dataset,
    area_id,
    year,
    replace(scenario, '_', ' ') as scenario,
    round(population) as people,
    round(
        population - min(population) filter (indicators.scenario = 'baseline') over same_year
    ) as "less baseline",
    description as "what it means"
from fct_projection_indicator as indicators
join (select dataset, scenario, description, base_year from dim_scenario) using (dataset, scenario)
where year > base_year
window same_year as (partition by dataset, area_id, year)
qualify count(*) over same_year > 1
order by dataset, area_id, year, people desc, scenario
