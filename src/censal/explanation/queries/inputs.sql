-- Each input of a figure: what it is, how it was got, whose it is, and the rows that it came from.
-- counts.sql and rates.sql run first.
with
    all_rows as (
        select *
        from count_row
        union
        select *
        from rate_row
        union
        select figure_no, input, null, 'Censal''s ' || seed, null, null, null
        from rate_input
        where seed is not null
    ),
    -- Rows that follow on from each other, but for a heading, are given as one range.
    runs as (
        select *, (first_row > 3 + max(last_row) over before) is true as is_new_run
        from all_rows
        window
            before as (
                partition by figure_no, input, source_table, file, sheet
                order by first_row, last_row
                rows between unbounded preceding and 1 preceding
            )
    ),
    numbered as (
        select
            *,
            sum(is_new_run::integer) over (
                partition by figure_no, input, source_table, file, sheet
                order by first_row, last_row
            ) as run
        from runs
    ),
    by_file as (
        select
            figure_no,
            input,
            nullif(source_table, 'population') as source_table,
            file,
            sheet,
            min(first_row) as first_row,
            max(last_row) as last_row
        from numbered
        group by figure_no, input, source_table, file, sheet, run
    ),
    sources as (
        select
            figure_no,
            input,
            list(
                {
                    'table':source_table,
                    'file':file,
                    'sheet':sheet,
                    'first_row':first_row,
                    'last_row':last_row
                }
                order by source_table, file, sheet, first_row
            ) as sources
        from by_file
        group by all
    ),
    inputs as (
        select figure_no, position, input, method, null as lender, adjustments
        from count_input
        union all
        select distinct
            figure_no,
            position,
            input,
            rate_input.method,
            nullif(rate_input.area_id, figure.area_id),
            null
        from rate_input
        join figure using (figure_no)
    )
select figure_no, input, method, lender, adjustments, coalesce(sources, []) as sources
from inputs
left join sources using (figure_no, input)
order by figure_no, position, input
