-- Each flow between regions beside its origin's people by age, and any table of its migrants'
-- ages. The table may be split less finely than the flows are. This names the part of it that a
-- flow is in.
{% set part = "if(ages_have_residence, origin_residence || destination_residence, '') || if(ages_have_sexes, sex, '')" %}
with
    region_flows as (select * from {{ ref("int_region_flow") }}),
    censuses as (select * from {{ ref("int_base_total") }}),
    by_age as (select * from {{ ref("int_base_by_age") }}),
    flows as (
        select
            *,
            row_number() over (
                order by
                    dataset,
                    census_date,
                    origin_id,
                    origin_residence,
                    destination_id,
                    destination_residence,
                    sex
            ) as flow_id
        from region_flows
    ),
    -- Which splits the flows between regions have.
    designs as (
        select
            dataset,
            census_date,
            bool_or(sex = 'both') as is_unsplit_by_sex,
            bool_and(origin_residence = 'total') as is_unsplit_by_residence
        from flows
        group by all
    ),
    age_cells as (
        {{ best_flows("list_contains(splits, 'age') and basis = 'last_residence' and duration_to <= 9", ["sex", "origin_residence", "destination_residence"]) }}
    ),
    -- Ages are for 0-4 years' duration alone if they can be.
    age_tables as (
        select
            dataset,
            census_date,
            bool_or(duration_to = 4) or max(duration_to) = 0 as has_recent_ages,
            {{ round_down("min(age_from) filter (age_to is null)") }} as open_age,
            bool_and(
                origin_residence in ('rural', 'urban')
                and destination_residence in ('rural', 'urban')
            ) as has_residence,
            bool_and(sex != 'both') as has_sexes,
            bool_or(divide(age_from, 5) != divide(age_to, 5)) as has_wide_ages
        from age_cells
        group by all
        having max(duration_to) in (0, 4, 9) and count(age_from) > 0
    ),
    census as (select dataset, census_date, min(open_age) as open_age from censuses group by all),
    -- The ages and splits that the flows, their table of ages and the census have in common.
    grids as (
        select
            dataset,
            census_date,
            is_unsplit_by_sex,
            coalesce(has_recent_ages, false) as has_recent_ages,
            coalesce(has_wide_ages, false) as has_wide_ages,
            coalesce(has_residence and not is_unsplit_by_residence, false) as ages_have_residence,
            coalesce(has_sexes and not is_unsplit_by_sex, false) as ages_have_sexes,
            age_tables.dataset is not null as has_ages,
            least(age_tables.open_age, {{ round_down("census.open_age") }}, 100) as open_age
        from designs
        join census using (dataset, census_date)
        left join age_tables using (dataset, census_date)
    ),
    by_five_years as ({{ five_year_ages("age_cells") }}),
    migrants as (
        select
            dataset,
            census_date,
            origin_id,
            destination_id,
            {{ part }} as part,
            least(lower_age, open_age) as age,
            sum(migrants * share_of_group) as people
        from by_five_years
        join grids using (dataset, census_date)
        where has_ages and age_kind = 'group' and (duration_to <= 4 or not has_recent_ages)
        group by all
    ),
    people as (
        select
            dataset,
            census_date,
            area_id as origin_id,
            residence as origin_residence,
            if(is_unsplit_by_sex, 'both', sex) as sex,
            least(age_from, open_age) as age,
            sum(population) as people
        from by_age
        join grids using (dataset, census_date)
        group by all
    ),
    cells as (
        select
            flows.*,
            has_recent_ages,
            has_wide_ages,
            unnest(range(0, open_age + 1, 5)) as age,
            {{ part }} as part,
            dense_rank() over (
                order by dataset, census_date, origin_id, destination_id, part
            ) as age_table_id,
            sum(recent_migrants) over (
                partition by
                    dataset,
                    census_date,
                    origin_id,
                    origin_residence,
                    destination_id,
                    destination_residence
            ) as migrants_between_regions,
            migrants_between_regions < {{ var("small_flow_migrants") }} as is_small
        from flows
        join grids using (dataset, census_date)
    )
-- The lists run over five-year ages from 0, as the fit of ages takes them.
select
    cells.* exclude (age, part, migrants_between_regions),
    list(coalesce(people.people, 0) order by age) as origin_population_by_age,
    list(coalesce(migrants.people, 0) order by age) as migrants_by_age
from cells
left join people using (dataset, census_date, origin_id, origin_residence, sex, age)
left join migrants using (dataset, census_date, origin_id, destination_id, part, age)
group by all
