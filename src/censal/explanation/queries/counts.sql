-- The counts behind each figure, and the rows that they were read from.
create or replace temp table count_input as
with
    steps as (
        select
            dataset,
            area_id as part_id,
            census_date,
            step,
            sum(people) as added,
            sum(abs(people)) as moved
        from fct_adjustment
        semi join
            figure_count as counts
            on (fct_adjustment.dataset, fct_adjustment.area_id, fct_adjustment.census_date)
            = (counts.dataset, part_id, counts.census_date)
        where
            (select basis from dim_dataset where dim_dataset.dataset = fct_adjustment.dataset)
            = 'adjusted'
        group by all
    ),
    adjusted as (
        select
            dataset,
            part_id,
            census_date,
            string_agg(
                step
                || ' '
                || signed(added)
                || if(moved > 2 * abs(added), ' (' || shown(moved / 2) || ' change their age)', ''),
                ', '
                order by step
            ) as by_steps
        from steps
        group by all
    )

        select
            figure_no,
            if(is_own, 0, 1) as position,
            'The count of ' || parts.area_id || ' on ' || census_date as input,
            shown(sum(weight * population))
            || ' people'
            || if(is_own, '', ', whose cohorts give the country''s ratios') as method,
            nullif(
                concat_ws(
                    '; ',
                    if(
                        count(*) > 1 or min(weight) != 1 or min(part_id) != parts.area_id,
                        'put on the later borders, as ' || list(
                            if(weight = 1, '', round(weight, 4) || ' x ') || part_id
                            order by weight desc, part_id
                        )[:6].array_to_string(' + ').replace('+ -', '- ')
                        || if(count(*) > 6, ' and ' || (count(*) - 6) || ' more', ''),
                        null
                    ),
                    if(
                        bool_or(is_sum_of_areas),
                        'summed from its areas'
                        || if(is_own, '', ' (explain its population for their files)'),
                        null
                    ),
                    'adjusted: ' || min(by_steps) filter (part_id = parts.area_id),
                    'known to leave out ' || shown(nullif(sum(weight * uncounted), 0)) || ' people',
                    if(bool_or(has_split_ages), 'wide age groups split', null)
                ),
                ''
            ) as adjustments,
            is_own or not bool_or(is_sum_of_areas) as is_listed,
            list({'dataset':dataset, 'part_id':part_id, 'census_date':census_date}) as parts
        from figure_count as parts
        join
            (select * rename(area_id as part_id) from intermediate.int_base_total) using (
                dataset, part_id, census_date
            )
        left join adjusted using (dataset, part_id, census_date)
        group by figure_no, is_own, parts.area_id, census_date
;

-- A forecast also pools the intervals before the last.
insert into count_input by name
select
    figure_no,
    2 as position,
    'The earlier counts of ' || area_id as input,
    'of ' || string_agg(year(earlier.start_date), ', ' order by earlier.start_date) || ', whose changes weigh less the older they are' as method,
    true as is_listed,
    list({'dataset':figure.dataset, 'part_id':area_id, 'census_date':earlier.start_date}) as parts
from figure
join intermediate.int_forecast_interval as earlier on figure.pair_id = launch_id and not is_launch
semi join intermediate.int_base_total as counts on (figure.dataset, figure.area_id, earlier.start_date) = (counts.dataset, counts.area_id, counts.census_date)
where measure like 'forecast%'
group by all
;

create or replace temp table count_row as
with
    listed as (select figure_no, input, unnest(parts, recursive := true) from count_input where is_listed),
    counts as (select distinct dataset, part_id, census_date from listed),
    -- An area with no count of its own is the sum of those that have one.
    counted as (
        select counts.*, coalesce(summed.part_id, counts.part_id) as area_id
        from counts
        left join
            intermediate.int_area_part as summed
            on (counts.dataset, counts.part_id, counts.census_date)
            = (summed.dataset, summed.area_id, summed.census_date)
    ),
    chosen as (
        select dataset, area_id, census_date, string_split(min(source_table), ' + ') as tables
        from intermediate.int_census_cell
        semi join counted using (dataset, area_id, census_date)
        group by all
    ),
    count_rows as (
        select
            dataset,
            area_id,
            census_date,
            source_table,
            file,
            sheet,
            min(source_row) as first_row,
            max(source_row) as last_row
        from staging.stg_population
        join chosen using (dataset, area_id, census_date)
        where list_contains(tables, source_table)
        group by all
    )
select figure_no, input, source_table, file, sheet, first_row, last_row
from listed
join counted using (dataset, part_id, census_date)
join count_rows using (dataset, area_id, census_date);
