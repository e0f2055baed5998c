-- The rates behind each figure, with the input tables that each may have come from, and their rows.
create or replace temp table rate_input as
with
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
    )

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
;

-- An area's own rows serve, or else those of the nearest areas within it.
create or replace temp table rate_row as
with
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
    )

        select figure_no, input, null as source_table, file, sheet, first_row, last_row
        from rate_input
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
;
