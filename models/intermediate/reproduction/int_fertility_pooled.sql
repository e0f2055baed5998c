-- The TFR of a whole as the mean of its rural and urban parts, or of its areas, weighted by women.
with
    censuses as (select * from {{ ref("int_base_total") }}),
    schedules as (select * from {{ ref("int_fertility_schedule") }}),
    given_fertility as (select * from {{ ref("int_fertility_supplied") }}),
    by_age as (select * from {{ ref("int_base_by_age") }}),
    census as ({{ latest_census("censuses") }}),
    supplied as (
        select
            dataset,
            area_id,
            residence,
            first_year,
            last_year,
            {{ total_fertility("births_per_woman") }} as tfr
        from schedules
        where method = 'observed' and education = 'total' and doubt is null
        group by all
        union all
        select dataset, area_id, residence, first_year, last_year, min(tfr)
        from given_fertility
        where education = 'total' and doubt is null
        group by all
        having count(births_per_woman) = 0
    ),
    women as (
        select dataset, area_id, residence, sum(population) as women
        from by_age
        semi join census using (dataset, area_id, census_date)
        where sex != 'male' and age_from between 15 and 45
        group by all
    ),
    of_whole_areas as (select * from supplied where residence = 'total'),
    over_residence as (
        select
            dataset,
            area_id,
            'total' as residence,
            first_year,
            last_year,
            sum(tfr * women) / sum(women) as tfr
        from supplied
        join women using (dataset, area_id, residence)
        anti join of_whole_areas using (dataset, area_id, first_year, last_year)
        group by dataset, area_id, first_year, last_year
        having count(*) = 2 and sum(women) > 0
    ),
    known as (
        select *
        from supplied
        union all
        select *
        from over_residence
    ),
    parts as (select * from census semi join known using (dataset, area_id)),
    links as ({{ uncounted_ancestors("parts") }})
select *
from over_residence
union all
select
    links.dataset,
    ancestor_id,
    part.residence,
    first_year,
    last_year,
    sum(tfr * part.women) / sum(part.women)
from links
join known using (dataset, area_id)
join women as part using (dataset, area_id, residence)
join
    women as whole
    on (links.dataset, ancestor_id, part.residence)
    = (whole.dataset, whole.area_id, whole.residence)
group by all
having
    {{ holds_most("sum(part.women)", "min(whole.women)") }} and sum(part.women) > 0 and count(*) > 1
