-- Life expectancy from child mortality alone, by the model life tables. Where a larger area or
-- another time has a known one, the model gives only the gap to it.
with
    children as (select * from {{ ref("int_child_mortality") }} where model_e0 is not null),
    known as (
        select
            *,
            row_number() over (
                order by dataset, area_id, residence, sex, first_year, last_year
            ) as known_id
        from {{ ref("int_life_expectancy_known") }}
    ),
    needs as (
        select children.*, {{ middle_year() }} as year
        from children
        anti join
            known
            on (children.dataset, children.area_id, children.residence)
            = (known.dataset, known.area_id, known.residence)
            and {{ periods_are_near("children", "known") }}
    ),
    sound as (select * from known where doubt is null),
    nearest as ({{ nearest_source("needs", "sound", "known_id") }}),
    anchors as (
        select
            known_id,
            known.area_id as anchor_id,
            known.first_year as anchor_year,
            known.last_year as anchor_last_year,
            life_expectancy as anchor_e0,
            avg(model_e0) as anchor_model_e0
        from known
        left join
            children
            on (children.dataset, children.area_id, children.residence, children.sex)
            = (known.dataset, known.area_id, known.residence, known.sex)
            and {{ periods_are_near("children", "known") }}
        group by all
    ),
    gaps as (
        select
            *,
            -- An anchor with no child mortality of its own is taken as the mean of those it
            -- serves.
            anchor_e0 - coalesce(
                anchor_model_e0,
                if(
                    year between anchor_year - 5 and anchor_last_year + 5,
                    avg(model_e0) over (partition by known_id, first_year),
                    null
                )
            ) as gap
        from needs
        left join nearest using (dataset, area_id, residence, sex, year)
        left join anchors using (known_id)
    )
select
    dataset,
    area_id,
    first_year,
    last_year,
    residence,
    sex,
    model_e0 + coalesce(gap, 0) as life_expectancy,
    if(is_indirect, 'children_surviving', 'child_mortality')
    || if(gap is null, '', '_gap') as method,
    if(gap is null, null, anchor_id) as lender_id
from gaps
where {{ is_estimable_life_expectancy() }}
