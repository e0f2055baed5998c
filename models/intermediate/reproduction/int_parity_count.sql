-- Women and their children ever born and surviving, by five-year age, summed up to every area that
-- they cover. Few and fertile women of 15-19 are a sign that only the ever married were asked.
-- depends_on: {{ ref("int_checks_passed") }}
{% set few_women, many_children = 0.6, 0.45 %}  -- for each woman of 25-29; for each of 15-19
{% set surviving = "if(count(surviving) = count(*), sum(surviving), null)" %}
with
    parities as (select * rename(children_surviving as surviving) from {{ ref("stg_parities") }}),
    area_ancestor as (select * from {{ ref("int_area_ancestor") }}),
    own as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            {{ round_down("age_from") }} as age_from,
            sum(women) as women,
            sum(children_ever_born) as children,
            {{ surviving }} as surviving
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
        select
            dataset,
            ancestor_id,
            census_date,
            residence,
            age_from,
            sum(women),
            sum(children),
            {{ surviving }}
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
    ),
    counts as (
        select
            dataset,
            area_id as part_id,
            census_date,
            if(is_total, 'total', residence) as residence,
            age_from,
            sum(women) as women,
            sum(children) as children,
            {{ surviving }} as surviving
        from with_totals
        group by all
    )
select
    *,
    (
        sum(women) filter (age_from = 15) over whole
        < {{ few_women }} * sum(women) filter (age_from = 25) over whole
        and sum(children - {{ many_children }} * women) filter (age_from = 15) over whole > 0
    )
    is true as is_ever_married
from counts
window whole as (partition by dataset, census_date)
