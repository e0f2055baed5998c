-- Where is fertility highest, and on what does each estimate rest?
select area_name, tfr, nrr, fertility_source, life_table_source
from {{ ref("fct_reproduction") }}
where dataset = 'india_2011' and area_level = 1 and residence = 'total'
order by tfr desc
