-- The boundary changes that have a share, and a date after the last count.
select * from {{ source("input", "later_changes") }}
