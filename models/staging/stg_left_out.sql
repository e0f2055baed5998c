-- The series that were left out for their errors, at the user's wish.
select * from {{ source("input", "left_out") }}
