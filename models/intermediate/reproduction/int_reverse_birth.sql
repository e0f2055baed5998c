-- Yearly births, found by reviving the children counted at a census (the North-East India paper).
with
    whole as (select * from {{ ref("int_base_total") }} where has_all_ages and has_sexes),
    counts as (select * from {{ ref("int_base_count") }}),
    table_sources as (select * from {{ ref("int_life_table_source") }}),
    life_tables as (select * from {{ ref("int_life_table") }}),
    areas as (select * from {{ ref("int_area") }}),
    child_groups(method, youngest, oldest) as (
        values
            ('reverse_survival_0_4', 0, 4),
            ('reverse_survival_0_6', 0, 6),
            ('reverse_survival_5_9', 5, 9),
            ('reverse_survival_0_9', 0, 9)
    ),
    cells as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            age_from,
            age_to,
            is_split,
            population_with_unstated as population
        from counts
        semi join whole using (dataset, area_id, census_date)
        semi join table_sources using (dataset)
        where sex in ('male', 'female') and age_from < 10
    ),
    with_totals as ({{ with_total_residence("cells") }}),
    children as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            method,
            youngest,
            oldest,
            coalesce(sum(population), 0) as children,
            -- They lived, on average, half their age ago.
            floor({{ decimal_year("census_date") }} - (youngest + oldest + 1) / 4)::integer as year
        from with_totals
        join child_groups on age_from <= oldest and coalesce(age_to, 999) >= youngest
        group by all
        having
            bool_or(is_split) is not true
            and min(age_from) >= youngest
            and max(coalesce(age_to, 999)) <= oldest
            -- Ages 0-9 serve only where they cannot be split.
            and (oldest - youngest < 9 or bool_or(age_from = 0 and age_to = 9))
    ),
    chosen as ({{ nearest_source("children", "table_sources", "life_table_id") }}),
    births as (
        select children.*, life_table_id, children / (younger.tx - older.tx) as births
        from children
        join chosen using (dataset, area_id, residence, sex, year)
        join life_tables as younger using (life_table_id)
        join life_tables as older using (life_table_id)
        where younger.age = youngest and older.age = oldest + 1
    )
select
    dataset,
    area_id,
    census_date,
    residence,
    method,
    {{ year_from("census_date") }} - oldest - 1 as first_year,
    {{ year_from("census_date") }} - youngest - 1 as last_year,
    (youngest + oldest + 1) / 2 as years_before_census,
    sum(children) as children,
    sum(births) filter (sex = 'male') as male_births,
    sum(births) filter (sex = 'female') as female_births,
    min(life_table_id) filter (sex = 'female') as life_table_id,
    -- The paper prefers ages 0-6. Elsewhere that would make results differ between single ages
    -- and five-year groups, so those ages serve only where 0-4 cannot be had.
    oldest = 6
    and patterns = 'world'
    and bool_or(oldest = 4) over (partition by dataset, area_id, census_date, residence) as is_spare
from births
join areas using (dataset, area_id)
group by dataset, area_id, census_date, residence, method, youngest, oldest, patterns
having count(*) = 2
-- Of two censuses in one year, the later serves.
qualify
    census_date
    = max(census_date) over (partition by dataset, area_id, residence, method, first_year)
