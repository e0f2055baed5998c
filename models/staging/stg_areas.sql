-- The tree of areas that the readers made from every table's names.
select * from {{ source("input", "areas") }}
