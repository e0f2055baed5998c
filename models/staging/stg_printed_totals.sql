-- Subtotals printed in official tables, beside the sums of their parts.
select * from {{ source("input", "printed_totals") }}
