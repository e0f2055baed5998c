-- GRR, NRR and the intrinsic rate, beside NRR* and r*, which count migration too (the North-East
-- India paper).
{% set mean_age = choice("mean_age_of_childbearing", ["computed"], numbers=[15, 49]) %}
with
    growth as (select * from {{ ref("int_women_growth") }}),
    tables as (select * from {{ ref("int_reproduction_life_table") }}),
    reproduction_fertility as (select * from {{ ref("int_reproduction_fertility") }}),
    net_maternity as (select * from {{ ref("int_net_maternity") }}),
    life_tables as (select * from {{ ref("int_life_table") }}),
    periods as (select * from {{ ref("int_reproduction_period") }}),
    areas as (select * from {{ ref("int_area") }}),
    roots as (select * from {{ ref("int_intrinsic_rate") }}),
    caveats as ({{ say_pair_caveats() }}),
    fertility_sources as ({{ say_period_fertility() }}),
    sex_ratios as ({{ say_sex_ratios() }}),
    served as (select * from tables join periods using (period_id)),
    table_sources as ({{ say_life_table_lists("served") }}),
    fertility as (
        select
            period_id,
            fertility_method,
            is_from_children,
            fertility_lender_id,
            fertility_doubt,
            {{ total_fertility("births_per_woman") }} as tfr,
            {{ mean_age_of_childbearing("relative_fertility", "age_from") if mean_age == "computed" else mean_age ~ "::double" }}
            as mean_age_of_childbearing
        from reproduction_fertility
        group by all
    ),
    sums as (
        select
            period_id,
            sum(net_maternity) as nrr,
            if(count(net_maternity_star) = count(*), sum(net_maternity_star), null) as nrr_star
        from net_maternity
        group by all
    ),
    members as (select period_id, unnest(life_table_ids) as life_table_id from tables),
    survival as (
        select
            period_id,
            avg(
                younger.lx + (older.lx - younger.lx) * (mean_age_of_childbearing - younger.age)
            ) as survival_to_mean_age
        from members
        join fertility using (period_id)
        join life_tables as younger using (life_table_id)
        join life_tables as older using (life_table_id)
        where younger.age = floor(mean_age_of_childbearing) and older.age = younger.age + 1
        group by all
    ),
    -- Changes in coverage and age reporting open a gap in every area alike, and in the country
    -- too. So an area is set beside its country's, with fertility from the same kind of evidence.
    country as (
        select
            pair_id,
            area_id as country_id,
            is_yardstick_of_children as is_from_children,
            nrr_star - nrr as country_difference
        from sums
        join periods using (period_id)
        where is_yardstick_of_children is not null
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    residence,
    first_year,
    last_year,
    tfr,
    sex_ratio_at_birth,
    tfr / (1 + sex_ratio_at_birth) as grr,
    nrr,
    grr * survival_to_mean_age as nrr_from_mean_age,
    mean_age_of_childbearing,
    female_life_expectancy,
    intrinsic_rate,
    if(pair_id is null, null, sums.nrr_star) as nrr_star,
    r_star,
    if({{ lacks_earlier_split() }}, null, observed_growth_rate) as observed_growth_rate,
    if(pair_id is null, null, sums.nrr_star - nrr) as nrr_difference,
    {{ migration_class("nrr_difference") }} as migration_class,
    intrinsic_rate_iterations,
    intrinsic_rate_residual,
    case
        when tfr is null
        then 'no level of fertility'
        when nrr is null
        then 'no life table'
        else intrinsic_rate_reason
    end as intrinsic_rate_reason,
    r_star_iterations,
    r_star_residual,
    case
        when pair_id is null
        then 'needs two censuses with ages'
        when tfr = 0
        then 'no births'
        when {{ lacks_earlier_split() }}
        then 'the earlier rural and urban split is known only for its region'
        else r_star_reason
    end as r_star_reason,
    fertility_method,
    fertility_source,
    coalesce(life_table_source, 'none') as life_table_source,
    {{ say_sex_ratio("area_id") }} as sex_ratio_source,
    case
        when is_unsplit_by_sex
        then 'both sexes stand in for women'
        when not is_unsplit_by_sex
        then 'women'
    end as growth_source,
    boundary_adjustment,
    nrr_difference - country_difference as relative_nrr_difference,
    {{ migration_class("relative_nrr_difference") }} as relative_migration_class,
    coverage_warning,
    has_uncounted,
    is_from_children,
    fertility_lender_id,
    life_table_method,
    life_table_lender_id,
    is_life_table_borrowed,
    fertility_doubt,
    life_table_doubt,
    has_split_ages,
    is_unexplained,
    closure_warning,
    count_basis as basis
from periods
join fertility using (period_id)
join sums using (period_id)
join tables using (period_id)
join roots using (period_id)
join fertility_sources using (period_id)
left join table_sources using (area_id, life_table_ids)
left join sex_ratios using (sex_ratio_id)
left join survival using (period_id)

left join caveats using (pair_id, area_id)
left join growth using (pair_id, area_id, residence)
join areas using (dataset, area_id)
left join country using (pair_id, country_id, is_from_children)
where is_yardstick_of_children is null
