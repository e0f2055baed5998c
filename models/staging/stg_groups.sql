-- The groups input table, each row with its file, sheet and row number.
select * from {{ source("input", "groups") }}
