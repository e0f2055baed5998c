-- The picker takes whole levels of areas while they number at most 2,000.
create temp table shown_area as
select * from dim_area qualify count(*) over (partition by dataset order by area_level) <= 2000
;

create temp table area_ancestor as
with recursive
    steps as (
        select dataset, area_id, area_id as ancestor_id
        from dim_area
        union all
        select steps.dataset, steps.area_id, parent_id
        from steps
        join dim_area on steps.dataset = dim_area.dataset and ancestor_id = dim_area.area_id
        where parent_id is not null
    )
select *
from steps
semi join shown_area on steps.dataset = shown_area.dataset and ancestor_id = shown_area.area_id
;
