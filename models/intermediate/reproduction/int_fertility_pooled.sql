with
    census as ({{ latest_census(ref("int_census")) }}),
    supplied as (
        select
            dataset,
            area_id,
            residence,
            first_year,
            last_year,
            {{ total_fertility("births_per_woman") }} as tfr
        from {{ ref("int_fertility_schedule") }}
        where method = 'observed' and education = 'total'
        group by all
        union all
        select dataset, area_id, residence, first_year, last_year, min(tfr)
        from {{ ref("stg_fertility") }}
        where education = 'total'
        group by all
        having count(births_per_woman) = 0
    ),
    women as (
        select dataset, area_id, residence, sum(population) as women
        from {{ ref("int_population_by_age") }}
        semi join census using (dataset, area_id, census_date)
        where sex != 'male' and age_from between 15 and 45
        group by all
    ),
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
        anti join
            (select * from supplied where residence = 'total') using (
                dataset, area_id, first_year, last_year
            )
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
    parts as (select * from census semi join known using (dataset, area_id))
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
from ({{ uncounted_ancestors("parts") }}) as links
join known using (dataset, area_id)
join women as part using (dataset, area_id, residence)
join
    women as whole
    on (links.dataset, ancestor_id, part.residence)
    = (whole.dataset, whole.area_id, whole.residence)
group by all
having sum(part.women) > 0.9 * min(whole.women) and count(*) > 1
