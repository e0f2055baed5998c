with
    own as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            {{ round_down("age_from") }} as age_from,
            sum(women) as women,
            sum(children_ever_born) as children
        from {{ ref("stg_parities") }}
        where age_from between 15 and 49
        group by all
    ),
    counted as (select distinct dataset, area_id, census_date from own),
    ancestors as (
        select * from {{ ref("int_area_ancestor") }} where dataset in (select dataset from own)
    ),
    -- An area is a sum only if parities cover all of it.
    uncovered as (
        select dataset, area_id
        from ancestors
        anti join
            (
                select dataset, area_id
                from ancestors
                semi join
                    counted on ancestors.dataset = counted.dataset and ancestor_id = counted.area_id
            ) using (dataset, area_id)
        anti join
            (select dataset, ancestor_id as area_id from ancestors where distance > 0) using (
                dataset, area_id
            )
    ),
    areas as (
        select *
        from own
        union all
        select dataset, ancestor_id, census_date, residence, age_from, sum(women), sum(children)
        from own
        join ({{ uncounted_ancestors("counted") }}) using (dataset, area_id, census_date)
        anti join
            (
                select dataset, ancestor_id
                from ancestors
                semi join uncovered using (dataset, area_id)
            ) using (dataset, ancestor_id)
        group by all
    ),
    cells as (
        select
            dataset,
            area_id as part_id,
            census_date,
            if(is_total, 'total', residence) as residence,
            age_from,
            sum(women) as women,
            sum(children) as children
        from
            (
                select
                    *,
                    unnest(
                        if(
                            residence = 'total'
                            or bool_or(residence = 'total') over (
                                partition by dataset, area_id, census_date
                            ),
                            [residence = 'total'],
                            [false, true]
                        )
                    ) as is_total
                from areas
            )
        group by all
    ),
    pairs as (
        select
            dataset,
            lag(census_date) over (partition by dataset order by census_date) as start_date,
            census_date as end_date,
            {{ decimal_year("end_date") }} - {{ decimal_year("start_date") }} as years
        from (select distinct dataset, census_date from own)
        qualify abs(years - 5) <= 0.5 or abs(years - 10) <= 1
    ),
    weights as (
        select pairs.*, area_id, census_date, part_id, weight
        from pairs
        join {{ ref("int_census_pair") }} using (dataset, start_date, end_date)
        join {{ ref("int_pair_area") }} using (pair_id, dataset)
        union all
        -- Without two censuses of people to place a change, areas that changed are left out.
        select pairs.*, area_id, unnest([start_date, end_date]), area_id, 1
        from pairs
        anti join {{ ref("int_census_pair") }} using (dataset, start_date, end_date)
        join {{ ref("int_area") }} as areas using (dataset)
        anti join
            {{ ref("stg_boundary_changes") }} as changes
            on areas.dataset = changes.dataset
            and areas.area_id in (changes.area_id, former_area_id)
    )
select
    dataset,
    area_id,
    residence,
    start_date,
    end_date,
    (5 * round(years / 5))::integer as cohort_years,
    age_from::integer as age_from,
    {% for side in ["start", "end"] %}
        sum(weight * women) filter (census_date = {{ side }}_date) as {{ side }}_women,
        sum(weight * children) filter (census_date = {{ side }}_date)
        / nullif({{ side }}_women, 0) as {{ side }}_parity,
    {% endfor %}
from weights
join cells using (dataset, part_id, census_date)
group by dataset, area_id, residence, start_date, end_date, years, age_from
qualify
    count(start_parity + end_parity) over (partition by dataset, area_id, residence, start_date) = 7
