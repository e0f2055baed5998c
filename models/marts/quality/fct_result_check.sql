-- The findings on results, with any waiver. A waiver that matches none of them is a finding too.
with
    waivers as (select * from {{ ref("stg_waivers") }} where check_name.starts_with('result')),
    findings as (
        {% for subject in ["fertility", "mortality", "migration", "projection", "input", "assumption", "evaluation", "future", "year"] %}
            select *
            from {{ ref("int_" ~ subject ~ "_finding") }} {{ "union all by name" if not loop.last }}
        {% endfor %}
    ),
    matched as (
        select findings.*, reason, (waivers.dataset, waivers.file, waivers.source_row) as waiver
        from findings
        left join
            waivers
            on (findings.dataset, findings.check_name) = (waivers.dataset, waivers.check_name)
            and coalesce(waivers.area_id = findings.area_id, waivers.area_id is null)
            and coalesce(in_file = findings.file, in_file is null)
            and coalesce("row" = findings.source_row, "row" is null)
    ),
    listed as (
        select * exclude (reason, waiver), min(reason) as waiver_reason
        from matched
        group by all
        union all by name
        select
            dataset,
            'unused_waiver' as check_name,
            file,
            sheet,
            source_row,
            'nothing' as spoils,
            'This waiver of '
            || waivers.check_name
            || ' matches no finding that can be waived.' as message
        from waivers
        anti join matched on (waivers.dataset, waivers.file, waivers.source_row) = waiver
    )
select
    dataset,
    check_name,
    'warning' as severity,
    area_id,
    expected::double as expected,
    found,
    if(file is null, '', concat_ws(', ', file, 'sheet ' || sheet, 'row ' || source_row) || ': ')
    || message as message,
    spoils,
    waiver_reason,
    year::integer as year,
    file,
    sheet,
    source_row
from listed
