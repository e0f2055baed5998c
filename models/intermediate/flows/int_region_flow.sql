-- Five-year flows between regions. Those of unclassified residence are spread as the classified
-- ones are.
with
    volumes as (select * from {{ ref("int_flow_volume") }}),
    by_age as (select * from {{ ref("int_base_by_age") }}),
    regions as (
        select dataset, census_date, area_id, residence, sum(population) as population
        from by_age
        semi join volumes using (dataset)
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
    is_converted,
    round(sum(recent_part), 6) as recent_migrants,
    round(sum(earlier_part), 6) as earlier_migrants
from shared
group by all
