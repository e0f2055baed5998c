-- How each cohort changed in each interval (Hamilton and Perry 1962), on the later boundaries. The
-- log ratio is split into the whole's, the area's gap in growth, and the gap in its age pattern.
-- The whole is the area's country.
with
    intervals as (select * from {{ ref("int_forecast_interval") }} where is_launch),
    counts as (select * from {{ ref("int_forecast_count") }}),
    pair_areas as (select * from {{ ref("int_pair_area") }}),
    areas as (select * from {{ ref("int_area") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }} where distance > 0),
    parameters as ({{ forecast_parameters("added_people", "beyond_chance") }}),
    parts as (
        select
            pair_id,
            dataset,
            pair_areas.area_id,
            areas.area_no,
            areas.country_no,
            part.area_no as part_no,
            census_date,
            is_start,
            weight
        from pair_areas
        semi join intervals using (pair_id)
        join areas using (dataset, area_id)
        join areas as part on areas.dataset = part.dataset and part_id = part.area_id
    ),
    -- The share of each earlier age group that has grown into each later one.
    shares as (
        select
            pair_id,
            only_sex is not null as is_one_sex,
            is_start as is_source,
            counted_age::integer as counted_age,
            age::integer as age_from,
            counted_age + if(is_start, years, 0) as aged,
            (least(aged + 5, if(age = open_age, 999, age + 5)) - greatest(aged, age)) / 5 as share
        from
            intervals,
            range(0, 101, 5) as counted(counted_age),
            range(0, 101, 5) as later(age),
            unnest([true, false]) as sides(is_start)
        where age between years and open_age and share > 0
    ),
    cohorts as (
        select
            parts.pair_id,
            parts.area_no,
            country_no,
            is_female or is_one_sex as is_female,
            shares.age_from,
            greatest(sum(weight * share * population) filter (is_start), 0) as earlier,
            greatest(sum(weight * share * population) filter (not is_source), 0) as later,
            -- Those whom the later census has at the cohort's first ages.
            greatest(
                sum(weight * share * population) filter (is_source and not is_start), 0
            ) as next_cohort
        from parts
        join shares on parts.pair_id = shares.pair_id and is_source >= is_start
        join
            counts
            on part_no = counts.area_no
            and parts.census_date = counts.census_date
            and counted_age = counts.age_from
        group by all
    ),
    compared as (select distinct pair_id, dataset, area_id, area_no, country_no from parts),
    within_others as (
        select compared.pair_id, compared.area_no
        from compared
        join ancestors using (dataset, area_id)
        semi join
            compared as above
            on (compared.pair_id, compared.country_no, ancestor_id)
            = (above.pair_id, above.country_no, above.area_id)
    ),
    outermost as (select * from compared anti join within_others using (pair_id, area_no)),
    whole as (
        select
            pair_id,
            country_no,
            is_female,
            age_from,
            (sum(later) + 0.5) / (sum(earlier) + 0.5) as whole_ratio
        from cohorts
        semi join outermost using (pair_id, area_no)
        group by all
    ),
    -- The added people have the later ages, so an area that was empty has no pattern.
    expected as (
        select
            *,
            (sum(later) over area + added_people)
            / (sum(earlier * whole_ratio) over area + added_people) as to_whole,
            added_people * coalesce(later / nullif(sum(later) over area, 0), 0) as added,
            (earlier * whole_ratio + added) * to_whole as expected,
            later - expected as gain,
            -- Fewer are added where the gain is far more than chance would give.
            greatest(
                added_people / (1 + pow(gain / beyond_chance, 2) / (later + expected + 1)), 1
            ) as padding
        from cohorts
        join whole using (pair_id, country_no, is_female, age_from)
        cross join parameters
        window area as (partition by pair_id, area_no)
    )
select
    pair_id,
    area_no,
    country_no as whole_no,
    is_female,
    age_from,
    ln(whole_ratio) as whole_log_ratio,
    ln(to_whole) as growth_gap,
    -- However much larger the next cohort is, it gains at most twice as many people.
    ln(
        1 + gain / greatest(expected + padding, if(gain > 0, next_cohort * whole_ratio / 2, 0))
    ) as pattern_gap,
    -- Hamilton and Perry's own ratio. An empty cohort has none, and takes the whole's.
    ln(greatest(coalesce(later / nullif(earlier, 0), whole_ratio), 1e-9)) as own_log_ratio
from expected
