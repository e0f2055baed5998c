-- The probabilities of dying by ages 1 and 5 that a dataset gives, or else that its surviving
-- children show, and the life expectancy of the model life table that has them (after Wilmoth and
-- others 2012).
{% set fewest_deaths = 20 %}  -- of children; fewer leave a rate out by a quarter by chance
with
    stated as (
        select *, false as is_indirect
        from {{ ref("stg_mortality") }}
        where coalesce(infant_mortality_rate, under_five_mortality_rate) is not null
    ),
    surviving as (select * from {{ ref("int_children_surviving") }} where is_headline),
    areas as (select * from {{ ref("int_area") }} where patterns = 'world'),
    sexes as (select * from {{ ref("world_pathways") }} where pathway = 'child_mortality'),
    model_life_tables as (select * from {{ ref("model_life_tables") }} where age_from < 5),
    indirect as (
        select
            dataset,
            area_id,
            residence,
            'both' as sex,
            floor(avg(reference_year))::integer as first_year,
            first_year as last_year,
            1000 * avg(under_five_q) as under_five_mortality_rate,
            true as is_indirect
        from surviving
        group by dataset, area_id, residence, census_date
        having count(under_five_q) = 2 and sum(dead_children) >= {{ fewest_deaths }}
    ),
    mortality as (
        select *
        from stated
        union all by name
        select *
        from indirect
        anti join
            stated
            on (indirect.dataset, indirect.area_id, indirect.residence)
            = (stated.dataset, stated.area_id, stated.residence)
            and {{ periods_are_near("indirect", "stated") }}
    ),
    -- A rate for both sexes serves each at the usual ratio, unless the sex has its own.
    rates as (
        select
            dataset,
            area_id,
            residence,
            sexes.sex,
            first_year,
            last_year,
            is_indirect,
            {% for age in ["infant", "under_five"] %}
                arg_min(
                    {{ age }}_mortality_rate / 1000 * if(mortality.sex = 'both', value, 1),
                    mortality.sex = 'both'
                ) as {{ age }}_q,
            {% endfor %}
        from mortality
        semi join areas using (dataset, area_id)
        join sexes on mortality.sex in (sexes.sex, 'both')
        group by all
    ),
    levels as (
        select
            sex,
            life_expectancy,
            unnest([1, 5]) as by_age,
            unnest([min(nqx) filter (age_from = 0), 1 - product(1 - nqx)]) as q
        from model_life_tables
        group by sex, life_expectancy
    ),
    segments as (
        select
            *,
            lead(q) over rising as next_q,
            (lead(life_expectancy) over rising - life_expectancy) / ln(next_q / q) as slope
        from levels
        window rising as (partition by sex, by_age order by life_expectancy)
    ),
    given as (select *, coalesce(under_five_q, infant_q) as given_q from rates)
select given.*, life_expectancy + slope * ln(given_q / q) as model_e0
from given
left join
    segments
    on given.sex = segments.sex
    and by_age = if(under_five_q is null, 1, 5)
    and given_q <= q
    and given_q > next_q
where given_q is not null
