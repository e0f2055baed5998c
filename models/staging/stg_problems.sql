-- What could not be read, or had to be assumed.
select * from {{ source("input", "problems") }}
