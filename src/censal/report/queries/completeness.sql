select
    dataset,
    area_id,
    year(start_date) || '-' || year(end_date) as period,
    sex,
    case
        method
        when 'ggb'
        then 'growth balance'
        when 'seg'
        then 'extinct generations'
        else 'combined'
    end as method,
    age_from as age,
    round(completeness_at_age, 3) as at_age,
    round(completeness, 3) as completeness,
    is_fitted
from fct_completeness_age
where completeness_at_age between 0 and 3
order by all
