-- The exceptional_periods input table, each row with its file, sheet and row number.
select * from {{ source("input", "exceptional_periods") }}
