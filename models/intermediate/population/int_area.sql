--! One row for each area, once the checks have passed.
-- depends_on: {{ ref("int_checks_passed") }}
select * from {{ ref("stg_areas") }}
