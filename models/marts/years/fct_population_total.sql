-- All the people of each area and group in each year, with intervals.
{{ banded_years(is_everyone=true) }}
