{% set others = ["residence", "sex", "education"] | reject("eq", column) | join(", ") %}
with
    sums as (
        select
            dataset,
            source_table,
            area_id,
            census_date,
            {{ others }},
            age_kind,
            age_from,
            age_to,
            min(place) filter ({{ column }} = '{{ total }}') as place,
            sum(population) filter ({{ column }} = '{{ total }}') as expected,
            sum(population) filter ({{ column }} != '{{ total }}') as found,
            count(*) as cells,
            count(*) = 2 as has_one_part
        from int_count
        group by all
        having expected is not null and found is not null
    )
select
    *,
    found - expected as value,
    '{{ parts }} of ' || cell(
        [
            area_id,
            census_date::text,
            {{ others }},
            'age ' || coalesce(ages(age_from, age_to), age_kind)
        ]
    )
    || ' add to '
    || shown(found)
    || '; the stated total is '
    || shown(expected)
    || '.'
    || if(has_one_part, ' Only one part is given; add the rest.', '') as message
from located(sums)
-- People of unstated age who are a remainder would only echo a fault at another age.
where
    age_kind != 'unstated'
    or (dataset, file)
    not in (select (dataset, file) from source_files where totals_include_unstated)
