{# Where estimates came from, in words. Only marts and findings call the macros of this folder, and
   nothing reads what they say. The wording of each method is in the seed estimate_methods. #}
{% macro say_method(rows, quantity, fact="null") -%}
    select estimates.*, format(wording, coalesce({{ fact }}, '')) as wording
    from {{ rows }} as estimates
    join
        {{ ref("estimate_methods") }} as methods
        on quantity = '{{ quantity }}'
        and estimates.method = methods.method
{%- endmacro %}

{# `how` a figure was got, and from which area if not the one that it serves. #}
{% macro say_borrowed(how, source_area, area) -%}
    if({{ source_area }} = {{ area }}, '', 'borrowed from ' || {{ source_area }} || ': ')
    || {{ how }}
{%- endmacro %}

{# int_life_table_source with a description. #}
{% macro say_life_tables() -%}
    with
        worded as (
            {{ say_method(ref("int_life_table_source"), "life_table", "lender_id, credit, areas_fitted::text") }}
        )
    select
        *,
        case
            when method = 'given'
            then wording || ' life table'
            when evidence = 'table'
            then 'life table ' || wording
            else wording
        end
        || if(male_table_id is null, '', ', sexes combined')
        || ', '
        || first_year
        || '-'
        || last_year as description
    from worded
{%- endmacro %}

{# For each area_id and list of life_table_ids of `rows`, the tables in one sentence. #}
{% macro say_life_table_lists(rows) -%}
    with
        tables as ({{ say_life_tables() }}),
        lists as (select distinct area_id, life_table_ids from {{ rows }}),
        members as (select *, unnest(life_table_ids) as life_table_id from lists)
    select
        members.area_id,
        life_table_ids,
        list(
            distinct {{ say_borrowed("description", "tables.area_id", "members.area_id") }}
        ).list_sort().array_to_string('; ') as life_table_source
    from members
    join tables using (life_table_id)
    group by all
{%- endmacro %}

{# A row of fct_life_table. #}
{% macro say_life_table_source() -%}
    concat_ws(
        ', ',
        wording,
        if(method = 'given', 'completed from ' || given_column, null),
        case
            when evidence = 'table'
            then null
            when standard_id = 0
            then 'built-in standard'
            when standard_id > 0
            then 'own standard'
            else 'model life table'
        end,
        if(has_child_mortality, 'with its child mortality', null)
    )
{%- endmacro %}

{# int_fertility with a description. #}
{% macro say_fertility() -%}
    with
        worded as ({{ say_method(ref("int_fertility"), "fertility") }}),
        patterns as ({{ say_method(ref("int_fertility_pattern"), "age_pattern") }})
    select
        worded.*,
        if(
            is_from_births,
            'observed, from births and women',
            coalesce('from ' || credit, worded.wording)
        )
        || if(has_own_ages, '', coalesce(' with ' || patterns.wording, ''))
        || coalesce(' borrowed from ' || pattern_lender_id, '') as description
    from worded
    left join patterns using (schedule_id)
{%- endmacro %}

{# The fertility_source of each period of reproduction. #}
{% macro say_period_fertility() -%}
    with
        estimates as ({{ say_fertility() }}),
        patterns as ({{ say_method(ref("int_fertility_pattern"), "age_pattern") }}),
        used as (
            select distinct period_id, fertility_ids, pattern_id
            from {{ ref("int_reproduction_fertility") }}
        ),
        members as (select period_id, unnest(fertility_ids) as fertility_id from used)
    select
        period_id,
        min(
            {{ say_borrowed("description || if(estimates.residence = periods.residence, '', ', for the whole area')", "estimates.area_id", "periods.area_id") }}
        ) as fertility_source
    from members
    join estimates using (fertility_id)
    join {{ ref("int_reproduction_period") }} as periods using (period_id)
    group by all
    union all
    select period_id, 'no level; borrowed ' || wording
    from used
    join patterns on pattern_id = schedule_id
{%- endmacro %}

{# Each sex ratio at birth's sex_ratio_id, with what say_sex_ratio needs. #}
{% macro say_sex_ratios() -%}
    with worded as ({{ say_method(ref("int_sex_ratio_at_birth"), "sex_ratio_at_birth", "credit") }})
    select
        sex_ratio_id,
        method as sex_ratio_method,
        area_id as sex_ratio_area_id,
        wording as sex_ratio_wording
    from worded
{%- endmacro %}

{% macro say_sex_ratio(area) -%}
    coalesce({{ say_borrowed("sex_ratio_wording", "sex_ratio_area_id", area) }}, 'assumed default')
{%- endmacro %}

{# A row of int_growth_rate. #}
{% macro say_growth(area) -%}
    {{ say_borrowed("'observed' || if(is_of_whole_area, ' for the whole area', '') || if(is_after, ' after the census', '')", "coalesce(growth_lender_id, " ~ area ~ ")", area) }}
{%- endmacro %}

{# A row of int_survival_ratio, beside its life_table_source. #}
{% macro say_survival_source(area) -%}
    case
        when is_from_parts
        then 'estimated from the ratios of its parts'
        when method = 'census'
        then 'censuses of ' || coalesce(lender_id, {{ area }})
        when method = 'given'
        then coalesce('borrowed from ' || lender_id || ': ', '') || 'given'
        else life_table_source
    end
{%- endmacro %}

{# A row of int_transition. #}
{% macro say_transition_source() -%}
    case
        when method = 'observed'
        then 'observed'
        when is_approximated
        then
            'approximation: migrants of 10-19 years stand for the earlier decade, though death and onward moves have thinned them'
        else 'base flows from the previous census'
    end || if(
        method = 'isserman',
        '; attractiveness is ' || if(is_index_given, 'the given attractiveness', 'population'),
        ''
    )
{%- endmacro %}
