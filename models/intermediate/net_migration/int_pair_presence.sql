-- Which areas were counted at each end of a pair of censuses.
with
    pairs as (select * from {{ ref("int_census_pair") }}),
    censuses as (select * from {{ ref("int_base_total") }})
select
    pair_id,
    pairs.dataset,
    area_id,
    bool_or(census_date = start_date) as at_start,
    bool_or(census_date = end_date) as at_end,
    sum(population) filter (census_date = end_date) as end_population,
    list(census_date) filter (is_sum_of_areas) as summed_dates
from pairs
join censuses as census on pairs.dataset = census.dataset and census_date in (start_date, end_date)
where census.has_ages or not pairs.has_ages
group by all
