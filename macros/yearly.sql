{# The areas and the groups that yearly figures are of, by their number. #}
{% macro areas_and_groups() -%}
    with areas as (select * from {{ ref("int_area") }})
    select dataset, area_no, area_id, area_name, area_level, count_basis
    from areas
    union all
    select distinct dataset, group_no, 'Group: ' || group_name, group_name, null, count_basis
    from {{ ref("int_year_group") }}
    join areas using (dataset, area_id)
{%- endmacro %}

{# The list of each row of `years` that runs by band, as a row for each band that was made. #}
{% macro by_band(years, lists) -%}
    with
        listed as (
            select
                * exclude ({{ lists.keys() | join(", ") }}),
                generate_subscripts({{ lists.keys() | first }}, 1)::integer - 1 as band_no,
                {% for list, name in lists.items() %} unnest({{ list }}) as {{ name }}, {% endfor %}
            from {{ years }}
        ),
        bands as (
            select distinct frame_no, band_no, band
            from {{ ref("int_year_band") }}
            where not (cuts_open_group or lacks_sex)
        )
    select *
    from listed
    join bands using (frame_no, band_no)
{%- endmacro %}

{# The rows of fct_population_band, or with `is_everyone` those of fct_population_total. #}
{% macro banded_years(is_everyone) -%}
    with
        years as (select * exclude (people, uncontrolled_people) from {{ ref("int_year") }}),
        frames as (select * exclude (dataset) from {{ ref("int_year_frame") }}),
        errors as (select * from {{ ref("int_forecast_error") }}),
        places as ({{ areas_and_groups() }}),
        banded as (
            {{ by_band("years", {"band_people": "population", "band_uncontrolled": "uncontrolled", "band_errors": "error"}) }}
        )
    select
        dataset,
        area_id,
        area_name,
        area_level,
        year,
        {{ "" if is_everyone else "band," }}
        population,
        {{ interval_bounds("population", "if(error > 0, error, null)") }}
        {{ day_in_year("last_date", "year") }} as date,
        kind,
        uncontrolled,
        borders_year,
        {{ "" if is_everyone else "band_no as band_position," }}
        count_basis as basis
    from banded
    join frames using (frame_no)
    left join errors using (launch_id)
    join places using (area_no)
    where band_no {{ "=" if is_everyone else ">" }} 0
{%- endmacro %}

{# The rows of fct_projection_band, or with `is_everyone` those of fct_projection_total. #}
{% macro banded_scenarios(is_everyone) -%}
    with
        years as (select * from {{ ref("int_projection_year") }}),
        runs as (select run_id, scenario from {{ ref("int_projection_run") }}),
        places as ({{ areas_and_groups() }}),
        named as (select * from years join runs using (run_id)),
        baselines as (
            select area_no, year, band_people as of_baseline from named where scenario = 'baseline'
        ),
        compared as (select * from named left join baselines using (area_no, year)),
        banded as (
            {{ by_band("compared", {"band_people": "population", "of_baseline": "baseline"}) }}
        )
    select
        dataset,
        area_id,
        area_name,
        area_level,
        scenario,
        year,
        {{ "" if is_everyone else "band," }}
        population,
        population - baseline as difference_from_baseline,
        {{ "" if is_everyone else "band_no as band_position," }}
        count_basis as basis
    from banded
    join places using (area_no)
    where band_no {{ "=" if is_everyone else ">" }} 0
{%- endmacro %}
