with
    durations as (
        select distinct dataset, basis, census_date, duration, duration_from, duration_to
        from {{ ref("int_flow") }}
    ),
    candidates as (
        select
            dataset,
            basis,
            census_date,
            unnest(
                list_distinct(
                    [
                        4,
                        9,
                        if(
                            bool_or(duration != 'not stated' and duration_to is null),
                            999,
                            max(duration_to)
                        )
                    ]
                )
            ) as longest
        from durations
        group by dataset, basis, census_date
    )
select
    dataset,
    basis,
    census_date,
    nullif(longest, 999) as window_to,
    if(longest = 999, 'all', '0-' || longest) as duration_window
from candidates
join durations using (dataset, basis, census_date)
group by dataset, basis, census_date, longest
having
    longest = 999
    or (
        min(duration_from) = 0
        and bool_or(duration_to = longest)
        and not bool_or(
            duration = 'all' or (duration_from <= longest and coalesce(duration_to, 999) > longest)
        )
    )
