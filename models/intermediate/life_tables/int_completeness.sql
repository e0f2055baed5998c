-- The share of adults' deaths that were registered between two censuses: by general growth balance
-- (Hill 1987), by synthetic extinct generations (Bennett and Horiuchi 1981, 1984), and by the
-- second with the first's relative coverage (Hill, You and Choi 2009).
{% set series = "pair_id, area_id, sex" %}
{% set fit = series ~ ", range_no, method" %}
{% set fewest_points = 4 %}
with
    distribution as (select * from {{ ref("int_death_distribution") }}),
    pairs as (
        select pair_id, dataset, end_date as census_date, interval_years / 2 as years_back
        from {{ ref("int_census_pair") }}
    ),
    judges as (select {{ census_keys() }}, judge_id from {{ ref("int_evaluated_census") }}),
    priors as (
        select * rename(area_id as judge_id)
        from {{ ref("int_prior_life_table") }}
        where evidence not in ('none', 'events')
    ),
    by_ratio as (select * from {{ ref("bennett_horiuchi") }}),
    ranges(range_no, ggb_first, ggb_last, seg_first, seg_last) as (
        values
            (
                1,
                {{ age_range("growth_balance_ages") }},
                {{ age_range("extinct_generations_ages") }}
            ),
            (2, 5, 65, 5, 65),
            (3, 15, 55, 15, 55)
    ),
    -- x is the death rate above an age, and y the rate of reaching that age less the rate of
    -- growth.
    points as (
        select
            *,
            sqrt(lag(start_population) over (one order by age_from) * end_population)
            / 5 as birthdays,
            sqrt(sum(start_population) over above * sum(end_population) over above) as people_above,
            sum(deaths) over above / people_above as x,
            birthdays / people_above
            - {{ growth_rate("sum(start_population) over above", "sum(end_population) over above", "years") }}
            as y
        from distribution
        where refusal is null
        window
            one as (partition by {{ series }}),
            above as (partition by {{ series }} order by age_from desc)
    ),
    balanced as (
        select
            {{ series }},
            range_no,
            stddev_pop(y) / nullif(stddev_pop(x), 0) as slope,
            avg(y) - slope * avg(x) as intercept,
            exp(min(years) * intercept) as relative_coverage
        from points, ranges
        where age_from between ggb_first and ggb_last and not is_open
        group by {{ series }}, range_no
        having count(*) >= {{ fewest_points }}
    ),
    -- Each death stands for the more that its cohort will have had, since the population grows.
    growing as (
        select
            *,
            start_population / if(method = 'ggb_seg', relative_coverage, 1) as first_count,
            {{ growth_rate("first_count", "end_population", "years") }} as rate,
            exp(
                5 * (sum(rate) over (partition by {{ fit }} order by age_from) - rate)
            ) as growth_below,
            deaths * growth_below * exp(2.5 * rate) as grown_deaths
        from points
        cross join ranges
        cross join unnest(['ggb', 'seg', 'ggb_seg']) as methods(method)
        left join balanced using ({{ series }}, range_no)
    ),
    open_groups as (
        select
            {{ fit }},
            max(age_from) as open_age,
            sum(grown_deaths) filter (age_from between 10 and 35)
            / sum(grown_deaths) filter (age_from between 40 and 55) as death_ratio
        from growing
        group by all
    ),
    -- Life expectancy at the open age, by that ratio of young to older deaths. Both sexes take
    -- the mean.
    tabled as (unpivot by_ratio on columns('^e\d') into name age value years_left),
    segments as (
        select
            unnest([sex, 'both']) as table_sex,
            age[2:]::integer as open_age,
            ratio,
            years_left,
            lag(ratio) over rising is null as is_lowest,
            lead(ratio, 1, 'inf'::double) over rising as next_ratio,
            coalesce((lead(years_left) over rising - years_left) / (next_ratio - ratio), 0) as slope
        from tabled
        window rising as (partition by sex, age order by ratio)
    ),
    by_table as (
        select
            {{ fit }},
            open_age,
            avg(years_left + slope * greatest(death_ratio - ratio, 0)) as tabled_years
        from open_groups
        join segments using (open_age)
        where sex = table_sex and (is_lowest or death_ratio >= ratio) and death_ratio < next_ratio
        group by all
    ),
    -- A life table from outside these deaths comes first. Its survivors at an age are read from
    -- the two groups around it.
    closing as (
        select
            {{ fit }},
            coalesce(
                {{ years_above("open_age") }}
                * 5
                / nullif(
                    sqrt({{ years_in_group("open_age - 5") }} * {{ years_in_group("open_age") }}), 0
                ),
                tabled_years
            ) as open_life_expectancy
        from open_groups
        left join by_table using ({{ fit }}, open_age)
        join pairs using (pair_id)
        join judges using ({{ census_keys() }})
        left join priors using (dataset, judge_id, census_date, years_back, sex)
    ),
    extinct as (
        select
            *,
            sum(
                if(
                    is_open,
                    deaths
                    * growth_below
                    * (exp(rate * open_life_expectancy) - pow(rate * open_life_expectancy, 2) / 6),
                    grown_deaths
                )
            ) over (partition by {{ fit }} order by age_from desc)
            / growth_below
            / (birthdays * sqrt(first_count / start_population)) as at_age,
            not is_open
            and if(
                method = 'ggb',
                age_from between ggb_first and ggb_last,
                age_from between seg_first and seg_last
            ) as is_fitted
        from growing
        left join closing using ({{ fit }})
    ),
    fitted as (
        select
            *,
            if(
                count(*) filter (is_fitted) over one >= {{ fewest_points }}
                and (method = 'seg' or slope > 0),
                if(method = 'ggb', 1 / slope, avg(at_age) filter (is_fitted) over one),
                null
            ) as completeness,
            deaths / least(completeness, 1) / sqrt(first_count * end_population) as corrected_rate
        from extinct
        window one as (partition by {{ fit }})
    ),
    estimates as (
        select
            {{ fit }},
            min(completeness) as completeness,
            min(relative_coverage) filter (method != 'seg') as relative_coverage,
            min(open_life_expectancy) filter (method != 'ggb') as open_life_expectancy,
            1 - product(1 - 5 * corrected_rate / (1 + 2.5 * corrected_rate)) filter (
                completeness > 0 and age_from between 15 and 55
            ) as q_15_to_60,
            list(
                {
                    'age_from':age_from,
                    'is_fitted':is_fitted,
                    'death_rate':if(method = 'ggb', x, null),
                    'balance':if(method = 'ggb', y, null),
                    'completeness_at_age':if(method = 'ggb', x / nullif(y - intercept, 0), at_age)
                }
                order by age_from
            ) filter (age_from > 0 and not is_open and range_no = 1) as by_age
        from fitted
        group by all
    ),
    wanted as (
        select
            {{ fit }},
            if(method = 'ggb', ggb_first, seg_first) as first_age,
            greatest(
                least(if(method = 'ggb', ggb_last, seg_last), max(age_from) - 5), first_age
            )::integer as last_age,
            min(refusal) as refusal,
            sum(deaths * years) filter (age_from >= 15) as adult_deaths
        from distribution, ranges, unnest(['ggb', 'seg', 'ggb_seg']) as methods(method)
        group by {{ fit }}, ggb_first, ggb_last, seg_first, seg_last
    )
select
    * exclude (range_no) replace (
        coalesce(refusal, if(completeness is null, 'few_points', null)) as refusal
    ),
    range_no = 1 as is_chosen
from wanted
left join estimates using ({{ fit }})
qualify
    row_number() over (partition by {{ series }}, method, first_age, last_age order by range_no) = 1
