-- Person-years that one birth lives in each five-year age group, and from age 100.
select
    life_table_id, age, tx - lead(tx, 1, 0) over (partition by life_table_id order by age) as years
from {{ ref("int_life_table") }}
where age % 5 = 0
