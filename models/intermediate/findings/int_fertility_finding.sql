-- Estimates of fertility that no demographer would believe.
{% set widest_gap = 0.15 %}  -- about what a census that missed a tenth of its children opens
{% set many_children = 1000 %}  -- so that chance is no part of such a gap
with
    described as ({{ say_fertility() }}),
    given as (
        select *
        from {{ ref("int_fertility") }}
        where method = 'observed' and education = 'total' and tfr > 0 and doubt is null
    ),
    areas as (select * from {{ ref("int_area") }}),
    fertility as (select * from described where evidence not in ('stated', 'reference')),
    -- Parts with no fertility of their own get it from their children, whatever the whole's is.
    parts_by_children as (
        select dataset, parent_id as area_id from areas anti join given using (dataset, area_id)
    ),
    against_children as (
        select
            dataset,
            area_id,
            fertility.first_year,
            fertility.last_year,
            fertility.tfr as by_children,
            avg(given.tfr) as as_given
        from fertility
        join given using (dataset, area_id, residence)
        semi join parts_by_children using (dataset, area_id)
        where
            fertility.method = 'reverse_survival_0_4'
            and residence = 'total'
            and fertility.children >= {{ many_children }}
            and given.first_year <= fertility.last_year
            and fertility.first_year <= given.last_year
        group by all
    )
select
    dataset,
    'result_tfr_is_plausible' as check_name,
    area_id,
    {{ clamp("tfr", lowest_plausible("'births'"), highest_plausible("'births'")) }}::double
    as expected,
    tfr as found,
    format(
        'The TFR of {} ({}) in {}-{}, {}, is {:.1f}; expected 0.3 to 10.',
        area_id,
        residence,
        first_year,
        last_year,
        description,
        tfr
    ) as message,
    'fertility, reproduction, projection' as spoils,
    last_year as year
from fertility
where
    {{ is_implausible("tfr", "'births'") }} and coalesce(children >= {{ fewest_children() }}, true)
union all
select
    dataset,
    'result_parities_fit_the_children',
    area_id,
    tfr_of_children,
    tfr,
    format(
        'The TFR of {} ({}) in {}-{} is {:.2f} by parity increments, but its children lead to {:.2f}. The first is not lent, and starts no projection.',
        area_id,
        residence,
        first_year,
        last_year,
        tfr,
        tfr_of_children
    ),
    'fertility, reproduction, projection',
    last_year
from fertility
where {{ is_far_from_census("ln(nullif(tfr, 0) / tfr_of_children)", 0) }}
union all
select
    dataset,
    'result_fertility_sources_agree',
    area_id,
    as_given,
    by_children,
    format(
        'The TFR of {} in {}-{} is given as {:.2f}, but its children lead to {:.2f}. The TFRs of its areas come from their children, so compare them with the second.',
        area_id,
        first_year,
        last_year,
        as_given,
        by_children
    ),
    'comparisons of fertility and NRR between levels',
    last_year
from against_children
where abs(by_children / as_given - 1) > {{ widest_gap }}
