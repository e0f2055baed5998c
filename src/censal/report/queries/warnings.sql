select dataset, area_id, message, spoils from fct_check where waiver_reason is null order by all
