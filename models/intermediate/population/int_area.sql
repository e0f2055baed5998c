-- The areas of every dataset. The marts all read this, and so wait for the checks.
-- depends_on: {{ ref("int_checks_passed") }}
select * from {{ ref("stg_areas") }}
