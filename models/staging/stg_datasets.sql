-- The dataset folders of this build.
select * from {{ source("input", "datasets") }}
