-- The life_tables input table, each row with its file, sheet and row number.
select * from {{ source("input", "life_tables") }}
