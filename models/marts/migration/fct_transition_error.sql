-- How many migrants each transition model sends to the wrong place, beside no change at all.
with
    errors as (
        select *, abs(implied_migrants - observed_migrants) as error
        from {{ ref("int_transition") }}
        where method != 'observed'
    )
select
    dataset,
    census_date,
    model.method,
    sum(model.observed_migrants) as observed_migrants,
    avg(model.error) as mean_absolute_error_migrants,
    50 * sum(model.error) / nullif(sum(model.observed_migrants), 0) as misplaced_percent,
    50
    * sum(no_change.error)
    / nullif(sum(model.observed_migrants), 0) as no_change_misplaced_percent
from errors as model
join errors as no_change using (dataset, census_date, origin_id, destination_id)
where no_change.method = 'no_change'
group by all
