-- The life expectancy of a whole as the mean of its rural and urban parts, or of its areas,
-- weighted by population.
with
    censuses as (select * from {{ ref("int_base_total") }}),
    life_expectancy_known as (
        select * from {{ ref("int_life_expectancy_known") }} where doubt is null
    ),
    life_expectancy_estimated as ({{ estimated_life_expectancies() }}),
    counts as (select * from {{ ref("int_base_count") }}),
    census as ({{ latest_census("censuses") }}),
    own as (
        select *
        from life_expectancy_known
        union all by name
        select *
        from life_expectancy_estimated
    ),
    residences as (
        select dataset, area_id, residence, sum(population) as population
        from counts
        semi join census using (dataset, area_id, census_date)
        where residence != 'total'
        group by all
    ),
    of_whole_areas as (select * from own where residence = 'total'),
    over_residence as (
        select
            dataset,
            area_id,
            first_year,
            last_year,
            'total' as residence,
            sex,
            sum(life_expectancy * population) / nullif(sum(population), 0) as life_expectancy,
            'pooled_residences' as method,
            bool_or(is_reference) as is_reference
        from own
        join residences using (dataset, area_id, residence)
        anti join of_whole_areas using (dataset, area_id, first_year, last_year, sex)
        group by dataset, area_id, first_year, last_year, sex
        having count(distinct own.residence) = 2 and sum(population) > 0
    ),
    known as (
        select *
        from own
        union all by name
        select *
        from over_residence
    ),
    parts as (select * from census semi join known using (dataset, area_id)),
    links as ({{ uncounted_ancestors("parts") }})
select *
from over_residence
union all
select
    links.dataset,
    ancestor_id,
    first_year,
    last_year,
    residence,
    sex,
    sum(life_expectancy * parts.population) / nullif(sum(parts.population), 0),
    'pooled_areas',
    false
from links
join parts using (dataset, area_id)
join known using (dataset, area_id)
join census as whole on links.dataset = whole.dataset and ancestor_id = whole.area_id
group by all
having
    {{ holds_most("sum(parts.population)", "min(whole.population)") }} and sum(parts.population) > 0
