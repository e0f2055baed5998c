-- The supplied fertility rates in five-year groups. Single ages are averaged, and a wider group
-- serves each of its parts.
with
    rates as (
        select *, {{ ages_of_childbearing() }}
        from {{ ref("int_fertility_supplied") }}
        where births_per_woman is not null
    )
select
    dataset,
    area_id,
    residence,
    education,
    first_year,
    last_year,
    doubt,
    is_short,
    lower_age as age_from,
    sum(
        births_per_woman * {{ share_within("lower_age", "lower_age + 4", "youngest", "oldest") }}
    ) as births_per_woman
from rates, range(10, 55, 5) as ages(lower_age)
group by all
having
    lower_age between 15 and 45
    or sum(
        births_per_woman * (
            youngest < lower_age + 5
            and least(age_to, 54) >= lower_age
            and (age_to is not null or rates.age_from >= 50)
        )::integer
    )
    > 0
