-- The survival that each judge's censuses are tested against, at the times when their children
-- were born and halfway to the census before. It owes nothing to the adjusted counts. It is the
-- nearest area's own table, or else the model table of its life expectancy, or else the longest
-- life known.
{% set need = census_keys() ~ ", years_back, sex" %}
{% set source = "dataset, lender_id, source_sex, evidence" %}
{% set reach = 10 %}  -- years from a period, within which its death rates are near enough
{% set longest = "case sex when 'female' then 88 when 'male' then 83 else 85.5 end" %}  -- as in Hong Kong
with
    judges as (select * from {{ ref("int_evaluated_census") }} where area_id = judge_id),
    pairs as ({{ evaluated_pairs() }}),
    given as (select * from {{ ref("int_life_table_given") }} where education = 'total'),
    stated as (select *, false as is_from_events from {{ ref("stg_mortality") }}),
    registered as (select *, true as is_from_events from {{ ref("int_event_series") }}),
    reference as (select * from {{ ref("reference_life_expectancy") }}),
    doubts as ({{ doubts_on("deaths") }}),
    models as (select * from {{ ref("model_life_tables") }}),
    areas as (select * from {{ ref("stg_areas") }}),
    lenders as (select * from {{ ref("int_area_lender") }}),
    levels as (
        select *, tx as life_expectancy, false as is_from_events, 'table' as evidence
        from given
        where age_from = 0
        union all by name
        select *, 'stated' as evidence
        from stated
        union all by name
        select *, 'reference' as evidence
        from reference
        join areas on country = reference_country and area = reference_name
        union all by name
        select *, 'events' as evidence
        from registered
    ),
    sources as (
        select
            dataset,
            area_id as lender_id,
            sex as source_sex,
            evidence,
            first_year,
            last_year,
            life_table_id,
            life_expectancy
        from levels
        anti join
            doubts using (dataset, area_id, first_year, last_year, residence, sex, is_from_events)
        where residence = 'total' and life_expectancy is not null
    ),
    times as (
        select judges.*, unnest([0.5, 2.5, 7.5])::double as years_back
        from judges
        union
        select judges.*, interval_years / 2
        from judges
        join pairs using (dataset, calendar_id)
        where end_date = census_date
    ),
    needs as (
        select
            {{ census_keys() }},
            years_back,
            unnest(if(has_sexes, ['male', 'female'], ['both'])) as sex,
            {{ decimal_year("census_date") }} - years_back as year
        from times
    ),
    chosen as (
        select distinct on ({{ need }}) needs.*, lender_id, source_sex, evidence
        from needs
        join lenders using (dataset, area_id)
        join sources using (dataset, lender_id)
        where
            source_sex in (sex, 'both')
            and year between first_year - {{ reach }} and last_year + {{ reach }}
        order by
            distance,
            list_position(['table', 'stated', 'reference', 'events'], evidence),
            source_sex != sex,
            lender_id
    ),
    weights as ({{ on_a_line("chosen", "sources", source) }}),
    weighted as (select * from weights join sources using ({{ source }}, first_year, last_year)),
    life_expectancies as (
        select {{ need }}, evidence, sum(weight * life_expectancy) as wanted
        from weighted
        where evidence != 'table'
        group by all
        union all
        select {{ need }}, 'none', {{ longest }}
        from needs
    ),
    modelled as ({{ model_years_above("life_expectancies", "models") }}),
    ages as (
        select {{ need }}, evidence, age_from, tx
        from modelled
        union all
        select
            weighted.{{ need.split(", ") | join(", weighted.") }},
            evidence,
            age_from,
            sum(weight * tx)
        from weighted
        join given using (life_table_id)
        where age_from % 5 = 0 or age_from = 1
        group by all
        having abs(sum(weight) - 1) < 1e-9
    ),
    tables as (
        select
            {{ need }},
            evidence,
            list(tx order by age_from) filter (age_from != 1) as tx_by_age,
            max(tx) - min(tx) filter (age_from = 1) as infant_years
        from ages
        group by all
        -- A table with wider groups cannot be read at every fifth age.
        having len(tx_by_age) = max(age_from) / 5 + 1
    )
select
    {{ need }},
    evidence,
    tx_by_age as tx,
    infant_years,
    first(tx_by_age order by evidence != 'none') over (partition by {{ need }}) as longest_tx
from tables
qualify row_number() over (partition by {{ need }} order by evidence = 'none') = 1
