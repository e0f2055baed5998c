-- Controls, bands, groups and later boundary changes that the yearly figures could not honour, or
-- that move them further than may be meant. One finding stands for all the rows of a file that have
-- the same cause.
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
    redrawn as (select * from {{ ref("int_year_redrawn") }} where is_after_counts),
    areas as (select dataset, area_id, area_no, parent_no from {{ ref("int_year_area") }}),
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
    -- An area with no control takes what the others leave of the one above it.
    gaps as (
        select
            frame_no,
            area_no,
            year,
            band_people[1] as found,
            band_uncontrolled[1] as expected,
            ln((found + 100) / (expected + 100)) as gap
        from years
        where kind = 'controlled'
    ),
    first_controls as (
        select distinct on (frame_no, year) frame_no, year, file, sheet, source_row
        from located
        order by source_row
    ),
    left_over as (
        select dataset, area_id, file, sheet, source_row, gaps.*
        from gaps
        join areas using (area_no)
        join gaps as above on (parent_no, gaps.year) = (above.area_no, above.year)
        join
            first_controls
            on (gaps.frame_no, gaps.year) = (first_controls.frame_no, first_controls.year)
        anti join located on gaps.area_no = located.area_no
        where least(abs(gaps.gap), abs(gaps.gap - above.gap)) > ln({{ far }})
    ),
    -- An area that is made of parts of several larger ones can lie in only one of them.
    of_several as (
        select dataset, taker_id
        from redrawn
        where place_id = taker_id
        group by all
        having count(distinct former_area_id) > 1
    ),
    moved as (
        select redrawn.*, file, sheet, source_row
        from redrawn
        join
            changes
            on (redrawn.dataset, taker_id, redrawn.former_area_id)
            = (changes.dataset, area_id, changes.former_area_id)
        left join
            of_several
            on (redrawn.dataset, redrawn.taker_id) = (of_several.dataset, of_several.taker_id)
        where
            group_name is not null
            or (
                of_several.taker_id is not null and not gains and place_id != redrawn.former_area_id
            )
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
        union all by name
        select
            dataset,
            'result_controls_are_near' as check_name,
            file,
            sheet,
            source_row,
            area_id,
            year,
            expected,
            found,
            area_id as cause,
            format(
                'The controls of other areas leave {} {:,} people in {}, against {:,} without controls. Check that they belong together',
                area_id,
                round(found)::bigint,
                year,
                round(expected)::bigint
            ) as said
        from left_over
        union all by name
        select
            dataset,
            'result_places_keep_their_land' as check_name,
            file,
            sheet,
            source_row,
            former_area_id as area_id,
            year,
            place_id as cause,
            format(
                'In {} {} {} the people who pass from {} to {}, since it does not hold both. {}',
                year,
                coalesce('the group ' || group_name, place_id),
                if(gains, 'gains', 'loses'),
                former_area_id,
                taker_id,
                if(
                    group_name is null,
                    'If the new area lies elsewhere, list it in areas',
                    'To keep the group as it was, list both in groups'
                )
            ) as said
        from moved
    )
select distinct
    on (dataset, check_name, file, sheet, cause) * exclude (cause, said),
    said || if(count(*) over same > 1, format(' ({:,} rows).', count(*) over same), '.') as message,
    'the yearly figures' as spoils
from findings
window same as (partition by dataset, check_name, file, sheet, cause)
order by source_row, said
