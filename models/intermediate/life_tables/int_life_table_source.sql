-- Whom and when each life table describes, and how it was got, for choosing among them.
with
    life_expectancy_known as (select * from {{ ref("int_life_expectancy_known") }}),
    life_expectancies as (select * from {{ ref("int_life_expectancy") }}),
    waived as ({{ waived_results("result_life_expectancy_is_plausible") }}),
    unchecked as (
        select *
        from life_expectancy_known
        where life_table_id is not null
        union all by name
        select * exclude (standard_id, model_sex, infant_q, under_five_q, e0_of_child_mortality)
        from life_expectancies
    ),
    tables as (
        select
            unchecked.* replace (
                coalesce(
                    doubt,
                    if(
                        {{ is_unchecked_life_table() }}
                        and {{ is_implausible("life_expectancy", "'deaths'") }}
                        and is_waived is null,
                        'implausible',
                        null
                    )
                ) as doubt
            )
        from unchecked
        left join waived using (dataset, area_id)
    ),
    combined as (
        select
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            'both' as sex,
            -- It is as good as the worse of the two.
            {% for fact in ["method", "preference", "evidence", "borrows", "lender_id", "credit", "areas_fitted"] %}
                first(tables.{{ fact }} order by tables.preference desc, tables.sex) as {{ fact }},
            {% endfor %}
            bool_or(is_reference) as is_reference,
            min(doubt) as doubt,
            bool_or(is_short) as is_short,
            min(life_table_id) filter (sex = 'male') as male_table_id,
            min(life_table_id) filter (sex = 'female') as female_table_id,
            {{ both_sexes("min(life_expectancy) filter (sex = 'male')", "min(life_expectancy) filter (sex = 'female')") }}
            as life_expectancy
        from tables
        group by dataset, area_id, first_year, last_year, residence
        having
            male_table_id + female_table_id is not null
            and not bool_or(tables.sex = 'both' and not tables.is_reference)
    )
select *
from tables
union all by name
select *, - male_table_id as life_table_id
from combined
