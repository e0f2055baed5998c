select dataset, area_id, check_name, message, year
from fct_check
where waiver_reason is null
order by all
