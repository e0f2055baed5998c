-- Women and their children ever born, by five-year age, summed up to every area that they cover.
-- depends_on: {{ ref("int_checks_passed") }}
with
    parities as (select * from {{ ref("stg_parities") }}),
    area_ancestor as (select * from {{ ref("int_area_ancestor") }}),
    own as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            {{ round_down("age_from") }} as age_from,
            sum(women) as women,
            sum(children_ever_born) as children
        from parities
        where age_from between 15 and 49
        group by all
    ),
    counted as (select distinct dataset, area_id, census_date from own),
    ancestors as (select * from area_ancestor semi join own using (dataset)),
    covered as (
        select dataset, area_id
        from ancestors
        semi join counted on ancestors.dataset = counted.dataset and ancestor_id = counted.area_id
    ),
    parents as (select dataset, ancestor_id as area_id from ancestors where distance > 0),
    -- An area is a sum only if parities cover all of it.
    uncovered as (
        select dataset, area_id
        from ancestors
        anti join covered using (dataset, area_id)
        anti join parents using (dataset, area_id)
    ),
    links as ({{ uncounted_ancestors("counted") }}),
    partly_covered as (
        select dataset, ancestor_id from ancestors semi join uncovered using (dataset, area_id)
    ),
    areas as (
        select *
        from own
        union all
        select dataset, ancestor_id, census_date, residence, age_from, sum(women), sum(children)
        from own
        join links using (dataset, area_id, census_date)
        anti join partly_covered using (dataset, ancestor_id)
        group by all
    ),
    with_totals as (
        select
            *,
            unnest(
                if(
                    residence = 'total'
                    or bool_or(residence = 'total') over (
                        partition by dataset, area_id, census_date
                    ),
                    [residence = 'total'],
                    [false, true]
                )
            ) as is_total
        from areas
    )
select
    dataset,
    area_id as part_id,
    census_date,
    if(is_total, 'total', residence) as residence,
    age_from,
    sum(women) as women,
    sum(children) as children
from with_totals
group by all
