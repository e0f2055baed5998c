-- The findings on the input and on the results.
with
    of_input as ({{ input_findings(ref("int_check_finding")) }}),
    of_results as (select * from {{ ref("fct_result_check") }})
select *
from of_input
union all by name
select *
from of_results
