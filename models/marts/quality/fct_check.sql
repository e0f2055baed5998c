-- The findings on the input. fct_result_check adds those on the results.
select
    dataset,
    check_name,
    severity,
    file,
    sheet,
    source_row,
    area_id,
    expected,
    found,
    location || ': ' || message as message,
    spoils,
    waiver_reason
from {{ ref("int_check_finding") }}
