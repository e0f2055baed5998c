-- How much faster urban cohorts grew than the rural ones of the same area, in logs for five years,
-- in the forecast's last interval. It is a mean over each country's areas that kept their borders,
-- or else the country's own. Reclassification that is projected apart is taken out.
with
    regions as (select * from {{ ref("int_projection_region") }} where residence = 'urban'),
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    counts as (select * from {{ ref("int_base_by_age") }} where residence != 'total'),
    unchanged as (select * from {{ ref("int_pair_caveat") }} where boundary_adjustment = 'none'),
    reclassification as (select * from {{ ref("int_reclassification") }}),
    areas as (select * from {{ ref("int_area") }}),
    candidates as (
        select distinct
            dataset_id,
            dataset,
            calendar_id,
            country_no,
            country_id,
            unnest([area_id, country_id]) as area_id
        from regions
        join areas using (dataset, calendar_id, area_id)
    ),
    cohorts as (
        select
            dataset_id,
            country_no,
            area_id,
            area_id = country_id as is_country,
            residence = 'urban' as is_urban,
            years,
            sum(population) filter (census_date = start_date) as earlier,
            sum(population * {{ clamp("(age_from + 5 - years) / 5", 0, 1) }}) filter (
                census_date = end_date
            ) as later
        from candidates
        join launches using (dataset, calendar_id)
        semi join unchanged using (pair_id, area_id)
        join counts using (dataset, area_id)
        group by all
        having earlier > 0 and later > 0
    ),
    reclassified as (select distinct dataset_id, area_id, reclassified_share from reclassification),
    gaps as (
        select
            dataset_id,
            country_no,
            sum(later) filter (is_urban) / sum(later) as urban_share,
            5 * sum(if(is_urban, 1, -1) * ln(later / earlier) / years)
            - coalesce(min(reclassified_share), 0) / urban_share as gap,
            sum(later) * urban_share * (1 - urban_share) as weight
        from cohorts
        left join reclassified using (dataset_id, area_id)
        group by dataset_id, country_no, area_id, is_country
        having count(*) = 2
        qualify is_country = bool_and(is_country) over (partition by dataset_id, country_no)
    )
select dataset_id, country_no, sum(weight * gap) / sum(weight) as urban_gap
from gaps
group by all
