-- Controls, bands, groups and later boundary changes that the yearly figures could not honour, and
-- controls that are far from the figures that they replace. One finding stands for all the rows
-- of a file that have the same cause.
{% set far = 1.2 %}  -- times: about the forecast's 95 % interval for a district at twenty years
{% set met_within = 0.005 %}  -- of a total: the most that rounded controls may differ by
with
    controls as (select * from {{ ref("int_year_control") }} where file is not null),
    years as (select * from {{ ref("int_year") }}),
    frames as (
        select frame_no, first_year, last_year, open_age, only_sex from {{ ref("int_year_frame") }}
    ),
    given_bands as (select * from {{ ref("stg_age_bands") }}),
    bands as (select * from {{ ref("int_year_band") }} where file is not null),
    groups as (select * from {{ ref("int_year_group") }}),
    changes as (select * from {{ ref("stg_later_changes") }} where area_id != former_area_id),
    transfers as (select * from {{ ref("int_year_transfer") }}),
    located as (
        select
            controls.* exclude (year),
            round(controls.year)::integer as year,
            controls.year % 1 = 0 as is_on_the_day,
            frames.* exclude (frame_no),
            range(
                if(sex = 'female' and only_sex is null, 1, 0),
                if(sex = 'male' or only_sex is not null, 1, 2)
            ) as sexes
        from controls
        left join frames using (frame_no)
    ),
    compared as (
        select
            located.*,
            {% for list, name in [("people", "found"), ("uncontrolled_people", "uncontrolled")] %}
                list_sum(
                    [
                        list_sum(
                            {{ list }} [
                                1
                                + s * (open_age + 1)
                                + age_from:1
                                + s * (open_age + 1)
                                + coalesce(age_to, open_age)
                            ]
                        ) for s
                        in sexes
                    ]
                ) as {{ name }},
            {% endfor %}
        from located
        left join years using (area_no, year)
    ),
    unused as (
        select
            *,
            'This control is not used: ' || case
                when obstacle = 'no_years'
                then 'the dataset has no yearly figures, for want of a count by age'
                when obstacle = 'too_many_areas'
                then 'its level has too many areas for yearly figures (max_areas_for_years)'
                when obstacle = 'year'
                then format('the yearly figures run from {} to {}', first_year, last_year)
                when obstacle = 'sex'
                then 'the counts do not have both sexes'
                when obstacle = 'ages'
                then format('it cuts the open group, {}+', open_age)
                when found is null
                then 'its area has no figures in that year'
            end as cause
        from compared
        union all by name
        select
            *,
            'This band is not made: ' || case
                when cuts_open_group
                then format('it cuts the open group, {}+', open_age)
                when lacks_sex
                then 'the counts do not have both sexes'
            end as cause
        from bands
        join frames using (frame_no)
        union all by name
        select *, 'This band is not made: the dataset has no yearly figures' as cause
        from given_bands
        anti join bands using (dataset)
        union all by name
        select
            *,
            'The group '
            || group_name
            || ' is not made: in no year do all its areas have figures of the same day' as cause
        from groups
        anti join years on group_no = years.area_no
        union all by name
        select *, 'This change divides nobody: the former area has no yearly forecast' as cause
        from changes
        anti join transfers using (dataset, sheet_id, source_row)
    ),
    findings as (
        select
            dataset,
            'result_rows_take_effect' as check_name,
            file,
            sheet,
            source_row,
            area_id,
            cause,
            cause as said
        from unused
        where cause is not null
        union all by name
        select
            dataset,
            'result_controls_are_met' as check_name,
            file,
            sheet,
            source_row,
            area_id,
            year,
            population as expected,
            found,
            format(
                '{} has {:,} of these people in {}, not {:,}. The control cannot be met beside the others, or it has nobody to scale',
                area_id,
                round(found)::bigint,
                year,
                round(population)::bigint
            ) as said
        from compared
        where
            obstacle is null
            and is_on_the_day
            and abs(found - population) > {{ met_within }} * population + 0.5
        union all by name
        select
            dataset,
            'result_controls_are_near' as check_name,
            file,
            sheet,
            source_row,
            area_id,
            year,
            uncontrolled as expected,
            population as found,
            format(
                'This control gives {} {:,} people in {}, against {:,} without controls. Check that its area and ages are the same',
                area_id,
                round(population)::bigint,
                year,
                round(uncontrolled)::bigint
            ) as said
        from compared
        where
            obstacle is null and abs(ln((population + 100) / (uncontrolled + 100))) > ln({{ far }})
    )
select distinct
    on (dataset, check_name, file, sheet, cause) * exclude (cause, said),
    said || if(count(*) over same > 1, format(' ({:,} rows).', count(*) over same), '.') as message,
    'the yearly figures' as spoils
from findings
window same as (partition by dataset, check_name, file, sheet, cause)
order by source_row
