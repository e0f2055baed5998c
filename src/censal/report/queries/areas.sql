-- The picker, the map and the table take whole levels of areas while they number at most 20,000.
create temp table shown_area as
select *, count(*) over (partition by dataset order by area_level) as areas_so_far
from dim_area
qualify areas_so_far <= 20000
;

-- Charts of single areas take more room.
create temp table charted_area as select * from shown_area where areas_so_far <= 2000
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
semi join charted_area as shown on steps.dataset = shown.dataset and ancestor_id = shown.area_id
;
