-- The people of each area and group in each year, in bands of ages, with intervals.
{{ banded_years(is_everyone=false) }}
