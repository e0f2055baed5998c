select dataset, area_id, year(census_date)::text as census, sex, round(whipple, 1) as whipple
from fct_age_quality
where residence = 'total' and whipple is not null and sex in ('male', 'female', 'both')
qualify sex != 'both' or count(*) over (partition by dataset, area_id, census_date) = 1
order by all
