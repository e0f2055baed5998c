-- The intervals that each row of exceptional_periods falls in. A period that only touches an
-- interval is passed over there, if it lies mostly in another.
with
    periods as (select * from {{ ref("stg_exceptional_periods") }}),
    areas as (select * from {{ ref("int_area") }}),
    intervals as (select * from {{ ref("int_forecast_interval") }} where is_launch),
    overlapping as (
        select
            pair_id,
            periods.*,
            least(last_year + 1, {{ decimal_year("end_date") }})
            - greatest(first_year, {{ decimal_year("start_date") }}) as shared_years
        from periods
        join areas using (dataset, area_id)
        join intervals using (dataset, calendar_id)
        where shared_years > 0
    )
select * exclude (shared_years)
from overlapping
qualify
    shared_years
    >= least(1, max(shared_years) over (partition by dataset, file, sheet, source_row) / 2)
