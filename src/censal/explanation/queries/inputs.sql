-- Each input of a figure: what it is, how it was got, whose it is, and the rows that it came from.
with
    counts as (select distinct dataset, part_id, census_date from figure_count),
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
    ),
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
            counts
            on (fct_adjustment.dataset, area_id, fct_adjustment.census_date)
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
    ),
    of_counts as (
        select
            figure_no,
            if(is_own, 0, 1) as position,
            'The count of ' || parts.area_id || ' on ' || census_date as input,
            shown(sum(weight * population))
            || ' people'
            || if(is_own, '', ', whose cohorts give the country''s ratios') as method,
            if(is_own, null, parts.area_id) as lender,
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
                        || if(is_own, '', ', whose files its own figures list'),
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
    ),
    life_table_ids as (
        select figure_no, unnest(life_table_ids) as life_table_id
        from figure
        join intermediate.int_survival_chain using (pair_id, area_id)
        where measure like 'net%' and method = 'life_table'
        union
        select figure_no, unnest(life_table_ids)
        from figure
        join intermediate.int_reproduction_life_table using (period_id)
        where measure = 'nrr'
        union
        select figure_no, life_table_id
        from figure_fertility
        where evidence = 'children'
    ),
    -- Rates, each with the input tables that it may have come from.
    of_rates as (
        select
            figure_no,
            3 as position,
            'The life table of ' || concat_ws(
                ', ', area_id, nullif(residence, 'total'), sex, first_year || '-' || last_year
            ) as input,
            format(wording, coalesce(lender_id, credit, areas_fitted::text, ''))
            || coalesce('; life expectancy ' || fixed(life_expectancy, 1), '') as method,
            dataset,
            area_id,
            first_year,
            last_year,
            case
                when tables.method in ('given', 'credited')
                then ['life_tables']
                when tables.method like 'deaths%'
                then ['deaths', 'exposures']
                when tables.method like 'children_surviving%'
                then ['parities']
                when tables.evidence != 'reference'
                then ['mortality']
            end as input_tables,
            if(tables.evidence = 'reference', 'reference_life_expectancy.csv', null) as seed
        from life_table_ids
        join intermediate.int_life_table_source as tables using (life_table_id)
        join
            reference.estimate_methods as methods
            on quantity = 'life_table'
            and tables.method = methods.method
        union all
        select
            figure_no,
            2,
            'The fertility of ' || area_id || ', ' || first_year || '-' || last_year,
            if(
                is_from_births,
                'from births and women',
                coalesce('from ' || credit, wording)
            ) || coalesce(
                ': '
                || shown(children)
                || ' children give '
                || shown(births_per_year)
                || ' births a year',
                ''
            )
            || '; TFR '
            || fixed(tfr, 3)
            || if(
                has_own_ages,
                '',
                '; with the ages of mothers of '
                || coalesce(pattern_lender_id, 'a standard pattern')
            ),
            dataset,
            area_id,
            first_year,
            last_year,
            case
                estimates.evidence
                when 'stated'
                then if(is_from_births, ['births'], ['fertility'])
                when 'areas'
                then ['births', 'fertility']
                when 'parities'
                then ['parities']
                when 'births_and_parities'
                then ['births', 'parities']
            end,
            if(estimates.evidence = 'reference', 'reference_fertility.csv', null)
        from figure_fertility as estimates
        join
            reference.estimate_methods as methods
            on quantity = 'fertility'
            and estimates.method = methods.method
        union all
        select
            figure_no,
            2,
            'The ' || event || ' of ' || area_id || ', ' || period,
            'as registered',
            dataset,
            area_id,
            first_year,
            year(end_date - 1),
            [event],
            null
        from figure, unnest(['births', 'deaths']) as events(event)
        where measure like 'net%' and method = 'vital'
        union all
        select distinct
            figure_no,
            2,
            'The survival ratios of ' || coalesce(given.lender_id, area_id),
            'as given',
            dataset,
            coalesce(given.lender_id, area_id),
            first_year,
            last_year,
            ['survival_ratios'],
            null
        from figure
        join intermediate.int_survival_given as given using (pair_id, area_id)
        where measure like 'net%' and method = 'given'
        union all
        select distinct
            figure_no,
            2,
            'The ages of mothers',
            'from the rates of fertility that the measure tfr has, or a standard pattern',
            dataset,
            area_id,
            first_year,
            last_year,
            null,
            null
        from figure
        where measure = 'nrr_star'
    ),
    written as (
        select 'life_tables' as input_table, *
        from staging.stg_life_tables
        union all by name
        select 'mortality' as input_table, *
        from staging.stg_mortality
        union all by name
        select 'deaths' as input_table, *
        from staging.stg_deaths
        union all by name
        select 'exposures' as input_table, *
        from staging.stg_exposures
        union all by name
        select 'births' as input_table, *
        from staging.stg_births
        union all by name
        select 'fertility' as input_table, *
        from staging.stg_fertility
        union all by name
        select 'parities' as input_table, *
        from staging.stg_parities
        union all by name
        select 'survival_ratios' as input_table, *
        from staging.stg_survival_ratios
    ),
    series as (
        select
            dataset,
            area_id as part_id,
            input_table,
            first_year as from_year,
            last_year as to_year,
            file,
            sheet,
            min(source_row) as first_row,
            max(source_row) as last_row
        from written
        semi join figure using (dataset)
        group by all
    ),
    -- An area's own rows serve, or else those of the nearest areas within it.
    rate_rows as (
        select figure_no, input, null as source_table, file, sheet, first_row, last_row
        from of_rates
        join
            (
                select dataset, area_id as part_id, ancestor_id as area_id, distance
                from intermediate.int_area_ancestor
            ) using (dataset, area_id)
        join series using (dataset, part_id)
        where
            list_contains(input_tables, input_table)
            and coalesce(from_year <= last_year and first_year <= to_year, true)
        qualify distance = min(distance) over (partition by figure_no, input, input_table)
    ),
    all_rows as (
        select figure_no, input, source_table, file, sheet, first_row, last_row
        from
            (
                select figure_no, input, unnest(parts, recursive := true)
                from of_counts
                where is_listed
            )
        join counted using (dataset, part_id, census_date)
        join count_rows using (dataset, area_id, census_date)
        union all
        select *
        from rate_rows
        union all
        select figure_no, input, null, 'Censal''s ' || seed, null, null, null
        from of_rates
        where seed is not null
    ),
    -- Rows that follow on from each other, but for a heading, are given as one range.
    runs as (
        select *, (first_row > 3 + max(last_row) over before) is true as is_new_run
        from (select distinct * from all_rows)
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
        select * exclude (is_listed, parts)
        from of_counts
        union all
        select distinct
            figure_no,
            position,
            input,
            of_rates.method,
            nullif(of_rates.area_id, figure.area_id),
            null
        from of_rates
        join figure using (figure_no)
    )
select figure_no, input, method, lender, adjustments, coalesce(sources, []) as sources
from inputs
left join sources using (figure_no, input)
order by figure_no, position, input
