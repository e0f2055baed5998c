-- Rough rates from the censuses alone, against which given and registered ones are checked. The
-- TFR is the children aged 0-4 over the women, weighted by the world's age pattern of fertility.
-- The death rate of the old is the rate at which people reach old age, less the rate at which the
-- old grew in number (Hill 1987).
{% set survival = 0.95 %}  -- of children; it is 0.8 to 1 anywhere, which the check allows for
{% set shortest, longest = 4, 15 %}  -- years between censuses over which that growth is telling
with
    censuses as (
        select *
        from {{ ref("int_census") }}
        where has_all_ages and widest_group_years <= 5 and calendar_id is not null
    ),
    population as (select * from {{ ref("int_population") }} where age_kind = 'group'),
    pattern as (
        select age_from as mothers_age, value as share
        from {{ ref("world_pathways") }}
        where coefficient = 'today'
    ),
    pairs as (
        select *
        from {{ ref("int_census_pair") }}
        where is_successive and interval_years between {{ shortest }} and {{ longest }}
    ),
    redrawn as (
        select dataset, unnest([area_id, former_area_id]) as area_id
        from {{ ref("stg_boundary_changes") }}
    ),
    with_rates as (select * from {{ ref("int_event_cell") }}),
    given as (select * from {{ ref("int_given_level") }}),
    checked as (
        select dataset, area_id
        from with_rates
        union
        select dataset, area_id
        from given
    ),
    counts as (
        select population.*, calendar_id
        from population
        semi join checked using (dataset)
        join censuses using (dataset, area_id, census_date)
    ),
    with_totals as ({{ with_total_residence("counts") }}),
    sums as (
        select
            dataset,
            calendar_id,
            area_id,
            residence,
            sex,
            census_date,
            sum(population) filter (age_from < 5) as children,
            sum(population * share) filter (sex = 'female') as mothers,
            sum(population) filter (age_from >= {{ old_age() }}) as old,
            sum(population) filter (age_from between {{ old_age() }} - 5 and {{ old_age() }} + 4)
            / 10 as arriving,
            max(coalesce(age_to, 999)) filter (age_from < {{ old_age() }} + 5)
            = {{ old_age() }} + 4 as has_ages
        from with_totals
        left join pattern on {{ round_down("age_from") }} = mothers_age
        group by all
    ),
    with_persons as (
        select
            dataset,
            calendar_id,
            area_id,
            residence,
            census_date,
            unnest(list_distinct([sex, 'both'])) as sex,
            old,
            arriving,
            has_ages
        from sums
    ),
    old_ages as (
        select * exclude (old, arriving, has_ages), sum(old) as old, sum(arriving) as arriving
        from with_persons
        anti join redrawn using (dataset, area_id)
        group by all
        having bool_and(has_ages) filter (with_persons.old > 0) and sum(with_persons.old) > 0
    )
select
    dataset,
    'births' as event,
    area_id,
    residence,
    'both' as sex,
    {{ decimal_year("census_date") }} - 5 as start_year,
    start_year + 5 as end_year,
    sum(children) as events,
    events / {{ survival }} / nullif(sum(mothers), 0) as rate
from sums
group by dataset, area_id, residence, census_date
union all
select
    dataset,
    'deaths',
    area_id,
    residence,
    sex,
    {{ decimal_year("start_date") }},
    {{ decimal_year("end_date") }},
    greatest(earlier.old + interval_years * (earlier.arriving + later.arriving) / 2 - later.old, 0),
    sqrt(earlier.arriving * later.arriving / earlier.old / later.old)
    - {{ growth_rate("earlier.old", "later.old", "interval_years") }}
from pairs
join old_ages as earlier using (dataset, calendar_id)
join old_ages as later using (dataset, area_id, residence, sex)
where earlier.census_date = start_date and later.census_date = end_date
