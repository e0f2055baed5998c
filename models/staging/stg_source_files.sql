-- Every file and sheet that was found, read or not.
select * from {{ source("input", "source_files") }}
