--! One row for each file or sheet in a dataset's folder, whether or not it was read.
--# dataset, file, sheet
select dataset, file, sheet, kind, is_read, rows_read, note, sha256
from {{ ref("stg_source_files") }}
