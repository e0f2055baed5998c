-- Mistri's (2015) cohorts and survival ratios: from his printed figures for India, and from each
-- dataset that has a state's two censuses and its observed life tables for both halves of the
-- decade.
with
    printed as (select * from {{ ref("published_mistri") }}),
    area_aliases as (select * from {{ ref("area_aliases") }}),
    areas as (select * from {{ ref("int_area") }}),
    table_sources as (select * from {{ ref("int_life_table_source") }}),
    life_table as (select * from {{ ref("int_life_table") }}),
    all_counts as (select * from {{ ref("int_base_count") }}),
    states as (
        select dataset, area_id, row_label as state
        from printed
        join area_aliases on row_label = alias or replace(row_label, ' and ', ' & ') = alias
        join areas on country = reference_country and area = reference_name
        where table_name = '4'
    ),
    paper as (select value::integer as start_year from printed where column_label = 'start_year'),
    observed_tables as (
        select dataset, state, sex, life_table_id, first_year = start_year as is_first
        from table_sources
        join states using (dataset, area_id)
        join paper on first_year in (start_year, start_year + 5) and last_year = first_year + 4
        where evidence = 'table' and residence = 'total'
    ),
    single_years as (
        select *, tx - lead(tx, 1, 0) over (partition by life_table_id order by age) as years
        from life_table
        semi join observed_tables using (life_table_id)
    ),
    person_years as (
        select
            null as dataset,
            null as state,
            'both' as sex,
            row_label::integer as age,
            column_label = 'nlx_first' as is_first,
            value as years
        from printed
        where column_label like 'nlx%'
        union all
        select dataset, state, sex, age, is_first, years
        from observed_tables
        join single_years using (life_table_id)
    ),
    life_tables as (
        select
            dataset,
            state,
            sex,
            least({{ round_down("age") }}, 85) as age,
            sum(years) filter (is_first) as first_table,
            sum(years) filter (not is_first) as second_table
        from person_years
        group by all
    ),
    ratios as (
        select
            dataset,
            state,
            sex,
            age,
            if(age = 75, sum(first_table) over older, first_table) as first_years,
            {{ life_table_ratio("lead(first_table, 2) over ages", "first_years") }}
            as ten_year_ratio,
            {{ life_table_ratio("lead(second_table) over ages", "if(age = 80, sum(second_table) over older, second_table)") }}
            as five_year_ratio,
            {{ life_table_ratio("if(age = 75, first_years - first_table, lead(first_table) over ages)", "first_years") }}
            as first_five_years
        from life_tables
        window
            ages as (partition by dataset, state, sex order by age),
            older as (partition by dataset, state, sex order by age desc)
    ),
    -- The paper averages a ten-year ratio with a five-year one. The right ratio chains two
    -- five-year ones.
    both_ratios as (
        select
            * exclude (first_years, first_five_years),
            (ten_year_ratio + lead(five_year_ratio) over ages) / 2 as average_ratio,
            first_five_years * lead(five_year_ratio) over ages as chained_ratio
        from ratios
        window ages as (partition by dataset, state, sex order by age)
    ),
    -- The paper leaves out people of unstated age.
    counts as (
        select
            null as dataset,
            null as state,
            'both' as sex,
            try_cast(row_label as integer) as age,
            column_label = 'first_census' as is_first,
            value as people
        from printed
        where table_name = '3' and column_label like '%census'
        union all
        select
            dataset,
            state,
            unnest(list_distinct([sex, 'both'])),
            least(age_from - (year(census_date) - start_year), 75),
            year(census_date) = start_year,
            population
        from all_counts
        join states using (dataset, area_id)
        join paper on year(census_date) in (start_year, start_year + 10)
        where age_from >= year(census_date) - start_year
    ),
    cohorts as (
        select
            dataset,
            state,
            sex,
            {{ round_down("age") }} as age,
            sum(people) filter (is_first) as first_census,
            sum(people) filter (not is_first) as second_census
        from counts
        group by all
    )
select
    both_ratios.*,
    first_census,
    second_census,
    average_ratio * first_census as expected_survivors,
    second_census / average_ratio as reverse_survivors,
    {{ net_forward("first_census", "second_census", "average_ratio") }} as net_forward,
    {{ net_reverse("first_census", "second_census", "average_ratio") }} as net_reverse,
    {{ net_average("net_forward", "net_reverse") }} as net_average,
    {{ net_average(net_forward("first_census", "second_census", "chained_ratio"), net_reverse("first_census", "second_census", "chained_ratio")) }}
    as chained_average
from both_ratios
left join
    cohorts
    on both_ratios.dataset is not distinct from cohorts.dataset
    and both_ratios.state is not distinct from cohorts.state
    and both_ratios.sex = cohorts.sex
    and both_ratios.age = cohorts.age
