-- The gate: this fails if any check found an error, and every result waits for it.
select
    if(
        count(*) = 0,
        true,
        error(
            'The input has '
            || count(*)
            || ' error(s), so the marts were not built. See fct_check, or run censal check.'
            || chr(10)
            || array_to_string(
                list(
                    dataset || '/' || location || ': ' || message order by dataset, file, source_row
                )[:10],
                chr(10)
            )
        )
    ) as has_passed
from {{ ref("int_check_finding") }}
where severity = 'error'
