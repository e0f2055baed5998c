-- Net migration of each cohort: those counted at the second census, less those expected to survive
-- from the first (UN Manual VI). Children born in between move with their mothers.
{% set form = choice("child_ratio_form", ["un", "national"]) %}
with
    adults as (
        select
            * exclude (lender_id, is_from_parts),
            {{ net_forward("start_population", "end_population", "survival_ratio") }}
            as net_forward,
            {{ net_reverse("start_population", "end_population", "survival_ratio") }} as net_reverse
        from {{ ref("int_survival_ratio") }}
    ),
    child_ages as (
        select pair_id, age_from, age_to from {{ ref("int_cohort_age") }} where is_child_estimate
    ),
    cohort_ages as (select * from {{ ref("int_cohort_age") }}),
    cohorts as (select * from {{ ref("int_cohort") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    areas as (select * from {{ ref("int_area") }}),
    mother_ages as (
        select
            pair_id,
            child.age_from as child_from,
            mother.age_from,
            {{ share_within("mother.age_from", "mother.age_to", "15 + child.age_from", oldest_mother(form) ~ " + child.age_from") }}
            as share
        from child_ages as child
        join cohort_ages as mother using (pair_id)
        where share > 0 and not is_child_estimate
    ),
    mothers as (
        select
            pair_id,
            method,
            area_id,
            child_from as age_from,
            sum(share * end_population) as women,
            sum(share * net_forward) as net_forward,
            sum(share * net_reverse) as net_reverse
        from adults
        join mother_ages using (pair_id, age_from)
        where sex = 'female'
        group by all
    ),
    children as (
        select
            pair_id,
            method,
            area_id,
            sex,
            age_from,
            age_to,
            cohort_years,
            end_population,
            women,
            net_forward,
            net_reverse,
            country_id
        from mothers
        join child_ages using (pair_id, age_from)
        join cohorts using (pair_id, area_id, age_from)
        join pairs using (pair_id)
        join areas using (dataset, area_id)
    ),
    estimates as (
        select *, false as is_child_estimate
        from adults
        union all by name
        select
            pair_id,
            method,
            children.area_id,
            sex,
            age_from,
            children.age_to,
            children.end_population,
            true as is_child_estimate,
            {% for net in ["net_forward", "net_reverse"] %}
                {{ child_migrants("ratio.end_population", "ratio.women", "children." ~ net, "age_from", "children.age_to", "children.cohort_years") }}
                as {{ net }},
            {% endfor %}
        from children
        join
            children as ratio using (
                pair_id, method, sex, age_from{{ ", area_id" if form == "un" }}
            )
        where ratio.women > 0 {{ "and ratio.area_id = children.country_id" if form == "national" }}
    )
select *, {{ net_average("net_forward", "net_reverse") }} as net_average
from estimates
