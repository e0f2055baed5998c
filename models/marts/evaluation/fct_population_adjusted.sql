-- The census counts with their adjustment, beside the counts as enumerated.
{% set row = census_keys() ~ ", residence, sex" %}
with
    counted as (select *, coalesce(age_from, -1) as age_key from {{ ref("fct_population") }}),
    adjustments as (select *, coalesce(age_from, -1) as age_key from {{ ref("fct_adjustment") }}),
    added as (select {{ row }}, age_key, sum(people) as people from adjustments group by all)
select
    counted.* exclude (age_key, lacks_areas) replace (
        population + coalesce(people, 0) as population
    ),
    counted.population as counted,
    lacks_areas
from counted
left join added using ({{ row }}, age_key)
