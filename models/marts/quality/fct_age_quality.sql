with
    by_residence as ({{ with_total_residence(ref("int_population")) }}),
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
        from
            (
                select * replace (unnest(if(sex = 'both', ['both'], [sex, 'both'])) as sex)
                from by_residence
                where age_kind = 'group'
            )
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
    ),
    ranged as (
        select * from cells join ranges using (dataset, area_id, census_date, residence, sex)
    ),
    whipple as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            500
            * sum(population * (age_from % 5 = 0)::integer)
            / nullif(sum(population), 0) as whipple
        from ranged
        where age_from between 23 and 62 and single_below > 62
        group by all
    ),
    -- Each age is weighted by how many of the ten ranges, starting at 10 to 19, hold it.
    digits as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            myers_below,
            age_from % 10 as digit,
            sum(population * least(age_from - 9, 10, myers_below - 1 - age_from)) as blended
        from ranged
        where age_from >= 10 and age_from < myers_below and myers_below >= 30
        group by all
    ),
    myers as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            myers_below - 1 as myers_last_age,
            (sum(abs(percent - 10)) + 10 * (10 - count(*))) / 2 as myers
        from
            (
                select
                    *,
                    100
                    * blended
                    / nullif(
                        sum(blended) over (
                            partition by dataset, area_id, census_date, residence, sex
                        ),
                        0
                    ) as percent
                from digits
            )
        group by all
    ),
    groups as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            divide(age_from, 5) as age_group,
            sum(population) as population
        from ranged
        where age_from < least({{ round_down("five_year_below") }}, 75) and five_year_below >= 50
        group by all
    ),
    age_ratios as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            avg(abs(age_ratio - 100)) as age_ratio_score
        from
            (
                select
                    *,
                    200
                    * population
                    / nullif(lag(population) over ages + lead(population) over ages, 0) as age_ratio
                from groups
                window
                    ages as (
                        partition by dataset, area_id, census_date, residence, sex
                        order by age_group
                    )
            )
        group by all
    ),
    sex_ratios as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            age_group,
            100
            * sum(population) filter (sex = 'male')
            / nullif(sum(population) filter (sex = 'female'), 0) as sex_ratio
        from groups
        group by all
    ),
    sex_ratio_scores as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            'both' as sex,
            avg(abs(step)) as sex_ratio_score
        from
            (
                select
                    *,
                    sex_ratio - lag(sex_ratio) over (
                        partition by dataset, area_id, census_date, residence order by age_group
                    ) as step
                from sex_ratios
            )
        group by all
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    census_date,
    residence,
    sex,
    whipple,
    myers,
    myers_last_age::integer as myers_last_age,
    age_ratio_score,
    sex_ratio_score,
    3 * sex_ratio_score + sum(age_ratio_score) filter (sex in ('male', 'female')) over (
        partition by dataset, area_id, census_date, residence
    ) as un_accuracy_index
from ranges
left join whipple using (dataset, area_id, census_date, residence, sex)
left join myers using (dataset, area_id, census_date, residence, sex)
left join age_ratios using (dataset, area_id, census_date, residence, sex)
left join sex_ratio_scores using (dataset, area_id, census_date, residence, sex)
join {{ ref("int_area") }} using (dataset, area_id)
