-- Every file and sheet, read or not, with its checksum.
select dataset, file, sheet, kind, is_read, rows_read, note, sha256, unit, rounded_to, understood
from {{ ref("stg_source_files") }}
