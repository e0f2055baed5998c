with
    census as (
        select *
        from {{ ref("int_census") }}
        qualify census_date = max(census_date) over (partition by dataset)
    ),
    known as (
        select *
        from {{ ref("int_life_expectancy_known") }}
        union all by name
        select *
        from {{ ref("int_life_expectancy_estimated") }}
    ),
    parts as (select * from census semi join known using (dataset, area_id))
select
    links.dataset,
    ancestor_id as area_id,
    first_year,
    last_year,
    residence,
    sex,
    sum(life_expectancy * parts.population) / nullif(sum(parts.population), 0) as life_expectancy,
    6 as preference,
    'estimated from the life expectancies of its parts' as how,
    false as is_reference
from ({{ uncounted_ancestors("parts") }}) as links
join parts using (dataset, area_id)
join known using (dataset, area_id)
join census as whole on links.dataset = whole.dataset and ancestor_id = whole.area_id
group by all
having sum(parts.population) > 0.9 * min(whole.population)
