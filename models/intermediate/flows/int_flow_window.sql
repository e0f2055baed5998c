-- The spans of duration that the flows can be summed over: 0-4 years, 0-9 years, and all.
with
    flows as (select * from {{ ref("int_flow") }}),
    -- Moves to and from abroad have no say, unless there are no others.
    durations as (
        select distinct dataset, basis, census_date, duration, duration_from, duration_to
        from flows
        qualify
            (
                origin_id is not null and destination_id is not null
            ) = max(origin_id is not null and destination_id is not null) over (
                partition by dataset, basis, census_date
            )
    ),
    recent as (
        select dataset, basis, census_date, longest as window_to, '0-' || longest as duration_window
        from durations, (values (4), (9)) as windows(longest)
        group by dataset, basis, census_date, longest
        having
            min(duration_from) = 0
            and bool_or(duration_to = longest)
            and not bool_or(
                duration = 'all'
                or (duration_from <= longest and coalesce(duration_to, 999) > longest)
            )
    ),
    whole as (
        select
            dataset,
            basis,
            census_date,
            if(
                bool_or(duration != 'not stated' and duration_to is null),
                'all',
                coalesce(min(duration_from) || '-' || max(duration_to), 'all')
            ) as duration_window
        from durations
        group by all
    )
select *
from recent
union all by name
select *
from whole
anti join recent using (dataset, basis, census_date, duration_window)
