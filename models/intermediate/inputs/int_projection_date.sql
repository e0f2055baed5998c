-- The census that a projection starts from: the last with all ages and both sexes. A later count
-- of only some areas is no base for them all.
with
    censuses as (select * from {{ ref("int_census") }} where has_all_ages and has_sexes),
    whole as (
        select dataset, census_date
        from censuses
        group by dataset, census_date
        qualify {{ is_whole_count() }}
    )
select dataset, max(census_date) as base_date
from whole
group by all
