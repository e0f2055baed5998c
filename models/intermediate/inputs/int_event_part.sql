-- Whose events may be added up for an area and residence that has none of its own. They stand for
-- it only if they are of the same population: at a census before or after them, the areas,
-- residences and sexes that report hold all its people. Where the parts were not counted, every
-- one must report.
{% set period = "dataset, event, first_year, last_year" %}
{% set whole = period ~ ", area_id, residence" %}
with
    cells as (select * from {{ ref("int_event_cell") }} where is_chosen),
    counted as (select * from {{ ref("int_population") }}),
    areas as (select * from {{ ref("stg_areas") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    gaps as (select *, input_table as event, true as has_gap from {{ ref("int_area_gap") }}),
    own as (
        select
            {{ period }},
            area_id,
            residence,
            has_ages,
            has_sexes,
            if(
                event = 'deaths' and has_sexes,
                greatest(count(distinct sex) filter (sex in ('male', 'female')), 1),
                2
            ) as sexes
        from cells
        group by {{ period }}, area_id, residence, has_ages, has_sexes
    ),
    reporting as (select distinct {{ period }}, area_id from own),
    above as ({{ uncounted_ancestors("reporting", ["event", "first_year", "last_year"]) }}),
    with_self as (
        select *
        from above
        union all by name
        select *, area_id as ancestor_id
        from reporting
    ),
    links as (
        select
            own.* exclude (area_id, residence),
            area_id as part_id,
            own.residence as part_residence,
            ancestor_id as area_id,
            unnest(list_distinct([own.residence, 'total'])) as residence
        from own
        join with_self using ({{ period }}, area_id)
    ),
    -- An area that its census does not split is taken as half rural, so that both halves must
    -- report.
    counts as (
        select dataset, area_id, census_date, residence, sum(population) as people
        from counted
        semi join cells using (dataset)
        group by all
    ),
    smallest as (
        select
            ancestors.dataset,
            ancestor_id as area_id,
            date '0001-01-01' as census_date,
            'total' as residence,
            count(*) as people
        from ancestors
        anti join areas on ancestors.dataset = areas.dataset and ancestors.area_id = parent_id
        group by all
    ),
    measures as (
        select *
        from counts
        union all
        select *
        from smallest
    ),
    people as (
        select
            dataset,
            area_id,
            census_date,
            of_residence as residence,
            sum(
                people * case
                    when of_residence in (measures.residence, 'total')
                    then 1
                    when measures.residence = 'total'
                    then 1 / 2
                    else 0
                end
            ) as people
        from measures, unnest(['total', 'rural', 'urban']) as residences(of_residence)
        group by all
    ),
    sums as (select * from links where (area_id, residence) != (part_id, part_residence)),
    wholes as (select distinct {{ whole }} from sums),
    dates as (
        select *, year(census_date) = 1 as is_by_areas
        from wholes
        join people using (dataset, area_id, residence)
        qualify
            row_number() over (
                partition by {{ whole }}, is_by_areas, year(census_date) > {{ middle_year() }}
                order by abs(year(census_date) - {{ middle_year() }}), census_date
            )
            = 1
    ),
    held as (
        select
            dates.* exclude (people),
            count(part.people) as parts_counted,
            count(*) as parts,
            coalesce(
                sum(part.people * sexes) / max(sexes) / nullif(min(dates.people), 0), 1
            ) as share
        from dates
        join sums using ({{ whole }})
        left join
            people as part
            on (dates.dataset, part_id, dates.census_date, part_residence)
            = (part.dataset, part.area_id, part.census_date, part.residence)
        group by all
    ),
    judged as (
        select
            {{ whole }},
            if(
                max(parts_counted) filter (not is_by_areas) > 0,
                coalesce(max(share) filter (not is_by_areas and parts_counted = parts), 0),
                max(share) filter (is_by_areas)
            ) as share_of_people
        from held
        group by all
    )
select
    {{ whole }},
    part_id,
    part_residence,
    share_of_people,
    share_of_people is not null as is_sum,
    coalesce({{ holds_all("share_of_people", 1) }}, true)
    and not (is_sum and has_gap is not null) as is_whole,
    bool_and(has_ages) over whole as has_ages,
    bool_and(has_sexes) over whole as has_sexes
from links
left join judged using ({{ whole }})
left join gaps using (dataset, event, last_year, area_id)
window whole as (partition by {{ whole }})
