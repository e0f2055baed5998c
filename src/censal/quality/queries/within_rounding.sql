-- Wraps a rule that compares sums. Each of its `cells` may be out by what its rounding allows.
-- The rounding is that of the file, or the coarsest of the tables of population.
{% set keys = "dataset, file, sheet" if scope == "file" else "dataset" %}
with
    gaps as ({{ rule }}),
    errors as (
        select {{ keys }}, max(cell_error) as cell_error, max(seems_rounded_to) as seems_rounded_to
        from rounding
        {% if scope == "population" %} where is_population {% endif %}
        group by all
    )
select
    gaps.* replace (if(abs(value) <= cells * cell_error, 0, value) as value),
    seems_rounded_to,
    cell_error is null and abs(value) <= cells * rounding_error(seems_rounded_to) as may_be_rounding
from gaps
left join
    errors on gaps.dataset = errors.dataset
    {% if scope == "file" %}
        and gaps.file = errors.file and gaps.sheet is not distinct from errors.sheet
    {% endif %}
