-- People by age for every area, residence and sex and for their totals, with the ages up to which
-- single years and five-year groups run.
-- depends_on: {{ ref("int_checks_passed") }}
with
    counts as (select * from {{ ref("int_population") }}),
    by_residence as ({{ with_total_residence("counts") }}),
    with_persons as (
        select * replace (unnest(if(sex = 'both', ['both'], [sex, 'both'])) as sex)
        from by_residence
        where age_kind = 'group'
    ),
    cells as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            age_from,
            age_to,
            sum(population) as population
        from with_persons
        group by all
    ),
    -- Myers blends whole decades from age 10, up to 89 or to the last whole decade of single ages.
    ranges as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            coalesce(
                min(age_from) filter (
                    age_to is distinct from age_from and coalesce(age_to, 999) >= 10
                ),
                max(age_to) + 1
            ) as single_below,
            least({{ round_down("single_below", 10) }}, 90) as myers_below,
            coalesce(
                min(age_from) filter (divide(age_from, 5) is distinct from divide(age_to, 5)),
                max(age_to) + 1
            ) as five_year_below
        from cells
        group by dataset, area_id, census_date, residence, sex
    )
select *
from cells
join ranges using (dataset, area_id, census_date, residence, sex)
