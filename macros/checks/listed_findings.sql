{# The findings to show: waivers applied, echoes of unreadable cells held back, long lists cut. #}
{% macro listed_findings() %}
    with
        current as (
            select *
            from finding
            anti join
                {{ ref("stg_problems") }} as problems
                on finding.dataset = problems.dataset
                and finding.input_table = problems.input_table
                and problems.kind != 'assumed'
        ),
        matched as (
            select
                current.finding_id,
                waivers.dataset,
                waivers.file,
                waivers.source_row,
                waivers.reason
            from current
            join
                {{ ref("stg_waivers") }} as waivers
                on current.dataset = waivers.dataset
                and lower(replace(current.check_name, ' ', '_')) = waivers.check_name
                and is_waivable
                and (waivers.area_id is null or waivers.area_id = current.area_id)
                and (waivers.in_file is null or waivers.in_file = current.file)
                and (waivers."row" is null or waivers."row" = current.source_row)
        ),
        judged as (
            select
                current.* replace (if(waiver_reason is null, severity, 'warning') as severity),
                waiver_reason
            from current
            left join
                (select finding_id, min(reason) as waiver_reason from matched group by all) using (
                    finding_id
                )
            union all by name
            select
                dataset,
                file,
                sheet,
                source_row,
                'unused_waiver' as check_name,
                'warning' as severity,
                'nothing' as spoils,
                'This waiver of '
                || waivers.check_name
                || ' matches no finding that can be waived.' as message
            from {{ ref("stg_waivers") }} as waivers
            anti join matched using (dataset, file, source_row)
            where waivers.check_name not like 'result%'
        ),
        numbered as (
            select
                *,
                row_number() over (same_rule order by file, sheet, source_row, message) as number,
                count(*) over same_rule as findings
            from judged
            window same_rule as (partition by dataset, check_name, severity, waiver_reason)
        )
    select
        dataset,
        check_name,
        severity,
        file,
        sheet,
        source_row,
        area_id,
        expected,
        found,
        message || if(
            number = $most and findings > $most and check_name != 'series_left_out',
            ' ' || shown(findings - $most) || ' more such findings are not listed.',
            ''
        ) as message,
        spoils,
        waiver_reason,
        concat_ws(', ', file, 'sheet ' || sheet, 'row ' || source_row) as location,
        coalesce(year(census_date), last_year)::integer as year,
        input_table,
        census_date,
        last_year
    from numbered
    where number <= $most or check_name = 'series_left_out'
    order by dataset, severity, waiver_reason nulls first, check_name, number
{% endmacro %}
