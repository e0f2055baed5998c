-- Each region with the fertility and life tables that it starts from, which are in no doubt. One
-- that has none takes those of its largest sibling, or else of the largest region, if most of its
-- country's people have some. A calendar in which any region still lacks them is not projected.
{% set years_back, years_on = 7, 5 %}  -- from the first step's middle: from five years before its start
with
    regions as (select * from {{ ref("int_projection_area") }}),
    table_sources as (select * from {{ ref("int_life_table_source") }} where doubt is null),
    levels as (
        select *, 'female' as sex from {{ ref("int_fertility") }} where {{ is_usable_fertility() }}
    ),
    lenders as (select * from {{ ref("int_area_lender") }}),
    calendars as (select * from {{ ref("int_calendar") }}),
    needs as (select *, unnest(['male', 'female']) as sex from regions),
    tables as ({{ nearest_source("needs", "table_sources", "life_table_id") }}),

    years as (
        select dataset, calendar_id, year, bool_or('fertility' in stands_in_for) as has_stand_in
        from regions
        join lenders using (dataset, area_id)
        group by all
    ),
    -- A recent level of the dataset's own comes first, even if it is a larger area's. An older
    -- one still comes before a stand-in.
    supplied as (
        select *
        from levels
        join calendars using (dataset, area_id)
        join years using (dataset, calendar_id)
        where
            {{ is_own_fertility() }}
            and (
                has_stand_in
                or (last_year >= year - {{ years_back }} and first_year <= year + {{ years_on }})
            )
    ),
    nearest_supplied as ({{ nearest_source("needs", "supplied", "fertility_id") }}),
    nearest_of_all as ({{ nearest_source("needs", "levels", "fertility_id") }}),
    choices as (
        select *, 1 as choice
        from nearest_supplied
        union all
        select *, 2
        from nearest_of_all
    ),
    fertility as (select distinct on (dataset, area_id, residence) * from choices order by choice),
    schedules as (select fertility_id, schedule_id from levels),
    males as (select * from tables where sex = 'male'),
    females as (select * from tables where sex = 'female'),
    own as (
        select
            regions.*,
            fertility_id,
            males.life_table_id as male_table_id,
            females.life_table_id as female_table_id
        from regions
        left join fertility using (dataset, area_id, residence)
        left join males using (dataset, area_id, residence)
        left join females using (dataset, area_id, residence)
    ),
    filled as (
        select
            * replace (
                {% for id in ["fertility_id", "male_table_id", "female_table_id"] %}
                    coalesce(
                        {{ id }},
                        if(
                            sum(population) filter ({{ id }} is not null) over country
                            > sum(population) over country / 2,
                            coalesce(
                                arg_max({{ id }}, (population, area_id)) over siblings,
                                arg_max({{ id }}, (population, area_id)) over country
                            ),
                            null
                        )
                    ) as {{ id }},
                {% endfor %}
            )
        from own
        window
            country as (partition by dataset, country_id, residence),
            siblings as (partition by dataset, parent_id, residence)
    )
select
    dense_rank() over (order by dataset, calendar_id) as dataset_id,
    dataset,
    calendar_id,
    row_number() over (partition by dataset, calendar_id order by area_id, residence) - 1 as region,
    area_id,
    residence,
    base_date,
    has_education,
    fertility_id,
    schedule_id,
    male_table_id,
    female_table_id
from filled
left join schedules using (fertility_id)
qualify
    count(fertility_id + male_table_id + female_table_id) over (partition by dataset, calendar_id)
    = count(*) over (partition by dataset, calendar_id)
