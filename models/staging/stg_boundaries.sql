-- The shapes of the maps, each with the area that it was matched to.
select * from {{ source("input", "boundaries") }}
