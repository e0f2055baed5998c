-- The smoothed ages, less the old who overstated theirs. The oldest have no neighbours to be
-- smoothed by. Where age groups are rough, they are held to their share in a population that has
-- grown steadily, as ages 40-64 show it, and the rest go back to ages 50-74.
{% set series = census_keys() ~ ", sex" %}
{% set oldest, their_age = 75, 81 %}  -- the first age that is not smoothed, and about the mean age from there
with
    ages as (select *, counted * factor as people from {{ ref("int_smoothed_age") }}),
    -- A life expectancy says too little of the old, so only a table replaces the longest life
    -- known.
    tables as (
        select {{ series }}, if(evidence = 'table', tx, longest_tx) as tx
        from {{ ref("int_prior_life_table") }}
        where years_back = 7.5
    ),
    groups as (
        select
            {{ series }},
            least({{ round_down("age_from") }}, {{ oldest }}) as age,
            sum(people) as people
        from ages
        where is_rough and age_from >= 40
        group by all
    ),
    steady as (
        select
            *,
            if(age = {{ oldest }}, {{ years_above("age") }}, {{ years_in_group("age") }}) as lived,
            regr_slope(ln((people + 1) / lived), age) filter (age < 65) over (
                partition by {{ series }}
            ) as slope,
            lived * exp(slope * if(age = {{ oldest }}, {{ their_age }}, age + 2.5)) as weight
        from groups
        join tables using ({{ series }})
        where lived > 0
    ),
    excess as (
        select
            {{ series }},
            sum(people) filter (age = {{ oldest }}) as of_oldest,
            sum(people) - of_oldest as of_others,
            of_oldest
            - sum(people) * sum(weight) filter (age = {{ oldest }}) / sum(weight) as too_many
        from steady
        where age >= 50
        group by {{ series }}
        having too_many > 0 and of_others > 0
    )
select
    {{ series }},
    age_from,
    age_to,
    counted,
    factor * coalesce(
        case
            when age_from >= {{ oldest }}
            then 1 - too_many / of_oldest
            when age_from >= 50
            then 1 + too_many / of_others
        end,
        1
    ) as factor
from ages
left join excess using ({{ series }})
