{% set is_spread = choice("unstated_duration", ["exclude", "spread"]) == "spread" %}
with
    census as (select * from {{ ref("int_census") }} where has_all_ages),
    flows as (
        select
            flows.*,
            origin.has_residence and destination.has_residence as has_residence,
            origin.has_sexes and destination.has_sexes as has_sexes
        from {{ ref("int_flow") }} as flows
        join
            census as origin
            on (flows.dataset, flows.census_date, origin_id)
            = (origin.dataset, origin.census_date, origin.area_id)
        join
            census as destination
            on (flows.dataset, flows.census_date, destination_id)
            = (destination.dataset, destination.census_date, destination.area_id)
        where basis = 'last_residence'
    ),
    designs as (
        select
            dataset,
            census_date,
            bool_and(has_residence)
            and bool_or(
                origin_residence != 'total' or destination_residence != 'total'
            ) as by_residence,
            bool_and(has_sexes and sex != 'both') as by_sex,
            not bool_or(window_to is not distinct from 4) as is_halved
        from flows
        join {{ ref("int_flow_window") }} using (dataset, basis, census_date)
        where window_to in (4, 9)
        group by all
    ),
    volumes as (
        select
            dataset,
            census_date,
            origin_id,
            destination_id,
            is_halved,
            if(by_residence, origin_residence, 'total') as from_residence,
            if(by_residence, destination_residence, 'total') as to_residence,
            by_residence,
            if(by_sex, sex, 'both') as sex,
            {% if is_spread %}
                coalesce(
                    sum(migrants) / nullif(sum(migrants) filter (duration != 'not stated'), 0), 1
                )
            {% else %} 1
            {% endif %} as factor,
            factor * coalesce(
                if(
                    min(is_halved),
                    sum(migrants) filter (duration_to <= 9) / 2,
                    sum(migrants) filter (duration_to <= 4)
                ),
                0
            ) as recent,
            coalesce(
                factor * sum(migrants) filter (duration_from >= 5 and duration_to <= 9), recent
            ) as earlier
        from flows
        join designs using (dataset, census_date)
        group by
            dataset,
            census_date,
            origin_id,
            destination_id,
            is_halved,
            from_residence,
            to_residence,
            by_residence,
            if(by_sex, sex, 'both')
    ),
    regions as (
        select dataset, census_date, area_id, residence, sum(population) as population
        from {{ ref("int_population_by_age") }}
        where dataset in (select dataset from designs)
        group by all
    ),
    -- Each volume goes to the pairs of regions it may belong to, as the classified ones do.
    candidates as (
        select
            volumes.*,
            origin.residence as origin_residence,
            destination.residence as destination_residence,
            {% for volume in ["recent", "earlier"] %}
                coalesce(known.{{ volume }}, 0)
                + 1e-24
                * (origin.population + 1)
                * (destination.population + 1) as {{ volume }}_weight,
            {% endfor %}
        from volumes
        join
            regions as origin
            on (volumes.dataset, volumes.census_date, origin_id)
            = (origin.dataset, origin.census_date, origin.area_id)
        join
            regions as destination
            on (volumes.dataset, volumes.census_date, destination_id)
            = (destination.dataset, destination.census_date, destination.area_id)
        left join
            volumes as known
            on (
                volumes.dataset,
                volumes.census_date,
                volumes.origin_id,
                volumes.destination_id,
                volumes.sex,
                origin.residence,
                destination.residence
            ) = (
                known.dataset,
                known.census_date,
                known.origin_id,
                known.destination_id,
                known.sex,
                known.from_residence,
                known.to_residence
            )
        where
            volumes.by_residence = (origin.residence != 'total')
            and volumes.by_residence = (destination.residence != 'total')
            and volumes.from_residence in (origin.residence, 'total', 'unclassified')
            and volumes.to_residence in (destination.residence, 'total', 'unclassified')
    ),
    shared as (
        select
            *,
            {% for volume in ["recent", "earlier"] %}
                {{ volume }}
                * ({{ volume }}_weight / sum({{ volume }}_weight) over volume) as {{ volume }}_part,
            {% endfor %}
        from candidates
        window
            volume as (
                partition by
                    dataset,
                    census_date,
                    origin_id,
                    destination_id,
                    sex,
                    from_residence,
                    to_residence
            )
    )
select
    dataset,
    census_date,
    origin_id,
    origin_residence,
    destination_id,
    destination_residence,
    sex,
    is_halved,
    round(sum(recent_part), 6) as recent_migrants,
    round(sum(earlier_part), 6) as earlier_migrants
from shared
group by all
