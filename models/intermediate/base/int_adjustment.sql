-- The people whom each step adds to each cell, for the cells that any step changes. What a dataset
-- gives comes first. Smoothing then keeps each sex's total, and children are added unless a survey
-- has their own coverage. A survey of all ages has found those children already, so they are taken
-- from the people that it adds. An area that its parts make up takes the sum of theirs.
{% set census, cell = census_keys(), cell_keys() %}
{% set steps = adjustment_steps().split(", ") %}
with
    counted as not materialized({{ counted_cells() }}),
    surveyed as (select {{ cell }}, people, is_by_age, places from {{ ref("int_coverage") }}),
    left_out as (select {{ census }}, to_complete from {{ ref("int_uncounted") }}),
    corrections as (select * from {{ ref("int_correction") }}),
    parts as (select * from {{ ref("int_adjusted_part") }}),
    shares as (
        select
            {{ cell }},
            {% for step in ["smoothing", "children"] %}
                min(share) filter (step = '{{ step }}') as by_{{ step }},
            {% endfor %}
        from corrections
        group by all
    ),
    given as (
        select
            *,
            people as coverage,
            population * (to_complete - 1) as uncounted,
            list_sum([population, coverage, uncounted]) as completed
        from counted
        left join surveyed using ({{ cell }})
        left join left_out using ({{ census }})
        left join shares using ({{ cell }})
        where coalesce(people, to_complete, by_smoothing, by_children) is not null
    ),
    corrected as (
        select
            *,
            completed * (
                (1 + by_smoothing)
                * sum(completed) filter (by_smoothing is not null) over series
                / nullif(sum(completed * (1 + by_smoothing)) over series, 0)
                - 1
            ) as smoothing,
            if(is_by_age, null, completed * by_children) as missed
        from given
        window series as (partition by {{ census }}, residence, sex)
    ),
    own as (
        select
            *,
            list_sum([completed, smoothing, missed]) as everyone,
            least(
                coalesce(sum(missed) over alike, 0), coalesce(sum(coverage) over alike, 0)
            ) as found_twice,
            list_sum(
                [
                    missed,
                    if(found_twice > 0, - found_twice * everyone / sum(everyone) over alike, null)
                ]
            ) as children
        from corrected
        window alike as (partition by {{ census }}, places)
    ),
    of_parts as (
        select
            parts.dataset,
            parts.area_id,
            parts.census_date,
            residence as part_residence,
            sex as part_sex,
            age_kind as part_kind,
            age_key as part_from,
            age_to as part_to,
            {% for step in steps %}
                sum({{ step }}) {{ "filter (has_ages)" if loop.index > 2 }} as {{ step }},
            {% endfor %}
        from parts
        join
            own
            on (parts.dataset, part_id, parts.census_date)
            = (own.dataset, own.area_id, own.census_date)
        group by all
    ),
    -- Parts may be split otherwise than their whole, so each of their cells goes pro rata to
    -- those it meets.
    met as (
        select
            *,
            population / nullif(
                sum(population) over (
                    partition by {{ census }}, part_residence, part_sex, part_from, part_to
                ),
                0
            ) as share
        from of_parts
        join counted using ({{ census }})
        where
            (residence = part_residence or 'total' in (residence, part_residence))
            and (sex = part_sex or 'both' in (sex, part_sex))
            and (
                'all' in (age_kind, part_kind)
                or (
                    age_kind = part_kind
                    and age_key <= coalesce(part_to, 999)
                    and part_from <= coalesce(age_to, 999)
                )
            )
    ),
    wholes as (select distinct {{ census }}, has_ages from parts),
    kept as (
        select
            {{ cell }},
            {% for step in steps %}
                if(
                    {{ "has_ages" if loop.index > 2 else "has_ages is not null" }}, null, {{ step }}
                ) as {{ step }},
            {% endfor %}
        from own
        left join wholes using ({{ census }})
        union all
        select {{ cell }}, {% for step in steps %} share * {{ step }}, {% endfor %}
        from met
    )
select {{ cell }}, {% for step in steps %} sum({{ step }}) as {{ step }}, {% endfor %}
from kept
where coalesce({{ adjustment_steps() }}) is not null
group by all
