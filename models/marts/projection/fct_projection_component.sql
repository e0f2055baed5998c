-- The account of each region and step: from its start, through each event, to its end.
{% set components = ["births", "deaths", "in_migrants", "out_migrants", "international_migrants", "reclassified"] %}
with
    results as (select * from {{ ref("int_projection") }}),
    labels as (select * from {{ ref("int_projection_label") }}),
    accounts as (
        select
            run_id,
            region,
            sex,
            step::integer as step,
            sum(value) filter (quantity = 'population') as start_population,
            {% for component in components %}
                sum(value) filter (quantity = '{{ component }}') as {{ component }},
            {% endfor %}
        from results
        where sex is not null
        group by all
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    scenario,
    base_year + 5 * step as year,
    year + 5 as end_year,
    residence,
    {{ sex_at("sex") }} as sex,
    start_population,
    {{ components | join(", ") }},
    lead(start_population) over (
        partition by run_id, region, accounts.sex order by step
    ) as end_population,
    count_basis as basis
from accounts
join labels using (run_id, region)
qualify end_population is not null
