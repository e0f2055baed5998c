-- The user's own datasets come first, then the fullest. One with no title is named for its country.
with
    built as (select dataset, count_if(is_built) as results from dim_dataset_coverage group by all),
    warned as (
        select dataset, count(*) as warnings from fct_check where waiver_reason is null group by all
    ),
    roots as (
        select dataset, nullif(area_name, 'All areas') as country from dim_area where area_level = 0
    )
select
    dataset,
    if(
        title = dataset,
        coalesce(country, title) || coalesce(
            ', '
            || concat_ws(
                ' to ',
                nullif(year(first_census_date), year(last_census_date)),
                year(last_census_date)
            ).nullif(''),
            ''
        ),
        title
    ) as title,
    source,
    is_synthetic,
    areas as area_count,
    coalesce(warnings, 0) as warnings
from dim_dataset
join built using (dataset)
left join roots using (dataset)
left join warned using (dataset)
order by is_bundled, results desc, dataset
