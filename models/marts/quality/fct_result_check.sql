-- The findings on results, with any waiver.
with
    waivers as (select * from {{ ref("stg_waivers") }}),
    findings as (
        select *
        from {{ ref("int_fertility_finding") }}
        union all by name
        select *
        from {{ ref("int_mortality_finding") }}
        union all by name
        select *
        from {{ ref("int_migration_finding") }}
        union all by name
        select *
        from {{ ref("int_projection_finding") }}
    )
select
    findings.dataset,
    findings.check_name,
    'warning' as severity,
    findings.area_id,
    expected,
    found,
    message,
    spoils,
    min(reason) as waiver_reason,
    year::integer as year
from findings
left join
    waivers
    on findings.dataset = waivers.dataset
    and findings.check_name = waivers.check_name
    and (waivers.area_id is null or findings.area_id = waivers.area_id)
group by all
