-- With many areas, the page holds every tenth year, and after thirty every thirtieth.
with
    levels as (select distinct education, education_rank from fct_population_education),
    reported as (select distinct dataset, area_id as ancestor_id from fct_projection_indicator),
    runs as (
        select
            dataset,
            scenario,
            base_year,
            sum(regions) over (partition by dataset) > 1000 as is_large
        from dim_scenario
    ),
    -- Millions of rows are added and sorted far faster by number than by name.
    areas as (
        select *, dense_rank() over (order by dataset, ancestor_id) as area_no
        from area_ancestor
        semi join reported using (dataset, ancestor_id)
    ),
    kinds as (
        select distinct dataset, scenario, year, sex, age_from, education from fct_projection
    ),
    bars as (
        select
            kinds.*,
            coalesce(education_rank, 7) as rank,
            row_number() over (order by dataset, scenario, year, sex, age_from, education) as bar_no
        from kinds
        join runs using (dataset, scenario)
        left join levels using (education)
        where not is_large or (year - base_year) % if(year - base_year > 30, 30, 10) = 0
    ),
    sums as (
        select area_no, bar_no, sum(population) as people
        from fct_projection
        join bars using (dataset, scenario, year, sex, age_from, education)
        join areas using (dataset, area_id)
        group by all
    ),
    names as (select distinct area_no, ancestor_id as area_id from areas)
select
    dataset,
    area_id,
    scenario,
    year,
    sex,
    age_from,
    age_from + 5 as age_below,
    education,
    rank,
    round(people)::bigint as people
from sums
join bars using (bar_no)
join names using (area_no)
order by area_no, bar_no
