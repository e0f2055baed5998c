-- For each period's events of an area whose border moved: the share of the period for which they
-- are on the later border. Those that report tell: the events are on the earlier one for as long
-- as an area that ceased has events, and on the later one once a new area has. A transfer between
-- lasting areas goes by its date. It is null where that is not known, or the changes disagree.
with
    pairs as (
        select pair_id, start_date, end_date from {{ ref("int_census_pair") }} where is_successive
    ),
    periods as (
        select dataset, event, area_id, first_year, last_year, sum(events) > 0 as has_events
        from {{ ref("int_event") }}
        semi join {{ ref("int_pair_change") }} using (dataset)
        group by all
    ),
    moves as ({{ border_moves() }}),
    reports as (
        select
            dataset, event, area_id, min(first_year) as first_report, max(last_year) as last_report
        from periods
        where has_events
        group by all
    ),
    evidence as (
        select
            periods.*,
            pair_id,
            has_events and periods.area_id = former_area_id and not former_remains as has_ceased,
            has_events and periods.area_id = successor_id and is_new as is_itself_new,
            coalesce(
                change_date,
                case
                    when last_year < year(start_date)
                    then start_date
                    when first_year >= year(end_date)
                    then end_date
                end
            ) as moved_on,
            case
                when not former_remains
                then coalesce(former.last_report < first_year, true)::integer
                when is_new
                then coalesce(successor.first_report <= last_year, false)::integer
                when moved_on is not null
                then
                    {{ clamp("(last_year + 1 - " ~ decimal_year("moved_on") ~ ") / (last_year + 1 - first_year)", 0, 1) }}
            end as on_later
        from periods
        join moves using (dataset, area_id)
        join pairs using (pair_id)
        left join
            reports as former
            on (periods.dataset, periods.event, former_area_id)
            = (former.dataset, former.event, former.area_id)
        left join
            reports as successor
            on (periods.dataset, periods.event, successor_id)
            = (successor.dataset, successor.event, successor.area_id)
    )
select
    dataset,
    event,
    area_id,
    first_year,
    last_year,
    pair_id,
    case
        when bool_or(has_ceased)
        then 0
        when bool_or(is_itself_new)
        then 1
        when count(on_later) = count(*) and min(on_later) = max(on_later)
        then min(on_later)
    end as on_later_border
from evidence
group by all
