-- The chance of dying by an age, from the share of each age group's children who have died, and
-- the time that it is for (Brass; Trussell 1975; UN Manual X). Each family of Coale and Demeny's
-- tables turns it into a chance of dying by 5.
{% set series = census_keys() ~ ", residence" %}
with
    parities as (
        select * rename(part_id as area_id)
        from {{ ref("int_parity_count") }}
        where surviving is not null
    ),
    coefficients as (select * from {{ ref("trussell_coefficients") }}),
    models as (
        select *, q1 as infant_q, q5 as under_five_q from {{ ref("coale_demeny_children") }}
    ),
    ratios as (
        select
            *,
            children / nullif(women, 0) as parity,
            {% for age in [15, 20, 25] %}
                nullif(
                    min(parity) filter (age_from = {{ age }}) over series, 0
                ) as parity_{{ age }},
            {% endfor %}
            parity_15 / parity_20 as u,
            parity_20 / parity_25 as v,
            case
                when bool_or(surviving > children) over series
                then 'more_surviving'
                when is_ever_married
                then 'ever_married'
                when u * v is null or children = 0
                then 'few_parities'
            end as refusal
        from parities
        window series as (partition by {{ series }})
    ),
    estimates as (
        select
            *,
            if(refusal is null, (1 - surviving / children) * (a + b * u + c * v), null) as q,
            if(refusal is null, e + f * u + g * v, null) as years_before_census
        from ratios
        join coefficients using (age_from)
    ),
    levels as (unpivot models on columns('^q\d') into name child value model_q),
    segments as (
        select
            family,
            child[2:]::integer as child_age,
            model_q,
            infant_q,
            under_five_q,
            lead(levels) over (partition by family, child order by model_q) as next
        from levels
    ),
    placed as (
        select
            estimates.*,
            (q - model_q) / (next.model_q - model_q) as way,
            {% for chance in ["infant_q", "under_five_q"] %}
                {{ chance }} + way * (next.{{ chance }} - {{ chance }}) as {{ chance }},
            {% endfor %}
        from estimates
        left join
            segments
            on (estimates.family, estimates.child_age) = (segments.family, segments.child_age)
            and q >= model_q
            and q < next.model_q
    )
select
    {{ series }},
    family,
    age_from::integer as age_from,
    child_age,
    parity,
    children - surviving as dead_children,
    q,
    years_before_census,
    {{ decimal_year("census_date") }} - years_before_census as reference_year,
    infant_q,
    under_five_q,
    coalesce(refusal, if(under_five_q is null, 'beyond_tables', null)) as refusal,
    -- Younger mothers' children die more, and older mothers forget some.
    family = '{{ choice("child_mortality_family", ["west", "north", "south", "east"]) }}'
    and age_from in (25, 30) as is_headline
from placed
