-- depends_on: {{ ref("int_checks_passed") }}
select * from {{ ref("stg_areas") }}
