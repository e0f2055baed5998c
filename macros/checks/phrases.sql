{# Phrases for the messages of rules. #}
{% macro phrases() %}
create or replace temp macro shown(x) as
format('{:,}', round(x, 4)::double).regexp_replace('\.0$', '')
    ;

create or replace temp macro ages(age_from, age_to) as
case
    when age_to is null
    then age_from || '+'
    when age_to = age_from
    then age_from::text
    else age_from || '-' || age_to
end
    ;

    -- Joins the words that say which cell is meant, leaving out those that say "all".
create or replace temp macro cell(parts) as
array_to_string(list_filter(parts, lambda part:part not in ('total', 'both')), ', ')
    ;

    -- Gives rows that have a `place` their file, sheet and row.
create or replace temp macro located(rule_rows) as table
select file, sheet, {{ row_of_place() }} as source_row, found_rows.*
from query_table(rule_rows) as found_rows
join {{ ref("stg_source_files") }} as source_files on source_files.dataset = found_rows.dataset and sheet_id = {{ sheet_of_place() }}
    ;

create or replace temp macro quoted(word) as chr(39) || word || chr(39)
    ;

create or replace temp macro did_you_mean(word, known) as
' Did you mean ' || quoted(list_min(list_transform(known, lambda one:(levenshtein(one, word), one)))[2]) || '?'
    ;

    -- Offices that round to 3 do so at random, up or down, so a count may be out by 2.
create or replace temp macro rounding_error(step) as if(step = 3, 2, step / 2)
    ;
{% endmacro %}
