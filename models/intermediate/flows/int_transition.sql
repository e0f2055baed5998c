-- The chance that a migrant from one area goes to another: observed, and as the models of Kadi and
-- Isserman predict it (Singh et al. 2011).
with
    flows as (select * from {{ ref("int_transition_flow") }}),
    attractiveness as (select * from {{ ref("stg_attractiveness") }}),
    censuses as (select * from {{ ref("int_base_total") }}),
    -- Isserman's index of attractiveness is the dataset's own, or else population.
    indices as (
        select
            dataset,
            area_id as destination_id,
            year(census_date) as year,
            attractiveness,
            true as is_index_given
        from attractiveness
        union all
        select dataset, area_id, year(census_date), population, false
        from censuses
        anti join attractiveness using (dataset)
    ),
    periods as (select distinct dataset, census_date, destination_id, period_years from flows),
    -- The index at the start of this period, over the index at the start of the base period.
    index_changes as (
        select
            dataset,
            census_date,
            destination_id,
            min(recent.attractiveness / nullif(base.attractiveness, 0)) as index_change,
            min(recent.is_index_given) as is_index_given
        from periods
        join indices as recent using (dataset, destination_id)
        join indices as base using (dataset, destination_id)
        where
            recent.year = year(census_date) - period_years
            and base.year = year(census_date) - 2 * period_years
        group by all
    ),
    models as (
        select
            flows.*,
            is_index_given,
            unnest(['observed', 'no_change', 'kadi', 'isserman']) as method,
            unnest([migrants, base_migrants, base_migrants, base_migrants]) as weight,
            unnest([1, 1, stayers / nullif(base_stayers, 0), index_change]) as attraction
        from flows
        left join index_changes using (dataset, census_date, destination_id)
    ),
    -- A model is used for an origin only if it can weigh every destination.
    complete as (
        select * replace (coalesce(attraction, 1) as attraction)
        from models
        window origin as (partition by dataset, census_date, method, origin_id)
        qualify
            bool_and(weight is not null and (attraction is not null or weight = 0)) over origin
            and sum(weight * attraction) over origin > 0
    )
select
    dataset,
    census_date,
    duration_window,
    method,
    origin_id,
    destination_id,
    {{ transition_probability("weight", "attraction", "dataset, census_date, method, origin_id") }}
    as probability,
    migrants as observed_migrants,
    {{ implied_migrants("sum(migrants) over (partition by dataset, census_date, method, origin_id)", "probability") }}
    as implied_migrants,
    is_approximated,
    is_index_given
from complete
